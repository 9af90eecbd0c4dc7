package org.tesseral.input.points;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.IntFunction;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.text.DecimalMark;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * The columns that complete a latitude or a longitude. Each is an index in the table, or −1 if there is no such column.
 *
 * @param hemisphere holds N or S, E or W, or a sign
 */
public record AngleParts(boolean latitude, int minutes, int seconds, int hemisphere) implements Serializable {
    boolean isEmpty() {
        return minutes < 0 && seconds < 0 && hemisphere < 0;
    }

    /** +1 for north or east, −1 for south or west, and 0 for a text that is neither. */
    static int sign(String cell, boolean latitude) {
        return switch (cell.toLowerCase(Locale.ROOT)) {
            case "n", "north", "northern" -> latitude ? 1 : 0;
            case "s", "south", "southern" -> latitude ? -1 : 0;
            case "e", "east", "eastern" -> latitude ? 0 : 1;
            case "w", "west", "western" -> latitude ? 0 : -1;
            case "+", "1", "+1", "1.0" -> 1;
            case "-", "-1", "-1.0" -> -1;
            default -> 0;
        };
    }

    /** The whole angle in degrees, from the value in the column of degrees and the other cells of its row. */
    double complete(double degrees, IntFunction<String> cells) {
        String name = latitude ? "lat" : "lon";
        double angle = degrees;
        if (minutes >= 0 || seconds >= 0) {
            double arcmin = sixtieths(name + "_min", minutes < 0 ? "0" : cells.apply(minutes));
            double arcsec = sixtieths(name + "_sec", seconds < 0 ? "0" : cells.apply(seconds));
            if ((degrees % 1 != 0 && (arcmin != 0 || arcsec != 0))
                    || (minutes >= 0 && arcmin % 1 != 0 && arcsec != 0)) {
                throw Refusal.BAD_VALUE.of(
                        "%s has a fraction, and minutes or seconds as well; keep one or the other", name);
            }
            // Between 0 and -1 degree, the sign stands on a zero or on the first part that is not zero.
            boolean negative = Math.copySign(1, degrees) < 0 || Math.copySign(1, arcmin) < 0 || arcsec < 0;
            double size = (Math.abs(degrees) * 3600 + Math.abs(arcmin) * 60 + Math.abs(arcsec)) / 3600;
            angle = negative ? -size : size;
        }
        String side = hemisphere < 0 ? "" : cells.apply(hemisphere);
        if (Rows.MISSING_WORDS.contains(side)) {
            return angle;
        }
        int sign = sign(side, latitude);
        if (sign == 0 || (sign > 0 && angle < 0)) {
            throw Refusal.BAD_VALUE.of(
                    "%s %s does not go with the hemisphere %s; correct the row", name, angle, Messages.quote(side));
        }
        // A negative angle, or a longitude past 180 degrees east, is in that hemisphere already.
        return sign < 0 && angle > 0 && (latitude || angle <= 180) ? -angle : angle;
    }

    /** Minutes or seconds. Exactly 60 is allowed, since rounding gives it. */
    private static double sixtieths(String name, String cell) {
        char last = cell.isEmpty() ? ' ' : cell.charAt(cell.length() - 1);
        String digits = "'′’\"″”".indexOf(last) < 0 ? cell : cell.substring(0, cell.length() - 1);
        return DecimalMark.UNSEEN
                .parse(digits, true)
                .filter(value -> Math.abs(value) <= 60)
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "%s %s is not a number from 0 to 60; correct the row", name, Messages.quote(cell)));
    }
}
