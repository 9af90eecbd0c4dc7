package org.tesseral.input.tables.text;

import java.util.List;
import org.tesseral.table.ColumnType;

/** The type of a carried text column: the narrowest that loses nothing, so 007 and long identifiers stay text. */
public enum CellKind {
    /** Empty, or a word for a missing value. */
    MISSING,
    BOOLEAN,
    /** A whole number that a double holds exactly too. */
    SMALL_INTEGER,
    LARGE_INTEGER,
    REAL,
    TEXT;

    private static final List<String> MISSING_WORDS = List.of("", "NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null");
    private static final int EXACT_DIGITS = 15;
    private static final int LONG_DIGITS = 18;

    /** More digits after a plus sign make a telephone number. */
    private static final int MOST_DIGITS_AFTER_PLUS = 6;

    private static final int LARGEST_EXPONENT = 280;

    /** The kind of a column that had this kind so far, and also holds a cell of another. */
    public CellKind with(CellKind other) {
        if (other == this || other == MISSING || this == TEXT) {
            return this;
        }
        if (this == MISSING || (this == SMALL_INTEGER && other != BOOLEAN)) {
            return other;
        }
        return other == SMALL_INTEGER && this != BOOLEAN ? this : TEXT;
    }

    /** The kind of a cell, if this is the decimal mark. A number is left in the numeral. */
    public static CellKind of(Cells cells, int cell, char mark, Numeral numeral) {
        if (numeral.scan(cells.characters(), cells.start(cell), cells.end(cell), mark)) {
            return of(numeral);
        }
        for (int i = 0; i < MISSING_WORDS.size(); i++) {
            if (cells.is(cell, MISSING_WORDS.get(i), false)) {
                return MISSING;
            }
        }
        return cells.is(cell, "true", true) || cells.is(cell, "false", true) ? BOOLEAN : TEXT;
    }

    private static CellKind of(Numeral number) {
        int digits = number.wholeDigits();
        if (number.hasLeadingZero() || digits > LONG_DIGITS || Math.abs(number.exponent()) > LARGEST_EXPONENT) {
            return TEXT;
        }
        if (number.hasMark()) {
            return digits < LONG_DIGITS ? REAL : TEXT;
        }
        if (number.hasExponent()) {
            // 12E5 is more often a name than a number.
            return digits == 1 && number.hasSignedExponent() ? REAL : TEXT;
        }
        if (number.hasPlus() && digits > MOST_DIGITS_AFTER_PLUS) {
            return TEXT;
        }
        return digits <= EXACT_DIGITS ? SMALL_INTEGER : LARGE_INTEGER;
    }

    static boolean isMissing(String cell) {
        return MISSING_WORDS.contains(cell);
    }

    public ColumnType type() {
        return switch (this) {
            case BOOLEAN -> ColumnType.BOOLEAN;
            case SMALL_INTEGER, LARGE_INTEGER -> ColumnType.LONG;
            case REAL -> ColumnType.DOUBLE;
            case MISSING, TEXT -> ColumnType.STRING;
        };
    }
}
