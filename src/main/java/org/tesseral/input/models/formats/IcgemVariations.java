package org.tesseral.input.models.formats;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.tesseral.input.models.formats.Collector.Row;
import org.tesseral.input.models.formats.Coverage.Index;
import org.tesseral.input.series.DataSpan;
import org.tesseral.io.Lines;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

/**
 * The time-variable rows of an ICGEM file, as terms of
 * G(t) = gfct + trnd (t − t₀) + Σ acos cos(2π (t − t₀)/p) + asin sin(2π (t − t₀)/p).
 *
 * <p>In version 1.0 the gfct row ends with t₀, and a periodic row with p in years. In 2.0 every row holds for its own
 * interval t₀ ≤ t &lt; t₁. Standard deviations come in pairs, so the count of numbers in a gfct row tells the version.
 */
final class IcgemVariations {
    private final Lines lines;
    private final Collector collector;
    private final Optional<Instant> epoch;
    private final Map<Index, Instant> referenceDates = new HashMap<>();
    private final Map<Index, Validity> validities = new HashMap<>();

    /** From the start of a coefficient's first interval to the end of its last, and whether one holds the epoch. */
    private record Validity(Instant start, Instant end, boolean holdsEpoch) {
        boolean holds(Optional<Instant> time) {
            return time.filter(t -> !t.isBefore(start) && t.isBefore(end)).isPresent();
        }

        Validity join(Validity other) {
            return new Validity(
                    start.isBefore(other.start) ? start : other.start,
                    end.isAfter(other.end) ? end : other.end,
                    holdsEpoch || other.holdsEpoch);
        }
    }

    IcgemVariations(Lines lines, Collector collector, Optional<Instant> epoch) {
        this.lines = lines;
        this.collector = collector;
        this.epoch = epoch;
    }

    /** Reads the current line; false if it is not a time-variable row. */
    boolean read() {
        if (lines.take("gfct")) {
            readValue();
        } else if (lines.take("trnd") || lines.take("dot")) {
            readRate();
        } else if (lines.take("acos")) {
            readPeriodic(Math::cos);
        } else if (lines.take("asin")) {
            readPeriodic(Math::sin);
        } else {
            return false;
        }
        return true;
    }

    private void readValue() {
        Row row = collector.readRow();
        Index index = new Index(row.n(), row.m());
        List<Double> numbers = remainingNumbers();
        if (numbers.size() % 2 == 1) {
            referenceDates.put(index, collector.date(takeLast(numbers, "a date")));
            collector.add(row);
            addErrors(row, numbers);
            return;
        }
        Validity interval = interval(numbers);
        validities.merge(index, interval, Validity::join);
        collector.addForInterval(row, time -> interval.holds(time) ? 1 : 0);
        if (interval.holdsEpoch()) {
            addErrors(row, numbers);
        }
    }

    private void addErrors(Row row, List<Double> deviations) {
        if (deviations.size() >= 2) {
            collector.addErrors(row, deviations.get(0), deviations.get(1));
        }
    }

    private void readRate() {
        Row row = collector.readRow();
        List<Double> numbers = remainingNumbers();
        if (isDated(row, numbers)) {
            addTerm(row, numbers, years -> years);
        } else {
            collector.addUndatedRate(row, () -> undated(row));
        }
    }

    /** Without a gfct row before it, a row can only stand on an interval of its own. */
    private boolean isDated(Row row, List<Double> numbers) {
        return referenceDates.containsKey(new Index(row.n(), row.m()))
                || (!numbers.isEmpty() && numbers.get(numbers.size() - 1) >= 1e7);
    }

    private BadInputException undated(Row row) {
        return lines.error(
                "degree %s, order %s has no reference date; put its gfct line before this one", row.n(), row.m());
    }

    private void readPeriodic(DoubleUnaryOperator wave) {
        Row row = collector.readRow();
        List<Double> numbers = remainingNumbers();
        double period = takeLast(numbers, "a period");
        if (period < 1e-6 || numbers.size() % 2 == 1) {
            throw lines.error("the line should end with a period in years; correct it");
        }
        addTerm(row, numbers, years -> wave.applyAsDouble(2 * Math.PI * years / period));
    }

    private void addTerm(Row row, List<Double> numbers, DoubleUnaryOperator weightAfterYears) {
        Instant reference = referenceDates.get(new Index(row.n(), row.m()));

        if (!isDated(row, numbers)) {
            throw undated(row);
        }
        Validity interval = reference == null ? interval(numbers) : new Validity(Instant.MIN, Instant.MAX, true);
        Instant origin = reference == null ? interval.start() : reference;
        collector.addVariation(
                row,
                time -> interval.holds(time)
                        ? weightAfterYears.applyAsDouble(DataSpan.yearsBetween(origin, time.orElseThrow()))
                        : 0);
    }

    private Validity interval(List<Double> numbers) {
        Instant end = collector.date(takeLast(numbers, "a date"));
        Instant start = collector.date(takeLast(numbers, "a date"));
        return new Validity(start, end, new Validity(start, end, false).holds(epoch));
    }

    private List<Double> remainingNumbers() {
        List<Double> numbers = new ArrayList<>();
        while (lines.hasNumber()) {
            numbers.add(lines.number("a number"));
        }
        return numbers;
    }

    private double takeLast(List<Double> numbers, String what) {
        if (numbers.isEmpty()) {
            throw lines.error("the line should end with %s; correct it", what);
        }
        return numbers.remove(numbers.size() - 1);
    }

    /** Refuses an epoch that some coefficient has no value for. */
    void checkValidity() {
        if (validities.values().stream().allMatch(Validity::holdsEpoch)) {
            return;
        }
        Instant start = validities.values().stream()
                .map(Validity::start)
                .max(Instant::compareTo)
                .orElseThrow();
        Instant end = validities.values().stream()
                .map(Validity::end)
                .min(Instant::compareTo)
                .orElseThrow();
        throw epoch.isPresent()
                ? Refusal.BAD_VALUE.of(
                        "%s has no values for %s: its intervals run from %s until %s; give an {--epoch} within one of them",
                        lines.file(), epoch.get(), start, end)
                : Refusal.MISSING.of(
                        "%s has no static part, only values for intervals from %s until %s; give {--epoch}",
                        lines.file(), start, end);
    }
}
