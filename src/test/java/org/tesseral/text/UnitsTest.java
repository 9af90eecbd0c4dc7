package org.tesseral.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tesseral.input.Samples.refusal;

import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.time.DateLists;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

class UnitsTest {
    @Test
    void unitsConvertExactly() {
        assertThat(Units.length("6778.137km")).isEqualTo(6_778_137);
        assertThat(Units.length(" -1.5e2 M ")).isEqualTo(-150);
        assertThat(Units.angle("5arcmin")).isEqualTo(5 / 60.0);
        assertThat(Units.step("30s")).isEqualTo(30 / 3600.0);
        assertThat(Units.step("5m")).isEqualTo(Units.angle("5'"));
        assertThat(Units.time("1.5h")).isEqualTo(5400);
        assertThat(Units.time("2y")).isEqualTo(Units.time("730.5d"));
        assertThat(Units.speed("5 mm/s")).isEqualTo(0.005);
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
            MJD 60447.5                   | 2024-05-17T12:00:00Z
            45429.25 mjd                  | 1983-04-05T06:00:00Z
            60447.5                       | 2024-05-17T12:00:00Z
            2460448.25                    | 2024-05-17T18:00:00Z
            JD 2451545.0 TT               | 2000-01-01T11:58:55.816Z
            2024-05-17T12:30:37 TAI       | 2024-05-17T12:30:00Z
            2006-11-05 00:00:14 (GPS)     | 2006-11-05T00:00:00Z
            2016-12-31T23:59:60.5Z        | 2017-01-01T00:00:00Z
            01.02.2024                    | 2024-02-01T00:00:00Z
            """)
    void datesWithOneMeaningAreRead(String text, Instant expected) {
        assertThat(Dates.utc(text)).isEqualTo(expected);
    }

    @Test
    void aLeapSecondIsKeptByEitherClock() {
        UtcDate expected = new UtcDate(Instant.parse("2017-01-01T00:00:00Z"), 0.75);
        assertThat(Dates.parse("2016-12-31T23:59:60.25Z", TimeSystem.UTC)).isEqualTo(expected);
        assertThat(Dates.parse("2017-01-01T00:00:36.25", TimeSystem.TAI)).isEqualTo(expected);
        assertThat(Dates.utc("2017-01-01T00:00:35.5 TAI")).isEqualTo("2016-12-31T23:59:59.5Z");
        assertThat(refusal(() -> Dates.utc("2017-12-31T23:59:60Z"))).contains("no leap second");
    }

    @Test
    void rangesOfDatesFollowTheCalendarInMonthsAndYears() {
        assertThat(DateLists.parse("2024-01-31/2024-03-31/1mo, 2020/5/17, 2023-03-01/2024-03-01/1y"))
                .map(date -> date.toString().replace("T00:00:00Z", ""))
                .containsExactly("2024-01-31", "2024-02-29", "2024-03-31", "2020-05-17", "2023-03-01", "2024-03-01");
        assertThat(DateLists.parse("2024-01-02/2024-01-01/-10h")).hasSize(3).endsWith(Dates.utc("2024-01-01T04:00"));
        assertThat(refusal(() -> DateLists.parse("2024-01-01/2025-01-01"))).contains("FROM/TO/STEP");
        assertThat(refusal(() -> DateLists.parse("2024-01-01/2023-01-01/1d"))).contains("never gets");
        assertThat(refusal(() -> DateLists.parse("2024-01-01/2025-01-01/1"))).contains("100,000", "seconds");
        assertThat(refusal(() -> DateLists.parse("2024-01-01/2025-01-01/1m"))).contains("1mo");
    }

    @Test
    void doubtfulDatesAreRefused() {
        assertThat(refusal(() -> Dates.utc("01/02/2024"))).contains("ambiguous", "2024-02-01", "2024-01-02");
        assertThat(refusal(() -> Dates.utc("2023-02-20 25:00 PM"))).contains("is not a date");
        assertThat(refusal(() -> Units.number("0." + "9".repeat(900_000)))).contains("is not a number");
        assertThat(refusal(() -> Units.whole("9".repeat(900_000)))).contains("is not a whole number");
        assertThat(refusal(() -> Dates.utc("2023-02-29"))).contains("is not a date");
        assertThat(refusal(() -> Dates.utc("45429.5"))).contains("is not a date");
    }
}
