package org.tesseral.orbit.sweep;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import org.tesseral.orbit.math.RandomBits;

/** The values that one parameter of a sweep takes. */
public sealed interface SweepValues extends Serializable {
    /** How many values multiply out with the other parameters'; one for a random draw. */
    default long count() {
        return 1;
    }

    default boolean isRandom() {
        return this instanceof Uniform || this instanceof Normal;
    }

    /** The value at a place from 0 to below {@link #count}, or the draw that a key stands for. */
    double value(long place, long key);

    /** Evenly spaced values. They are computed in decimal, so that the fourth of 0:1:0.1 is 0.3 as users write it. */
    record Range(double first, double step, long count) implements Serializable {
        double value(long place) {
            return place == 0
                    ? first
                    : BigDecimal.valueOf(step)
                            .multiply(BigDecimal.valueOf(place))
                            .add(BigDecimal.valueOf(first))
                            .doubleValue();
        }
    }

    /** One range after another; a single value is a range of one. */
    record Listed(List<Range> ranges) implements SweepValues {
        public Listed {
            ranges = List.copyOf(ranges);
        }

        @Override
        public long count() {
            return ranges.stream().mapToLong(Range::count).sum();
        }

        @Override
        public double value(long place, long key) {
            long rest = place;
            for (Range range : ranges) {
                if (rest < range.count()) {
                    return range.value(rest);
                }
                rest -= range.count();
            }
            throw new IndexOutOfBoundsException(place);
        }
    }

    /** An inclination that follows from the other elements. Its value is where the search for it starts. */
    record SunSynchronous() implements SweepValues {
        @Override
        public double value(long place, long key) {
            return 90;
        }
    }

    record Uniform(double low, double high) implements SweepValues {
        @Override
        public double value(long place, long key) {
            return low + (high - low) * RandomBits.uniform(key);
        }
    }

    record Normal(double mean, double deviation) implements SweepValues {
        @Override
        public double value(long place, long key) {
            return mean + RandomBits.normal(key, deviation);
        }
    }
}
