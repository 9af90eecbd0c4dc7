package org.tesseral.orbit.math;

import java.util.SplittableRandom;

/** Random numbers as functions of a key, written out so that no version of Java changes the draws. */
public final class RandomBits {
    private RandomBits() {}

    public static long scramble(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** From 0 to below 1. */
    public static double uniform(long key) {
        return fraction(new SplittableRandom(key));
    }

    /** With a mean of zero, by Box and Muller's transform. */
    public static double normal(long key, double deviation) {
        SplittableRandom random = new SplittableRandom(key);
        double radius = Math.sqrt(-2 * StrictMath.log(1 - fraction(random)));
        return deviation * radius * StrictMath.cos(Trig.TURN * fraction(random));
    }

    private static double fraction(SplittableRandom random) {
        return (random.nextLong() >>> 11) * 0x1p-53;
    }
}
