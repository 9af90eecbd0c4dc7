package org.tesseral.orbit.sweep;

import java.io.Serializable;
import org.tesseral.orbit.math.RandomBits;

/**
 * Which of a job's random draws an orbit belongs to.
 *
 * @param number from 0 to below the number of draws
 * @param key random bits from the seed and the number alone, so the same in every combination of a sweep; they choose
 *     what the combinations must share to be compared, such as the Sun's future
 */
public record Draw(long number, long key) implements Serializable {
    /** The only draw of a job without random draws. */
    public static final Draw FIRST = of(0, 0);

    public static Draw of(long seed, long number) {
        return new Draw(number, RandomBits.scramble(RandomBits.scramble(~seed) + number));
    }
}
