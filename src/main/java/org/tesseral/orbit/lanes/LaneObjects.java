package org.tesseral.orbit.lanes;

import java.util.Objects;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** An object for each orbit of a batch, which moves with it from lane to lane. */
public final class LaneObjects<T> {
    private final @Nullable Object[] values = new Object[Lanes.CAPACITY];

    LaneObjects() {}

    @SuppressWarnings("unchecked")
    public T get(int lane) {
        return (T) Objects.requireNonNull(values[lane]);
    }

    public void set(int lane, T value) {
        values[lane] = value;
    }

    /** Moves the last object into a lane. The result puts the one that was there into any lane. */
    IntConsumer remove(int lane, int last) {
        T removed = get(lane);
        values[lane] = values[last];
        values[last] = null;
        return other -> set(other, removed);
    }
}
