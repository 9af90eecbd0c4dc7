package org.tesseral.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tesseral.input.Samples.refusal;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    @Test
    void numbersAreRoundedAsTheJdkRoundsThem() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        List<String> texts = new ArrayList<>(List.of("9007199254740993", "4.9e-324", "1.7976931348623157e308", "-0"));
        for (int i = 0; i < 100_000; i++) {
            String digits = (random.nextLong(Long.MAX_VALUE) + "0".repeat(24)).substring(0, random.nextInt(1, 24));
            texts.add("0." + digits + "e" + random.nextInt(-120, 120));
        }
        // The hard cases lie next to the halfway point between two doubles.
        for (int i = 0; i < 20_000; i++) {
            double value = Math.scalb(random.nextDouble(1, 2), random.nextInt(-100, 70));
            BigDecimal halfway = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            RoundingMode side = random.nextBoolean() ? RoundingMode.UP : RoundingMode.DOWN;
            texts.add(
                    halfway.round(new MathContext(random.nextInt(16, 19), side)).toString());
        }
        Lines lines = lines(String.join("\r\n", texts));
        for (String text : texts) {
            lines.next();
            assertEquals(Double.parseDouble(text), lines.number("a number"), text);
        }
        assertThat(lines.lineNumber()).isEqualTo(texts.size());
        assertThat(lines.next()).isFalse();
    }

    @Test
    void fortranAndSpreadsheetNumbersAreRead() throws IOException {
        assertThat(numbers("-.48D-03 1.0d0 +2. 0.25-100")).containsExactly(-0.48e-3, 1.0, 2.0, 0.25e-100);
        assertThat(numbers("-4.5E-25-8.25E-11")).containsExactly(-4.5e-25, -8.25e-11);
        assertThat(numbers("\"\u22120,5E\u221203\";1,25\u00a07")).containsExactly(-0.5e-3, 1.25, 7.0);
        assertThat(numbers("1.5,2,3")).containsExactly(1.5, 2.0, 3.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "1e", "1e999", "0.48-03", "1.2.3", "-", "12abc", "*****"})
    void whatIsNoNumberIsNamedWithItsLine(String text) {
        assertThat(refusal(() -> numbers("\n\n1 " + text))).contains("sample, line 3", "'" + text + "'");
    }

    @Test
    void anEndlessLineIsRefused() {
        assertThat(refusal(() -> numbers("1".repeat(1 << 20)))).contains("line 1", "limit of 65536");
    }

    private static List<Double> numbers(String text) throws IOException {
        Lines lines = lines(text);
        List<Double> numbers = new ArrayList<>();
        for (lines.next(); lines.hasField(); ) {
            numbers.add(lines.number("a number"));
        }
        return numbers;
    }

    private static Lines lines(String text) {
        return new Lines("sample", new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
}
