package org.tesseral.orbit.events;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;

/** A column of the summary, and the function that gives its value: a String, an Instant, a Long or a finite Double. */
public record SummaryColumn<T>(Column column, Function<T, Optional<?>> value) {
    /** Null where there is no such number, as a parabola has no semi-major axis. */
    public static <T> SummaryColumn<T> number(String name, String unit, ToDoubleFunction<T> value) {
        return ifKnown(name, unit, owner -> OptionalDouble.of(value.applyAsDouble(owner)));
    }

    public static <T> SummaryColumn<T> ifKnown(String name, String unit, Function<T, OptionalDouble> value) {
        return new SummaryColumn<>(Column.optional(name, ColumnType.DOUBLE, unit), owner -> {
            double number = value.apply(owner).orElse(Double.NaN);
            return Double.isFinite(number) ? Optional.of(number) : Optional.empty();
        });
    }

    /** The same column of something that may hold a {@code T}; null where it holds none. */
    public <W> SummaryColumn<W> within(Function<W, Optional<T>> part) {
        return new SummaryColumn<>(column, whole -> part.apply(whole).flatMap(value));
    }
}
