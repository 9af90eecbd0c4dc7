package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.tesseral.Flights.fly;
import static org.tesseral.Flights.states;
import static org.tesseral.Flights.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.errors.OrekitException;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.utils.PVCoordinates;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Table;
import org.tesseral.input.Samples;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.sweep.LocalAxes;
import org.tesseral.time.OrekitData;

/** Drag from B*, against Orekit's SGP4. */
class BallisticGuessTest {
    private static final double THREE_DAYS = 3 * 86_400;

    @TempDir
    Path directory;

    private static TLE withDragTerm(TLE set, double bStar) {
        return new TLE(
                set.getSatelliteNumber(),
                'U',
                0,
                0,
                "",
                0,
                0,
                set.getDate(),
                set.getMeanMotion(),
                0,
                0,
                set.getE(),
                set.getI(),
                set.getPerigeeArgument(),
                set.getRaan(),
                set.getMeanAnomaly(),
                0,
                bStar,
                set.getUtc());
    }

    private static TLE set(double revolutionsADay, double e, double inclination, double bStar) {
        return new TLE(
                1,
                'U',
                0,
                0,
                "",
                0,
                0,
                OrekitData.date(Instant.parse("2022-08-10T00:00:00Z")),
                revolutionsADay * Math.PI / 43_200,
                0,
                0,
                e,
                Math.toRadians(inclination),
                1,
                2,
                3,
                0,
                bStar,
                OrekitData.context().getTimeScales().getUTC());
    }

    private static double[] sgp4(TLE set) {
        PVCoordinates end = TLEPropagator.selectExtrapolator(
                        set, OrekitData.context().getFrames().getTEME())
                .getPVCoordinates(set.getDate().shiftedBy(THREE_DAYS));
        return DoubleStream.concat(
                        Arrays.stream(end.getPosition().toArray()),
                        Arrays.stream(end.getVelocity().toArray()))
                .toArray();
    }

    /** The angle by which one state is ahead of another, in radians. */
    private static double lead(double[] state, double[] other) {
        double[] local = new double[3];
        Vectors.rotate(LocalAxes.RTN.matrix(other), state, local);
        return Math.atan2(local[1], local[0]);
    }

    private String file(List<TLE> sets) {
        return Samples.write(
                directory.resolve("sets.tle"),
                sets.stream()
                        .map(set -> set.getLine1() + "\n" + set.getLine2() + "\n")
                        .collect(Collectors.joining()));
    }

    /** For each set, what drag adds to its travel in three days, over the same in SGP4; NaN if it comes down. */
    private double[] driftRatios(List<TLE> sets, String air) {
        String flight = "--degree 4 --tolerance 1 --duration 3d --output-frame teme --input %s";
        Table dragged = summary(flight + " --forces drag " + air, file(sets));
        double[][] with = states(dragged);
        double[][] without = states(summary(flight, file(sets)));
        String[] status = dragged.strings("status");
        return IntStream.range(0, sets.size())
                .mapToDouble(k -> !status[k].equals("completed")
                        ? Double.NaN
                        : Trig.wrapped(lead(with[k], without[k]), Trig.TURN)
                                / Trig.wrapped(lead(sgp4(sets.get(k)), sgp4(withDragTerm(sets.get(k), 0))), Trig.TURN))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--solar-activity cycle", "--atmosphere nrlmsise00"})
    void setsDecayAsInSgp4InTheAirOfTheirDate(String air) {
        List<TLE> sets = List.of(
                set(15.9, 0.001, 51, 3e-4),
                set(15.2, 0.002, 97, 1e-3),
                set(14.4, 0, 20, 5e-4),
                set(12, 0.13, 65, 5e-4));
        double[] ratios = driftRatios(sets, air);
        assertThat(Arrays.stream(ratios)).allSatisfy(ratio -> assertThat(ratio).isBetween(0.85, 1.18));
    }

    /** The air turns with the Earth, which takes 12% from the drag on the first set and adds as much to the second's. */
    @Test
    void theFitAllowsForTheRotationOfTheAir() {
        double[] ratios = driftRatios(List.of(set(15.5, 0.001, 1, 3e-4), set(15.5, 0.001, 179, 3e-4)), "");
        assertThat(ratios[0] / ratios[1]).isBetween(0.92, 1.08);
    }

    /** At 400 km, NRLMSISE-00's air is some thirty times as dense under the high activity as under the low. */
    @Test
    void aScenarioChangesTheAirAndNotTheSpacecraft() {
        List<TLE> sets = List.of(set(15.5, 0.001, 51, 3e-4));
        String job = "--duration 0 --forces drag --input %s ";
        double[] area = summary(job + "--solar-activity cycle", file(sets)).doubles("area");
        for (String scenario :
                List.of("--solar-activity low", "--solar-activity high", "--solar-activity cycle --ap 200")) {
            assertThat(summary(job + scenario, file(sets)).doubles("area")).isEqualTo(area);
        }
        assertThat(driftRatios(sets, "--solar-activity high")[0] / driftRatios(sets, "--solar-activity low")[0])
                .isBetween(15.0, 60.0);
    }

    @Test
    void aScenarioIsFittedInTheFilesAirOrWarnsThatItIsNot() {
        StringBuilder text = new StringBuilder("DATE,AP_AVG,F10.7_OBS,F10.7_DATA_TYPE,F10.7_OBS_CENTER81\n");
        IntStream.rangeClosed(1, 28).forEach(day -> text.append("2022-08-%02d,15,220,OBS,220\n".formatted(day)));
        String weather = " --space-weather " + Samples.write(directory.resolve("weather.csv"), text.toString());
        String job = "--duration 0 --forces drag --input " + file(List.of(set(15.5, 0.001, 51, 3e-4)));
        Result guessed = fly(job + " --solar-activity low");
        Result observed = fly(job + " --solar-activity low" + weather);
        double area = observed.table("summary").doubles("area")[0];
        assertThat(summary(job + weather).doubles("area")).containsExactly(area);
        assertThat(guessed.table("summary").doubles("area")[0]).isGreaterThan(1.5 * area);
        assertThat(guessed.notes()).anyMatch(note -> note.contains("mean solar cycle"));
        assertThat(observed.notes())
                .noneMatch(note -> note.contains("mean solar cycle"))
                .anyMatch(note -> note.contains("only to fit"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> fly("--a 6800km --forces drag --solar-activity low" + weather))
                .withMessageContaining("leave one of them out");
    }

    @Test
    void aDragCoefficientScalesTheFittedDrag() {
        List<TLE> sets = List.of(set(15.5, 0.001, 51, 3e-4));
        assertThat(driftRatios(sets, "--cd 3.3")[0] / driftRatios(sets, "")[0]).isBetween(1.48, 1.52);
        Result drawn = fly("--duration 0 --forces drag --cd normal(2.2,0.4) --draws 4 --input %s", file(sets));
        assertThat(drawn.table("summary").doubles("cd")).doesNotHaveDuplicates();
        assertThat(drawn.notes()).noneMatch(note -> note.contains("applies only"));
    }

    @Test
    void setsWithNoDragTermAreCountedAndMarkedUntilASpacecraftIsStated() {
        String sets = file(List.of(set(15.5, 0, 51, 0), set(15.5, 0, 51, 1e-4), set(15.5, 0, 51, -1e-4)));
        String job = "--degree 2 --duration 1h --forces drag --input %s";
        Result result = fly(job, sets);
        assertThat(result.table("summary").doubles("cd")).containsExactly(0, 2.2, 0);
        assertThat(Arrays.stream(result.table("summary").strings("message")).map(text -> text.contains("B*")))
                .containsExactly(true, false, true);
        assertThat(result.notes()).anyMatch(note -> note.contains("get no drag") && note.contains("2 orbits"));
        Result stated = fly(job + " --mass 100 --area 1", sets);
        assertThat(stated.table("summary").doubles("cd")).containsOnly(2.2);
        assertThat(stated.notes()).noneMatch(note -> note.contains("get no drag"));
    }

    /** Up to 150 sets of each band, or with -Dsets=N that many. */
    @Tag("slow")
    @Test
    void theCatalogueDriftsAsInSgp4InEachBand() throws IOException {
        List<String> lines = Files.readAllLines(ReferenceData.path("orbits/catalogue_satellite-js_tle.txt"));
        Map<Integer, List<TLE>> bands = new TreeMap<>();
        for (int k = 0; k + 1 < lines.size(); k += 2) {
            try {
                TLE set = new TLE(
                        lines.get(k).replace("\ufeff", ""),
                        lines.get(k + 1),
                        OrekitData.context().getTimeScales().getUTC());
                int band = (int) ((set.computeSemiMajorAxis() - 6_378_137) / 100e3);
                if (set.getE() < 0.01 && set.getBStar() > 1e-4 && band >= 2 && band < 8) {
                    bands.computeIfAbsent(band, absent -> new ArrayList<>()).add(set);
                }
            } catch (OrekitException unreadByOrekit) {
                assertThat(unreadByOrekit).hasMessageContaining("TLE");
            }
        }
        assertThat(bands).hasSize(6);
        bands.forEach((band, all) -> {
            Collections.shuffle(all, new Random(band));
            List<TLE> sets = all.subList(0, Math.min(all.size(), Integer.getInteger("sets", 150)));
            double[] ratios = Arrays.stream(driftRatios(sets, ""))
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            long near = Arrays.stream(ratios)
                    .filter(ratio -> ratio >= 0.75 && ratio <= 1.33)
                    .count();
            assertThat(near).as("band from %d00 km", band).isGreaterThanOrEqualTo((long)
                    Math.ceil(0.9 * ratios.length));
        });
    }
}
