package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Flights;
import org.tesseral.input.Samples;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Note;

/** Where an orbit starts in an OEM, an SP3 file or an ITC ephemeris. The files hold circular orbits, known in closed form. */
class EphemerisStartTest {
    private static final Instant START = Instant.parse("2025-03-01T00:00:00Z");
    private static final double LOW = 7e6;
    private static final double GNSS = 26_560e3;
    private static final double EARTH_RATE = 7.292115e-5;

    /** Standard deviations of 0.1, 1 and 0.2 km, and of 0.1 m/s. */
    private static final String TRIANGLE = "1e-2\n0 1.0\n-0.0 0 4e-2\n0 0 0 1e-8\n0 0 0 0 1e-8\n0 0 0 0 0 1e-8\n";

    @TempDir
    Path directory;

    private final List<Note> notes = new ArrayList<>();

    /** A circular orbit with this inclination in radians, as seen from axes that turn about z at this rate. */
    private static DoubleFunction<double[]> circle(double radius, double inclination, double spin) {
        double motion = Math.sqrt(3.986004415e14 / radius) / radius;
        return time -> {
            double along = radius * Math.cos(motion * time);
            double across = radius * Math.sin(motion * time);
            double y = across * Math.cos(inclination);
            double vx = -motion * across + spin * y;
            double vy = motion * along * Math.cos(inclination) - spin * along;
            double cos = Math.cos(spin * time);
            double sin = Math.sin(spin * time);
            return new double[] {
                cos * along + sin * y,
                cos * y - sin * along,
                across * Math.sin(inclination),
                cos * vx + sin * vy,
                cos * vy - sin * vx,
                motion * along * Math.sin(inclination)
            };
        };
    }

    private static Instant at(double seconds) {
        return START.plusMillis(Math.round(1000 * seconds));
    }

    private static String kilometres(double[] state) {
        return Arrays.stream(state)
                .mapToObj(value -> String.format(Locale.ROOT, " %.9f", value / 1000))
                .collect(Collectors.joining());
    }

    private static String segment(String metadata, DoubleFunction<double[]> orbit, int from, int to, int step) {
        StringBuilder text = new StringBuilder("META_START\nOBJECT_NAME = SAT\nCENTER_NAME = EARTH\nREF_FRAME = GCRF\n"
                + "TIME_SYSTEM = UTC\n" + metadata + "META_STOP\n");
        for (int time = from; time <= to; time += step) {
            text.append(at(time)).append(kilometres(orbit.apply(time))).append('\n');
        }
        return text.toString();
    }

    private String oem(String body) {
        return Samples.write(directory.resolve("e.oem"), "CCSDS_OEM_VERS = 2.0\n" + body);
    }

    /** Velocities are written in a unit of so many m/s, or left out if that is zero. */
    private static String sp3(String frame, DoubleFunction<double[]> orbit, int step, int rows, double unit) {
        StringBuilder text = new StringBuilder(
                EphemerisInputTest.SP3_HEADER.replace("GPS", "UTC").replace("IGS20", frame));
        DateTimeFormatter date = DateTimeFormatter.ofPattern("uuuu ppM ppd ppH ppm pps", Locale.ROOT);
        for (int time = 0; time < step * rows; time += step) {
            double[] s = orbit.apply(time);
            String line = "%sG01%14.6f%14.6f%14.6f 999999.999999\n";
            text.append("*  ")
                    .append(date.format(at(time).atOffset(ZoneOffset.UTC)))
                    .append(".00000000\n");
            text.append(String.format(Locale.ROOT, line, "P", s[0] / 1000, s[1] / 1000, s[2] / 1000));
            text.append(unit == 0 ? "" : String.format(Locale.ROOT, line, "V", s[3] / unit, s[4] / unit, s[5] / unit));
        }
        return text.toString();
    }

    private String write(String text) {
        return Samples.write(directory.resolve("orbit.sp3"), text);
    }

    private InitialOrbit start(String path, double... seconds) {
        List<InitialOrbit> orbits = new ArrayList<>();
        Optional<Instant> epoch =
                Arrays.stream(seconds).mapToObj(time -> at(time)).findFirst();
        notes.clear();
        notes.addAll(OrbitSamples.files(path)
                .about(Body.EARTH, epoch)
                .read(orbits::add)
                .notes());
        assertThat(orbits).hasSize(1);
        return orbits.get(0);
    }

    private static void assertStarts(InitialOrbit orbit, DoubleFunction<double[]> truth, double time, double metres) {
        assertThat(orbit.epoch()).as(orbit.toString()).isEqualTo(at(time));
        double[] state = ((State) orbit.start()).toArray();
        assertThat(Flights.distance(state, truth.apply(time))).isLessThan(metres);
        assertThat(Arrays.copyOfRange(state, 3, 6))
                .containsExactly(Arrays.copyOfRange(truth.apply(time), 3, 6), within(Math.max(1e-6, metres / 50)));
    }

    @ParameterizedTest
    @CsvSource({"1, 40.5", "60, 3000", "60, 3025", "60, 10", "60, 5990", "600, 30250"})
    void anOemGivesItsOwnStateAtTheEpoch(int step, double time) {
        DoubleFunction<double[]> orbit = circle(LOW, 1, 0);
        assertStarts(start(oem(segment("", orbit, 0, 100 * step, step)), time), orbit, time, 0.01);
        assertThat(notes).isEmpty();
    }

    @Test
    void aManoeuvreBeforeTheEpochIsInTheResult() {
        DoubleFunction<double[]> after = circle(LOW + 3000, 1.01, 0);
        String file = oem(segment("", time -> (time < 14_400 ? circle(LOW, 1, 0) : after).apply(time), 0, 86_400, 600));
        double[] found = Flights.states(Flights.summary(
                "--input %s --epoch 2025-03-01T23:00:00Z --duration 0s --degree 0 --verify none", file))[0];
        assertThat(found).containsExactly(after.apply(23 * 3600), within(1e-5));
    }

    @Test
    void interpolationStaysWithinASegment() {
        DoubleFunction<double[]> before = circle(LOW, 1, 0);
        DoubleFunction<double[]> after = circle(LOW, 1.01, 0);
        String file = oem(segment("", before, 0, 1200, 60) + segment("", after, 1200, 2400, 60));
        assertStarts(start(file), before, 0, 1e-5);
        assertStarts(start(file, 1190), before, 1190, 0.01);
        assertStarts(start(file, 1200), after, 1200, 1e-5);
        assertStarts(start(file, 1210), after, 1210, 0.01);
    }

    @Test
    void beyondTheFileOrBetweenSparseRowsTheNearestRowIsPropagatedWithAWarning() {
        DoubleFunction<double[]> orbit = circle(LOW, 1, 0);
        String file = oem(segment("", orbit, 0, 40_000, 4000));
        for (double[] wantedAndRow : new double[][] {{50_000, 40_000}, {-100, 0}, {9000, 8000}}) {
            assertStarts(start(file, wantedAndRow[0]), orbit, wantedAndRow[1], 1e-5);
            assertThat(notes).extracting(Note::code).containsExactly("ephemeris-propagated");
        }
        assertThat(Flights.states(Flights.summary("--input %s --epoch %s --duration 0s --degree 0", file, at(9000)))[0])
                .containsExactly(orbit.apply(9000), within(0.1));
    }

    @Test
    void aSpacecraftInCommentsIsNamedUntilTheOptionsStateOne() {
        String file = oem(segment("", circle(LOW, 1, 0), 0, 600, 60)
                .replace(
                        "META_STOP\n",
                        "META_STOP\nCOMMENT MASS=473832.00\nCOMMENT DRAG_AREA=1618.40\nCOMMENT A day\n"));
        String job = "--input %s --duration 0s --degree 0 --forces drag";
        assertThat(Flights.fly(job, file).notes())
                .anyMatch(note -> note.contains("MASS=473832.00, DRAG_AREA=1618.40. Give"));
        assertThat(Flights.fly(job + " --mass 473832 --area 1618.4 --cd 2.5", file)
                        .notes())
                .noneMatch(note -> note.contains("comments"));
    }

    @Test
    void rowsOutsideTheUsableSpanStartNoOrbit() {
        DoubleFunction<double[]> orbit = circle(LOW, 1, 0);
        String span = "USEABLE_START_TIME = " + at(150) + "\nUSEABLE_STOP_TIME = " + at(900) + "\n";
        String file = oem(segment(span, orbit, 0, 1200, 60));
        assertStarts(start(file), orbit, 150, 0.01);
        assertStarts(start(file, 0), orbit, 150, 0.01);
        assertStarts(start(file, 1100), orbit, 900, 1e-5);
    }

    @Test
    void anUnreadableRowMattersOnlyWhereItIsNeeded() {
        DoubleFunction<double[]> orbit = circle(LOW, 1, 0);
        String file = oem(segment("", orbit, 0, 2400, 60).replace(at(600) + " ", at(600) + " x"));
        assertStarts(start(file, 1810), orbit, 1810, 0.01);
        assertThat(start(file, 600).start()).asString().contains("line 18", "not a number");
    }

    /** At its start the orbit with no inclination has its radial, transverse and normal axes along x, y and z. */
    private static void assertDrawsTheTriangle(String words, Object... values) {
        double[][] states =
                Flights.states(Flights.summary("--draws 1000 --duration 0s --degree 0 --verify none " + words, values));
        double[] deviations = {100, 1000, 200};
        for (int axis = 0; axis < 3; axis++) {
            int i = axis;
            double mean = Arrays.stream(states).mapToDouble(s -> s[i]).average().orElseThrow();
            double sum = Arrays.stream(states)
                    .mapToDouble(s -> Math.pow(s[i] - mean, 2))
                    .sum();
            assertThat(Math.sqrt(sum / states.length) / deviations[i]).isCloseTo(1, within(0.07));
        }
    }

    @Test
    void startsAreDrawnFromTheCovarianceOfTheirDate() {
        String other = "EPOCH = " + at(-600) + "\nCOV_REF_FRAME = GCRF\n" + TRIANGLE.replace("1.0", "25");
        String file = oem(segment("", circle(LOW, 0, 0), -1200, 600, 60) + "COVARIANCE_START\n" + other + "EPOCH = "
                + START + "\nCOV_REF_FRAME = RTN\n" + TRIANGLE + "COVARIANCE_STOP\n");
        assertDrawsTheTriangle("--input %s --epoch %s", file, START);
        assertThat(Samples.refusal(() -> Flights.summary("--input %s --draws 2 --epoch %s", file, at(300))))
                .contains("no covariance at the start", "epoch", START.toString());
        String tooLong = oem(segment("", circle(LOW, 0, 0), 0, 60, 60) + "COVARIANCE_START\nEPOCH = " + START + "\n"
                + TRIANGLE + "0 0\n");
        assertThat(Samples.refusal(() -> Flights.summary("--input %s --draws 2", tooLong)))
                .contains("CZ_DOT_Z_DOT");
    }

    @Test
    void anOemInXmlHasItsCovarianceToo() {
        List<String> axes = List.of("X", "Y", "Z", "X_DOT", "Y_DOT", "Z_DOT");
        StringBuilder terms = new StringBuilder();
        for (int row = 0; row < 6; row++) {
            String[] cells = TRIANGLE.lines().toList().get(row).split(" ", -1);
            for (int column = 0; column <= row; column++) {
                terms.append("<C%1$s_%2$s>%3$s</C%1$s_%2$s>".formatted(axes.get(row), axes.get(column), cells[column]));
            }
        }
        String xml = """
                <oem><body><segment><metadata><OBJECT_NAME>ONE</OBJECT_NAME><CENTER_NAME>EARTH</CENTER_NAME>
                <REF_FRAME>GCRF</REF_FRAME><TIME_SYSTEM>UTC</TIME_SYSTEM></metadata><data>
                <stateVector><EPOCH>2024-03-01T00:00:00</EPOCH><X>7000</X><Y>0</Y><Z>0</Z>
                <X_DOT>0</X_DOT><Y_DOT>7.5</Y_DOT><Z_DOT>0</Z_DOT></stateVector>
                <covarianceMatrix><EPOCH>2024-03-01T00:00:00</EPOCH>%s</covarianceMatrix></data></segment></body></oem>
                """;
        assertDrawsTheTriangle("--input %s", write(xml.formatted(terms)));
    }

    static String itc() {
        StringBuilder text =
                new StringBuilder("created:2025-03-01 01:00:00 UTC\nephemeris_start:2025-03-01 00:00:00 UTC"
                        + " ephemeris_stop:2025-03-01 00:09:00 UTC step_size:60\nephemeris_source:blend\nUVW\n");
        for (int minute = 0; minute < 10; minute++) {
            text.append("2025060000" + minute + "00.000")
                    .append(kilometres(circle(LOW, 0, 0).apply(60 * minute)))
                    .append("\n1e-2 0 1.0 0 0 4e-2 0\n0 0 1e-8 0 0 0 0\n1e-8 0 0 0 0 0 1e-8\n");
        }
        return text.toString();
    }

    @Test
    void starlinksEphemeridesAreReadWithTheirNamesAndCovariances() {
        Path name = directory.resolve("MEME_90001_SAT-7_0600000_Operational_1_UNCLASSIFIED.txt");
        Samples.savedForms(itc()).values().forEach(bytes -> {
            InitialOrbit first = start(Samples.write(name, bytes));
            assertStarts(first, circle(LOW, 0, 0), 0, 1e-5);
            assertThat(first.frame()).isEqualTo(ReferenceFrame.EME2000);
        });
        String file = Samples.write(name, itc());
        InitialOrbit later = start(file, 200);
        assertStarts(later, circle(LOW, 0, 0), 200, 0.01);
        assertThat(later.name()).isEqualTo("SAT-7");
        assertThat(later.labels().get("norad_id")).isEqualTo(90_001L);
        assertThat(notes).isEmpty();
        assertDrawsTheTriangle("--input %s --frame eme2000", file);
        assertThat(start(Samples.write(directory.resolve("TEME_90001_SAT_0600000_Special_1_U.txt"), itc()))
                        .frame())
                .isEqualTo(ReferenceFrame.TEME);
        assertThat(start(write(itc())).frame()).isEqualTo(ReferenceFrame.EME2000);
        assertThat(notes).extracting(Note::code).containsExactly("assumed-frame");
    }

    @ParameterizedTest
    @CsvSource({"0.1, 18000", "0.1, 18400", "0, 18000", "0, 18400"})
    void anSp3FileGivesItsOwnStateAtTheEpoch(double unit, double time) {
        DoubleFunction<double[]> orbit = circle(GNSS, 1, EARTH_RATE);
        assertStarts(start(write(sp3("IGS20", orbit, 900, 48, unit)), time), orbit, time, 0.005);
    }

    @ParameterizedTest
    @CsvSource({"7e6, 1, 60, 2, 1", "7e6, 1, 600, 5, 1", "26560e3, 1, 900, 12, 1000", "42164e3, 0.001, 900, 12, 1"})
    void velocitiesInAnotherUnitAreFoundOutByThePositions(
            double radius, double inclination, int step, int rows, double unit) {
        DoubleFunction<double[]> orbit = circle(radius, inclination, EARTH_RATE);
        assertStarts(start(write(sp3("IGS20", orbit, step, rows, unit))), orbit, 0, 0.05);
        assertThat(notes).extracting(Note::code).containsExactly("sp3-velocity-unit");
        assertStarts(start(write(sp3("IGS20", orbit, step, rows, 0.1))), orbit, 0, 0.005);
        assertThat(notes).isEmpty();
    }

    @Test
    void velocitiesThatFitInNoUnitComeFromThePositions() {
        DoubleFunction<double[]> orbit = circle(GNSS, 1, EARTH_RATE);
        assertStarts(start(write(sp3("IGS20", orbit, 900, 12, 0.3048))), orbit, 0, 0.05);
        assertThat(notes).extracting(Note::code).containsExactly("sp3-velocities-disagree");
    }

    @Test
    void positionsAreNotJoinedAcrossAFlaggedManoeuvre() {
        DoubleFunction<double[]> before = circle(GNSS, 1, EARTH_RATE);
        DoubleFunction<double[]> after = circle(GNSS + 500, 1, EARTH_RATE);
        List<String> lines =
                new ArrayList<>(sp3("IGS20", time -> (time < 9 * 900 ? before : after).apply(time), 900, 24, 0)
                        .lines()
                        .toList());
        int tenth = 3 + 2 * 9 + 1;
        lines.set(tenth, lines.get(tenth) + " ".repeat(18) + "MP");
        String file = write(String.join("\n", lines));
        assertStarts(start(file), before, 0, 0.05);
        assertStarts(start(file, 10 * 900), after, 10 * 900, 0.05);
        assertThat(notes).extracting(Note::code).contains("sp3-predicted");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UNDEF", "ECI", "     "})
    void anUnknownCoordinateSystemIsTakenAsFixedOnlyIfTheMotionSaysSo(String label) {
        assertThat(start(write(sp3(label, circle(GNSS, 1, EARTH_RATE), 900, 4, 0.1)))
                        .frame())
                .isEqualTo(ReferenceFrame.ITRF);
        assertThat(notes).extracting(Note::code).containsExactly("assumed-frame");
        assertThat(start(write(sp3(label, circle(GNSS, 1, 0), 900, 4, 0.1))).start())
                .asString()
                .contains("no known coordinate system", "J2000");
        assertThat(start(write(sp3("J2000", circle(GNSS, 1, 0), 900, 4, 0.1))).frame())
                .isEqualTo(ReferenceFrame.EME2000);
    }
}
