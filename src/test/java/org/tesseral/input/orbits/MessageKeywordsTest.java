package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.orbits.OrbitSamples.KVN;
import static org.tesseral.input.orbits.OrbitSamples.OPM;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.model.Body;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Note;

/** Whatever in an orbit file can change a value is used, or is named in a note or in the reason of an invalid orbit. */
class MessageKeywordsTest {
    private static final String CDM = "CCSDS_CDM_VERS = 1.0\nTCA = 2020-01-01T00:00:00\nOBJECT = OBJECT1\n"
            + "REF_FRAME = EME2000\n" + OPM.substring(OPM.indexOf("X = "), OPM.indexOf("SOLAR"));
    private static final String TABLE = "x,y,z,vx,vy,vz,%s\n7e6,0,0,0,7500,0,%s\n";

    @TempDir
    Path directory;

    private final List<Note> notes = new ArrayList<>();

    private InitialOrbit read(String text) {
        return read(text, Body.EARTH, Optional.empty());
    }

    private InitialOrbit read(String text, Body body, Optional<Instant> epoch) {
        List<InitialOrbit> orbits = new ArrayList<>();
        notes.clear();
        notes.addAll(OrbitSamples.files(Samples.write(directory.resolve("orbit.txt"), text))
                .about(body, epoch)
                .read(orbits::add)
                .notes());
        return orbits.get(0);
    }

    private static String csvWith(String heading, String cell) {
        return OrbitSamples.CSV.replace(",SEMIMAJOR_AXIS", "," + heading).replace(",8632.5", "," + cell);
    }

    static Stream<Arguments> noted() {
        return Stream.of(
                Arguments.of(OPM.replace("DRAG_AREA", "DRAG_AERA"), "unknown-keyword", "DRAG_AERA"),
                Arguments.of(OPM.replace("MASS =", "MASS"), "unknown-keyword", "MASS 100"),
                Arguments.of(
                        OrbitSamples.XML.replace("</omm>", "<BALLISTIC>1</BALLISTIC></omm>"),
                        "unknown-keyword",
                        "BALLISTIC"),
                Arguments.of(OrbitSamples.JSON.replace("[{", "[{\"FRAME\": \"GCRF\", "), "unknown-keyword", "FRAME"),
                Arguments.of(csvWith("TIME_SCALE", "TAI"), "unknown-keyword", "TIME_SCALE"),
                Arguments.of(
                        EphemerisInputTest.OEM.replace("META_STOP", "USABLE_START = 1"),
                        "unknown-keyword",
                        "USABLE_START"),
                Arguments.of(OPM.replace("TIME_SYSTEM = TAI\n", ""), "assumed-time-system", "UTC"),
                Arguments.of(OPM.replace("MASS = 100", "MASS = -100"), "unused-spacecraft-value", "MASS"),
                Arguments.of(OPM.replace("SOLAR_RAD_COEFF = 1.25\n", ""), "unused-spacecraft-value", "SOLAR_RAD_AREA"),
                Arguments.of(CDM + "THRUST_ACCELERATION = 1e-5 [m/s**2]\n", "manoeuvres-not-applied", "0.00001"),
                Arguments.of(CDM + "COV_CONFIDENCE = 2\n", "unused-covariance", "COV_CONFIDENCE"),
                Arguments.of(KVN + "MASS = 5\n", "unused-spacecraft-value", "MASS"),
                Arguments.of(KVN + "EPHEMERIS_TYPE = 2\n", "ephemeris-type", "2"),
                Arguments.of(OrbitSamples.TLE.replace("0  4753", "1  4754"), "ephemeris-type", "1"),
                Arguments.of(TABLE.formatted("ref_frame_epoch", "2020-01-01"), "unused-column", "ref_frame_epoch"),
                Arguments.of(TABLE.formatted("dry_mass", "5"), "lookalike-column", "dry_mass"));
    }

    @ParameterizedTest
    @MethodSource("noted")
    void whatIsNotUsedIsNamed(String text, String code, String word) {
        assertThat(read(text).start()).isInstanceOf(State.class);
        assertThat(notes)
                .anyMatch(note -> note.code().equals(code) && note.toString().contains(word));
    }

    static Stream<Arguments> invalid() {
        return Stream.of(
                Arguments.of(KVN + "EPHEMERIS_TYPE = 6\n", "type 6"),
                Arguments.of(csvWith("EPHEMERIS_TYPE", "4.0"), "SGP4-XP"),
                Arguments.of(KVN + "AGOM = 0.01\n", "SGP4-XP"),
                Arguments.of(KVN + "REF_FRAME_EPOCH = 2000-01-01T12:00:00\n", "REF_FRAME_EPOCH"),
                Arguments.of(OrbitSamples.TLE.replace("0  4753", "5  4758"), "type 5"),
                Arguments.of(OPM.replace("EME2000", "TOE_EARTH"), "REF_FRAME_EPOCH"),
                Arguments.of(OPM.replace("EME2000", "TOD_MOON"), "TOD_MOON"),
                Arguments.of(OPM.replace("EME2000", "IAU_EARTH"), "IAU_EARTH"),
                Arguments.of(OPM.replace("TAI", "UT1"), "UT1"),
                Arguments.of(OPM.replace("[km]", "[m]"), "must be in km"),
                Arguments.of(TABLE.formatted("center_name", "Moon"), "MOON"));
    }

    @ParameterizedTest
    @MethodSource("invalid")
    void whatCannotBeUsedMakesTheOrbitInvalid(String text, String word) {
        assertThat(read(text).start()).asString().contains("Invalid", word);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "stations.csv",
                "stations.json",
                "stations.xml",
                "stations.tle",
                "ccsds/CDMExample2.txt",
                "ccsds/AlfanoTestCase01.cdm",
                "ccsds/OPMExample1.txt",
                "ccsds/OPMExample3.xml",
                "ccsds/OMMExample1.txt",
                "ccsds/DemoLEO-1.oem",
                "ccsds/ISS.resampled.truncated.txt"
            })
    void publishedFilesGetNoWarning(String file) {
        assertThat(OrbitSamples.files(ReferenceData.path("orbits/" + file).toString())
                        .read(orbit -> {})
                        .notes())
                .noneMatch(note -> note.level() == Note.Level.WARNING);
    }

    @ParameterizedTest
    @CsvSource({
        "TOD_EARTH, TOD, false",
        "MOD_EARTH, MOD, false",
        "TEMEOFDATE, TEME, false",
        "FIXED_EARTH, ITRF, false",
        "TOE_EARTH, TOD, true",
        "MOE_EARTH, MOD, true",
        "TEMEOFEPOCH, TEME, true"
    })
    void theNamesOfTheSanaRegistryMeanTheSameFrames(String name, String usual, boolean ofEpoch) {
        String opm = OPM + (ofEpoch ? "REF_FRAME_EPOCH = 2010-01-01T00:00:00\n" : "");
        assertThat(read(opm.replace("EME2000", name)))
                .isEqualTo(read(opm.replace("EME2000", usual)))
                .extracting(InitialOrbit::start)
                .isInstanceOf(State.class);
    }

    @Test
    void theMoonsMeanEarthAxesAreNotItsPrincipalAxes() {
        String opm = OPM.replace("EARTH", "MOON").replace("Y = 1", "Y = 0").replace("Z = 2", "Z = 0");
        InitialOrbit meanEarth = read(opm.replace("EME2000", "MOON_ME"), Body.MOON, Optional.empty());
        // DE421's offsets: 67.92 arcseconds about z, and 78.56 about y.
        assertThat(((State) meanEarth.start()).y()).isCloseTo(-7e6 * Math.toRadians(67.92 / 3600), within(0.1));
        assertThat(((State) meanEarth.start()).z()).isCloseTo(7e6 * Math.toRadians(78.56 / 3600), within(0.1));
        assertThat(meanEarth.frame()).isEqualTo(ReferenceFrame.ITRF);
        assertThat(read(opm.replace("EME2000", "IAU_MOON"), Body.MOON, Optional.empty()))
                .isEqualTo(meanEarth);
        assertThat(((State) read(opm.replace("EME2000", "MOON_PA"), Body.MOON, Optional.empty())
                                .start())
                        .y())
                .isZero();
        assertThat(read(opm.replace("EME2000", "ITRF2014"), Body.MOON, Optional.empty())
                        .start())
                .asString()
                .contains("Invalid", "ITRF2014");
    }

    @Test
    void theInternationalDesignatorIsKept() {
        for (String text : List.of(
                OrbitSamples.TLE,
                KVN + "OBJECT_ID = 1958-002B\n",
                CDM + "INTERNATIONAL_DESIGNATOR = 1958-002B\n",
                "orbit_id,time,elapsed,x,y,z,vx,vy,vz,object_id\n0,2020-01-01,0,7e6,0,0,0,7500,0,1958-002B\n")) {
            assertThat(read(text).labels()).containsEntry("object_id", "1958-002B");
        }
    }

    @Test
    void aCoefficientOfZeroSwitchesItsForceOff() {
        assertThat(read(OPM.replace("2.3", "0").replace("1.25", "0.0")).spacecraft())
                .containsEntry(SpacecraftParameter.CD, 0.0)
                .containsEntry(SpacecraftParameter.CR, 0.0);
    }

    @Test
    void theSpacecraftOfACdmAndOfAnOmmTableIsUsed() {
        assertThat(read(CDM + "AREA_DRG = 3 [m**2]\n").spacecraft()).containsEntry(SpacecraftParameter.AREA, 3.0);
        assertThat(read(csvWith("MASS,DRAG_AREA", "40,3")).spacecraft())
                .containsEntry(SpacecraftParameter.MASS, 40.0)
                .containsEntry(SpacecraftParameter.AREA, 3.0);
    }

    @Test
    void anOmmsCovarianceIsNotMovedToAnotherEpochInSilence() {
        String omm = KVN + "CX_X = 1\n";
        read(omm, Body.EARTH, Optional.of(OrbitSamples.EPOCH.plusSeconds(86_400)));
        assertThat(notes).extracting(Note::code).containsExactly("covariance-of-other-date");
    }
}
