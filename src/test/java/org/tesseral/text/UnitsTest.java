package org.tesseral.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @Test
    void unitsConvertExactly() {
        assertThat(Units.length("6778.137km")).isEqualTo(6_778_137);
        assertThat(Units.length(" -1.5e2 M ")).isEqualTo(-150);
        assertThat(Units.angle("5arcmin")).isEqualTo(5 / 60.0);
        assertThat(Units.step("30s")).isEqualTo(30 / 3600.0);
        assertThat(Units.step("5m")).isEqualTo(Units.angle("5'"));
        assertThat(Units.time("1.5h")).isEqualTo(5400);
        assertThat(Units.time("-7d")).isEqualTo(-604_800);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "5m", "NaN", "Infinity", "1e999", "0x10", "1,5", "5 km", "1f"})
    void whatIsNotATimeIsRefusedWithExamples(String text) {
        assertThat(refusal(() -> Units.time(text))).contains("'" + text + "'", "5min");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-05-17                    | 2024-05-17T00:00:00Z
            2024-05-17T12:30:15.25Z       | 2024-05-17T12:30:15.250Z
            2024-05-17 14:30+02:00        | 2024-05-17T12:30:00Z
            2024-138T12:30:00             | 2024-05-17T12:30:00Z
            20240517                      | 2024-05-17T00:00:00Z
            17 May 2024 12:30:00.000 UTCG | 2024-05-17T12:30:00Z
            5/17/2024 12:30 AM            | 2024-05-17T00:30:00Z
            17/05/2024                    | 2024-05-17T00:00:00Z
            01.02.2024                    | 2024-02-01T00:00:00Z
            """)
    void datesWithOneMeaningAreRead(String text, Instant expected) {
        assertThat(Units.date(text)).isEqualTo(expected);
    }

    @Test
    void doubtfulDatesAreRefused() {
        assertThat(refusal(() -> Units.date("01/02/2024"))).contains("ambiguous", "2024-02-01", "2024-01-02");
        assertThat(refusal(() -> Units.date("2023-02-29"))).contains("is not a date");
        assertThat(refusal(() -> Units.date("45429.5"))).contains("is not a date");
    }
}
