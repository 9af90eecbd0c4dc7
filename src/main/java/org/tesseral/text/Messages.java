package org.tesseral.text;

import com.google.errorprone.annotations.FormatMethod;
import com.google.errorprone.annotations.FormatString;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Helpers that format text, numbers and common failures for messages. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;

    private Messages() {}

    /** The user's text in quotes, shortened, and without the control characters that would upset a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + printable(shown) + "'";
    }

    public static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** A fault in one line of a file. The arguments are those of {@link Message#of}. */
    @FormatMethod
    public static BadInputException atLine(
            String file, long line, @FormatString String problem, @Nullable Object... arguments) {
        return Refusal.DAMAGED.of("%s, line %s: %s", file, line, Message.of(problem, arguments));
    }

    public static BadInputException unreadable(String file, IOException cause) {
        if (cause instanceof NoSuchFileException || cause instanceof FileNotFoundException) {
            return Refusal.NO_ACCESS.of(cause, "%s: no such file; check the path", file);
        }
        if (cause instanceof AccessDeniedException) {
            return Refusal.NO_ACCESS.of(
                    cause, "%s: permission to read it was denied; check the file's owner and mode", file);
        }
        if (cause instanceof EOFException) {
            return Refusal.DAMAGED.of(cause, "%s: the file is cut off; copy or download it again", file);
        }
        return cause instanceof ZipException
                ? Refusal.DAMAGED.of(
                        cause,
                        "%s: the compressed data is damaged (%s); copy or download it again",
                        file,
                        cause.getMessage())
                : Refusal.NO_ACCESS.of(cause, "%s: it cannot be read (%s)", file, cause.getMessage());
    }

    /** Such as {@code 1.05 GB}, in powers of 1000. */
    public static String bytes(long bytes) {
        double value = bytes;
        int unit = 0;
        for (; value >= 999.5; unit++) {
            value /= 1000;
        }
        return unit == 0 ? bytes + " bytes" : String.format(Locale.ROOT, "%.3g %cB", value, " kMGTPE".charAt(unit));
    }

    /** With commas between the thousands. */
    public static String count(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    /** Such as {@code 1,024 orbits}, for a noun whose plural takes an s. */
    public static String count(long number, String noun) {
        return count(number) + " " + noun + (number == 1 ? "" : "s");
    }

    /** To nine digits at most, with no exponent unless it is absurdly large. */
    public static String plain(double value) {
        return Math.abs(value) < 1e30
                ? new BigDecimal(value, new MathContext(9)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }
}
