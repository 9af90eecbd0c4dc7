package org.tesseral.field;

import static org.tesseral.field.Fields.asking;
import static org.tesseral.field.Fields.at;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.ReferenceData;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Registration;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** The results of ICGEM's calculation service, and NGA's test points. */
class PublishedValuesTest {
    private static final String EGM96 = "icgem/egm96.gfc.tar.gz";
    private static final String EGM96_CORRECTED = "geographiclib/egm96.egm";
    private static final Map<String, GravityModel> MODELS = new HashMap<>();

    @ParameterizedTest
    @CsvSource({
        "egm96-9287, icgem/egm96.gfc.tar.gz, 1, POTENTIAL, 1e-6",
        "egm96-9288, icgem/egm96.gfc.tar.gz, 1, GRAVITATION, 1e-7",
        "egm96-9289, icgem/egm96.gfc.tar.gz, 1, T_UU, 1e-8",
        "EGM96_potential_10deg, icgem/egm96.gfc.tar.gz, 10, POTENTIAL, 1e-6",
        "EGM96_gravitation_10deg, icgem/egm96.gfc.tar.gz, 10, GRAVITATION, 1e-7",
        "EGM96_gravity_10deg, icgem/egm96.gfc.tar.gz, 10, GRAVITY, 1e-7",
        "JGM3_gravitation_10deg, icgem/JGM3.gfc, 10, GRAVITATION, 1e-7",
        "JGM3_gravity_10deg, icgem/JGM3.gfc, 10, GRAVITY, 1e-7"
    })
    void globalGrids(String grid, String model, double step, Quantity quantity, double bound) throws IOException {
        compareGlobal(grid, model(model), step, quantity, bound);
    }

    @Test
    void gravitationAtThePoleButForItsHorizontalPart() throws IOException {
        double horizontal =
                Math.hypot(at(model(EGM96), asking("t_n"), 90, 0, 0), at(model(EGM96), asking("t_e"), 90, 0, 0));
        double size = at(model(EGM96), asking("gravitation"), 90, 0, 0);
        double[] vertical = {Math.sqrt(size * size - horizontal * horizontal)};
        compare("north pole", Quantity.GRAVITATION, vertical, Fields.column(nodes("egm96-9288"), 2), 1e-7);
    }

    @Test
    void jgm3ConvertedToTideFreeAsIcgemDid() throws IOException {
        GravityModel model = model("icgem/JGM3.gfc");
        Coefficients converted = model.coefficients().resized(model.degree());
        converted.set(2, 0, converted.c(2, 0) + 4.17e-9, 0);
        compareGlobal("JGM3_potential_10deg", model.withCoefficients(converted), 10, Quantity.POTENTIAL, 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "height_anomaly_ell, HEIGHT_ANOMALY, false, 3e-8",
        "second_r_derivative, T_UU, false, 1e-8",
        "potential_ell, POTENTIAL, false, 1e-6",
        "gravity_ell, GRAVITY, false, 1e-7",
        "gravity_disturbance_sa, GRAVITY_DISTURBANCE_SA, false, 5e-8",
        "gravity_anomaly_sa, GRAVITY_ANOMALY_SA, false, 5e-8",
        "geoid, GEOID, false, 0.01",
        "gravitation, GRAVITATION, false, 1e-7",
        "gravity_disturbance, GRAVITY_DISTURBANCE, true, 1e-3",
        "gravity_anomaly, GRAVITY_ANOMALY, true, 1e-3",
        "height_anomaly, HEIGHT_ANOMALY, true, 1.2e-3",
        "dov_ns, DEFLECTION_NORTH, true, 0.04",
        "dov_ew, DEFLECTION_EAST, true, 0.04"
    })
    void ninePoints(String column, Quantity quantity, boolean onTerrain, double bound) throws IOException {
        List<String> lines = lines("icgem/EGM96_GRS80_points_icgem_test_data.csv");
        int index = List.of(lines.get(0).split(",")).indexOf(column);
        Misfit misfit = new Misfit("nine points, " + column);
        for (double[] row : numbers(lines.subList(1, lines.size()))) {
            double height = onTerrain ? row[2] + row[3] : 0;
            misfit.add(
                    quantity,
                    at(model(EGM96), asking(quantity.column()).reference(Reference.GRS80), row[1], row[0], height),
                    row[index]);
        }
        misfit.assertWithin(quantity, bound);
    }

    /** These lie on the terrain, whose height above the geoid the files give. */
    @ParameterizedTest
    @CsvSource({"EGM96PolandGravityAnomaly, GRAVITY_ANOMALY, 0.013", "EGM96PolandHeightAnomaly, HEIGHT_ANOMALY, 0.03"})
    void polandOnTheTerrain(String grid, Quantity quantity, double bound) throws IOException {
        List<double[]> rows = nodes(grid);
        double[] geoid = values(
                model(EGM96),
                Quantity.GEOID,
                rows.stream().map(row -> new double[] {row[1], row[0], 0}).toList());
        List<double[]> points =
                rows.stream().map(row -> new double[] {row[1], row[0], row[2]}).toList();
        for (int i = 0; i < geoid.length; i++) {
            points.get(i)[2] += geoid[i];
        }
        compare(grid, quantity, values(model(EGM96), quantity, points), Fields.column(rows, 3), bound);
        if (quantity == Quantity.HEIGHT_ANOMALY) {
            // Nearly all of the difference is that ICGEM divides by γ on the ellipsoid, which is larger by 2h/r.
            double[] rescaled = values(model(EGM96), quantity, points);
            Arrays.setAll(rescaled, i -> rescaled[i] * (1 - 2 * points.get(i)[2] / 6.365e6));
            compare(grid + " with γ on the ellipsoid", quantity, rescaled, Fields.column(rows, 3), 0.004);
        }
    }

    /** ICGEM's terrain model is not public with the grid, so the difference is the term that it gives. */
    @Test
    void polandGeoidButForTheTerrain() throws IOException {
        List<double[]> rows = nodes("EGM96PolandGeoid");
        List<double[]> baltic = rows.stream()
                .filter(row -> row[1] > 55.2 && row[1] < 55.8 && row[0] > 16.5 && row[0] < 19.5)
                .toList();
        for (List<double[]> part : List.of(rows, baltic)) {
            double[] geoid = values(
                    model(EGM96),
                    Quantity.GEOID,
                    part.stream().map(row -> new double[] {row[1], row[0], 0}).toList());
            compare(
                    "EGM96PolandGeoid, " + part.size() + " nodes",
                    Quantity.GEOID,
                    geoid,
                    Fields.column(part, 2),
                    part == baltic ? 0.002 : 0.7);
        }
    }

    @Test
    void ngaGeoidPoints() throws IOException {
        List<double[]> rows = numbers(lines("nga/EGM96_outintpt.dat").subList(0, 6));
        double[] geoid = values(
                model(EGM96_CORRECTED),
                Quantity.GEOID,
                rows.stream().map(row -> new double[] {row[0], row[1], 0}).toList());
        compare("NGA's points", Quantity.GEOID, geoid, Fields.column(rows, 2), 0.0033);
    }

    private static void compareGlobal(String name, GravityModel model, double step, Quantity quantity, double bound)
            throws IOException {
        // On the poles themselves ICGEM leaves the horizontal part out of a gradient's size.
        boolean size = quantity == Quantity.GRAVITY || quantity == Quantity.GRAVITATION;
        List<double[]> nodes = nodes(name).stream()
                .filter(node -> !size || Math.abs(node[1]) < 90)
                .toList();
        Grid grid = Grid.of(null, step, Registration.NODE, 0);
        for (Kernel kernel : Kernel.values()) {
            double[][][] values = Fields.onGrid(model, asking(quantity.column()).build(model), grid, kernel, 1);
            double[] actual = nodes.stream()
                    .mapToDouble(node -> values[(int) ((90 - node[1]) / step)][0][(int) ((node[0] + 180) % 360 / step)])
                    .toArray();
            compare(name, quantity, actual, Fields.column(nodes, 2), bound);
        }
    }

    private static void compare(String subject, Quantity quantity, double[] actual, double[] expected, double bound) {
        Misfit misfit = new Misfit(subject);
        for (int i = 0; i < actual.length; i++) {
            misfit.add(quantity, actual[i], expected[i]);
        }
        misfit.assertWithin(quantity, bound);
    }

    private static double[] values(GravityModel model, Quantity quantity, List<double[]> points) {
        return Fields.atPoints(model, asking(quantity.column()).build(model), Kernel.best(), points)[0];
    }

    private static GravityModel model(String file) {
        String path = ReferenceData.path("models/" + file).toString();
        return MODELS.computeIfAbsent(path, name -> ModelLoader.load(ModelRequest.named(name)));
    }

    private static List<double[]> nodes(String grid) throws IOException {
        return numbers(lines("icgem/" + grid + ".gdf").stream()
                .dropWhile(line -> !line.startsWith("end_of_head"))
                .skip(1)
                .toList());
    }

    private static List<String> lines(String file) throws IOException {
        return Files.readAllLines(ReferenceData.path("reference/" + file), StandardCharsets.ISO_8859_1);
    }

    private static List<double[]> numbers(List<String> lines) {
        return lines.stream()
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.strip().split("[, ]+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }
}
