package org.tesseral.orbit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.frames.EOPEntry;
import org.orekit.frames.Frame;
import org.orekit.frames.Frames;
import org.orekit.frames.ITRFVersion;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.TimeScale;
import org.orekit.time.TimeScales;
import org.orekit.utils.IERSConventions;
import org.tesseral.Flights;
import org.tesseral.input.Samples;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.BodyPole;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.time.Dates;
import org.tesseral.time.Epoch;
import org.tesseral.time.OrekitData;
import org.tesseral.time.TimeSystem;

/** Each small correction of time and frames against Orekit, with a bound far below the correction. */
class TimeAndEarthOrientationTest {
    private static final TimeScales SCALES = OrekitData.context().getTimeScales();
    private static final Instant DATE = Instant.parse("2020-04-03T06:00:00Z");
    private static final Vector3D POSITION = new Vector3D(4e6, 4e6, 4e6);
    private static final double ARCSECOND = Math.PI / 648_000;

    @TempDir
    Path directory;

    /** In April, TDB is 1.66 ms ahead of TT. */
    @ParameterizedTest
    @EnumSource(TimeSystem.class)
    void eachTimeScaleIsOrekits(TimeSystem system) {
        TimeScale theirs = switch (system) {
            case UTC -> SCALES.getUTC();
            case TAI -> SCALES.getTAI();
            case TT -> SCALES.getTT();
            case TDB -> SCALES.getTDB();
            case GPS -> SCALES.getGPS();
            case BDT -> SCALES.getBDT();
        };
        for (String text : List.of("2020-04-03T06:00:00", "2008-10-01T00:00:05")) {
            assertThat(OrekitData.date(Dates.utc(text + " " + system)).durationFrom(new AbsoluteDate(text, theirs)))
                    .isCloseTo(0, within(1e-7));
        }
    }

    @Test
    void ephemeridesAreReadInBarycentricTime() {
        Epoch date = Epoch.of(DATE);
        assertThat((date.barycentricDays() - date.days()) * Epoch.DAY)
                .isCloseTo(SCALES.getTDB().offsetFromTAI(date.date()).toDouble() - 32.184, within(1e-6));
    }

    /** The smallest value here, a pole offset of 2 milliarcseconds, moves the position by 5 cm. */
    @Test
    void everyEarthOrientationValueIsApplied() {
        StringBuilder file = new StringBuilder("MJD,X,Y,UT1-UTC,dX,dY\n");
        List<EOPEntry> days = new ArrayList<>();
        for (int mjd = 58_930; mjd < 58_955; mjd++) {
            file.append(mjd).append(",0.1,0.3,-0.2,0.002,-0.003\n");
            days.add(new EOPEntry(
                    mjd,
                    -0.2,
                    0,
                    0.1 * ARCSECOND,
                    0.3 * ARCSECOND,
                    0,
                    0,
                    0,
                    0,
                    0.002 * ARCSECOND,
                    -0.003 * ARCSECOND,
                    ITRFVersion.ITRF_2020,
                    AbsoluteDate.createMJDDate(mjd, 0, SCALES.getUTC())));
        }
        Frames frames = Frames.of(
                TimeScales.of(SCALES.getUTC().getBaseOffsets(), (conventions, unused) -> days), Frame::getRoot);
        Vector3D expected = frames.getGCRF()
                .getStaticTransformTo(frames.getITRF(IERSConventions.IERS_2010, true), OrekitData.date(DATE))
                .transformPosition(POSITION);
        String eop = Samples.write(directory.resolve("eop.csv"), file.toString());
        assertThat(position("REF_FRAME = GCRF", "--output-frame itrf --eop " + eop)
                        .distance(expected))
                .isLessThan(2e-3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"MOD", "TOD", "TEME"})
    void aFrameOfAnotherDateIsFrozenAtThatDate(String name) {
        Frames frames = OrekitData.context().getFrames();
        Frame frame = switch (name) {
            case "MOD" -> frames.getMOD(IERSConventions.IERS_2010);
            case "TOD" -> frames.getTOD(IERSConventions.IERS_2010, true);
            default -> frames.getTEME();
        };
        Instant frozen = Instant.parse("2015-01-01T00:00:00Z");
        Vector3D expected = frame.getStaticTransformTo(frames.getGCRF(), OrekitData.date(frozen))
                .transformPosition(POSITION);
        assertThat(position("REF_FRAME = " + name + "\nREF_FRAME_EPOCH = " + frozen, "--output-frame gcrf")
                        .distance(expected))
                .isLessThan(1e-3);
    }

    /** Radar and MESSENGER found that Mercury swings about its steady spin by 38.5 to 38.9 arcseconds every 88 days. */
    @Test
    void mercuryLibratesInLongitude() {
        BodyPole mercury = new BodyPole(IauAxes.MERCURY, IauAxes.MERCURY);
        DoubleSummaryStatistics turns = LongStream.range(0, 88)
                .mapToDouble(day -> mercury.at(new Epoch(day, 0))[BodyOrientation.TURNS])
                .summaryStatistics();
        assertThat((turns.getMax() - turns.getMin()) / 2 * 360 * 3600).isCloseTo(38.7, within(1.0));
    }

    /** Where a job puts the position of an OPM with this frame. */
    private Vector3D position(String frame, String options) {
        String opm = Samples.write(
                directory.resolve("a.opm"),
                "CCSDS_OPM_VERS = 2.0\nCENTER_NAME = EARTH\nTIME_SYSTEM = UTC\n" + frame + "\nEPOCH = " + DATE
                        + "\nX = 4000\nY = 4000\nZ = 4000\nX_DOT = 5.4\nY_DOT = -5.4\nZ_DOT = 0\n");
        double[] state = Flights.states(Flights.summary("--input %s --degree 0 --duration 0 " + options, opm))[0];
        return new Vector3D(state[0], state[1], state[2]);
    }
}
