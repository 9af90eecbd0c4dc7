package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.models.formats.Coverage.Index;
import org.tesseral.io.Lines;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;

/**
 * The GEO files of UT Austin's Center for Space Research. A Fortran format line stands before the name and constants,
 * and another before the rows. A line that keeps to its format is read by columns, and any other by its spaces.
 */
final class CsrReader {
    private static final Pattern SIGNATURE = Pattern.compile("(?i)\\A[^(\\w]{0,80}\\((2A10|A20),");
    private static final String REAL = "[+-]?(?:\\d++\\.\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d{1,2})?";
    private static final Pattern REAL_FIELD = Pattern.compile(" *+" + REAL);
    private static final Pattern WHOLE_FIELD = Pattern.compile(" *+\\d{1,5}");
    private static final Pattern DESCRIPTOR = Pattern.compile("(?i)(?:\\dP)?(\\d?)([AIDEFG])(\\d{1,2})(?:\\.\\d++)?");

    /** A name, GM, the radius, and perhaps the year of the coefficients' epoch, which changes no value. */
    private static final Pattern CONSTANTS = Pattern.compile(
            "(.{0,20}?)[\\s,;\"]*+([-+.\\d]\\S*+)\\s++([-+.\\d]\\S*+)(?:\\s++(?:(?:19|20)\\d\\d|0)(?:[.,]\\d*+)?)?[\\s,;]*+");

    private static final Pattern LABEL = Pattern.compile("[A-Za-z]++");

    /** A field of a Fortran format: A for text, I for a whole number, and any other letter for a real one. */
    private record Field(char type, int width) {}

    private CsrReader() {}

    static boolean recognises(String start) {
        return SIGNATURE.matcher(start.replace("\u00ef\u00bb\u00bf", "")).find();
    }

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        lines.next();
        HeaderValues values = readConstants(lines, fields(lines.rest().replaceFirst("(?i)2A10", "A20")));
        Collector collector = new Collector(lines, reading, Collector.Extent.UNSTATED);
        List<Field> format = List.of();
        while (lines.next()) {
            if (lines.rest().startsWith("(")) {
                format = fields(lines.rest());
            } else if (!readRow(lines, cells(lines.text(), format), collector)) {
                collector.markEnd();
                break;
            }
        }
        return collector.finish(values.header("name", reading, "gm", "radius", TideSystem.UNKNOWN));
    }

    private static HeaderValues readConstants(Lines lines, List<Field> format) throws IOException {
        List<String> cells = lines.next() ? cells(lines.text(), format) : List.of();
        if (cells.size() < 3) {
            Matcher line = CONSTANTS.matcher(lines.rest());
            if (!line.matches()) {
                throw lines.error("the line should hold a name, GM and the radius; correct it");
            }
            cells = List.of(line.group(1), line.group(2), line.group(3));
        }
        HeaderValues values = new HeaderValues(lines);
        values.put("name", cells.get(0));
        values.put("gm", cells.get(1));
        values.put("radius", cells.get(2));
        return values;
    }

    /** Reads a label, the degree, the order, C, S and their errors. Returns false for the closing line, 0 0. */
    private static boolean readRow(Lines lines, List<String> cells, Collector collector) {
        boolean fixed = cells.size() >= 5
                && WHOLE_FIELD.matcher(cells.get(1)).matches()
                && WHOLE_FIELD.matcher(cells.get(2)).matches()
                && cells.subList(3, cells.size()).stream().allMatch(REAL_FIELD.asMatchPredicate());
        Matcher word = LABEL.matcher(lines.rest());
        String label = fixed
                ? cells.get(0)
                : word.lookingAt() && lines.take(word.group().toLowerCase(Locale.ROOT)) ? word.group() : "";
        Index index = fixed
                ? new Index(Integer.parseInt(cells.get(1)), Integer.parseInt(cells.get(2)))
                : Index.readPacked(lines);
        if (!fixed && index.n() == 0 && !lines.hasField()) {
            return false;
        }
        // A label of its own marks another value for a coefficient, such as C̄₂₀ in another tide system.
        if (!label.isEmpty()
                && !label.equalsIgnoreCase("recoef")
                && index.m() <= index.n()
                && collector.has(index.n(), index.m())) {
            collector.warnOfUnused(
                    "gives a second value for %s, labelled %s; the first is used", index, Messages.printable(label));
        } else if (fixed) {
            Collector.Row row =
                    new Collector.Row(index.n(), index.m(), real(cells, 3), index.m() == 0 ? 0 : real(cells, 4));
            collector.addWhole(row, real(cells, 5), real(cells, 6));
        } else {
            collector.add(collector.readValues(index.n(), index.m()));
        }
        return true;
    }

    private static double real(List<String> cells, int place) {
        return place < cells.size()
                ? Double.parseDouble(cells.get(place).replace('D', 'e').replace('d', 'e'))
                : 0;
    }

    /** The fields of a format such as (A6,2I3,2D21.14). There are none if it holds anything else. */
    private static List<Field> fields(String format) {
        List<Field> fields = new ArrayList<>();
        for (String item : format.replaceAll("[()\\s]", "").split(",", -1)) {
            Matcher descriptor = DESCRIPTOR.matcher(item);
            if (!descriptor.matches()) {
                return List.of();
            }
            Field field = new Field(
                    Character.toUpperCase(descriptor.group(2).charAt(0)), Integer.parseInt(descriptor.group(3)));
            fields.addAll(Collections.nCopies(
                    descriptor.group(1).isEmpty() ? 1 : Integer.parseInt(descriptor.group(1)), field));
        }
        return fields;
    }

    /** A line cut into its fields. There are none unless every number ends in the last column of its field. */
    private static List<String> cells(String line, List<Field> format) {
        String text = line.stripTrailing();
        List<String> cells = new ArrayList<>();
        int at = 0;
        for (int i = 0; i < format.size() && at < text.length(); i++) {
            Field field = format.get(i);
            String cell = text.substring(at, Math.min(at + field.width(), text.length()));
            at += field.width();
            if (field.type() != 'A'
                    && !(field.type() == 'I' ? WHOLE_FIELD : REAL_FIELD)
                            .matcher(cell)
                            .matches()) {
                return List.of();
            }
            cells.add(cell.strip());
        }
        return at == text.length() ? cells : List.of();
    }
}
