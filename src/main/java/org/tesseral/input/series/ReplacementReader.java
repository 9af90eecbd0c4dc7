package org.tesseral.input.series;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.Lines;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * Reads a table of low-degree coefficients by month. It has either a row for each coefficient of degree 1, as GRACE's
 * TN-13 has, or a row for each month with {@link ReplacementColumns}, as TN-14 has.
 */
final class ReplacementReader {
    /** Ten centimetres of the geocentre's motion. A value beyond this, or the next, has lost its exponent. */
    private static final double LARGEST_DEGREE_ONE = 1e-8;

    /** A little over the Earth's C̄₂₂, the largest coefficient after C̄₂₀. */
    private static final double LARGEST_OTHER = 3e-6;

    /** C̄₂₀ in the tide-free system. It varies by far less than the tide systems differ. */
    private static final double TIDE_FREE_C20 = -4.841653e-4;

    /** The k₁ of Swenson, Chambers and Wahr (2008), whose method TN-13 follows. */
    private static final double LOVE_NUMBER_OF_TN13 = 0.021;

    private static final int LONGEST_HEADER = 1 << 16;
    private static final String GAP = "[\\s,;\"]++";
    private static final Pattern DEGREE_ONE_ROW = Pattern.compile("(19|20)\\d{4}" + GAP + "1" + GAP + "[01]");
    private static final Pattern NOTE_ROW = Pattern.compile("\\d{5}(?:[.,]\\d*+)?" + GAP + "(19|20)\\d\\d[.,]\\d");
    private static final Pattern ANY_ROW = Pattern.compile("\\d{4,5}[.,]\\d++" + GAP + "[-+]?\\d*+[.,]\\d");

    /** A month's coefficients, by names such as {@code C20}. */
    record Month(DataSpan span, Map<String, Double> values) {}

    private final Lines lines;
    private final NavigableMap<Instant, Month> months = new TreeMap<>();
    private final ReplacementColumns columns = new ReplacementColumns();
    private final StringBuilder header = new StringBuilder();
    private int columnCount;

    ReplacementReader(Lines lines) {
        this.lines = lines;
    }

    /** The months by their mid-epochs. There are none if the file is no such table. */
    NavigableMap<Instant, Month> read() throws IOException {
        while (lines.next()) {
            String line = lines.rest();
            boolean hasMonthForKey = DEGREE_ONE_ROW.matcher(line).lookingAt();
            if (hasMonthForKey || (lines.take("grcof2") && lines.hasNumber())) {
                if (hasMonthForKey) {
                    lines.integer("a month");
                }
                if (!readDegreeOne()) {
                    return new TreeMap<>();
                }
            } else if (NOTE_ROW.matcher(line).lookingAt()
                    || (!columns.isEmpty() && ANY_ROW.matcher(line).lookingAt())) {
                readColumns();
            } else if (months.isEmpty() && header.length() < LONGEST_HEADER) {
                String words = line.replaceAll(GAP, " ").strip();
                header.append(words).append(' ');
                columns.describe(words, lines);
            } else if (!months.isEmpty() && lines.hasNumber() && line.matches("\\d.*")) {
                throw lines.error("the line does not start as the rows before it do; correct it");
            }
        }
        for (Month month : months.values()) {
            if (columnCount == 0 && month.values().size() < 3) {
                throw Refusal.DAMAGED.of(
                        "%s has only one of the two rows of degree 1 for %s; copy or download it again",
                        lines.file(), month.span().middleDay());
            }
        }
        return months;
    }

    /** Returns false for a row of another degree, which a model has and a table has not. */
    private boolean readDegreeOne() {
        int n = lines.integer("a degree");
        int m = lines.integer("an order");
        double c = lines.number("the coefficient C");
        double s = lines.number("the coefficient S");
        if (n != 1 || m > 1) {
            return false;
        }
        DataSpan span = DataSpan.inDates(lines.rest().replaceAll("(?<=\\d{8}),(?=\\d{4}\\b)", "."))
                .orElseThrow(() -> lines.error("the line should end with two dates as yyyymmdd.hhmm; correct it"));
        add(span, m == 0 ? Map.of("C10", c) : Map.of("C11", c, "S11", s));
        return true;
    }

    /** Words after the numbers, such as a reference to a footnote, are ignored. */
    private void readColumns() {
        List<Double> row = new ArrayList<>();
        for (boolean missing = lines.take("nan"); missing || lines.hasNumber(); missing = lines.take("nan")) {
            row.add(missing ? Double.NaN : lines.number("a number"));
        }
        columnCount = columnCount == 0 ? row.size() : columnCount;
        if (row.size() != columnCount || lines.passedEmptyCell()) {
            throw lines.error("the line does not have the %s columns of the first row; correct it", columnCount);
        }
        if (columns.isEmpty() && !Set.of(5, 7, 10).contains(columnCount)) {
            throw lines.error(
                    "the line is not the ten columns of TN-14, and the header does not list its columns; add lines"
                            + " such as 'Column 1: MJD of beginning' and 'Column 3: C(1,0)'");
        }
        ReplacementColumns used = columns.isEmpty() ? ReplacementColumns.ofTechnicalNote(columnCount) : columns;
        DataSpan span = used.span(row, lines);
        if (span.length().isNegative() || !span.isShort()) {
            throw lines.error("the two dates of the line are not those of one month; correct them");
        }
        add(span, used.values(row, lines));
    }

    private void add(DataSpan span, Map<String, Double> values) {
        Month month = months.computeIfAbsent(span.middle(), middle -> new Month(span, new TreeMap<>()));
        values.forEach((name, value) -> {
            if (name.equals("C20") && !Body.EARTH.hasFlattening(value)) {
                throw lines.error(
                        "%s is not the Earth's C20; correct the line, or the header's list of columns", value);
            }
            if (!name.equals("C20") && Math.abs(value) > (name.charAt(1) <= '1' ? LARGEST_DEGREE_ONE : LARGEST_OTHER)) {
                throw lines.error("%s is far too large for the Earth's %s; correct the line", value, name);
            }
            if (month.values().put(name, value) != null) {
                throw lines.error("the month is listed a second time; remove one of the lines");
            }
        });
    }

    boolean removesDealiasing() {
        return columns.removesDealiasing();
    }

    /** The system that the header states for C̄₂₀. Otherwise the value tells tide-free from the usual zero-tide. */
    TideSystem tideSystem() {
        Matcher stated =
                inHeader("C ?\\(?2 ?0\\)? (?:is|are|values are) (?:in the )?(zero|mean|tide)[ _-](?:tide|free)");
        if (stated.find()) {
            String word = stated.group(1).toLowerCase(Locale.ROOT);
            return word.equals("tide")
                    ? TideSystem.TIDE_FREE
                    : word.equals("zero") ? TideSystem.ZERO_TIDE : TideSystem.MEAN_TIDE;
        }
        double c20 = months.firstEntry().getValue().values().getOrDefault("C20", 0.0);
        return Math.abs(c20 - TIDE_FREE_C20) < 1e-9 ? TideSystem.TIDE_FREE : TideSystem.ZERO_TIDE;
    }

    /** m³/s². */
    double gm() {
        return constant("GM", 9, GravityModel.USUAL_EARTH_GM);
    }

    /** Metres. */
    double radius() {
        return constant("R", 3, GravityModel.USUAL_EARTH_RADIUS);
    }

    /** The load Love number k₁ that goes with the table's degree 1, if it is known. */
    OptionalDouble loveNumber() {
        Matcher stated = inHeader("\\bk_?1\\)? ?= ?(-?0\\.\\d{1,9})");
        if (stated.find()) {
            return OptionalDouble.of(Double.parseDouble(stated.group(1)));
        }
        return columnCount == 0 ? OptionalDouble.of(LOVE_NUMBER_OF_TN13) : OptionalDouble.empty();
    }

    /** A constant as TN-14 states it: {@code R: 6378.1363 (km)}. A kilometre shifts its point by so many digits. */
    private double constant(String name, int digitsOfKilometre, double usual) {
        Matcher stated = inHeader("\\b" + name + ": (\\d++\\.\\d++(?:e[-+]?\\d{1,2})?) \\((k?)m");
        if (!stated.find()) {
            return usual;
        }
        double value = new BigDecimal(stated.group(1))
                .scaleByPowerOfTen(stated.group(2).isEmpty() ? 0 : digitsOfKilometre)
                .doubleValue();
        if (!(Math.abs(value / usual - 1) < 1e-3)) {
            throw Refusal.BAD_VALUE.of(
                    "%s states %s, which is not the Earth's; correct the header",
                    lines.file(), Messages.quote(stated.group()));
        }
        return value;
    }

    private Matcher inHeader(String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE).matcher(header);
    }
}
