package org.tesseral.export;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Refusal;

/**
 * The part of a result to export. An empty list stands for all.
 *
 * @param quantities names or groups of quantities; for orbits as CSV, columns
 * @param orbits ids, ranges of ids, or names
 * @param table such as {@code states} or {@code summary}, for orbits as CSV
 * @param epoch of a series, a time near the one date that is wanted
 */
public record ExportSelection(
        List<String> quantities, List<String> orbits, Optional<String> table, Optional<Instant> epoch) {
    public static final ExportSelection ALL =
            new ExportSelection(List.of(), List.of(), Optional.empty(), Optional.empty());

    /** No day of a missing month is this near to the middle of another. */
    private static final Duration NEAR = Duration.ofDays(10);

    /** The date of the series that was asked for, if one was. */
    Optional<Instant> dateIn(StoredResult result) {
        List<Instant> dates = SeriesLayout.of(result.metadata()).times();
        return epoch.map(wanted -> {
            // The first instant of a month belongs to it, though the middle of a shorter month before it may be nearer.
            YearMonth month = YearMonth.from(wanted.atOffset(ZoneOffset.UTC));
            Instant nearest = dates.stream()
                    .min(Comparator.comparing((Instant date) -> !YearMonth.from(date.atOffset(ZoneOffset.UTC))
                                    .equals(month))
                            .thenComparing(
                                    date -> Duration.between(date, wanted).abs()))
                    .orElseThrow(() -> Refusal.CONFLICT.of(
                            "{--epoch} chooses a date of a series, and this result is none; leave it out"));
            if (!YearMonth.from(nearest.atOffset(ZoneOffset.UTC)).equals(month)
                    && Duration.between(nearest, wanted).abs().compareTo(NEAR) > 0) {
                throw Refusal.MISSING.of(
                        "the series has no date near %s; the nearest is %s, so change {--epoch}", wanted, nearest);
            }
            return nearest;
        });
    }
}
