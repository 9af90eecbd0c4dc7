package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.BadInputException;
import org.tesseral.text.DecimalParser;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/**
 * The column of a table that was found for a role, such as the latitude.
 *
 * @param factor from the column's unit to the role's; negative for a depth, or where south or west is positive
 * @param hasUnit whether the heading names a unit
 */
public record FoundColumn(ColumnRole field, int column, double factor, boolean hasUnit) implements Serializable {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([+-]?(?:\\d++\\.?\\d*+|\\.\\d++)(?:[eE][+-]?\\d{1,3})?)\\h*+([\\p{L}°].{0,20})");
    private static final Pattern COMPASS_POINT = Pattern.compile("(?i)[NSEW].*|.*[^a-z][NSEW]");

    private static final int DECIMALS = 8;
    private static final double DECIMAL_SCALE = 1e8;

    /** Whole numbers below this have at most 15 digits, so a double identifies each of them. */
    private static final double FIFTEEN_DIGITS = 1e15;

    /** The current row's value in metres, degrees and so on. The caller adds the row's number to a refusal. */
    public double number(Rows rows) {
        double value = converted(rows.plainNumber(column, field.dimension().isAngle()));
        return Double.isFinite(value) ? value : spelledOut(rows);
    }

    private double spelledOut(Rows rows) {
        if (rows.isEmpty(column)) {
            throw Refusal.MISSING.of("%s is empty", field.name());
        }
        try {
            double value = rows.number(column, field.dimension().isAngle())
                    .map(this::converted)
                    .orElseGet(() -> withOwnUnit(rows.text(column)));
            if (!Double.isFinite(value)) {
                throw Refusal.BAD_VALUE.of(
                        "%s is not a finite number; correct or remove the row", Messages.quote(rows.text(column)));
            }
            return value;
        } catch (BadInputException e) {
            throw e.code().of(e, "%s %s", field.name(), e);
        }
    }

    /** Converts from the column's unit. The arithmetic is decimal, so 6778.137 km is the same double as 6778137 m. */
    public double converted(double value) {
        if (factor == 1 || !Double.isFinite(value)) {
            return value;
        }
        if (factor < 0) {
            return -unsigned().converted(value);
        }
        boolean whole = factor == Math.rint(factor);
        long factorDigits = Math.round(whole ? factor : factor * 1e4);
        if (!whole && factorDigits / 1e4 != factor) {
            return value * factor;
        }
        double digits = Math.rint(Math.abs(value) * DECIMAL_SCALE);
        if (digits < FIFTEEN_DIGITS && digits * factorDigits < 1e18 && digits / DECIMAL_SCALE == Math.abs(value)) {
            int power = -DECIMALS - (whole ? 0 : 4);
            return Math.copySign(DecimalParser.nearest(((long) digits) * factorDigits, power), value);
        }
        return BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    private FoundColumn unsigned() {
        return new FoundColumn(field, column, Math.abs(factor), hasUnit);
    }

    /** Reads a cell that has a unit or a compass point of its own, which overrules the heading's. */
    private double withOwnUnit(String text) {
        Dimension dimension = field.dimension().isAngle() ? Dimension.ANGLE : field.dimension();
        if (factor < 0) {
            double value = unsigned().withOwnUnit(text);
            return dimension == Dimension.ANGLE && COMPASS_POINT.matcher(text).matches() ? value : -value;
        }
        if (factor == 1 && dimension == Dimension.ANGLE) {
            Optional<Double> degrees = Sexagesimal.degrees(text, field.name());
            if (degrees.isPresent()) {
                return degrees.get();
            }
        }
        Matcher cell = WITH_UNIT.matcher(text.replace('\u2212', '-'));
        if (cell.matches()) {
            // N and E are accepted after the unit in a heading, but in a cell they are not a unit.
            String unit = ColumnRole.letters(cell.group(2));
            OptionalDouble own = dimension.factor(unit);
            if (own.isPresent() && !unit.matches("|(deg|degrees?)?(n|e|north|east)")) {
                return new FoundColumn(field, column, own.getAsDouble(), true)
                        .converted(Double.parseDouble(cell.group(1)));
            }
        }
        return switch (dimension) {
            case ANGLE -> Units.angle(text);
            case LENGTH -> Units.length(text);
            default -> converted(Units.number(text));
        };
    }
}
