package org.tesseral.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.BadInputException;
import org.tesseral.text.DecimalParser;
import org.tesseral.text.Messages;

/**
 * A cursor over the lines of a numeric text file and the fields in each, which allocates nothing for a number.
 *
 * <p>Spaces, tabs, commas, semicolons and quotes separate fields. Numbers may be Fortran's, with a D or no letter before
 * the exponent and running into one another, or a spreadsheet's, with a decimal comma.
 */
public final class Lines {
    /** In bytes. */
    public static final int LONGEST_LINE = 1 << 16;

    private static final byte END_OF_FILE_MARK = 0x1a;

    private final String file;
    private final InputStream input;
    private final byte[] buffer = new byte[4 * LONGEST_LINE + 1];
    private int filled;
    private boolean exhausted;
    private int nextStart;
    private int start;
    private int end;
    private int at;
    private long number;
    private boolean terminated;
    private boolean afterReturn;
    private boolean commaSeparates;
    private boolean passedEmptyCell;

    /** The input must be in an encoding that keeps ASCII as it is. */
    public Lines(String file, InputStream input) {
        this.file = file;
        this.input = input;
    }

    public String file() {
        return file;
    }

    /** From 1. */
    public long lineNumber() {
        return number;
    }

    /** Moves to the next line that holds a field; false at the end. */
    public boolean next() throws IOException {
        while (advance()) {
            if (hasField()) {
                return true;
            }
        }
        return false;
    }

    private boolean advance() throws IOException {
        if (filled - nextStart <= LONGEST_LINE + 2 && !exhausted) {
            refill();
        }
        byte[] bytes = buffer;
        int from = nextStart + (afterReturn && nextStart < filled && bytes[nextStart] == '\n' ? 1 : 0);
        if (from >= filled) {
            return false;
        }
        boolean plain = true;
        int to = from;
        for (; to < filled; to++) {
            byte b = bytes[to];
            if (b <= '\r') {
                if (b == '\n' || b == '\r') {
                    break;
                }
                plain &= b >= 0;
            }
        }
        number++;
        if (to - from > LONGEST_LINE) {
            throw error("the line is longer than the limit of %s bytes; is this the right file?", LONGEST_LINE);
        }
        terminated = to < filled;
        afterReturn = terminated && bytes[to] == '\r';
        nextStart = Math.min(to + 1, filled);
        start = from;
        end = plain ? to : undoTypography(from, to);
        // This sentinel ends the last field, so that the loops over digits need no test for the end of the line.
        bytes[end] = '\n';
        rewind();
        return true;
    }

    private void refill() throws IOException {
        filled -= nextStart;
        System.arraycopy(buffer, nextStart, buffer, 0, filled);
        nextStart = 0;
        filled += input.readNBytes(buffer, filled, buffer.length - 1 - filled);
        exhausted = filled < buffer.length - 1;
    }

    /** Turns a word processor's minus signs and no-break spaces into ASCII, and returns the line's new end. */
    private int undoTypography(int from, int to) {
        byte[] plain = new String(buffer, from, to - from, ISO_8859_1)
                .replace("\u00e2\u0088\u0092", "-")
                .replace("\u00c2\u00a0", " ")
                .replace("\u00ef\u00bb\u00bf", "")
                .getBytes(ISO_8859_1);
        System.arraycopy(plain, 0, buffer, from, plain.length);
        return from + plain.length;
    }

    /** Goes back to the line's first field. */
    public void rewind() {
        at = start;
        commaSeparates = false;
        passedEmptyCell = false;
    }

    /** Whether an empty cell between commas or semicolons lay among the fields so far, and so has shifted them. */
    public boolean passedEmptyCell() {
        return passedEmptyCell;
    }

    /** Whether the line ends in a line break, as the last line of a file that was cut off does not. */
    public boolean isTerminated() {
        return terminated;
    }

    /** The whole line. */
    public String text() {
        return new String(buffer, start, end - start, UTF_8);
    }

    /** Moves to the next field, if there is one. */
    public boolean hasField() {
        int i = at;
        while (buffer[i] == ' ') {
            i++;
        }
        int cellEnds = 0;
        for (; isSeparator(buffer[i]); i++) {
            commaSeparates |= buffer[i] == ',';
            cellEnds += buffer[i] == ',' || buffer[i] == ';' ? 1 : 0;
        }
        passedEmptyCell |= cellEnds > 1 && at > start && i < end;
        at = i;
        return i < end;
    }

    /** Whether the next field starts as a number does. */
    public boolean hasNumber() {
        return hasField() && (isDigit(buffer[at]) || buffer[at] == '.' || isSign(buffer[at]));
    }

    /** Skips this word, in any letter case, if it comes next and no further letter follows it. */
    public boolean take(String lowerCase) {
        if (!hasField() || end - at < lowerCase.length()) {
            return false;
        }
        for (int i = 0; i < lowerCase.length(); i++) {
            if (lower(buffer[at + i]) != lowerCase.charAt(i)) {
                return false;
            }
        }
        int following = lower(buffer[at + lowerCase.length()]);
        if (following >= 'a' && following <= 'z') {
            return false;
        }
        at += lowerCase.length();
        return true;
    }

    /** The next field, empty at the end of the line. */
    public String word() {
        hasField();
        int from = at;
        while (at < end && !isSeparator(buffer[at])) {
            at++;
        }
        return new String(buffer, from, at - from, UTF_8);
    }

    /** What is left of the line, stripped. */
    public String rest() {
        hasField();
        return new String(buffer, at, end - at, UTF_8).strip();
    }

    /** The next field as a whole number that is not negative. Letters may follow it directly. */
    public int integer(String what) {
        hasField();
        int i = at + (buffer[at] == '+' ? 1 : 0);
        int first = i;
        int value = 0;
        for (; isDigit(buffer[i]) && i - first < 9; i++) {
            value = 10 * value + buffer[i] - '0';
        }
        if (i == first || isDigit(buffer[i])) {
            throw expected(what);
        }
        if (buffer[i] == '.' || buffer[i] == 'e' || buffer[i] == 'E') {
            return wholeNumber(what);
        }
        at = i;
        return value;
    }

    /** MATLAB and NumPy save degrees as 2.000e+00. */
    private int wholeNumber(String what) {
        int field = at;
        double value = number(what);
        if (value != Math.rint(value) || value > Integer.MAX_VALUE) {
            at = field;
            throw expected(what);
        }
        return (int) value;
    }

    /** The next field as a finite number, correctly rounded. */
    public double number(String what) {
        hasField();
        byte[] bytes = buffer;
        int first = at + (isSign(bytes[at]) ? 1 : 0);
        int i = first;
        long digits = 0;
        for (; isDigit(bytes[i]); i++) {
            digits = 10 * digits + bytes[i] - '0';
        }
        int count = i - first;
        int decimals = 0;
        if (bytes[i] == '.' || (bytes[i] == ',' && !commaSeparates && isDigit(bytes[i + 1]))) {
            int point = ++i;
            for (; isDigit(bytes[i]); i++) {
                digits = 10 * digits + bytes[i] - '0';
            }
            decimals = i - point;
        }
        count += decimals;
        int digitsEnd = i;
        int exponent = 0;
        int letter = bytes[i] | 0x20;
        if (letter == 'e' || letter == 'd' || isBareExponent(i)) {
            i += isSign(bytes[i]) ? 0 : 1;
            int sign = bytes[i] == '-' ? -1 : 1;
            i += isSign(bytes[i]) ? 1 : 0;
            if (!isDigit(bytes[i])) {
                throw expected(what);
            }
            for (; isDigit(bytes[i]); i++) {
                exponent = Math.min(10 * exponent + bytes[i] - '0', 1_000_000);
            }
            exponent *= sign;
        }
        double value = count <= DecimalParser.MOST_DIGITS
                ? DecimalParser.nearest(digits, exponent - decimals)
                : manyDigits(first, digitsEnd, exponent);
        // Only a number with an exponent may touch the next one; 0.48-03 is a number that has lost its E.
        boolean ended = isSeparator(bytes[i]) || i == end || (isSign(bytes[i]) && i > digitsEnd);
        if (count == 0 || Double.isInfinite(value) || !ended) {
            throw expected(what);
        }
        value = bytes[at] == '-' ? -value : value;
        at = i;
        return value;
    }

    /** Fortran drops the letter to make room for an exponent of three digits: 0.1234-100. */
    private boolean isBareExponent(int i) {
        return isSign(buffer[i])
                && end - i >= 4
                && isDigit(buffer[i + 1])
                && isDigit(buffer[i + 2])
                && isDigit(buffer[i + 3])
                && !isDigit(buffer[i + 4])
                && buffer[i + 4] != '.';
    }

    private double manyDigits(int from, int to, int exponent) {
        return Double.parseDouble(new String(buffer, from, to - from, ISO_8859_1).replace(',', '.') + "e" + exponent);
    }

    private BadInputException expected(String what) {
        return hasField()
                ? error("expected %s but found %s; correct the line", what, Messages.quote(word()))
                : error(
                        "the line ends where %s should be%s",
                        what, terminated ? "; correct the line" : ": the file is cut off; copy or download it again");
    }

    /** A fault in the current line. */
    @FormatMethod
    public BadInputException error(String problem, @Nullable Object... arguments) {
        return Messages.atLine(file, number, problem, arguments);
    }

    private static int lower(byte b) {
        return b >= 'A' && b <= 'Z' ? b | 0x20 : b;
    }

    private static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    private static boolean isSign(byte b) {
        return b == '-' || b == '+';
    }

    private static boolean isSeparator(byte b) {
        return b == ' ' || b == '\t' || b == ',' || b == ';' || b == '"' || b == '\f' || b == END_OF_FILE_MARK;
    }
}
