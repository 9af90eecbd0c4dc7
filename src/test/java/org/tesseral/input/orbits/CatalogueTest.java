package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.orbits.OrbitSamples.EPOCH;
import static org.tesseral.input.orbits.OrbitSamples.LINE_1;
import static org.tesseral.input.orbits.OrbitSamples.LINE_2;
import static org.tesseral.input.orbits.OrbitSamples.TLE;
import static org.tesseral.input.orbits.OrbitSamples.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.time.OrekitData;

class CatalogueTest {
    @TempDir
    Path directory;

    @Test
    void meanElementsGiveThePublishedSgp4StatesInEveryNotation() {
        State published = new State(7022465.29266, -1400082.96755, 39.95155, 1893.841015, 6405.893759, 4534.807250);
        for (String text : List.of(TLE, OrbitSamples.KVN, OrbitSamples.XML, OrbitSamples.JSON, OrbitSamples.CSV)) {
            Samples.savedForms(text).forEach((form, bytes) -> {
                List<InitialOrbit> orbits = read(Samples.write(directory.resolve("orbits"), bytes));
                assertThat(orbits).as(form + text).hasSize(1);
                InitialOrbit orbit = orbits.get(0);
                assertThat(List.of(orbit.name(), orbit.epoch(), orbit.frame()))
                        .containsExactly("VANGUARD 1", EPOCH, ReferenceFrame.TEME);
                assertThat(((State) orbit.start()).distanceTo(published)).isLessThan(1e-3);
                assertThat(((State) orbit.start()).vy()).isCloseTo(published.vy(), within(1e-5));
            });
        }
    }

    @Test
    void aCommonEpochIsReachedBySgp4() {
        Instant later = EPOCH.plus(Duration.ofMinutes(360));
        InitialOrbit orbit = read(file(TLE), Optional.of(later)).get(0);
        assertThat(orbit.epoch()).isEqualTo(later);
        assertThat(((State) orbit.start())
                        .distanceTo(new State(-7154031.20202, -3783176.82504, -3536194.12294, 0, 0, 0)))
                .isLessThan(1e-3);
    }

    @Test
    void bStarSuggestsASpacecraftUnlessToldNotTo() {
        Map<SpacecraftParameter, Double> guess = read(file(TLE)).get(0).spacecraft();
        double ballistic = guess.get(SpacecraftParameter.CD)
                * guess.get(SpacecraftParameter.AREA)
                / guess.get(SpacecraftParameter.MASS);
        // B* is half of that times SGP4's reference density, 0.15697 kg/m² per Earth radius.
        assertThat(ballistic * 0.15697 / 2).isCloseTo(0.28098e-4, within(1e-8));
        OrbitInput.Summary summary = OrbitSamples.files(file(TLE))
                .withoutBallisticGuess()
                .read(orbit -> assertThat(orbit.spacecraft()).isEmpty());
        assertThat(summary.count()).isOne();
    }

    @Test
    void anObjectThatHasComeDownByTheEpochIsInvalid() {
        String low = OrbitSamples.KVN
                .replace("10.82419157", "16.1")
                .replace(".1859667", ".001")
                .replace("E-4", "E-2");
        for (int days : new int[] {30, 300, 3000}) {
            assertThat(read(file(low), Optional.of(EPOCH.plus(Duration.ofDays(days))))
                            .get(0)
                            .start())
                    .isInstanceOf(Start.Invalid.class);
        }
    }

    @Test
    void setsSurviveCopyingFromAPage() {
        Start expected = read(file(TLE)).get(0).start();
        for (String text : List.of(
                TLE.replaceAll(" +", " "),
                "0 " + TLE.replace("\n", "\n    "),
                TLE.replace("4753", "475").replace("413667", "413667   0.0  4320.0"),
                TLE.replace(' ', '\u00a0'))) {
            assertThat(read(file(text)))
                    .singleElement()
                    .extracting(InitialOrbit::name, InitialOrbit::start)
                    .containsExactly("VANGUARD 1", expected);
        }
        assertThat(read(file((LINE_1 + LINE_2).replace(" 00005", " A0005")))
                        .get(0)
                        .name())
                .isEqualTo("A0005");
    }

    @Test
    void aBadSetKeepsItsRowAndTheRestAreRead() {
        List<InitialOrbit> orbits = read(file("Catalogue\n" + TLE + "WRONG\n" + LINE_1 + LINE_2.replace("34.", "35.")
                + LINE_1 + "HALF\n" + LINE_2 + "LOST\n" + TLE + LINE_1 + LINE_2.substring(0, 40)));
        assertThat(orbits)
                .extracting(orbit -> orbit.name() + ": " + reason(orbit))
                .containsExactly(
                        "VANGUARD 1: ",
                        "WRONG: line 6: the checksum of the set's second line should be 8",
                        "00005: line 8: the set has no second line",
                        "HALF: line 10: the set has no first line",
                        "LOST: line 11: no element set follows the name",
                        "VANGUARD 1: ",
                        "00005: line 15: the set's second line is cut off or malformed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            = SGP4   | = DSST | MEAN_ELEMENT_THEORY is 'DSST'
            BSTAR    | CSTAR  | BSTAR is missing
            [deg]    | [rad]  | INCLINATION is in 'rad'
            .1859667 | 1.2    | no Earth orbit has
            19.3264  | soon   | MEAN_ANOMALY 'soon' is not a number
            """)
    void aBadMessageKeepsItsRow(String good, String bad, String reason) {
        List<InitialOrbit> orbits = read(file(OrbitSamples.KVN.replace(good, bad) + OrbitSamples.KVN));
        assertThat(reason(orbits.get(0))).contains("line 1", reason);
        assertThat(orbits.get(1).start()).isInstanceOf(State.class);
    }

    @Test
    void anOpmGivesItsStateFrameEpochAndSpacecraft() {
        assertThat(read(file(OrbitSamples.OPM)))
                .containsExactly(new InitialOrbit(
                        "PROBE",
                        new State(7e6, 1000, 2000, 500, 7500, -250),
                        Instant.parse("2020-01-01T00:00:00Z"),
                        ReferenceFrame.EME2000,
                        Map.of(
                                SpacecraftParameter.MASS,
                                100.0,
                                SpacecraftParameter.AREA,
                                2.0,
                                SpacecraftParameter.CD,
                                2.3,
                                SpacecraftParameter.CR,
                                2.5)));
        assertThat(reason(read(file(OrbitSamples.OPM.replace("EARTH", "MOON"))).get(0)))
                .contains("'MOON'");
    }

    @Test
    void aFrameOfDateIsTurnedBackByThePrecession() {
        InitialOrbit orbit =
                read(file(OrbitSamples.OPM.replace("EME2000", "MOD"))).get(0);
        // In 20 years the equinox moves by 20 × 46.12″ in right ascension and 20 × 20.04″ in declination.
        State state = (State) orbit.start();
        assertThat(orbit.frame()).isEqualTo(ReferenceFrame.GCRF);
        assertThat(state.y()).isCloseTo(1000 - 7e6 * Math.toRadians(20 * 46.12 / 3600), within(10.0));
        assertThat(state.z()).isCloseTo(2000 - 7e6 * Math.toRadians(20 * 20.04 / 3600), within(10.0));
    }

    @Test
    void aFileThatCannotBeUnderstoodIsRefused() {
        assertThat(refusal(() -> read(file(OrbitSamples.XML.substring(0, 200)))))
                .contains("XML is cut off");
        assertThat(refusal(() -> read(file(OrbitSamples.JSON.substring(0, 100)))))
                .contains("JSON is cut off", "line 4");
        assertThat(refusal(() -> read(file("CCSDS_AEM_VERS = 1.0\n")))).contains("is a CCSDS AEM");
        assertThat(refusal(() -> read(file("<html><body>No GP data found</body></html>"))))
                .contains("holds no orbits");
        assertThat(refusal(() -> OrbitSamples.files(file(TLE))
                        .about(Body.MARS, Optional.empty())
                        .read(orbit -> {})))
                .contains("Earth satellites");
    }

    @Test
    void xmlCannotPullInOtherFiles() {
        String other = Samples.write(directory.resolve("other"), "INCLUDED");
        String xml = OrbitSamples.XML
                .replace(
                        "<ndm>",
                        "<!DOCTYPE ndm [<!ENTITY other SYSTEM \""
                                + Path.of(other).toUri() + "\">]><ndm>")
                .replace("VANGUARD 1", "&other;");
        assertThat(refusal(() -> read(file(xml)))).contains("malformed").doesNotContain("INCLUDED");
    }

    @Test
    void celestraksThreeNotationsGiveTheSameOrbits() {
        List<InitialOrbit> csv = read(reference("stations.csv"));
        List<InitialOrbit> tle = read(reference("stations.tle"));
        assertThat(read(reference("stations.json"))).hasSize(27).isEqualTo(csv);
        for (int i = 0; i < csv.size(); i++) {
            assertThat(tle.get(i).epoch()).isEqualTo(csv.get(i).epoch());
            // The eccentricity's seventh decimal is worth 1.4 m.
            assertThat(((State) tle.get(i).start())
                            .distanceTo((State) csv.get(i).start()))
                    .isLessThan(1.5);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "stations.xml, 71",
        "gps-ops_2026-06-07.txt, 32",
        "spot-5.tle, 250",
        "ccsds/OMMExample1.txt, 1",
        "ccsds/OPMExample1.txt, 1",
        "ccsds/OPMExample3.xml, 1"
    })
    void publishedFilesAreReadWhole(String file, int count) {
        assertThat(read(reference(file))).hasSize(count).allMatch(orbit -> orbit.start() instanceof State);
    }

    @Test
    @Tag("slow")
    void theWholeCatalogueIsReadAsOrekitReadsIt() throws IOException {
        String path = reference("catalogue_satellite-js_tle.txt");
        List<String> lines =
                Files.readString(Path.of(path)).substring(1).lines().toList();
        List<InitialOrbit> orbits = read(path);
        assertThat(orbits).hasSize(lines.size() / 2);
        for (int i = 0; i < orbits.size(); i++) {
            TLE tle = new TLE(
                    lines.get(2 * i),
                    lines.get(2 * i + 1),
                    OrekitData.context().getTimeScales().getUTC());
            State expected = MeanElements.state(TLEPropagator.selectExtrapolator(
                            tle, OrekitData.context().getFrames().getTEME())
                    .getPVCoordinates(tle.getDate()));
            assertThat(((State) orbits.get(i).start()).distanceTo(expected)).isLessThan(1e-3);
            assertThat(OrekitData.date(orbits.get(i).epoch()).durationFrom(tle.getDate()))
                    .isCloseTo(0, within(1e-6));
        }
    }

    private static String reason(InitialOrbit orbit) {
        return orbit.start() instanceof Start.Invalid invalid
                ? invalid.message().toString()
                : "";
    }

    private static String reference(String file) {
        return ReferenceData.path("orbits/" + file).toString();
    }

    private String file(String text) {
        return Samples.write(directory.resolve("orbits"), text);
    }
}
