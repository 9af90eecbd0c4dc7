package org.tesseral.input.tables;

import java.math.BigDecimal;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Units;

/**
 * A field's place in a table.
 *
 * @param factor from the column's unit to the field's
 * @param hasUnit whether the heading names a unit
 */
public record FoundColumn(ColumnRole field, int column, double factor, boolean hasUnit) {
    /** The current row's value, finite and in the field's unit. An error does not name the row. */
    public double number(Rows rows) {
        if (rows.isEmpty(column)) {
            throw new BadInputException(field.name() + " is empty");
        }
        try {
            double value = rows.number(column, field.dimension() == Dimension.ANGLE)
                    .map(this::converted)
                    .orElseGet(() -> withOwnUnit(rows.text(column)));
            if (!Double.isFinite(value)) {
                throw new BadInputException(Messages.quote(rows.text(column)) + " is not a finite number");
            }
            return value;
        } catch (BadInputException e) {
            throw new BadInputException(field.name() + " " + e.getMessage(), e);
        }
    }

    /** Decimal arithmetic, so that 6778.137 km is the same double as 6778137 m. */
    private double converted(double value) {
        return factor == 1 || !Double.isFinite(value)
                ? value
                : BigDecimal.valueOf(value).multiply(BigDecimal.valueOf(factor)).doubleValue();
    }

    private double withOwnUnit(String text) {
        if (factor == 1 && field.dimension() == Dimension.ANGLE) {
            return Sexagesimal.degrees(text, field.name()).orElseGet(() -> Units.angle(text));
        }
        return factor == 1 && field.dimension() == Dimension.LENGTH
                ? Units.length(text)
                : converted(Units.number(text));
    }
}
