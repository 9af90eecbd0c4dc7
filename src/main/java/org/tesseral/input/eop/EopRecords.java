package org.tesseral.input.eop;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableFormat;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.io.XmlElements;
import org.tesseral.orbit.frames.EarthOrientation.Day;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/**
 * Earth orientation in the forms that name their values: the IERS's and CelesTrak's CSV, the IERS's XML, and the text of
 * Bulletin A. These may leave days out, and may give one day's values in several places.
 */
final class EopRecords {
    /** A header with these two names. Between tabs it takes a third, since the header of C04 has them too. */
    private static final Pattern CSV = Pattern.compile(
            "(?im)^(?=.*\\bUT1.?UTC\\b)(?=.*\\bMJD\\b)(?=.*[,;].*[,;].*[,;]|.*\\t\"?(x_pole|DAT)\\b).{0,1000}$");

    private static final Pattern BULLETIN = Pattern.compile("B *U *L *L *E *T *I *N *- *A");
    private static final String DECIMAL = " +(-?\\d*\\.\\d+)";

    /** A date and its MJD, then x, y and UT1 − UTC, in the rapid service each with its error. */
    private static final Pattern BULLETIN_DAY =
            Pattern.compile("\\d{1,4} +\\d\\d? +\\d\\d? +(\\d{5})((?:" + DECIMAL + "){3,6})");

    private static final Pattern BULLETIN_OFFSETS = Pattern.compile("(\\d{5})((?:" + DECIMAL + "){2,4})");

    private static final List<ColumnRole> COLUMNS = List.of(
            ColumnRole.of("MJD", Dimension.NUMBER),
            ColumnRole.of("x_pole", Dimension.NUMBER, "x"),
            ColumnRole.of("y_pole", Dimension.NUMBER, "y"),
            ColumnRole.of("UT1-UTC", Dimension.NUMBER),
            ColumnRole.of("dX", Dimension.NUMBER),
            ColumnRole.of("dY", Dimension.NUMBER));

    /** The same values as XML names them. */
    private static final List<String> ELEMENTS = List.of("MJD", "X", "Y", "UT1-UTC", "dX", "dY");

    private static final int FIRST_OFFSET = 4;

    /** By MJD and by place in {@link #COLUMNS}. A later value replaces an earlier one, as Bulletin B's does A's. */
    private final NavigableMap<Integer, Map<Integer, Double>> values = new TreeMap<>();

    private EopRecords() {}

    /** The days in order, if the file has one of these forms. */
    static Optional<List<Day>> read(String pathOrUri, TextFile file) throws IOException {
        String start = file.start();
        EopRecords records = new EopRecords();
        if (XmlElements.recognises(start)) {
            records.readXml(file, start);
        } else if (BULLETIN.matcher(start.replace('\t', ' ')).find()) {
            records.readBulletin(file);
        } else if (CSV.matcher(start).find()) {
            Layout layout = new Layout(
                    COLUMNS,
                    headings -> COLUMNS.stream().limit(FIRST_OFFSET).allMatch(role -> role.isIn(headings)),
                    "MJD, x_pole, y_pole and UT1-UTC");
            InputTable.at(pathOrUri, TableFormat.of(Optional.empty())).forEachPart(layout, records::readTable);
        } else {
            return Optional.empty();
        }
        return Optional.of(records.days());
    }

    private void readTable(Rows rows) throws IOException {
        List<Optional<FoundColumn>> columns =
                COLUMNS.stream().map(role -> role.find(rows)).toList();
        while (rows.next()) {
            try {
                rows.checkShape();
                double mjd = columns.get(0).orElseThrow().number(rows);
                for (int place = 1; place < columns.size(); place++) {
                    Optional<FoundColumn> found = columns.get(place).filter(column -> !rows.isEmpty(column.column()));
                    if (found.isPresent()) {
                        // No value here reaches a thousand, so a mark in one is the decimal one.
                        put(
                                mjd,
                                place,
                                rows.number(found.get().column(), true)
                                        .orElseGet(() -> found.get().number(rows)));
                    }
                }
            } catch (BadInputException e) {
                throw e.code().of(e, "%s, %s: %s", rows.file(), rows.place(), e);
            }
        }
    }

    private void readXml(TextFile file, String start) throws IOException {
        try (RecordReader text = file.open()) {
            XmlElements.read(
                    text,
                    start,
                    new XmlElements.Handler() {
                        private OptionalDouble mjd = OptionalDouble.empty();

                        @Override
                        public void begin(String element, long line) {
                            if (element.equals("timeSeries")) {
                                mjd = OptionalDouble.empty();
                            }
                        }

                        @Override
                        public void end(String element, String content, long line) {
                            int place = content.isEmpty() ? -1 : ELEMENTS.indexOf(element);
                            try {
                                if (place == 0) {
                                    mjd = OptionalDouble.of(Units.number(content));
                                } else if (place > 0 && mjd.isPresent()) {
                                    put(mjd.getAsDouble(), place, Units.number(content));
                                }
                            } catch (BadInputException e) {
                                throw Messages.atLine(file.name(), line, "%s; download the file again", e);
                            }
                        }
                    },
                    file.name());
        }
    }

    /** The offsets from IAU 2000A come in tables of their own, like those from IAU 1980, and only the heading tells which. */
    private void readBulletin(TextFile file) throws IOException {
        List<String> lines = new ArrayList<>();
        try (RecordReader text = file.open()) {
            text.forEachLine((line, number) ->
                    lines.add(line.replace('\t', ' ').replace("\u00c2", "").strip()));
        }
        boolean newOffsets = false;
        for (String line : lines) {
            Matcher day = BULLETIN_DAY.matcher(line);
            Matcher offsets = BULLETIN_OFFSETS.matcher(line);
            if (line.startsWith("MJD")) {
                newOffsets = line.contains("dX");
            } else if (day.matches()) {
                putAll(day, 1, 3);
            } else if (offsets.matches() && newOffsets) {
                putAll(offsets, FIRST_OFFSET, 2);
            }
        }
    }

    private void putAll(Matcher line, int firstPlace, int count) {
        String[] numbers = line.group(2).strip().split(" +", -1);
        for (int i = 0; i < count && numbers.length % count == 0; i++) {
            put(
                    Integer.parseInt(line.group(1)),
                    firstPlace + i,
                    Double.parseDouble(numbers[i * numbers.length / count]));
        }
    }

    private void put(double mjd, int place, double value) {
        if (mjd != Math.rint(mjd) || mjd < 0 || mjd > 200_000) {
            throw Refusal.BAD_VALUE.of("MJD %s is not 0 h UTC of a day, as those of the usual series are", mjd);
        }
        values.computeIfAbsent((int) mjd, absent -> new HashMap<>()).put(place, value);
    }

    /** Some files give the offsets in arcseconds and some in thousandths, and their size tells which. */
    private List<Day> days() {
        double meanOffset = values.values().stream()
                .mapToDouble(day -> Math.abs(day.getOrDefault(FIRST_OFFSET, 0.0)))
                .filter(size -> size > 0)
                .average()
                .orElse(0);
        double perArcsecond = meanOffset > EopFiles.LARGEST_MEAN_OFFSET ? 1000 : 1;
        List<Day> days = new ArrayList<>();
        values.forEach((mjd, day) -> {
            if (day.keySet().containsAll(List.of(1, 2, 3))) {
                IntToDoubleFunction value = place -> day.getOrDefault(place, 0.0);
                days.add(new Day(
                        mjd,
                        value.applyAsDouble(1),
                        value.applyAsDouble(2),
                        value.applyAsDouble(3),
                        value.applyAsDouble(FIRST_OFFSET) / perArcsecond,
                        value.applyAsDouble(FIRST_OFFSET + 1) / perArcsecond));
            }
        });
        return days;
    }
}
