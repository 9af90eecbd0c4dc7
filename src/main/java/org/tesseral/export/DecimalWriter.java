package org.tesseral.export;

import java.math.BigDecimal;

/** Numbers in text formats. */
final class DecimalWriter {
    private DecimalWriter() {}

    /** All the digits that the number needs, with no exponent and no trailing zeros. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** The digits that read back as the stored value, which for a float are fewer. */
    static String stored(double value, boolean isFloat) {
        return isFloat ? Float.toString((float) value) : Double.toString(value);
    }
}
