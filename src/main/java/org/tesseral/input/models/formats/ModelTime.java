package org.tesseral.input.models.formats;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Lines;
import org.tesseral.time.Dates;

/** Dates and time spans in time-variable models. */
final class ModelTime {

    private ModelTime() {}

    /** A date written as the number yyyymmdd.hhmm. Published files have 60 minutes here and there. */
    static Instant date(double packed, Lines lines) {
        long digits = Math.round(packed * 1e4);
        long day = digits / 10_000;
        try {
            if (day < 10_000_101 || day > 99_991_231) {
                throw new DateTimeException("not eight digits");
            }
            return LocalDate.of((int) (day / 10_000), (int) (day / 100 % 100), (int) (day % 100))
                    .atStartOfDay()
                    .plusHours(digits / 100 % 100)
                    .plusMinutes(digits % 100)
                    .toInstant(ZoneOffset.UTC);
        } catch (DateTimeException e) {
            throw lines.error("expected a date as yyyymmdd but found %s; correct the line", packed);
        }
    }

    /** A date written as a year with a fraction. */
    static Instant decimalYear(double year, Lines lines) {
        if (!(year >= 1000 && year < 10_000)) {
            throw lines.error("expected a year but found %s; correct the line", year);
        }
        return Dates.ofYear(year, ChronoUnit.SECONDS);
    }

    /** Julian years from the reference date to the epoch; zero without one. */
    static double yearsSince(Instant reference, Optional<Instant> epoch) {
        return DataSpan.yearsBetween(reference, epoch.orElse(reference));
    }
}
