package org.tesseral.orbit.sweep;

import java.util.SplittableRandom;
import org.tesseral.orbit.math.Trig;

/** Random numbers as functions of a key, written out so that no version of Java changes the draws. */
final class RandomBits {
    private RandomBits() {}

    static long scramble(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** From 0 to below 1. */
    static double uniform(long key) {
        return fraction(new SplittableRandom(key));
    }

    /** With a mean of zero, by Box and Muller's transform. */
    static double normal(long key, double deviation) {
        SplittableRandom random = new SplittableRandom(key);
        double radius = Math.sqrt(-2 * StrictMath.log(1 - fraction(random)));
        return deviation * radius * StrictMath.cos(Trig.TURN * fraction(random));
    }

    private static double fraction(SplittableRandom random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }
}
