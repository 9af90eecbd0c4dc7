package org.tesseral.input.orbits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.job.orbits.SweepOptions;
import org.tesseral.options.Options;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.text.BadInputException;

class SweepTextTest {
    private static Sweep sweep(long draws, long seed, String... namesAndTexts) {
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < namesAndTexts.length; i += 2) {
            texts.put(namesAndTexts[i], namesAndTexts[i + 1]);
        }
        return SweepOptions.sweep(
                Options.of(List.of(SweepOptions.GROUP))
                        .withAll(texts)
                        .with("draws", "" + draws)
                        .with("seed", "" + seed),
                6_378_137);
    }

    private static List<Elements> all(Sweep sweep) {
        return LongStream.range(0, sweep.size())
                .mapToObj(i -> (Elements) sweep.orbit(i).start())
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "5 | 5.0",
                "1, 2,4 | 1.0 2.0 4.0",
                "0:0.5:0.1 | 0.0 0.1 0.2 0.3 0.4 0.5",
                "0:100:30 | 0.0 30.0 60.0 90.0",
                "90:70:-10 | 90.0 80.0 70.0",
                "7,10:20:10,3:3:1 | 7.0 10.0 20.0 3.0",
                "0:1:30arcmin | 0.0 0.5 1.0"
            })
    void listsAndRangesHoldBothEnds(String text, String expected) {
        assertThat(all(sweep(1, 0, "i", text)).stream().map(elements -> "" + elements.i()))
                .containsExactly(expected.split(" "));
    }

    @Test
    void parametersMultiplyOutWithTheLastFastest() {
        Sweep sweep = sweep(1, 0, "a", "7000km:7010km:10km", "e", "0.01", "mean_anomaly", "0,90", "mass", "5kg,6 kg");
        assertThat(all(sweep).stream().map(k -> k.a() + " " + k.anomaly()).distinct())
                .containsExactly("7000000.0 0.0", "7000000.0 90.0", "7010000.0 0.0", "7010000.0 90.0");
        assertThat(all(sweep).get(0).anomalyKind()).isEqualTo(Elements.Anomaly.MEAN);
        assertThat(sweep.orbit(5).spacecraft()).isEqualTo(Map.of(SpacecraftParameter.MASS, 6.0));
        assertThat(sweep.sweptColumns()).containsExactly("a", "mean_anomaly", "mass");
    }

    @Test
    void anyOrbitOfAHugeSweepIsAtHand() {
        Sweep sweep = sweep(1, 0, "a", "7000km:8000km:1", "i", "0:99.99:0.01");
        assertThat(sweep.size()).isEqualTo(10_000_010_000L);
        Elements last = (Elements) sweep.orbit(sweep.size() - 1).start();
        assertThat(List.of(last.a(), last.i())).containsExactly(8e6, 99.99);
    }

    @Test
    void drawsFollowTheirLawsAndTheSeed() {
        String[] laws = {"a", "normal(7000km, 2km)", "i", "Uniform(10,20)"};
        List<Elements> drawn = all(sweep(20_000, 7, laws));
        double[] z = drawn.stream().mapToDouble(k -> (k.a() - 7e6) / 2000).toArray();
        assertThat(Arrays.stream(z).average().orElseThrow()).isCloseTo(0, within(0.03));
        assertThat(Arrays.stream(z).filter(value -> Math.abs(value) < 1).count() / 20_000.0)
                .isCloseTo(0.6827, within(0.012));
        assertThat(drawn.stream().filter(k -> k.i() < 12.5).count() / 20_000.0).isCloseTo(0.25, within(0.012));
        assertThat(drawn).allMatch(k -> k.i() >= 10 && k.i() < 20);
        assertThat(drawn.stream()
                        .mapToDouble(k -> Math.abs(k.a() - 7e6) / 2000 * (k.i() - 15))
                        .average()
                        .orElseThrow())
                .isCloseTo(0, within(0.08));
        assertThat(all(sweep(10, 7, laws))).isEqualTo(drawn.subList(0, 10));
        assertThat(all(sweep(10, 8, laws))).doesNotContainAnyElementsOf(drawn);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a | 7000 | write 7000km", "a | 6800:7800km:10km | write 6800km", "a | normal(7000,1) | write 7000km",
                        "i | 0:90 | FROM:TO:STEP", "i | 0:90:0 | never gets",
                "i | 90:0:10 | negative step", "i | 1,,2 | --i", "i | gauss(1,2) | normal(MEAN,SD)",
                        "i | 5,uniform(1,2) | on its own", "i | uniform(2,1) | wrong way",
                "i | normal(1,-1) | negative", "i | 0:1e9:1e-9 | more than", "e | NaN | --e",
                        "inclination | 5 | no option 'inclination'"
            })
    void mistakesAreNamed(String name, String text, String message) {
        assertThatThrownBy(() -> sweep(1, 0, name, text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Property(tries = 1000, seed = "5")
    void anyTextIsASweepOrAClearError(@ForAll long seed) {
        String[] pieces = {
            "7000", "km", ":", ":", ",", "-", "1e308", "0", ".5", "uniform(", "normal(", ")", " ", "1e-300", "9e6"
        };
        String text = new Random(seed)
                .ints(1 + Math.floorMod(seed, 7), 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
        try {
            Sweep sweep = sweep(1, 0, "a", text);
            assertThat(sweep.orbit(sweep.size() - 1).start()).isInstanceOf(Elements.class);
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageStartingWith("--a: ");
        }
    }
}
