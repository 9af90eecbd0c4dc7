package org.tesseral.input.tables.text;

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

    /** Fortran writes four digits in the exponent of a number in quadruple precision. */
    private static final Pattern EXPONENT_PADDING = Pattern.compile("([eEdD][+-]?)0(?=\\d{3}$)");

    /** Infers the mark from numeric cells. An angle is never in the thousands, so a mark in one is the decimal mark. */
    static DecimalMark of(List<String> angles, List<String> others) {
        boolean point = shows('.', ',', angles, others);
        if (shows(',', '.', angles, others)) {
            return point ? MIXED : COMMA;
        }
        return point ? POINT : UNSEEN;
    }

    private static boolean shows(char mark, char otherMark, List<String> angles, List<String> others) {
        return angles.stream()
                        .anyMatch(cell ->
                                scan(cell, mark, false).filter(Numeral::hasMark).isPresent())
                || others.stream()
                        .filter(cell -> scan(cell, otherMark, false).isEmpty())
                        .anyMatch(cell ->
                                scan(cell, mark, false).filter(Numeral::hasMark).isPresent());
    }

    private static Optional<Numeral> scan(String cell, char mark, boolean isAngle) {
        Numeral numeral = new Numeral();
        boolean fits = numeral.scan(cell.toCharArray(), 0, cell.length(), mark) && !(isAngle && numeral.isGrouped());
        return fits ? Optional.of(numeral) : Optional.empty();
    }

    /** The number in a cell, or empty if it holds something else. Only one such as 1,234 needs the table's mark. */
    public Optional<Double> parse(String cell, boolean isAngle) {
        String plain = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('\u2212', '-');
        String text = EXPONENT_PADDING.matcher(plain).replaceFirst("$1");
        Optional<Double> withPoint = scan(text, '.', isAngle).map(Numeral::value);
        Optional<Double> withComma = scan(text, ',', isAngle).map(Numeral::value);
        if (withPoint.isEmpty() || withComma.isEmpty() || withPoint.equals(withComma)) {
            return withPoint.or(() -> withComma);
        }
        if (this == MIXED || (this == UNSEEN && text.contains(","))) {
            throw Refusal.AMBIGUOUS.of(
                    "%s is ambiguous: write it as %s or as %s0",
                    Messages.quote(text), text.replaceAll("[.,]", ""), text.replace(',', '.'));
        }
        return this == COMMA ? withComma : withPoint;
    }
}
