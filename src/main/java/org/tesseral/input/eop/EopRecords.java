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
 * Bulletins A and B. These may leave days out, and may give one day's values in several places.
 */
final class EopRecords {
    /** A header with these two names. Between tabs it takes a third, since the header of C04 has them too. */
    private static final Pattern CSV = Pattern.compile(
            "(?im)^(?=.*\\bUT1.?UTC\\b)(?=.*\\bMJD\\b)(?=.*[,;].*[,;].*[,;]|.*\\t\"?(x_pole|DAT)\\b).{0,1000}$");

    private static final List<ColumnRole> COLUMNS = List.of(
            ColumnRole.of("MJD", Dimension.NUMBER),
            ColumnRole.of("x_pole", Dimension.NUMBER, "x"),
            ColumnRole.of("y_pole", Dimension.NUMBER, "y"),
            ColumnRole.of("UT1-UTC", Dimension.NUMBER),
            ColumnRole.of("dX", Dimension.NUMBER),
            ColumnRole.of("dY", Dimension.NUMBER));

    /** The same values as XML names them. */
    private static final List<String> ELEMENTS = List.of("MJD", "X", "Y", "UT1-UTC", "dX", "dY");

    /** Places in {@link #COLUMNS}. */
    static final int X = 1;

    static final int UT1 = 3;
    static final int DX = 4;

    /** By MJD and by place in {@link #COLUMNS}. A later value replaces an earlier one, as Bulletin B's does A's. */
    private final NavigableMap<Integer, Map<Integer, Double>> values = new TreeMap<>();

    private EopRecords() {}

    /** The days in order, if the file has one of these forms. */
    static Optional<List<Day>> read(String pathOrUri, TextFile file) throws IOException {
        String start = file.start();
        EopRecords records = new EopRecords();
        if (XmlElements.recognises(start)) {
            records.readXml(file, start);
        } else if (Bulletins.recognises(start)) {
            records.readBulletin(file);
        } else if (CSV.matcher(start).find()) {
            Layout layout = new Layout(
                    COLUMNS,
                    headings -> COLUMNS.stream().limit(DX).allMatch(role -> role.isIn(headings)),
                    "MJD, x_pole, y_pole and UT1-UTC");
            InputTable.at(pathOrUri, TableFormat.of(Optional.empty())).forEachPart(layout, records::readTable);
            records.scaleBulletinB();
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
                        private final Map<Integer, Double> units = new HashMap<>();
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
                                    // The size of the pole offsets tells their unit, as it does in the other forms.
                                    put(
                                            mjd.getAsDouble(),
                                            place,
                                            Units.number(content) / (place < DX ? units.getOrDefault(place, 1.0) : 1));
                                } else if (place > 0 && values.isEmpty()) {
                                    units.put(place, perUsualUnit(content));
                                }
                            } catch (BadInputException e) {
                                throw Messages.atLine(file.name(), line, "%s; download the file again", e);
                            }
                        }
                    },
                    file.name());
        }
    }

    private void readBulletin(TextFile file) throws IOException {
        Bulletins bulletin = new Bulletins(this);
        try (RecordReader text = file.open()) {
            text.forEachLine((line, number) -> bulletin.accept(
                    line.replace('\t', ' ').replace("\u00c2", "").strip()));
        }
    }

    /** How many of an XML file's units make an arcsecond or a second. */
    private static double perUsualUnit(String unit) {
        return switch (unit) {
            case "arcsec", "sec", "s" -> 1;
            case "marcsec", "mas", "msec", "ms" -> 1000;
            default -> throw Refusal.UNSUPPORTED.of("the unit %s is not known", Messages.quote(unit));
        };
    }

    /** Bulletin B's CSV names no units, and has thousandths throughout. No other series has such large values. */
    private void scaleBulletinB() {
        if (values.values().stream()
                        .allMatch(day -> Math.hypot(day.getOrDefault(X, 0.0), day.getOrDefault(X + 1, 0.0)) > 2)
                && values.values().stream().anyMatch(day -> Math.abs(day.getOrDefault(UT1, 0.0)) > 1)) {
            values.values().forEach(day -> day.replaceAll((place, value) -> place < DX ? value / 1000 : value));
        }
    }

    void put(double mjd, int place, double value) {
        if (mjd != Math.rint(mjd) || mjd < 0 || mjd > 200_000) {
            throw Refusal.BAD_VALUE.of("MJD %s is not 0 h UTC of a day, as those of the usual series are", mjd);
        }
        values.computeIfAbsent((int) mjd, absent -> new HashMap<>()).put(place, value);
    }

    /** Some files give the offsets in arcseconds and some in thousandths, and their size tells which. */
    private List<Day> days() {
        double meanOffset = values.values().stream()
                .mapToDouble(day -> Math.abs(day.getOrDefault(DX, 0.0)))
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
                        value.applyAsDouble(DX) / perArcsecond,
                        value.applyAsDouble(DX + 1) / perArcsecond));
            }
        });
        return days;
    }
}
