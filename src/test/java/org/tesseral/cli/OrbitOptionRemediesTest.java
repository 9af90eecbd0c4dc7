package org.tesseral.cli;

import static org.tesseral.cli.Remedy.gfc;
import static org.tesseral.cli.Remedy.rows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesseral.Table;

/** Follows the advice of messages about the options of orbits. Most values are those of Kepler's problem. */
@Tag("slow")
class OrbitOptionRemediesTest {
    private static final double GM = 3.986004418e14;
    private static final double R = 6378137;
    private static final double MOON_GM = 4.9028e12;
    private static final double ROCK_GM = 4e5;

    private static final String JOB = "orbits --model @ball.gfc --sample none --verify none --duration 1000 ";
    private static final String LOW = JOB + "--a 7000km ";
    private static final String MOON = JOB + "--model @moon.gfc --a 2000km ";
    private static final String ROCK = JOB + "--model @rock.gfc --a 20km ";

    @TempDir
    static Path files;

    @BeforeAll
    static void writeFiles() throws IOException {
        Files.writeString(files.resolve("ball.gfc"), gfc(GM, R, "", rows(0, 0)));
        Files.writeString(files.resolve("oblate.gfc"), gfc(GM, R, "", rows(-4.84166774985e-4, 0)));
        Files.writeString(files.resolve("moon.gfc"), gfc(MOON_GM, 1738e3, "", rows(0, 0)));
        Files.writeString(files.resolve("rock.gfc"), gfc(ROCK_GM, 1e4, "", rows(0, 0)));
        Files.writeString(files.resolve("dated.csv"), "a,epoch\n7e6,2020-01-01T00:00:00Z\n");
        String opm = """
                CCSDS_OPM_VERS = 2.0
                CREATION_DATE = 2020-01-01T00:00:00
                ORIGINATOR = TEST
                OBJECT_NAME = PROBE
                OBJECT_ID = 2020-001A
                CENTER_NAME = MOON
                REF_FRAME = ICRF
                TIME_SYSTEM = UTC
                EPOCH = 2020-01-01T00:00:00
                X = 2000
                Y = 0
                Z = 0
                X_DOT = 0
                Y_DOT = 1.6
                Z_DOT = 0
                """;
        Files.writeString(files.resolve("lunar.opm"), opm);
        StringBuilder uncertain = new StringBuilder(opm.replace("MOON", "EARTH").replace("X = 2000", "X = 7000"));
        String[] axes = {"X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT"};
        for (int row = 0; row < 6; row++) {
            for (int column = 0; column <= row; column++) {
                uncertain.append("C%s_%s = %s\n".formatted(axes[row], axes[column], row == column ? 0.01 : 0));
            }
        }
        Files.writeString(files.resolve("uncertain.opm"), uncertain);
    }

    /** The angle that a circular orbit covers in the 1000 s of these jobs. */
    private static double angle(double gm, double a) {
        return 1000 * Math.sqrt(gm / a) / a;
    }

    private static Remedy circling(Remedy remedy, double gm, double a) {
        return remedy.gives("x", a * Math.cos(angle(gm, a)), 0.01);
    }

    private static double spread(Table table, String column) {
        DoubleSummaryStatistics values = Arrays.stream(table.doubles(column)).summaryStatistics();
        return values.getMax() - values.getMin();
    }

    /** The root mean square of x about 7000 km. */
    private static double scatter(Table table) {
        return Math.sqrt(Arrays.stream(table.doubles("x"))
                        .map(x -> (x - 7e6) * (x - 7e6))
                        .sum()
                / table.rows());
    }

    static Stream<Remedy> remedies() {
        String walker = LOW + "--model @oblate.gfc --i 53 --duration 6h --epoch 2026-01-01 ";
        return Stream.of(
                Remedy.of(JOB + "--a 42164km --i 0 --epoch 2026-01-01 --duration 6h", "--frame tod")
                        .gives("lat", 0, 1e-3),
                Remedy.of(walker + "--frame tod --walker 8/1/0", "add --elements mean")
                        .gives(table -> spread(table, "nodal_period"), 0, 0.05),
                Remedy.of(walker + "--elements mean --walker 4/4/0 --duration 31d --tolerance 10", "--frame tod spaces")
                        .gives(table -> spread(table, "node_drift"), 0, 1e-3),
                circling(
                        Remedy.of(LOW + "--integrator rk4 --step 500", "use --integrator auto without --step")
                                .by("--integrator auto and leave out --step"),
                        GM,
                        7e6),
                circling(
                        Remedy.of(LOW + "--degree 0 --order 2", "raise --degree")
                                .by("--degree 2"),
                        GM,
                        7e6),
                circling(
                        Remedy.of(LOW + "--mask 5", "give --stations too, or leave it out")
                                .by("leave out --mask"),
                        GM,
                        7e6),
                circling(
                        Remedy.of(LOW + "--columns a=1", "add --input, or leave it out")
                                .by("leave out --columns"),
                        GM,
                        7e6),
                circling(Remedy.of(JOB, "--a 7000km --i 98"), GM, 7e6),
                circling(
                        Remedy.of(LOW + "--input @dated.csv", "leave one of them out")
                                .by("leave out --a"),
                        GM,
                        7e6),
                circling(Remedy.of(LOW + "--rotation iau", "use --rotation iers"), GM, 7e6),
                circling(Remedy.of(MOON + "--rotation iers", "use --rotation iau"), MOON_GM, 2e6),
                circling(
                        Remedy.of(MOON + "--frame teme", "use icrf for the ICRF's axes")
                                .by("--frame icrf"),
                        MOON_GM,
                        2e6),
                circling(Remedy.of(MOON + "--frame icrf --rotation uniform", "give --rotation iau"), MOON_GM, 2e6),
                Remedy.of(ROCK, "give --rotation-rate in degrees per second")
                        .by("--rotation-rate 0.01")
                        .gives("lon", Math.toDegrees(angle(ROCK_GM, 2e4)) - 10, 1e-6),
                Remedy.of(ROCK + "--rotation-rate 0 --i sun-synchronous", "give --i and --raan in degrees")
                        .by("--i 90 --raan 0")
                        .gives("z", 2e4 * Math.sin(angle(ROCK_GM, 2e4)), 0.01),
                Remedy.of(JOB + "--input @lunar.opm", "give that body's --model")
                        .by("--model @moon.gfc --rotation iau")
                        .gives("final_a", 1 / (2 / 2e6 - 1600.0 * 1600 / MOON_GM), 0.01),
                Remedy.of(JOB + "--input @dated.csv --epochs 2021-01-01,2022-01-01", "give --epoch")
                        .by("--epoch 2021-01-01 and leave out --epochs")
                        .gives(table -> table.strings("epoch")[0].compareTo("2021-01-01T00:00:00Z"), 0, 0),
                Remedy.of(JOB + "--perigee 500km --apogee 1500km --e 0.1", "leave out --e")
                        .gives("final_e", 500e3 / (R + 1000e3), 1e-9),
                Remedy.of(LOW + "--model @oblate.gfc --ltan 10.5 --duration 1d", "add --i sun-synchronous,")
                        .by("--i sun-synchronous")
                        .gives("node_drift", 360 / 365.2422, 0.005),
                Remedy.of(LOW + "--draws 400 --duration 0", "or give --sigma")
                        .by("--sigma 100,0,0,0,0,0")
                        .gives(OrbitOptionRemediesTest::scatter, 100, 10),
                Remedy.of(JOB + "--input @uncertain.opm --duration 0", "give --draws")
                        .by("--draws 400")
                        .gives(OrbitOptionRemediesTest::scatter, 100, 10),
                Remedy.of(MOON + "--ltan 10.5 --i 90 --rotation uniform", "or give --raan")
                        .by("--raan 90 and leave out --ltan")
                        .gives("y", 2e6 * Math.cos(angle(MOON_GM, 2e6)), 0.01),
                Remedy.of(LOW + "--walker 24 --duration 0", "such as 24/3/1")
                        .by("--walker 24/3/1 --i 53")
                        .gives(table -> spread(table, "raan"), 240, 1e-9),
                Remedy.of(
                                LOW + "--model @oblate.gfc --i 0 --forces tides --duration 0",
                                "state it with --model-tide-system")
                        .by("--model-tide-system zero-tide")
                        .gives("x", 7e6, 1e-6));
    }

    @ParameterizedTest
    @MethodSource("remedies")
    void theAdviceEndsTheMessageAndGivesTheRightValue(Remedy remedy) throws IOException {
        remedy.follow(files);
    }
}
