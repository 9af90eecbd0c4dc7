package org.tesseral.orbit.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.summary;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.LOFType;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.PVCoordinates;
import org.tesseral.Flights;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.input.Samples;

/** Draws from a covariance or from standard deviations. */
class DispersionTest {
    private static final int DRAWS = 10_000;
    private static final double[] NOMINAL = {4e6, -3e6, 5e6, 5000, 5500, -700};
    private static final String STATE = """
            REF_FRAME = GCRF
            X = 4000
            Y = -3000
            Z = 5000
            X_DOT = 5
            Y_DOT = 5.5
            Z_DOT = -0.7
            """;
    private static final String OPM =
            "CCSDS_OPM_VERS = 2.0\nOBJECT_NAME = PROBE\nCENTER_NAME = EARTH\nEPOCH = 2024-01-01T00:00:00\n" + STATE;

    /** In m and m/s, with strong correlations of both signs. */
    private static final RealMatrix ROOT = MatrixUtils.createRealMatrix(new double[][] {
        {10, 0, 0, 0, 0, 0},
        {-150, 200, 0, 0, 0, 0},
        {5, 10, 30, 0, 0, 0},
        {0.1, -0.2, 0, 0.02, 0, 0},
        {-0.01, 0, 0, 0.001, 0.003, 0},
        {0, 0, 0.02, 0, -0.01, 0.03}
    });

    private static final RealMatrix COVARIANCE = ROOT.multiplyTransposed(ROOT);

    @TempDir
    Path directory;

    private static String terms(RealMatrix covariance, String axes, double scale, String format) {
        String[] names = axes.split(" ", -1);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j <= i; j++) {
                text.append(String.format(
                        Locale.ROOT,
                        "C%s_%s = " + format + "\n",
                        names[i],
                        names[j],
                        scale * covariance.getEntry(i, j)));
            }
        }
        return text.toString();
    }

    private String opm(RealMatrix covariance, String more, String format) {
        return Samples.write(
                directory.resolve("probe.opm"),
                OPM + more + terms(covariance, "X Y Z X_DOT Y_DOT Z_DOT", 1e-6, format));
    }

    /** Each term is within four standard errors. Orekit gives the local axes. */
    private static void assertDrawnFrom(
            RealMatrix expected, double[][] states, double[] nominal, Optional<LOFType> axes) {
        PVCoordinates centre = coordinates(nominal);
        double[][] errors = Arrays.stream(states)
                .map(state -> axes.map(local -> local.transformFromInertial(AbsoluteDate.J2000_EPOCH, centre))
                        .map(local -> new PVCoordinates(
                                local.transformPVCoordinates(centre), local.transformPVCoordinates(coordinates(state))))
                        .orElseGet(() -> new PVCoordinates(centre, coordinates(state))))
                .map(error -> DoubleStream.concat(
                                Arrays.stream(error.getPosition().toArray()),
                                Arrays.stream(error.getVelocity().toArray()))
                        .toArray())
                .toArray(double[][]::new);
        RealMatrix all = MatrixUtils.createRealMatrix(errors);
        RealMatrix found = all.transposeMultiply(all).scalarMultiply(1.0 / states.length);
        for (int i = 0; i < 6; i++) {
            for (int j = 0; j <= i; j++) {
                double term = expected.getEntry(i, j);
                double error =
                        Math.sqrt((expected.getEntry(i, i) * expected.getEntry(j, j) + term * term) / states.length);
                assertThat(found.getEntry(i, j)).as("term %d, %d", i, j).isCloseTo(term, within(4 * error));
            }
        }
    }

    private static PVCoordinates coordinates(double[] s) {
        return new PVCoordinates(new Vector3D(s[0], s[1], s[2]), new Vector3D(s[3], s[4], s[5]));
    }

    private static double[][] drawn(String file) {
        return Flights.states(summary("--degree 2 --duration 0 --input %s --draws %s", file, DRAWS));
    }

    @ParameterizedTest
    @CsvSource({"GCRF,", "RTN, QSW_INERTIAL", "RSW_ROTATING, QSW", "TNW, TNW_INERTIAL"})
    void drawsGiveBackAnOpmsCovariance(String frame, @Nullable LOFType axes) {
        String file = opm(COVARIANCE, "COV_REF_FRAME = " + frame + "\n", "%.15e");
        assertDrawnFrom(COVARIANCE, drawn(file), NOMINAL, Optional.ofNullable(axes));
    }

    @Test
    void aCdmGivesBothObjectsWithTheirCovariances() {
        String names = "R T N RDOT TDOT NDOT";
        String file = Samples.write(
                directory.resolve("close.cdm"),
                "CCSDS_CDM_VERS = 1.0\nTCA = 2024-01-01T00:00:00\n"
                        + "OBJECT = OBJECT1\nOBJECT_DESIGNATOR = 12345\nOBJECT_NAME = A\nMASS = 200 [kg]\nCD_AREA_OVER_MASS = 0.044 [m**2/kg]\n"
                        + STATE + terms(COVARIANCE, names, 1, "%.9e")
                        + "OBJECT = OBJECT2\nOBJECT_NAME = B\n" + STATE + terms(COVARIANCE, names, 9, "%.9e"));
        double[][] states = drawn(file);
        assertDrawnFrom(COVARIANCE, Arrays.copyOf(states, DRAWS), NOMINAL, Optional.of(LOFType.QSW_INERTIAL));
        assertDrawnFrom(
                COVARIANCE.scalarMultiply(9),
                Arrays.copyOfRange(states, DRAWS, 2 * DRAWS),
                NOMINAL,
                Optional.of(LOFType.QSW_INERTIAL));
        Result nominal = fly("--duration 0 --input %s", file);
        assertThat(nominal.notes()).anyMatch(note -> note.contains("covariance is not used"));
        Table objects = nominal.table("summary");
        assertThat(Flights.states(objects)[1]).containsExactly(NOMINAL);
        assertThat(objects.longs("norad_id")[0]).isEqualTo(12345);
        assertThat(objects.doubles("area")[0] * objects.doubles("cd")[0]).isCloseTo(0.044 * 200, within(1e-9));
    }

    @Test
    void sigmaIsOnTheInertialOrbitsAxesWhateverTheFrame() {
        String orbit =
                "--degree 2 --duration 0 --frame itrf --output-frame gcrf --a 26600km --e 0.7 --i 63 --true-anomaly 120";
        assertDrawnFrom(
                MatrixUtils.createRealDiagonalMatrix(new double[] {100, 1e6, 900, 1e-4, 4e-6, 1}),
                Flights.states(summary(orbit + " --sigma 10,1km,30m,0.01,2mm/s,1 --draws %s", DRAWS)),
                Flights.states(summary(orbit))[0],
                Optional.of(LOFType.QSW_INERTIAL));
    }

    @Test
    void roundingIsForgivenAndMoreIsRefused() {
        RealMatrix flat = ROOT.getSubMatrix(0, 5, 0, 1)
                .multiplyTransposed(ROOT.getSubMatrix(0, 5, 0, 1))
                .scalarMultiply(Math.PI);
        assertThat(summary("--duration 0 --draws 2 --input %s", opm(flat, "", "%.3e"))
                        .strings("status"))
                .containsOnly("completed");
        RealMatrix wrong = COVARIANCE.copy();
        wrong.setEntry(1, 0, -2501.123456);
        String file = opm(wrong, "", "%.15e");
        assertThat(refusal(() -> drawn(file))).contains("PROBE", "not positive semi-definite");
        assertThat(summary("--duration 0 --input %s", file).strings("status")).containsExactly("completed");
        assertThat(refusal(() -> drawn(Samples.write(directory.resolve("bare.opm"), OPM))))
                .contains("there are none");
    }

    @Test
    void manoeuvresAreNotedWithTheirSize() {
        String burn =
                "MAN_EPOCH_IGNITION = 2024-01-01T01:00:00\nMAN_DV_1 = 0.003 [km/s]\nMAN_DV_2 = -0.004\nMAN_DV_3 = 0\n";
        assertThat(fly("--duration 0 --input %s", Samples.write(directory.resolve("burns.opm"), OPM + burn + burn))
                        .notes())
                .anyMatch(note -> note.contains("not applied") && note.contains("10.00 m/s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"OPMExample3.txt", "OPMExample4.txt"})
    void theStandardsExamplesAreDrawnFrom(String name) {
        double[] x = summary("--duration 0 --draws 3 --input %s", ReferenceData.path("orbits/ccsds/" + name))
                .doubles("x");
        assertThat(x).doesNotHaveDuplicates();
        assertThat(x[1]).isCloseTo(x[0], within(5e3));
    }

    /** Its first object's along-track error and radial velocity have a correlation of −1.44. */
    @Test
    void theStandardsCdmIsFlownButCannotBeDrawnFrom() {
        Path file = ReferenceData.path("orbits/ccsds/CDMExample2.txt");
        assertThat(summary("--duration 0 --input %s", file).longs("norad_id")).containsExactly(12345, 30337);
        assertThat(refusal(() -> drawn(file.toString()))).contains("SATELLITE A", "not positive semi-definite");
    }
}
