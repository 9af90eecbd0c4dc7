package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Flight;
import org.tesseral.Model;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.orbit.ephemeris.AnalyticBody;
import org.tesseral.time.Epoch;

/** What a job says of its own accuracy. */
class FlightChecksTest {
    private static Flight flight(Model model, String... words) {
        Flight flight = Flight.of(model).with("sample", "none");
        for (int i = 0; i < words.length; i += 2) {
            flight = flight.with(words[i], words[i + 1]);
        }
        return flight;
    }

    private static Model small() {
        return Model.loader().degree(4).load();
    }

    private static Model moon(int degree) {
        return Model.loader(
                        ReferenceData.path("models/icgem/GRGM660PRIM_to150.gfc").toString())
                .degree(degree)
                .load();
    }

    private static List<Integer> verified(Flight flight) {
        boolean[] nulls = flight.orbits().table("summary").nulls("position_error");
        return IntStream.range(0, nulls.length)
                .filter(row -> !nulls[row])
                .boxed()
                .toList();
    }

    @Test
    void oneOrbitInAHundredIsVerifiedAndAtLeastOne() {
        Flight many = flight(small(), "a", "7000km:7299km:1km", "duration", "10min");
        assertThat(verified(many).stream().map(row -> row / 100)).containsExactly(0, 1, 2);
        assertThat(verified(many.with("seed", "5"))).isNotEqualTo(verified(many));
        assertThat(verified(many.with("verify", "all"))).hasSize(300);
        assertThat(verified(many.with("verify", "none"))).isEmpty();
        assertThat(verified(many.with("a", "4000km:6000km:100km,7000km"))).containsExactly(21);
    }

    @Test
    void verifyingChangesNoOtherValueAndAnOrdinaryRunGainsNoNote() {
        Flight flight = flight(small(), "a", "6800km,26600km,42164km", "i", "50", "sample", "1h");
        Result verified = flight.with("verify", "all").orbits();
        assertThat(verified.table("states").doubles("x"))
                .isEqualTo(
                        flight.with("verify", "none").orbits().table("states").doubles("x"));
        assertThat(Arrays.stream(verified.table("summary").doubles("position_error")))
                .allMatch(error -> error > 0 && error < 0.02);
        assertThat(verified.notes()).noneMatch(note -> note.matches(".*(verified|Left out|analytic|is cut).*"));
    }

    @Test
    void aStepThatIsTooLongIsFoundOut() {
        Result result = flight(small(), "a", "7000km", "integrator", "rk4", "step", "30s")
                .orbits();
        assertThat(result.notes()).anyMatch(note -> note.startsWith("1 of 1 verified orbits missed"));
        assertThat(result.table("summary").strings("message")[0]).contains("a finer flight ends");
    }

    private static double size(List<String> notes, String before) {
        Matcher size = Pattern.compile(before + " ([0-9.]+) (k?)m").matcher(String.join(" ", notes));
        assertThat(size.find()).as("%s", notes).isTrue();
        return Double.parseDouble(size.group(1)) * (size.group(2).isEmpty() ? 1 : 1000);
    }

    /** The root mean square over the orbits. */
    private static double distance(Result one, Result other) {
        double sum = 0;
        for (String axis : List.of("x", "y", "z")) {
            double[] a = one.table("summary").doubles(axis);
            double[] b = other.table("summary").doubles(axis);
            sum += IntStream.range(0, a.length)
                    .mapToDouble(i -> Math.pow(a[i] - b[i], 2))
                    .average()
                    .orElseThrow();
        }
        return Math.sqrt(sum);
    }

    @Test
    void droppedDegreesAreNotedWithTheirSize(@TempDir Path dir) {
        String[] low = {"a", "1768km", "i", "85", "raan", "0:315:45", "tolerance", "0.1", "verify", "none"};
        List<Object> words = new ArrayList<>(List.of(
                "orbits",
                "--model",
                ReferenceData.path("models/icgem/GRGM660PRIM_to150.gfc"),
                "--sample",
                "none",
                "--output",
                dir.resolve("out")));
        IntStream.range(0, low.length).forEach(i -> words.add(i % 2 == 0 ? "--" + low[i] : low[i]));
        Run.ok(words.toArray());
        Result cut = Result.open(dir.resolve("out").toString());
        Result whole = flight(moon(150), low).orbits();
        assertThat(size(cut.notes(), "lowest orbit by about") / distance(cut, whole))
                .isBetween(1 / 3.0, 3.0);
        assertThat(cut.notes()).anyMatch(note -> note.matches(".*raise .*degree.*"));
        assertThat(whole.notes()).noneMatch(note -> note.matches(".*raise .*degree.*"));
    }

    @Test
    void theEarthIsMissedAboutTheMoon() {
        Flight high = flight(moon(2), "a", "6000km", "i", "85", "raan", "0:315:45", "rotation", "iau");
        Result alone = high.orbits();
        Result pulled = high.with("forces", "earth").orbits();
        assertThat(size(alone.notes(), "the Earth \\(about") / distance(alone, pulled))
                .isBetween(1 / 3.0, 3.0);
        assertThat(alone.notes()).anyMatch(note -> note.matches(".*add earth to .*forces.*"));
        assertThat(pulled.notes()).noneMatch(note -> note.startsWith("Left out"));
    }

    @Test
    void theAnalyticMoonIsNotedForAFlyby() {
        Instant epoch = Instant.parse("2007-06-01T00:00:00Z");
        double[] moon = AnalyticBody.MOON.at(Epoch.of(epoch).plus(40_000));
        double[][] starts = {
            {moon[0] + 6e6, moon[1], moon[2] - 4e7, 0, 0, 1000}, {moon[0] - 6e6, moon[1], moon[2] + 4e7, 0, 0, -1000}
        };
        Flight flyby = flight(small(), "forces", "moon,sun", "epoch", epoch.toString(), "duration", "2d");
        Result series = flyby.fromStates(starts);
        Result real = flyby.with(
                        "ephemeris",
                        ReferenceData.path("reference/ephemerides/unxp0007.440").toString())
                .fromStates(starts);
        assertThat(size(series.notes(), "far out by about") / distance(series, real))
                .isBetween(1 / 3.0, 10.0);
        assertThat(real.notes()).noneMatch(note -> note.contains("analytic"));
    }
}
