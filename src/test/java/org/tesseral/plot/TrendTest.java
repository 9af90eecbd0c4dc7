package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendTest {
    @ParameterizedTest
    @CsvSource({"2, 30, 0", "21, 30, 5", "9, 365.25, 5"})
    void theRateIsThatOfTheLineUnderAnAnnualWave(int count, double days, double wave) {
        Trend trend = Trend.over(IntStream.range(0, count)
                .mapToObj(i -> Instant.ofEpochSecond((long) (i * days * 86_400)))
                .toList());
        double rate = IntStream.range(0, count)
                .mapToDouble(i -> {
                    double years = i * days / 365.25;
                    return trend.weights().get(i) * (7 - 0.3 * years + wave * Math.sin(2 * Math.PI * years + 1));
                })
                .sum();
        assertThat(rate).isCloseTo(-0.3, within(1e-10));
    }
}
