package org.tesseral.input.tables.text;

import org.tesseral.text.DecimalParser;

/** Parses a number in a table's cell, and describes how it is written. It is reused, and allocates nothing. */
public final class Numeral {
    private static final long FULL = 100_000_000_000_000_000L;
    private static final int LONGEST_EXPONENT = 3;

    private char[] text = new char[0];
    private int start;
    private int at;
    private int end;
    private char mark;
    private boolean negative;

    /** The value is digits × 10^power, but for any digits past the 18th. */
    private long digits;

    private int power;
    private boolean truncated;
    private int wholeDigits;
    private boolean leadingZero;
    private char grouping;
    private boolean hasMark;
    private int exponentAt;
    private int exponent;

    /** Whether a range of characters is a number with this decimal mark. The other methods then describe it. */
    public boolean scan(char[] characters, int from, int to, char decimalMark) {
        if (from == to) {
            return false;
        }
        text = characters;
        start = from;
        end = to;
        mark = decimalMark;
        negative = text[from] == '-' || text[from] == '\u2212';
        at = from + (negative || text[from] == '+' ? 1 : 0);
        digits = 0;
        power = 0;
        truncated = false;
        grouping = 0;
        exponent = 0;
        boolean zeroFirst = at < end && text[at] == '0';
        wholeDigits = takeDigits();
        leadingZero = zeroFirst && wholeDigits > 1;
        if (at < end && text[at] != mark && !zeroFirst && wholeDigits >= 1 && wholeDigits <= 3 && !takeGroups()) {
            return false;
        }
        hasMark = at < end && text[at] == mark;
        int decimals = 0;
        if (hasMark) {
            at++;
            decimals = takeDigits();
            power -= decimals;
        }
        exponentAt = at;
        return wholeDigits + decimals > 0 && (at == end || (grouping == 0 && takeExponent()));
    }

    private int takeDigits() {
        char[] characters = text;
        long value = digits;
        int i = at;
        for (; i < end; i++) {
            int digit = characters[i] - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            if (value < FULL) {
                value = 10 * value + digit;
            } else {
                truncated = true;
                power++;
            }
        }
        digits = value;
        int count = i - at;
        at = i;
        return count;
    }

    private boolean takeGroups() {
        char separator = text[at];
        if (".,'’ \u00a0\u202f\u2009".indexOf(separator) >= 0) {
            grouping = separator;
            while (at < end && text[at] == separator) {
                at++;
                if (takeDigits() != 3) {
                    return false;
                }
                wholeDigits += 3;
            }
        }
        return true;
    }

    private boolean takeExponent() {
        int letter = text[at++] | 0x20;
        boolean down = at < end && text[at] == '-';
        at += down || (at < end && text[at] == '+') ? 1 : 0;
        if ((letter != 'e' && letter != 'd') || at == end || end - at > LONGEST_EXPONENT) {
            return false;
        }
        for (; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return false;
            }
            exponent = 10 * exponent + text[at] - '0';
        }
        exponent = down ? -exponent : exponent;
        return true;
    }

    /** Correctly rounded; infinite if it is too large. */
    public double value() {
        double size = DecimalParser.nearest(digits, power + exponent);
        if (truncated && size != DecimalParser.nearest(digits + 1, power + exponent)) {
            String all = new String(text, start, exponentAt - start).replaceAll("[^0-9" + mark + "]", "");
            size = Double.parseDouble(all.replace(mark, '.') + "e" + exponent);
        }
        return negative ? -size : size;
    }

    /** For a number with no mark and no exponent, of 18 digits at most. */
    long wholeValue() {
        return negative ? -digits : digits;
    }

    int wholeDigits() {
        return wholeDigits;
    }

    int exponent() {
        return exponent;
    }

    /** As in 007. */
    boolean hasLeadingZero() {
        return leadingZero;
    }

    boolean hasPlus() {
        return text[start] == '+';
    }

    public boolean isGrouped() {
        return grouping != 0;
    }

    boolean hasMark() {
        return hasMark;
    }

    boolean hasExponent() {
        return exponentAt < end;
    }

    boolean hasSignedExponent() {
        return hasExponent() && (text[exponentAt + 1] == '+' || text[exponentAt + 1] == '-');
    }
}
