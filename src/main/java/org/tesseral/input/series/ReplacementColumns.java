package org.tesseral.input.series;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.text.Messages;
import org.tesseral.time.Dates;

/**
 * Which columns of a table of low-degree coefficients hold what. Producers list them in the header, in lines such as
 * {@code Column 3: Replacement C20}. Columns count from 1.
 */
final class ReplacementColumns {
    private static final Pattern LINE = Pattern.compile("(?i)\\W*+Columns? *+(\\d{1,2})(?: *+- *+\\d++)? *+: *+(.*)");
    private static final String NAME = "([CS]) ?\\(?(\\d) ?(\\d)\\)?";
    private static final Pattern COEFFICIENT = Pattern.compile("(?i)(?:replacement |coefficient )?" + NAME + " ?(.*)");

    /** What may follow the name of a coefficient in a column that holds its value. */
    private static final Pattern PLAIN =
            Pattern.compile("(?i)(from \\w++ ?)?(\\((use this|(fully )?normali[sz]ed).*)?\\W*+");

    /** What follows it in a column that holds its difference from a mean, or its error. */
    private static final Pattern DERIVED = Pattern.compile("(?i)(-|minus ).*|.*(sigma|uncertainty|deviation|error).*");

    private static final Pattern DEALIASING =
            Pattern.compile("(?i).*de-?aliasing model(?: for " + NAME + ")? \\(1E-10\\).*");

    /** The columns of the values, by the names of their coefficients, such as {@code C20}. */
    private final Map<String, Integer> values = new LinkedHashMap<>();

    /** The columns of the de-aliasing model that CSR adds back to its values, in units of 10⁻¹⁰. */
    private final Map<String, Integer> dealiasing = new HashMap<>();

    private int startMjd;
    private int endMjd;
    private int calendarDates;

    /** The columns of a table that has lost its header: five as in TN-07, seven as in TN-11, or ten as in TN-14. */
    static ReplacementColumns ofTechnicalNote(int count) {
        ReplacementColumns columns = new ReplacementColumns();
        columns.startMjd = 1;
        columns.endMjd = count == 5 ? 0 : count - 1;
        columns.values.put("C20", 3);
        if (count == 10) {
            columns.values.put("C30", 6);
        }
        return columns;
    }

    /** Takes a line of the header, with single spaces between its words. */
    void describe(String text, Lines lines) {
        Matcher line = LINE.matcher(text);
        if (!line.matches()) {
            return;
        }
        int column = Integer.parseInt(line.group(1));
        String meaning = line.group(2);
        Matcher coefficient = COEFFICIENT.matcher(meaning);
        Matcher restored = DEALIASING.matcher(meaning);
        if (meaning.matches("(?i)MJD.*(begin|start).*")) {
            startMjd = column;
        } else if (meaning.matches("(?i)MJD.* end.*")) {
            endMjd = column;
        } else if (meaning.matches("(?i)start and end dates.*")) {
            calendarDates = column;
        } else if (restored.matches()) {
            dealiasing.put(restored.group(1) == null ? "C20" : name(restored), column);
        } else if (coefficient.matches()
                && !DERIVED.matcher(coefficient.group(4)).matches()) {
            if (!PLAIN.matcher(coefficient.group(4)).matches()
                    || coefficient.group(3).compareTo(coefficient.group(2)) > 0) {
                throw lines.error(
                        "column %s is %s, and only normalised coefficients can be read; convert it, or remove the line",
                        column, Messages.quote(meaning));
            }
            values.put(name(coefficient), column);
        }
    }

    private static String name(Matcher match) {
        return match.group(1).toUpperCase(Locale.ROOT) + match.group(2) + match.group(3);
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    boolean removesDealiasing() {
        return !dealiasing.isEmpty();
    }

    /** The coefficients that a row gives. NaN stands for one that it does not give. */
    Map<String, Double> values(List<Double> row, Lines lines) {
        Map<String, Double> found = new LinkedHashMap<>();
        values.forEach((name, column) -> {
            Integer restored = dealiasing.get(name);
            found.put(name, cell(row, column, lines) - (restored == null ? 0 : 1e-10 * cell(row, restored, lines)));
        });
        found.values().removeIf(value -> value.isNaN());
        return found;
    }

    /** The period of a row. One that gives only its start lasts a month. */
    DataSpan span(List<Double> row, Lines lines) {
        Optional<Instant> start = Optional.empty();
        Optional<Instant> end = Optional.empty();
        if (startMjd > 0) {
            start = ofMjd(cell(row, startMjd, lines));
            end = endMjd > 0
                    ? ofMjd(cell(row, endMjd, lines))
                    : start.map(
                            date -> date.atZone(ZoneOffset.UTC).plusMonths(1).toInstant());
        } else if (calendarDates > 0) {
            start = DataSpan.packedDate(cell(row, calendarDates, lines));
            end = DataSpan.packedDate(cell(row, calendarDates + 1, lines));
        }
        if (start.isEmpty() || end.isEmpty()) {
            throw lines.error(
                    "the line has no date that can be read; the header must name a column of the MJD of the beginning");
        }
        return new DataSpan(start.get(), end.get());
    }

    private static Optional<Instant> ofMjd(double mjd) {
        return mjd > 1e4 && mjd < 1e5
                ? Optional.of(Dates.MJD_ZERO.plusSeconds(Math.round(mjd * 86_400)))
                : Optional.empty();
    }

    private static double cell(List<Double> row, int column, Lines lines) {
        if (column < 1 || column > row.size()) {
            throw lines.error("the line has no column %s, which the header names; correct it", column);
        }
        return row.get(column - 1);
    }
}
