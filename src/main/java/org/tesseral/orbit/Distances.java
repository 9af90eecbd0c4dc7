package org.tesseral.orbit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Lengths as messages give them. */
public final class Distances {
    private Distances() {}

    /** To two digits, in mm, m or km. */
    public static String text(double metres) {
        BigDecimal rounded = BigDecimal.valueOf(metres).round(new MathContext(2, RoundingMode.HALF_UP));
        int shift = rounded.doubleValue() >= 1000 ? -3 : rounded.doubleValue() < 0.1 ? 3 : 0;
        return rounded.scaleByPowerOfTen(shift).stripTrailingZeros().toPlainString()
                + (shift < 0 ? " km" : shift > 0 ? " mm" : " m");
    }
}
