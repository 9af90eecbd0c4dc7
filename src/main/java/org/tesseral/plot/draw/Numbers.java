package org.tesseral.plot.draw;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers as they are set in print: a true minus sign, and powers of ten as superscripts. */
public final class Numbers {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    private Numbers() {}

    static String fixed(double value, int decimals) {
        String digits = String.format(Locale.ROOT, "%." + decimals + "f", Math.abs(value));
        return value < 0 && Double.parseDouble(digits) != 0 ? "−" + digits : digits;
    }

    /** At most this many significant digits, with a power of ten if the number is very large or small. */
    public static String significant(double value, int digits) {
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        String text = exponent < -3 || exponent > Math.max(4, digits)
                ? rounded.movePointLeft(exponent).toPlainString() + " × " + powerOfTen(exponent)
                : rounded.toPlainString();
        return text.replace('-', '−');
    }

    public static String powerOfTen(int exponent) {
        StringBuilder text = new StringBuilder(exponent < 0 ? "10⁻" : "10");
        Integer.toString(Math.abs(exponent)).chars().forEach(digit -> text.append(SUPERSCRIPTS.charAt(digit - '0')));
        return text.toString();
    }

    /** An angle in degrees, in the largest of °, ′ and ″ that gives a short number. */
    public static String angle(double degrees) {
        double[] perDegree = {1, 60, 3600};
        for (int unit = 0; unit < perDegree.length; unit++) {
            double hundredths = degrees * perDegree[unit] * 100;
            if (hundredths > 9.99 && Math.abs(hundredths - Math.rint(hundredths)) < 1e-7 * hundredths) {
                return significant(hundredths / 100, 6) + "°′″".charAt(unit);
            }
        }
        return significant(degrees, 4) + "°";
    }
}
