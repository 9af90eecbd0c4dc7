package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.bodies.GeodeticPoint;
import org.orekit.frames.TopocentricFrame;
import org.orekit.orbits.CartesianOrbit;
import org.orekit.propagation.analytical.KeplerianPropagator;
import org.orekit.propagation.events.ElevationDetector;
import org.orekit.propagation.events.EventsLogger;
import org.orekit.propagation.events.handlers.ContinueOnEvent;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.TrackingCoordinates;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.OrekitData;

/** Passes and the quantities along an orbit. */
class PassesTest {
    private static final Instant EPOCH = Instant.parse("2024-03-18T00:00:00Z");
    private static final Model POINT = Model.loader().degree(0).load();

    /** Latitude, longitude, height and mask. The last has the geostationary orbit on its horizon. */
    private static final double[][] STATIONS = {
        {67.9, 21.1, 400, 5}, {-35.4, 149, 690, 10}, {5.3, -52.8, 15, 0}, {80, -176, 0, 0}
    };

    @TempDir
    Path dir;

    private Flight over(String table) throws IOException {
        return Flight.of(POINT)
                .withEpoch(EPOCH)
                .with("sample", "none")
                .with(
                        "stations",
                        Files.writeString(dir.resolve("stations.csv"), table).toString());
    }

    private static double seconds(@Nullable Instant time) {
        return Duration.between(EPOCH, Objects.requireNonNull(time)).toNanos() / 1e9;
    }

    @ParameterizedTest
    @CsvSource({"6878e3, 0.001, 97.4", "26600e3, 0.74, 63.4", "42164e3, 0.001, 3"})
    void passesAreOrekits(double a, double e, double i) throws IOException {
        Result result = over(Arrays.stream(STATIONS)
                        .map(s -> s[0] + "," + s[1] + "," + s[2] + "," + s[3])
                        .collect(Collectors.joining("\n", "lat,lon,height,mask\n", "\n")))
                .fromElements(new double[][] {{a, e, i, 30, 270, 60}});
        Table passes = result.table("passes");
        AbsoluteDate start = OrekitData.date(EPOCH);
        CartesianOrbit orbit = new CartesianOrbit(
                OrekitFlight.coordinates(Orbits.stateOf(Orbits.elements(a, e, i, 30, 270, 60))),
                OrekitFlight.GCRF,
                start,
                Orbits.GM);
        int crossings = 0;
        for (int id = 0; id < STATIONS.length; id++) {
            double[] s = STATIONS[id];
            TopocentricFrame station = new TopocentricFrame(
                    OrekitForces.EARTH, new GeodeticPoint(Math.toRadians(s[0]), Math.toRadians(s[1]), s[2]), "");
            KeplerianPropagator kepler = new KeplerianPropagator(orbit);
            EventsLogger log = new EventsLogger();
            kepler.addEventDetector(log.monitorDetector(new ElevationDetector(30, 1e-4, station)
                    .withConstantElevation(Math.toRadians(s[3]))
                    .withHandler(new ContinueOnEvent())));
            kepler.propagate(start.shiftedBy(Orbits.DAY));
            List<Double> ours = new ArrayList<>();
            for (int row = 0; row < passes.rows(); row++) {
                if (passes.longs("station_id")[row] == id) {
                    ours.addAll(checkedEdges(
                            passes,
                            row,
                            time -> station.getTrackingCoordinates(
                                    orbit.shiftedBy(time).getPosition(), OrekitFlight.GCRF, start.shiftedBy(time))));
                }
            }
            ours.removeIf(time -> time == 0 || time == Orbits.DAY);
            assertThat(ours.stream().mapToDouble(time -> time).toArray())
                    .containsExactly(
                            log.getLoggedEvents().stream()
                                    .mapToDouble(event -> event.getDate().durationFrom(start))
                                    .toArray(),
                            within(0.01));
            crossings += ours.size();
        }
        assertThat(crossings).isGreaterThan(1);
        assertThat(result.table("summary").longs("passes")[0]).isEqualTo(passes.rows());
    }

    private static List<Double> checkedEdges(Table passes, int row, DoubleFunction<TrackingCoordinates> seen) {
        double rise = seconds(passes.times("rise_time")[row]);
        double set = seconds(passes.times("set_time")[row]);
        List<TrackingCoordinates> dense = IntStream.rangeClosed(0, 100)
                .mapToObj(k -> seen.apply(rise + (set - rise) * k / 100))
                .toList();
        double highest = passes.doubles("max_elevation")[row];
        assertThat(highest)
                .isCloseTo(
                        Math.toDegrees(seen.apply(seconds(passes.times("max_time")[row]))
                                .getElevation()),
                        within(1e-5));
        assertThat(dense).allMatch(view -> Math.toDegrees(view.getElevation()) < highest + 1e-5);
        double nearest =
                dense.stream().mapToDouble(TrackingCoordinates::getRange).min().orElseThrow();
        assertThat(passes.doubles("min_range")[row]).isBetween(0.99 * nearest, nearest + 0.1);
        assertThat(passes.doubles("rise_azimuth")[row])
                .isCloseTo(Math.toDegrees(dense.get(0).getAzimuth()), within(1e-4));
        assertThat(passes.doubles("set_azimuth")[row])
                .isCloseTo(Math.toDegrees(dense.get(100).getAzimuth()), within(1e-4));
        return List.of(rise, set);
    }

    /** The mask is set so that an equatorial orbit is above it for two seconds, where a step takes a hundred or more. */
    @ParameterizedTest
    @CsvSource({"6878e3, 12, 1", "6878e3, 12, -1", "42164e3, 40, 1"})
    void aPassOfTwoSecondsIsFound(double a, double lat, int direction) throws IOException {
        double motion = Math.sqrt(Orbits.GM / (a * a * a));
        double sin = Math.sin(Math.toRadians(lat));
        double cos = Math.cos(Math.toRadians(lat));
        double normal = Ellipsoid.WGS84.primeVerticalRadius(sin);
        double x = a * Math.cos(motion) - normal * cos;
        double z = -normal * (1 - Ellipsoid.WGS84.eccentricitySquared()) * sin;
        double mask = Math.toDegrees(Math.asin((x * cos + z * sin) / Vectors.norm(x, a * Math.sin(motion), z)));
        double period = 2 * Math.PI / motion;
        Result result = over("station,lat,lon\nOne," + lat + ",90\n")
                .with("mask", "" + mask)
                .withUniformRotation(0, 0)
                .withTolerance(1e-4)
                .withDuration(2 * direction * period)
                .fromElements(new double[][] {{a, 0, 0, 0, 0, 0}});
        Table passes = result.table("passes");
        assertThat(passes.strings("station")).containsExactly("One", "One");
        assertThat(passes.doubles("duration")).containsExactly(new double[] {2, 2}, within(0.01));
        assertThat(seconds(passes.times("rise_time")[0]))
                .isCloseTo((direction > 0 ? 0.25 : -0.75) * period - 1, within(0.01));
        assertThat(result.table("summary").doubles("longest_gap")[0]).isCloseTo(period - 2, within(0.01));
        assertThat(result.table("summary").doubles("contact_fraction")[0]).isCloseTo(2 / period, withinPercentage(0.5));
    }

    @Test
    void stationsThatOverlapCountOnceAndAnInvalidOrbitHasNulls() throws IOException {
        double[][] starts = {{7e6, 0, 0, 0, 0, 0}, {7e6, -1, 0, 0, 0, 0}};
        double period = 2 * Math.PI * Math.sqrt(7e6 * 7e6 * 7e6 / Orbits.GM);
        Result result = over("lat,lon\n0,0\n0,10\n")
                .withUniformRotation(0, 0)
                .withDuration(period)
                .fromElements(starts);
        Table summary = result.table("summary");
        assertThat(summary.doubles("contact_fraction")[0])
                .isCloseTo((10 + 2 * Math.toDegrees(Math.acos(6_378_137 / 7e6))) / 360, within(1e-8));
        assertThat(result.table("passes").rows()).isEqualTo(4);
        assertThat(summary.nulls("passes")).containsExactly(false, true);
        assertThatThrownBy(() -> over("lat,lon,mask\n0,0,95\n").fromElements(starts))
                .hasMessageContaining("mask of station 1");
    }

    @Test
    void theElementsAndTheFieldFollowTheOrbit() {
        Table states = Flight.of(POINT)
                .withSample(60)
                .withUniformRotation(0.01, 0)
                .with("output-frame", "itrf")
                .with("quantities", "elements,gravitation")
                .fromElements(new double[][] {{8e6, 0.1, 50, 0, 40, 0}})
                .table("states");
        assertThat(states.rows()).isEqualTo(1441);
        for (int row = 0; row < states.rows(); row += 90) {
            double r = Vectors.norm(states.doubles("x")[row], states.doubles("y")[row], states.doubles("z")[row]);
            assertThat(states.doubles("a")[row]).isCloseTo(8e6, within(0.01));
            assertThat(Math.IEEEremainder(states.doubles("raan")[row] + 0.6 * row, 360))
                    .isCloseTo(0, within(1e-7));
            assertThat(states.doubles("gravitation")[row]).isCloseTo(1e5 * Orbits.GM / (r * r), within(1e-3));
        }
    }
}
