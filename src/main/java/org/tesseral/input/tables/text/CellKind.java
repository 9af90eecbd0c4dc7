package org.tesseral.input.tables.text;

import static org.tesseral.input.tables.columns.Rows.MISSING_WORDS;

import org.tesseral.table.ColumnType;

/** What the cells of a text column hold. The narrowest lossless type is chosen, so 007 and long ids stay text. */
enum CellKind {
    /** Empty, or a word for a missing value. */
    MISSING,
    BOOLEAN,
    /** A whole number that a double holds exactly too. */
    SMALL_INTEGER,
    LARGE_INTEGER,
    REAL,
    TEXT;

    private static final int EXACT_DIGITS = 15;
    private static final int LONG_DIGITS = 18;

    /** A number with a plus sign and more digits than this is probably a telephone number. */
    private static final int MOST_DIGITS_AFTER_PLUS = 6;

    private static final int LARGEST_EXPONENT = 280;

    /** The kind of a column that had this kind so far, and also holds a cell of another. */
    CellKind with(CellKind other) {
        if (other == this || other == MISSING || this == TEXT) {
            return this;
        }
        if (this == MISSING || (this == SMALL_INTEGER && other != BOOLEAN)) {
            return other;
        }
        return other == SMALL_INTEGER && this != BOOLEAN ? this : TEXT;
    }

    /** The kind of a cell, given the decimal mark. If it is a number, the numeral holds it afterwards. */
    static CellKind of(Cells cells, int cell, char mark, Numeral numeral) {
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

    ColumnType type() {
        return switch (this) {
            case BOOLEAN -> ColumnType.BOOLEAN;
            case SMALL_INTEGER, LARGE_INTEGER -> ColumnType.LONG;
            case REAL -> ColumnType.DOUBLE;
            case MISSING, TEXT -> ColumnType.STRING;
        };
    }
}
