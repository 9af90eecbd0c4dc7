package org.tesseral.text;

import java.math.BigInteger;

/**
 * Decimal to binary conversion, correctly rounded and several times faster than {@link Double#parseDouble}.
 *
 * <p>The digits w and the power 10^q are each scaled to 63 bits, the power rounded down. The upper half h of their
 * product then lies within 2 units below the exact value, and has 8 or 9 bits more than a double. Unless those bits
 * are next to the halfway point, they settle the rounding; the rare remainder goes to the JDK.
 */
public final class DecimalParser {
    /** Digits beyond these would overflow a long. */
    public static final int MOST_DIGITS = 18;

    /** Within this range of powers no result is subnormal or infinite. */
    private static final int LARGEST_POWER = 100;

    private static final long[] POWER_BITS = new long[2 * LARGEST_POWER + 1];
    private static final int[] POWER_SCALES = new int[2 * LARGEST_POWER + 1];

    static {
        int room = 512;
        for (int q = -LARGEST_POWER; q <= LARGEST_POWER; q++) {
            BigInteger power = BigInteger.TEN.pow(Math.abs(q));
            BigInteger scaled = q < 0 ? BigInteger.ONE.shiftLeft(room).divide(power) : power.shiftLeft(room);
            int dropped = scaled.bitLength() - 63;
            POWER_BITS[q + LARGEST_POWER] = scaled.shiftRight(dropped).longValueExact();
            POWER_SCALES[q + LARGEST_POWER] = dropped - room;
        }
    }

    private DecimalParser() {}

    /** The double nearest to digits × 10^power, for digits ≥ 0. */
    public static double nearest(long digits, int power) {
        if (digits == 0) {
            return 0;
        }
        if (Math.abs(power) <= LARGEST_POWER) {
            int shift = Long.numberOfLeadingZeros(digits) - 1;
            long high = Math.multiplyHigh(digits << shift, POWER_BITS[power + LARGEST_POWER]);
            int spare = 11 - Long.numberOfLeadingZeros(high);
            long half = 1L << (spare - 1);
            long rest = high & (2 * half - 1);
            if (rest != half && rest != half - 1) {
                long significand = (high + half) >> spare;
                long exponent = spare + 64L - shift + POWER_SCALES[power + LARGEST_POWER];
                // The significand's leading bit, and any carry out of it, add the last 1 or 2 to the biased exponent.
                return Double.longBitsToDouble(((exponent + 1074) << 52) + significand);
            }
        }
        return Double.parseDouble(digits + "e" + power);
    }
}
