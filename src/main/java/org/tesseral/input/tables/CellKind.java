package org.tesseral.input.tables;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.ColumnType;

/** The type of a carried text column: the narrowest that loses nothing, so 007 and long identifiers stay text. */
enum CellKind {
    /** Empty, or a word for a missing value. */
    MISSING,
    BOOLEAN,
    /** A whole number that a double holds exactly too. */
    SMALL_INTEGER,
    LARGE_INTEGER,
    REAL,
    TEXT;

    private static final Pattern MISSING_WORD = Pattern.compile("|NA|N/A|#N/A|NaN|nan|NULL|null");
    private static final Pattern INTEGER = Pattern.compile("0|-?[1-9]\\d{0,17}");
    private static final String REAL_FORM =
            "-?(?:(?:0|[1-9]\\d{0,16})?M\\d{1,24}(?:[eE][+-]?\\d\\d?)?|[1-9][eE][+-]\\d\\d?)";
    private static final Pattern REAL_WITH_POINT = Pattern.compile(REAL_FORM.replace("M", "\\."));
    private static final Pattern REAL_WITH_COMMA = Pattern.compile(REAL_FORM.replace("M", ","));
    private static final int EXACT_DIGITS = 15;

    /** The kind of a column that had this kind so far, and also holds the cell. */
    CellKind with(String cell, DecimalMark mark) {
        CellKind other = this == TEXT ? TEXT : of(cell, mark);
        if (other == this || other == MISSING) {
            return this;
        }
        if (this == MISSING || (this == SMALL_INTEGER && other != BOOLEAN)) {
            return other;
        }
        return other == SMALL_INTEGER && this != BOOLEAN ? this : TEXT;
    }

    private static CellKind of(String cell, DecimalMark mark) {
        if (INTEGER.matcher(cell).matches()) {
            return cell.length() <= EXACT_DIGITS ? SMALL_INTEGER : LARGE_INTEGER;
        }
        if ((mark == DecimalMark.COMMA ? REAL_WITH_COMMA : REAL_WITH_POINT)
                .matcher(cell)
                .matches()) {
            return REAL;
        }
        if (MISSING_WORD.matcher(cell).matches()) {
            return MISSING;
        }
        return cell.toLowerCase(Locale.ROOT).matches("true|false") ? BOOLEAN : TEXT;
    }

    static boolean isMissing(String cell) {
        return MISSING_WORD.matcher(cell).matches();
    }

    ColumnType type() {
        return switch (this) {
            case BOOLEAN -> ColumnType.BOOLEAN;
            case SMALL_INTEGER, LARGE_INTEGER -> ColumnType.LONG;
            case REAL -> ColumnType.DOUBLE;
            case MISSING, TEXT -> ColumnType.STRING;
        };
    }

    /** A cell of a column of this kind as a Boolean, Long, Double or String; null where it is missing. */
    @Nullable
    Object value(String cell) {
        if (this == TEXT || this == MISSING) {
            return cell.isEmpty() ? null : cell;
        }
        if (MISSING_WORD.matcher(cell).matches()) {
            return null;
        }
        return switch (this) {
            case BOOLEAN -> Boolean.valueOf(cell);
            case REAL -> Double.valueOf(cell.replace(',', '.'));
            default -> Long.valueOf(cell);
        };
    }
}
