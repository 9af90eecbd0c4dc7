package org.tesseral.orbit.lanes;

import java.util.Objects;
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

    Object remove(int lane, int last) {
        Object removed = get(lane);
        values[lane] = values[last];
        values[last] = null;
        return removed;
    }

    void restore(int lane, Object value) {
        values[lane] = value;
    }
}
