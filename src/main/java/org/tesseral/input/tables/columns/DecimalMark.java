package org.tesseral.input.tables.columns;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The decimal mark of a table. It decides whether 1,234 and 1.234 are fractions or have a thousands separator. */
public enum DecimalMark {
    POINT,
    COMMA,
    /** The table has both marks. */
    MIXED,
    /** The table has no number that shows it. */
    UNSEEN;

    private static final String EXPONENT = "(?:[eEdD][+-]?\\d{1,4})?";
    private static final Pattern DOUBTFUL = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern UNGROUPED = Pattern.compile("[+-]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)" + EXPONENT);
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d*+)?");

    /** Infers the mark from numeric cells. An angle is never in the thousands, so a mark in one is the decimal mark. */
    public static DecimalMark of(List<String> angles, List<String> others) {
        boolean point = shows('.', angles, others);
        if (shows(',', angles, others)) {
            return point ? MIXED : COMMA;
        }
        return point ? POINT : UNSEEN;
    }

    private static boolean shows(char mark, List<String> angles, List<String> others) {
        return angles.stream().anyMatch(cell -> hasMark(cell, mark))
                || others.stream().anyMatch(cell -> !DOUBTFUL.matcher(cell).matches() && hasMark(cell, mark));
    }

    private static boolean hasMark(String cell, char mark) {
        var grouped = GROUPED.matcher(cell);
        return cell.indexOf(mark) >= 0
                && (UNGROUPED.matcher(cell).matches()
                        || (grouped.matches() && grouped.group(1).charAt(0) != mark));
    }

    /** The number in a cell, or empty if it holds something else. */
    public Optional<Double> parse(String cell, boolean isAngle) {
        if (isPlain(cell) && (isAngle || this == POINT || this == UNSEEN)) {
            return Optional.of(Double.parseDouble(cell));
        }
        String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        if (!isAngle && DOUBTFUL.matcher(text).matches() && groupsThousands(text)) {
            return Optional.of(Double.parseDouble(text.replaceAll("[.,]", "")));
        }
        if (UNGROUPED.matcher(text).matches()) {
            return Optional.of(Double.parseDouble(text.replace(',', '.').replaceAll("[dD]", "e")));
        }
        var grouped = GROUPED.matcher(text);
        return !isAngle && grouped.matches()
                ? Optional.of(
                        Double.parseDouble(text.replace(grouped.group(1), "").replace(',', '.')))
                : Optional.empty();
    }

    private boolean groupsThousands(String doubtful) {
        boolean comma = doubtful.indexOf(',') >= 0;
        if (this == MIXED || (this == UNSEEN && comma)) {
            throw Refusal.AMBIGUOUS.of(
                    "%s is ambiguous: write it as %s or as %s0",
                    Messages.quote(doubtful), doubtful.replaceAll("[.,]", ""), doubtful.replace(',', '.'));
        }
        return comma ? this == POINT : this == COMMA;
    }

    /** Digits with at most a minus sign and one point: nearly every cell, and found without a pattern. */
    private static boolean isPlain(String cell) {
        int digits = 0;
        int points = 0;
        for (int i = cell.startsWith("-") ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9') {
                digits++;
            } else if (c != '.' || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }
}
