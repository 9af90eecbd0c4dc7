package org.tesseral.field;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.field.Fields.asking;
import static org.tesseral.field.Fields.at;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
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
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;

/** The geoid is a level surface: W has one value on it. */
class GeoidTest {
    private static final GravityModel EARTH = Fields.randomEarth(30, 4);

    @ParameterizedTest
    @CsvSource({
        "models/pds/gmm3_120_sha.tab, 0.004061249757, 1e-5",
        "models/icgem/GRGM660PRIM_to150.gfc, 1.525e-4, 1e-5",
        "models/pds/VESTA20H.txt, 0.01872, 0.1"
    })
    void theGravityPotentialIsConstantOnAnotherBodysGeoid(String file, double rate, double metres) {
        assertLevel(ModelLoader.load(ModelRequest.named(ReferenceData.path(file).toString())), rate, metres);
    }

    @Test
    void thatHoldsForAFlatFastBodyAndAGivenPotential() {
        Coefficients coefficients = EARTH.coefficients().resized(12);
        coefficients.scaleDegrees(n -> n == 0 ? 1 : 200);
        GravityModel asteroid = GravityModel.of("asteroid", 1.7e10, 265_000, coefficients.withZonal(2, -0.03));
        assertLevel(asteroid, 0.0187, 0.01);
        GravityModel given = asteroid.withGeoidLevel(new GeoidLevel.Potential(65_000));
        assertThat(assertLevel(given, 0.0187, 0.01)).isCloseTo(65_000, within(0.01));
    }

    @Test
    void marsIsFlattenedByItsRotationToo() {
        GravityModel mars = ModelLoader.load(ModelRequest.named(
                ReferenceData.path("models/pds/gmm3_120_sha.tab").toString()));
        assertThat(at(mars, asking("geoid"), 90, 0, 0) - at(mars, asking("geoid"), 0, 0, 0))
                .isCloseTo(-17_400, within(200.0));
        assertThat(at(mars, asking("geoid").reference(Reference.OBLATE), 90, 0, 0))
                .isBetween(-500.0, 500.0);
    }

    @Test
    void aBodyWithNoLevelSurfaceIsSaidToHaveNone() {
        GravityModel eros = GravityModel.of("eros", 4.4627e5, 16_000, EARTH.coefficients());
        assertThat(asking("geoid").rotationRate(0.0189744).build(eros).notes())
                .singleElement()
                .asString()
                .contains("turns too fast");
        GravityModel rough = ModelLoader.load(ModelRequest.named(
                ReferenceData.path("models/stk/GMA_1gcm3.grv").toString()));
        assertThat(asking("geoid").build(rough).notes())
                .anyMatch(note -> note.toString().contains("too irregular"));
    }

    @Test
    void theEarthsGeoidTakesAPotentialOrAnOffset() {
        GravityModel given = EARTH.withGeoidLevel(new GeoidLevel.Potential(62_636_853.4));
        double height = at(given, asking("geoid"), 48, 11, 0);
        // Bruns's formula is of first order, which leaves a millimetre or two.
        assertThat(at(EARTH, asking("gravity_potential"), 48, 11, height)).isCloseTo(62_636_853.4, within(0.03));
        GravityModel offset = EARTH.withGeoidLevel(new GeoidLevel.Offset(-0.53));
        assertThat(at(offset, asking("geoid"), 48, 11, 0))
                .isCloseTo(at(EARTH, asking("geoid").minDegree(1), 48, 11, 0) - 0.53, within(1e-10));
        assertThatThrownBy(() -> asking("geoid").build(EARTH.withGeoidLevel(new GeoidLevel.Potential(62.6368534))))
                .hasMessageContaining("about 62636851.7 m^2/s^2");
        assertThatThrownBy(() -> asking("geoid").minDegree(2).build(given)).hasMessageContaining("--min-degree");
    }

    /** Returns the potential. */
    private static double assertLevel(GravityModel model, double rate, double metres) {
        FieldSpec spec = asking("geoid").rotationRate(rate).build(model);
        Grid grid = Grid.of(null, 30, Registration.NODE, 0);
        double[][][] heights = Fields.onGrid(model, spec, grid, Kernel.best(), 2);
        List<double[]> points = new ArrayList<>();
        for (int row = 0; row < grid.rows(); row++) {
            for (int column = 0; column < grid.columns(); column++) {
                points.add(new double[] {grid.latitude(row), grid.longitude(column), heights[row][0][column]});
            }
        }
        double[] potentials = Fields.atPoints(
                model, asking("gravity_potential").rotationRate(rate).build(model), Kernel.best(), points)[0];
        double gravity = model.gm() / model.radius() / model.radius();
        for (double potential : potentials) {
            assertThat(potential).isCloseTo(potentials[0], within(metres * gravity));
        }
        return potentials[0];
    }

    @Test
    void icgemsPointTableHasOurGravityPotentialAndNormalGravity() throws IOException {
        GravityModel model = ModelLoader.load(ModelRequest.named(
                ReferenceData.path("models/icgem/GGM05C.gfc.zip").toString()));
        List<double[]> rows;
        try (InputStream bytes = new GZIPInputStream(
                Files.newInputStream(ReferenceData.path("reference/icgem/point20001_GGM.dat.gz")))) {
            rows = new String(bytes.readAllBytes(), ISO_8859_1)
                    .lines()
                    .dropWhile(line -> !line.startsWith("end_of_head"))
                    .skip(1)
                    .map(line -> Arrays.stream(line.strip().split(" +", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
        }
        double[][] values = Fields.atPoints(
                model,
                asking("gravity_potential,normal_gravity").build(model),
                Kernel.best(),
                rows.stream().map(row -> new double[] {row[2], row[1], row[3]}).toList());
        Misfit misfit = new Misfit("point20001_GGM");
        for (int i = 0; i < rows.size(); i++) {
            misfit.add(Quantity.GRAVITY_POTENTIAL, values[0][i], rows.get(i)[15]);
            misfit.add(Quantity.NORMAL_GRAVITY, values[1][i], rows.get(i)[18]);
        }
        assertThat(rows).hasSize(1346);
        misfit.assertWithin(Quantity.GRAVITY_POTENTIAL, 1e-5);
        misfit.assertWithin(Quantity.NORMAL_GRAVITY, 1e-6);
    }
}
