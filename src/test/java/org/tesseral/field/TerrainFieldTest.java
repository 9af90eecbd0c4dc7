package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.field.grid.Band;
import org.tesseral.field.grid.BandWorker;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.GridSynthesis;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.field.grid.Section;
import org.tesseral.field.points.PointField;
import org.tesseral.field.points.TaskRunner;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.model.TerrainRaster.Sheet;
import org.tesseral.model.TerrainSampler;
import org.tesseral.text.Note;

/** Quantities that use the terrain, and grids and points that lie on it. */
class TerrainFieldTest {
    private static final GravityModel BARE = Fields.randomEarth(90, 4);

    /** 2πG in mGal for each metre and kg/m³. */
    private static final double PLATE = 2 * Math.PI * 6.6743e-11 * 1e5;

    @Test
    void thePlateAndTheGeoidTermFollowTheRaster() {
        Lattice lattice = new Lattice(11, 20, 1, 1, 2, 3);
        GravityModel model = BARE.withRaster(raster(lattice, 1000, 3000, -4000, 1000, 3000, Float.NaN));
        double[] lat = {10.5, 11, 10.5, 30};
        double[] lon = {20.5, 22, 21.5, 20};
        double[][] values = field(model, Fields.asking("terrain_height,bouguer_anomaly,geoid,gravity_anomaly_sa"))
                .evaluate(lat, lon, new double[4]);
        double[][] bare = field(BARE, Fields.asking("geoid,normal_gravity")).evaluate(lat, lon, new double[4]);
        assertThat(values[0]).isEqualTo(new double[] {2000, -4000, Double.NaN, Double.NaN});
        assertThat(values[3][0] - values[1][0]).isCloseTo(PLATE * 2670 * 2000, within(1e-9));
        assertThat(values[3][1] - values[1][1]).isCloseTo(PLATE * 1645 * -4000, within(1e-9));
        assertThat(bare[0][0] - values[2][0]).isCloseTo(PLATE * 2670 * 2000 * 2000 / bare[1][0], within(1e-12));
        assertThat(values[2][1]).isEqualTo(bare[0][1]);
        assertThat(new double[] {values[1][2], values[2][2], values[1][3], values[2][3]})
                .containsOnly(Double.NaN);
        assertThat(Arrays.stream(values[3])).allMatch(Double::isFinite);
    }

    @Test
    void pointsStandOnTheWholeGeoidAndNotUnderTheSea() {
        GravityModel model = BARE.withRaster(raster(new Lattice(11, 20, 1, 1, 1, 2), 1500, -4000));
        double[] lat = {11, 11, 50};
        double[] lon = {20, 21, 20};
        PointField field =
                field(model, Fields.asking("t_r").surface(Surface.TERRAIN).minDegree(30));
        PointField.Values values =
                field.evaluate(field.sampled(new Places(lat, lon, new double[] {10, 10, 10})), TaskRunner.SEQUENTIAL);
        double[] geoid = field(model, Fields.asking("geoid")).evaluate(lat, lon, new double[3])[0];
        assertThat(values.heights()[0]).isCloseTo(geoid[0] + 1510, within(1e-9));
        assertThat(values.heights()[1]).isCloseTo(geoid[1] + 10, within(1e-9));
        assertThat(values.quantities()[0][0])
                .isCloseTo(Fields.at(BARE, Fields.asking("t_r").minDegree(30), 11, 20, geoid[0] + 1510), within(1e-17));
        assertThat(new double[] {values.heights()[2], values.quantities()[0][2]})
                .containsOnly(Double.NaN);
    }

    @ParameterizedTest
    @CsvSource({
        "VECTOR, AUTO, -90, 0",
        "SCALAR, INTERPOLATED, -30, 250",
        "VECTOR, DIRECT, -90, 0",
        // Gravity passes through zero on the equator there.
        "VECTOR, AUTO, -90, 35782000"
    })
    void aGridOnTerrainHasTheValuesOfItsPoints(Kernel kernel, PointMethod method, double south, double height) {
        GravityModel model = BARE.withRaster(rough(new Lattice(90, 0, 7.5, 10, 22, 36)));
        Grid grid = Grid.of(new Region(100, -100, south, 90), 2.5, Registration.NODE, height);
        compare(model, Fields.asking("all").method(method), grid, kernel);
    }

    @Test
    void aGridOnHarmonicTerrain() {
        Coefficients relief = Coefficients.zeros(3);
        relief.set(0, 0, 300, 0);
        relief.set(3, 2, 1500, -900);
        GravityModel model = BARE.withGeoidCorrection(new GeoidCorrection.Terrain(relief));
        compare(model, Fields.asking("all"), Grid.of(null, 10, Registration.CELL, 0), Kernel.best());
    }

    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"all, 89", "height_anomaly, 0", "gravity_anomaly, 30"})
    void aGridOnTerrainAtDegree2190(String quantities, double south) {
        GravityModel model = Fields.randomEarth(2190, 3).withRaster(rough(new Lattice(90, 0, 0.5, 5, 181, 72)));
        Grid grid = Grid.of(new Region(0, 10, south, south + 1), 0.25, Registration.NODE, 0);
        compare(model, Fields.asking(quantities), grid, Kernel.best());
    }

    @Test
    void theBitsOfAGridDoNotDependOnItsBands() {
        GravityModel model = BARE.withRaster(rough(new Lattice(60, 0, 7.5, 10, 18, 30)));
        FieldSpec spec = Fields.asking("gravity,geoid").surface(Surface.TERRAIN).build(model);
        Grid grid = Grid.of(new Region(0, 30, -90, 70), 1, Registration.NODE, 0);
        assertThat(Arrays.deepEquals(
                        onGrid(model, spec, grid, Kernel.best(), 5), onGrid(model, spec, grid, Kernel.best(), 1)))
                .isTrue();
    }

    @Test
    void whatNeedsTerrainIsRefusedWithoutIt() {
        for (Asked asked : List.of(
                Fields.asking("bouguer_anomaly"),
                Fields.asking("terrain_height"),
                Fields.asking("geoid").surface(Surface.TERRAIN))) {
            assertThatThrownBy(() -> asked.build(BARE)).hasMessageContaining("give --terrain");
        }
        GravityModel undeclared = BARE.withRaster(raster(new Lattice(1, 0, 1, 1, 1, 1), -32768));
        assertThatThrownBy(() -> field(undeclared, Fields.asking("geoid"))
                        .evaluate(new double[] {1}, new double[1], new double[1]))
                .hasMessageContaining("no-data");
    }

    @Test
    void aBandOfDegreesCutsAHarmonicTerrainTooAndWarnsOfARaster() {
        Coefficients heights = Coefficients.zeros(3);
        heights.set(0, 0, 2000, 0);
        heights.set(3, 0, 500, 0);
        GravityModel harmonic = BARE.withGeoidCorrection(new GeoidCorrection.Terrain(heights));
        // 2πGρ in mGal a metre. At the pole P̄₃₀ is √7.
        double plate = 0.111_968;
        for (int lowest : new int[] {2, 3}) {
            double freeAir =
                    Fields.at(harmonic, Fields.asking("gravity_anomaly_sa").minDegree(lowest), 90, 0, 0);
            assertThat(freeAir
                            - Fields.at(
                                    harmonic, Fields.asking("bouguer_anomaly").minDegree(lowest), 90, 0, 0))
                    .isCloseTo(plate * ((lowest == 2 ? 2000 : 0) + 500 * Math.sqrt(7)), within(0.01));
            GravityModel raster = BARE.withRaster(raster(new Lattice(11, 20, 1, 1, 1, 2), 1500, 900));
            assertThat(Fields.asking("geoid").minDegree(lowest).build(raster).notes().stream()
                            .map(Note::code))
                    .containsExactlyElementsOf(lowest == 2 ? List.of() : List.of("unfiltered-terrain"));
        }
    }

    private static void compare(GravityModel model, Asked asked, Grid grid, Kernel kernel) {
        FieldSpec spec = asked.surface(Surface.TERRAIN).build(model);
        double[][][] rows = onGrid(model, spec, grid, kernel, 2);
        int columns = grid.columns();
        PointField direct = new PointField(model, spec.withMethod(PointMethod.DIRECT));
        int[] nodes = IntStream.range(0, grid.rows() * columns).toArray();
        PointField.Values expected = direct.evaluate(
                direct.sampled(new Places(
                        Arrays.stream(nodes)
                                .mapToDouble(i -> grid.latitude(i / columns))
                                .toArray(),
                        Arrays.stream(nodes)
                                .mapToDouble(i -> grid.longitude(i % columns))
                                .toArray(),
                        Arrays.stream(nodes).mapToDouble(i -> grid.height()).toArray())),
                TaskRunner.SEQUENTIAL);
        Misfit misfit = new Misfit("grid on terrain, degree " + model.degree());
        int quantities = spec.quantities().size();
        for (int i : nodes) {
            double[][] row = rows[i / columns];
            if (Double.isNaN(expected.heights()[i])) {
                assertThat(Arrays.stream(row).mapToDouble(values -> values[i % columns]))
                        .allMatch(value -> value.isNaN());
                continue;
            }
            assertThat(row[quantities][i % columns]).isCloseTo(expected.heights()[i], within(1e-7));
            for (int q = 0; q < quantities; q++) {
                misfit.add(spec.quantities().get(q), row[q][i % columns], expected.quantities()[q][i]);
            }
        }
        misfit.assertWithinShareOfPeak(1e-9);
    }

    private static double[][][] onGrid(GravityModel model, FieldSpec spec, Grid grid, Kernel kernel, int bands) {
        double[] longitudes =
                IntStream.range(0, grid.columns()).mapToDouble(grid::longitude).toArray();
        TerrainRaster raster = model.raster();
        TerrainSampler.Meridians terrain =
                raster == null ? latitude -> new double[0] : new TerrainSampler(raster).along(longitudes);
        GridSynthesis synthesis = new GridSynthesis(model, spec, grid);
        BandWorker worker = synthesis.worker(kernel);
        double[][][] rows = new double[grid.rows()][][];
        for (Band band : synthesis.bands(bands)) {
            worker.load(band, row -> terrain.heights(grid.latitude(row)));
            for (Section section : band.sections()) {
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    rows[row] =
                            Arrays.stream(worker.row(row)).map(double[]::clone).toArray(double[][]::new);
                }
            }
        }
        return rows;
    }

    private static PointField field(GravityModel model, Asked asked) {
        return new PointField(model, asked.build(model));
    }

    /** From 3 km under the sea to 9 km above it, with a few gaps. */
    private static TerrainRaster rough(Lattice lattice) {
        Random random = new Random(1);
        float[] heights = new float[lattice.rows() * lattice.columns()];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = i % 97 == 50 ? Float.NaN : random.nextFloat(-3000, 9000);
        }
        return raster(lattice, heights);
    }

    private static TerrainRaster raster(Lattice lattice, float... heights) {
        return new TerrainRaster("made up", "", List.of(Sheet.of(lattice, heights)));
    }
}
