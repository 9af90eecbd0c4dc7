package org.tesseral.orbit.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.summary;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Duck;
import org.tesseral.Flights;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.job.orbits.SweepOptions;
import org.tesseral.options.Options;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;

/** Heights, mean elements, local times, constellations and dates. */
class DesignTest {
    private static final String MARS = "models/pds/gmm3_120_sha.tab";

    /** The most that any two neighbours of one plane are off their even spacing at the end, in degrees. */
    private static double spacingError(Table plane) {
        double[][] states = Flights.states(plane);
        return IntStream.range(0, states.length)
                .mapToDouble(k -> Math.toDegrees(Vector3D.angle(
                        new Vector3D(Arrays.copyOf(states[k], 3)),
                        new Vector3D(Arrays.copyOf(states[(k + 1) % states.length], 3)))))
                .map(angle -> Math.abs(angle - 360.0 / states.length))
                .max()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"550km, 53", "400km, 0", "700km, 63.435", "350km, 97", "560km, 97.6", "1200km, 180", "20200km, 55"})
    void aPlaneKeepsItsSpacingForTenDays(String height, double inclination) {
        String plane = "--degree 8 --duration 10d --epoch 2024-03-01 --walker 8/1/0 --height %s --i %s";
        double error = spacingError(summary(plane + " --elements mean", height, inclination));
        assertThat(error).isLessThan(0.5);
    }

    @Test
    void osculatingElementsDoNotAndSaySo() {
        Result result = fly("--degree 8 --duration 1d --sample none --walker 4/1/0 --height 550km --i 53");
        assertThat(spacingError(result.table("summary"))).isGreaterThan(5);
        assertThat(result.notes()).anyMatch(note -> note.contains("\"elements\" mean"));
    }

    @Test
    void soDoesAPlaneAboutMarsOrInAFullField() {
        assertThat(spacingError(summary("--duration 5d --walker 6/1/0 --height 500km --i 85 --elements mean")))
                .isLessThan(0.5);
        String mars = "--model %s --degree 20 --duration 10d --walker 6/1/0 --height 1000km --i 60 --elements mean";
        assertThat(spacingError(summary(mars, ReferenceData.path(MARS)))).isLessThan(1);
    }

    /** The definition: over one revolution the osculating elements average to the mean ones, as they stand half-way. */
    @ParameterizedTest
    @CsvSource({"7000e3, 0, 0", "7000e3, 0, 98", "7500e3, 0.1, 63.4349", "26600e3, 0.74, 63.4349", "8000e3, 0.01, 180"})
    void osculatingElementsAverageToTheMeanOnes(double a, double e, double i) {
        double gm = Model.bundled().gm();
        double period = 2 * Math.PI * Math.sqrt(a * a * a / gm);
        String orbit = "--degree 4 --order 0 --rotation uniform --elements mean --raan 40 --argp 250 --mean-anomaly 20"
                + " --a %s --e %s --i %s --sample %s --duration %s";
        double[] sums = new double[7];
        for (int direction : new int[] {-1, 1}) {
            double[][] states = Flights.states(
                    fly(orbit, a, e, i, period / 2000, direction * period / 2).table("states"));
            for (int k = 0; k < states.length; k++) {
                double[] vectors = vectorElements(states[k], gm);
                double weight = (k == 0 || k == states.length - 1 ? 0.5 : 1) / 2000;
                Arrays.setAll(sums, at -> sums[at] + weight * vectors[at]);
            }
        }
        double[] mean = vectorElements(Kepler.state(new Elements(a, e, i, 40, 250, 20, Elements.Anomaly.MEAN), gm), gm);
        assertThat(sums[0]).isCloseTo(a, within(40.0));
        assertThat(Arrays.copyOfRange(sums, 1, 7)).containsExactly(Arrays.copyOfRange(mean, 1, 7), within(1e-5));
    }

    /** Half a revolution before and after the start, the mean longitude's steady growth cancels in the average. */
    @Test
    void theMeanLongitudeAveragesToTheMeanOne() {
        double period =
                2 * Math.PI * Math.sqrt(Math.pow(7000e3, 3) / Model.bundled().gm());
        String orbit =
                "--degree 2 --order 0 --rotation uniform --elements mean --a 7000km --i 98 --argp 25 --mean-anomaly 20"
                        + " --quantities elements --sample %s --duration %s";
        double sum = 0;
        for (int direction : new int[] {-1, 1}) {
            Table states = fly(orbit, period / 200, direction * period / 2).table("states");
            for (int k = 0; k < states.rows(); k++) {
                double longitude = states.doubles("argp")[k] + states.doubles("mean_anomaly")[k];
                double offset = Math.IEEEremainder(longitude - 45 - 360 * states.doubles("elapsed")[k] / period, 360);
                sum += offset * (k == 0 || k == states.rows() - 1 ? 0.5 : 1) / 200;
            }
        }
        // The short-period term of the longitude is 0.05 degrees here.
        assertThat(sum).isCloseTo(0, within(0.001));
    }

    /** The semi-major axis, the eccentricity vector and the plane's normal. */
    private static double[] vectorElements(double[] state, double gm) {
        Vector3D r = new Vector3D(state[0], state[1], state[2]);
        Vector3D v = new Vector3D(state[3], state[4], state[5]);
        Vector3D h = r.crossProduct(v);
        Vector3D e = new Vector3D(1 / gm, v.crossProduct(h), -1 / r.getNorm(), r);
        Vector3D n = h.normalize();
        return new double[] {
            1 / (2 / r.getNorm() - v.getNormSq() / gm), e.getX(), e.getY(), e.getZ(), n.getX(), n.getY(), n.getZ()
        };
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"mean", "osculating"})
    void aSunSynchronousOrbitKeepsItsLocalTimeForAYear(String elements) {
        Table orbits = summary(
                "--degree 8 --tolerance 1 --duration 1y --epoch 2024-03-01 --height 400km,800km,1400km"
                        + " --i sun-synchronous --ltan 10:30 --true-anomaly 0,70 --elements %s",
                elements);
        assertThat(Arrays.stream(orbits.doubles("final_ltan")))
                .allSatisfy(hours -> assertThat(hours).isCloseTo(10.5, within(1.0 / 60)));
    }

    @Test
    void publishedSunSynchronousOrbitsComeOut() {
        // Landsat 8: 705 km and 98.2°. Mars Global Surveyor: a = 3,775 km and 92.9°.
        assertThat(summary("--duration 0 --elements mean --a 7077.7km --i sso").doubles("i")[0])
                .isCloseTo(98.2, within(0.02));
        Table mars = summary(
                "--model %s --degree 8 --duration 20d --elements mean --a 3775km --i sso", ReferenceData.path(MARS));
        assertThat(mars.doubles("i")[0]).isCloseTo(92.9, within(0.1));
        assertThat(mars.doubles("node_drift")[0]).isCloseTo(360 / 686.98, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gcrf", "tod", "itrf"})
    void whatIsTypedStaysInTheFrameAndTheLocalTimeHoldsAtEachDate(String frame) {
        Table orbits = summary(
                "--duration 0 --frame %s --epochs 2026-01-01/2026-07-01/6mo --a 7000km --i 51.6 --ltan 6,22.5", frame);
        assertThat(orbits.times("epoch"))
                .extracting(String::valueOf)
                .map(date -> date.substring(0, 7))
                .containsExactly("2026-01", "2026-01", "2026-07", "2026-07");
        assertThat(orbits.doubles("ltan")).containsExactly(new double[] {6, 22.5, 6, 22.5}, within(1e-7));
        assertThat(orbits.doubles("i")).containsOnly(51.6);
    }

    /** Allison and McEwen (2000) give the mean solar time on the prime meridian of Mars. */
    @ParameterizedTest
    @ValueSource(strings = {"gcrf", "icrf"})
    void aLocalTimeOnMarsIsItsMeanSolarTime(String frame) {
        Table start = summary(
                "--model %s --frame %s --duration 0 --epoch 2024-03-01T12:00:00TT --height 400km --i sso --ltan 15"
                        + " --output-frame itrf",
                ReferenceData.path("models/icgem/jgm85f01.truncated"), frame);
        double onMeridian = 24 * ((2_460_371 - 2_405_522.0028779) / 1.0274912517 % 1);
        assertThat(Math.IEEEremainder(onMeridian + start.doubles("final_raan")[0] / 15 - 15, 24))
                .isCloseTo(0, within(0.5 / 60));
    }

    @Test
    void heightsAreAboveTheEquatorialRadius() {
        Table transfer = summary("--duration 0 --perigee 250km,40000km --apogee 35786km");
        assertThat(transfer.doubles("a")[0]).isEqualTo(6_378_137 + 18_018_000);
        assertThat(transfer.doubles("height")[0]).isCloseTo(250e3, within(0.1));
        assertThat(transfer.doubles("given_perigee")).containsExactly(250e3, 4e7);
        assertThat(transfer.strings("message")[1]).contains("perigee is above");
        assertThat(summary("--duration 0 --apogee 900km --e 0.02 --true-anomaly 180")
                        .doubles("height")[0])
                .isCloseTo(900e3, within(0.1));
    }

    @Test
    void galileoIsAWalkerPattern() {
        Table satellites = summary("--duration 0 --a 29600km --i 56,60 --raan 10 --walker 24/3/1");
        assertThat(satellites.rows()).isEqualTo(48);
        int row = 24 + 2 * 8 + 3;
        assertThat(Stream.of("constellation", "plane", "slot")
                        .map(name -> satellites.longs(name)[row]))
                .containsExactly(1L, 2L, 3L);
        assertThat(Stream.of("i", "raan", "mean_anomaly").map(name -> satellites.doubles(name)[row]))
                .containsExactly(60.0, 250.0, 3 * 45 + 2 * 15.0);
    }

    @Test
    void aDrawIsSharedByAConstellationAndItsKeyByAllCombinations() {
        Table satellites = summary("--duration 0 --a uniform(7000km,8000km) --i 50 --walker 4/2/0 --draws 2");
        assertThat(Arrays.stream(satellites.doubles("a")).distinct()).hasSize(2);
        assertThat(satellites.longs("draw")).containsExactly(0, 0, 0, 0, 1, 1, 1, 1);
        Sweep sweep = SweepOptions.sweep(
                Options.of(List.of(SweepOptions.GROUP))
                        .withAll(Map.of("a", "7000km,8000km", "i", "normal(50,1)", "draws", "3")),
                0);
        assertThat(sweep.orbit(4).draw())
                .isEqualTo(sweep.orbit(1).draw())
                .isNotEqualTo(sweep.orbit(2).draw());
    }

    @Test
    @Tag("slow")
    void bitsDoNotDependOnTheCut(@TempDir Path directory) {
        String sweep =
                "orbits --degree 8 --duration 10min --sample none --height 500km,900km --i sso --ltan 9 --elements mean"
                        + " --walker 6/2/1 --sigma 10,10,10,0.1,0.1,0.1 --draws 2 --epochs 2024-01-01,2025-01-01 --partitions ";
        for (int partitions : new int[] {1, 5}) {
            Run.ok((Object[]) (sweep + partitions + " --output " + directory.resolve("cut" + partitions)).split(" "));
        }
        assertThat(Duck.all(directory.resolve("cut5/summary")))
                .hasSize(48)
                .isEqualTo(Duck.all(directory.resolve("cut1/summary")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --a 7000km --walker 25/3/1                         | do not divide
            --a 7000km --walker 24/3/3                         | from 0 to P - 1
            --a 7000km --walker 53:24/3/1                      | satellites/planes/phasing
            --height 7000km --i sun-synchronous                | no inclination is sun-synchronous
            --height 500                                       | write 500km
            --height 500km --a 7000km                          | say the same thing
            --perigee 300km --apogee 400km --e 0.1             | give the eccentricity
            --a 7000km --i 98 --ltan 25                        | no time of day
            --a 7000km --ltan 10                               | needs an inclined orbit
            --a 7000km --i 50,sso                              | on its own
            --a -9000km --e 2 --elements mean                  | for an ellipse
            --a 7000km --epoch 2024-01-01 --epochs 2024-02-01  | give one of them
            --a 7000km --epochs 2024-02-01,2400-01-01          | outside the years
            --a 7000km --sigma 1,2,3                           | six standard deviations
            --a 7000km --draws 5                               | there are none
            """)
    void whatCannotBeDesignedIsRefused(String options, String cause) {
        assertThat(refusal(() -> summary(options))).contains(cause);
    }
}
