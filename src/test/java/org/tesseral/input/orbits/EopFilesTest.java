package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;
import static org.tesseral.input.orbits.OrbitSamples.C04;
import static org.tesseral.input.orbits.OrbitSamples.FINALS;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.ReferenceData;
import org.tesseral.input.Samples;
import org.tesseral.orbit.frames.EarthOrientation.Day;

class EopFilesTest {
    @TempDir
    Path directory;

    @Test
    void everyLayoutGivesTheSameDays() {
        String c04Of2020 = "# YR MM DD HH MJD x y UT1-UTC dX dY xrt yrt LOD\n"
                + "2020 1 1 0 58849.00 0.1 0.2 -0.3 0.0005 -0.0006 0.001 0.001 0.0004\n"
                + "2020 1 2 0 58850.00 0.11 0.21 -0.31 0.0005 -0.0006 0.001 0.001 0.0004\n";
        String celestrak = C04.replace("dX", "dPsi dEpsilon dX").replace("0.0004000", "0.0004000 -0.1 -0.01");
        for (String text : List.of(FINALS, C04, c04Of2020, celestrak)) {
            Samples.savedForms(text)
                    .forEach((form, bytes) -> assertThat(EopFiles.read(Samples.write(directory.resolve("eop"), bytes))
                                    .days())
                            .as(form + text)
                            .containsExactly(
                                    new Day(58849, 0.1, 0.2, -0.3, 5e-4, -6e-4),
                                    new Day(58850, 0.11, 0.21, -0.31, 5e-4, -6e-4)));
        }
    }

    @Test
    void offsetsFromThe1980NutationAreLeftOut() {
        String oldest = "Date MJD x y UT1-UTC LOD dPsi dEpsilon\n  YEAR ==> 2020\n"
                + "  2020  JAN   1  58849-0.100000-0.200000-0.3000000   0.0004000  -0.100000-0.010000\n"
                + "  2020  JAN   2  58850-0.100000 0.200000 0.3000000   0.0004000  -0.100000-0.010000\n";
        assertThat(read(oldest).get(0)).isEqualTo(new Day(58849, -0.1, -0.2, -0.3, 0, 0));
        assertThat(read(FINALS.replace("   0.500", "-105.000"))).allMatch(day -> day.dx() == 0 && day.dy() == 0);
    }

    @Test
    void faultsAreNamedWithTheirLine() {
        assertThat(refusal(() -> read(FINALS.substring(0, 180)))).contains("line 2", "cut off");
        assertThat(refusal(() -> read(C04.replace("58850", "58851")))).contains("line 3", "is not MJD 58851");
        assertThat(refusal(() -> read(C04 + C04))).contains("line 5", "does not follow");
        assertThat(refusal(() -> read(C04.replace("0.110000", "110.0000")))).contains("not in arcseconds");
        assertThat(refusal(() -> read(OrbitSamples.TLE))).contains("finals2000A or C04");
    }

    @Test
    void thePublishedFilesAgreeWithEachOther() {
        List<Day> finals = EopFiles.read(ReferenceData.path("reference/eop/finals.all.iau2000.txt")
                        .toString())
                .days();
        List<Day> c04 = EopFiles.read(
                        ReferenceData.path("reference/stk-hpop/eopc04.62-now").toString())
                .days();
        assertThat(c04).hasSize(54_060 - 37_665 + 1);
        for (int mjd = 51_000; mjd < 54_000; mjd++) {
            Day one = finals.get(mjd - finals.get(0).mjd());
            Day other = c04.get(mjd - c04.get(0).mjd());
            assertThat(Math.hypot(one.xPole() - other.xPole(), one.yPole() - other.yPole()))
                    .isLessThan(0.002);
            assertThat(Math.abs(one.ut1MinusUtc() - other.ut1MinusUtc())).isLessThan(0.001);
        }
    }

    private List<Day> read(String text) {
        return EopFiles.read(Samples.write(directory.resolve("eop"), text)).days();
    }
}
