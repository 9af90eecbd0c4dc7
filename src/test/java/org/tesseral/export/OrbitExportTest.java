package org.tesseral.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.attitudes.FrameAlignedProvider;
import org.orekit.bodies.CelestialBodies;
import org.orekit.bodies.CelestialBody;
import org.orekit.data.CompositeDataContext;
import org.orekit.data.DataContext;
import org.orekit.data.DataSource;
import org.orekit.files.ccsds.ndm.ParserBuilder;
import org.orekit.files.ccsds.ndm.odm.oem.OemSegment;
import org.orekit.propagation.BoundedPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.utils.IERSConventions;
import org.orekit.utils.TimeStampedPVCoordinates;
import org.tesseral.Duck;
import org.tesseral.Flights;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.Tool;
import org.tesseral.time.OrekitData;

class OrbitExportTest {
    /** An hour before a leap second, so that a sample falls on it. */
    private static final String EPOCH = "2016-12-31T23:00:00Z";

    private static final CelestialBody EARTH =
            stub(CelestialBody.class, method -> method.equals("getGM") ? (Object) 3.986004415e14 : "Earth");

    @TempDir
    static Path dir;

    static Path fleet;

    @BeforeAll
    static void fly() throws IOException {
        Path input = Files.writeString(dir.resolve("fleet.csv"), """
                name,a_km,e,i,raan,argp,true_anomaly
                "=1+1, ""or"" 2",7000,0.001,51,0,0,0
                broken,7000,-1,51,0,0,0
                Ørsted é [km],7200,0.01,98,10,20,30
                """);
        fleet = dir.resolve("fleet");
        Run.ok("orbits", "--input", input, "--degree", 4, "--epoch", EPOCH, "--duration", "4h", "--output", fleet);
    }

    private static <T> T stub(Class<T> type, Function<String, Object> answer) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> answer.apply(method.getName())));
    }

    private static List<OemSegment> parse(Path file) {
        // The parser asks for the centre's body, which Orekit would want a JPL file for. No state depends on it.
        CelestialBodies noBodies = stub(CelestialBodies.class, method -> EARTH);
        DataContext data = OrekitData.context();
        return new ParserBuilder(new CompositeDataContext(
                        data.getTimeScales(),
                        data.getFrames(),
                        noBodies,
                        data.getGravityFields(),
                        data.getGeoMagneticFields()))
                .withConventions(IERSConventions.IERS_2010)
                .withMu(3.986004415e14)
                .buildOemParser()
                .parseMessage(new DataSource(file.toFile()))
                .getSegments();
    }

    private static void assertSameStates(OemSegment segment, Path result) {
        AbsoluteDate epoch = OrekitData.date(Instant.parse(EPOCH));
        List<List<Object>> stored = Duck.rows("SELECT elapsed, x, y, z, vx, vy, vz FROM "
                + Duck.table(result.resolve("states")) + " WHERE orbit_id = "
                + segment.getMetadata().getObjectID() + " ORDER BY elapsed");
        List<TimeStampedPVCoordinates> read = segment.getCoordinates();
        assertThat(read).hasSameSizeAs(stored).isNotEmpty();
        for (int row = 0; row < stored.size(); row++) {
            TimeStampedPVCoordinates state = read.get(row);
            double[] values = DoubleStream.concat(
                            DoubleStream.of(state.getDate().durationFrom(epoch)),
                            DoubleStream.concat(
                                    DoubleStream.of(state.getPosition().toArray()),
                                    DoubleStream.of(state.getVelocity().toArray())))
                    .toArray();
            // Kilometres and back costs a rounding: 1e-9 m.
            assertThat(values)
                    .containsExactly(
                            stored.get(row).stream()
                                    .mapToDouble(Double.class::cast)
                                    .toArray(),
                            within(2e-9));
        }
        assertThat(segment.getMetadata().getStartTime()).isEqualTo(read.get(0).getDate());
        assertThat(segment.getMetadata().getStopTime())
                .isEqualTo(read.get(read.size() - 1).getDate());
    }

    @Test
    void orekitReadsTheSameStatesAcrossALeapSecond() throws IOException {
        Path file = dir.resolve("fleet.oem");
        assertThat(Run.ok("export", fleet, "--output", file)).contains("no states: 1", "--orbits");
        assertThat(Files.readString(file)).contains("\n2016-12-31T23:59:60.000000000 ");
        List<OemSegment> segments = parse(file);
        assertThat(segments.stream().map(segment -> segment.getMetadata().getObjectName()))
                .containsExactly("=1+1, \"OR\" 2", "?RSTED E (KM)"); // Orekit reads names in capitals.
        segments.forEach(segment -> assertSameStates(segment, fleet));
    }

    @ParameterizedTest
    @CsvSource({"eme2000, EME2000", "tod, TOD", "teme, TEME", "itrf, ITRF"})
    void aBackwardFlightRisesInTimeInItsOwnFrame(String frame, String orekitName) {
        Path result = dir.resolve(frame);
        Run.ok(
                "orbits",
                "--a",
                "7000km",
                "--i",
                30,
                "--degree",
                2,
                "--epoch",
                EPOCH,
                "--duration",
                "-100.25",
                "--output-frame",
                frame,
                "--output",
                result);
        Run.ok("export", result, "--output", dir.resolve(frame + ".oem"));
        OemSegment segment = parse(dir.resolve(frame + ".oem")).get(0);
        assertThat(segment.getFrame().getName()).contains(orekitName);
        assertSameStates(segment, result);
    }

    @ParameterizedTest
    @CsvSource({"6778km, 0.001, 7200", "6778km, 0.001, 3600.5", "26600km, 0.74, 7215", "6900km, 0, 240"})
    void orekitInterpolatesToAMillimetre(String a, double e, double duration, @TempDir Path out) throws IOException {
        String flight = "--a %s --e %s --i 63 --true-anomaly 340 --epoch 2024-01-01 --duration %s";
        Flights.fly(flight + " --output %s", a, e, duration, out.resolve("flight"));
        Path file = out.resolve("flight.oem");
        Run.ok("export", out.resolve("flight"), "--output", file);
        Table fine = Flights.fly(flight + " --sample 13", a, e, duration).table("states");
        OemSegment segment = parse(file).get(0);
        BoundedPropagator ephemeris = segment.getPropagator(new FrameAlignedProvider(segment.getFrame()));
        double[][] states = Flights.states(fine);
        double worst = 0;
        for (int k = 0; k < states.length; k++) {
            Vector3D read =
                    ephemeris.getPosition(segment.getStart().shiftedBy(fine.doubles("elapsed")[k]), segment.getFrame());
            worst = Math.max(worst, read.distance(new Vector3D(Arrays.copyOf(states[k], 3))));
        }
        assertThat(worst).isLessThan(1e-3);
        assertThat(Files.readAllLines(file).stream()
                        .filter(line -> line.startsWith("2024"))
                        .flatMap(line -> Stream.of(line.split(" ")).skip(1)))
                .allMatch(number -> number.replaceAll("e.*|\\D", "").length() <= 16);
    }

    @Test
    void groundTracksAreCutAtTheDateLineAndKeepEverySample() throws Exception {
        Path file = dir.resolve("one.geojson");
        Run.ok("export", fleet, "--orbits", 0, "--output", file);
        JsonArray features =
                JsonParser.parseString(Files.readString(file)).getAsJsonObject().getAsJsonArray("features");
        assertThat(features).hasSize(1);
        JsonObject feature = features.get(0).getAsJsonObject();
        assertThat(feature.getAsJsonObject("properties").get("name").getAsString())
                .isEqualTo("=1+1, \"or\" 2");
        List<List<List<Double>>> lines =
                feature.getAsJsonObject("geometry").getAsJsonArray("coordinates").asList().stream()
                        .map(line -> line.getAsJsonArray().asList().stream()
                                .map(place -> place.getAsJsonArray().asList().stream()
                                        .map(JsonElement::getAsDouble)
                                        .toList())
                                .toList())
                        .toList();
        assertThat(lines).hasSizeGreaterThan(2);
        for (int line = 1; line < lines.size(); line++) {
            List<Double> leaving = lines.get(line - 1).get(lines.get(line - 1).size() - 1);
            assertThat(leaving.get(0)).isEqualTo(180);
            assertThat(lines.get(line).get(0)).containsExactly(-180.0, leaving.get(1));
        }
        assertThat(lines.stream()
                        .flatMap(List::stream)
                        .filter(place -> Math.abs(place.get(0)) < 180)
                        .toList())
                .isEqualTo(Duck.rows(
                        "SELECT lon, lat FROM " + Duck.table(fleet.resolve("states")) + " WHERE orbit_id = 0"));
        assertThat(Tool.run("ogrinfo", "-so", "-al", file)).contains("Multi Line String", "Feature Count: 1");
    }

    @Test
    void csvHoldsEitherTableAndNamesStayText() throws IOException {
        Path states = dir.resolve("states.csv");
        Run.ok("export", fleet, "--orbits", "Ørsted é [km]", "--output", states);
        String columns = "SELECT orbit_id, epoch_us(time), x, vz, height FROM ";
        assertThat(Duck.rows(columns + "'" + states + "'"))
                .isEqualTo(Duck.rows(columns + Duck.table(fleet.resolve("states")) + " WHERE orbit_id = 2"));

        Path summary = dir.resolve("summary.csv");
        Run.ok(
                "export",
                fleet,
                "--table",
                "summary",
                "--quantities",
                "name,status,x",
                "--orbits",
                "0:1",
                "--output",
                summary);
        List<String> lines = Files.readAllLines(summary);
        assertThat(lines).hasSize(3).startsWith("orbit_id,name,status,x").endsWith("1,\"broken\",\"invalid\",");
        assertThat(lines.get(1)).startsWith("0,\"'=1+1, \"\"or\"\" 2\",\"completed\",");
    }

    @Test
    void whatCannotBeExportedIsRefusedAndLeavesNoFile() throws IOException {
        Path file = Files.createDirectory(dir.resolve("empty")).resolve("none.oem");
        assertThat(Run.refused("export", fleet, "--orbits", 3, "--output", file))
                .contains("0 to 2");
        assertThat(Run.refused("export", fleet, "--orbits", "borken", "--output", file))
                .contains("Did you mean broken?");
        assertThat(Run.refused("export", fleet, "--orbits", "broken", "--output", file))
                .contains("has states");
        assertThat(Run.refused("export", fleet, "--table", "summary", "--output", file))
                .contains("leave out");
        assertThat(Run.refused("export", fleet, "--format", "netcdf", "--output", file))
                .contains("csv, oem, geojson");
        assertThat(file.getParent()).isEmptyDirectory();
    }
}
