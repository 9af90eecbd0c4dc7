package org.tesseral.orbit.weather;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.FileSource;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Dates;

/** Reads CSSI's text, CelesTrak's CSV and the forecasts of NASA's MSAFE, each recognised by its content. */
final class WeatherFiles {
    private static final Pattern CSSI_ROW = Pattern.compile("\\d{4}\\s+\\d\\d?\\s+\\d\\d?\\s.*");
    private static final Pattern MSAFE_ROW = Pattern.compile("\\d{4}\\.\\d+\\s+[A-Za-z]{3}\\s.*");
    private static final Pattern CSV_HEADER = Pattern.compile("(?i)(?=.*\\bDATE\\b)[^,;\\t]*([,;\\t]).*");

    /** A CSSI row has this many fields or one fewer, and a monthly prediction lacks the 20 or so of the geomagnetic indices. */
    private static final int CSSI_FIELDS = 33;

    private static final int CSSI_MONTHLY_FIELDS = 12;
    private static final int CSSI_AP = 22;
    private static final int MSAFE_FIELDS = 8;

    private final List<WeatherRecord.Row> rows = new ArrayList<>();
    private String section = "";
    private String separator = "";
    private List<String> headings = List.of();

    private WeatherFiles() {}

    static WeatherRecord read(String pathOrUri) {
        TextFile file = TextFile.of(FileSource.of(pathOrUri), Optional.empty());
        WeatherFiles reader = new WeatherFiles();
        try (RecordReader text = file.open()) {
            text.forEachLine((line, number) -> {
                try {
                    reader.take(line.strip());
                } catch (BadInputException | DateTimeException e) {
                    Object fault = e instanceof DateTimeException ? "there is no such date" : e;
                    throw Messages.atLine(
                            file.name(), number, "%s; correct the line, or download the file again", fault);
                }
            });
        } catch (IOException e) {
            throw Messages.unreadable(file.name(), e);
        }
        if (!reader.section.isEmpty()) {
            throw Refusal.DAMAGED.of(
                    "%s is cut off within its %s values; download it again",
                    file.name(), Messages.printable(reader.section));
        }
        if (reader.rows.size() < 2) {
            throw Refusal.UNSUPPORTED.of(
                    "%s holds no space weather; give CSSI's SpaceWeather-All text, CelesTrak's SW-All.csv or a"
                            + " forecast of MSAFE",
                    file.name());
        }
        return new WeatherRecord(file.name(), reader.rows);
    }

    private void take(String line) {
        Matcher header = CSV_HEADER.matcher(line);
        if (header.matches() && line.toUpperCase(Locale.ROOT).contains("F10.7_")) {
            separator = header.group(1);
            headings = cells(line.toUpperCase(Locale.ROOT));
        } else if (!headings.isEmpty()) {
            List<String> cells = cells(line);
            if (!line.startsWith("#") && !cells.stream().allMatch(String::isEmpty)) {
                add(csvRow(cells));
            }
        } else if (line.startsWith("BEGIN ")) {
            section = line.substring("BEGIN ".length()).strip();
        } else if (line.startsWith("END ")) {
            section = "";
        } else if (!section.isEmpty() && !line.isEmpty() && !line.startsWith("#")) {
            add(cssiRow(line));
        } else if (MSAFE_ROW.matcher(line).matches()) {
            add(msafeRow(line.split("\\s+", -1)));
        }
    }

    /** CSSI's long-term fit repeats days that its daily predictions cover, and the daily values are kept. */
    private void add(WeatherRecord.Row row) {
        if (rows.isEmpty() || row.day() > rows.get(rows.size() - 1).day()) {
            rows.add(row);
        } else if (!section.startsWith("MONTHLY")) {
            throw Refusal.DAMAGED.of("the dates do not rise at %s", SolarCycles.dateOf(row.day()));
        }
    }

    /** The last three fields are the observed flux, its centred mean and its trailing one. */
    private WeatherRecord.Row cssiRow(String line) {
        String[] fields = line.split("\\s+", -1);
        int count = fields.length;
        boolean full = count == CSSI_FIELDS || count == CSSI_FIELDS - 1;
        if (!CSSI_ROW.matcher(line).matches() || !(full || count == CSSI_MONTHLY_FIELDS)) {
            throw Refusal.DAMAGED.of("this is not a whole row of CSSI's format");
        }
        return new WeatherRecord.Row(
                SolarCycles.dayOf(LocalDate.of(Units.whole(fields[0]), Units.whole(fields[1]), Units.whole(fields[2]))),
                Units.number(fields[count - 3]),
                Units.number(fields[count - 2]),
                full ? OptionalDouble.of(Units.number(fields[CSSI_AP])) : OptionalDouble.empty(),
                section.equals("OBSERVED"));
    }

    private WeatherRecord.Row csvRow(List<String> cells) {
        if (cells.size() != headings.size()) {
            throw Refusal.DAMAGED.of("the row has %s cells under %s headings", cells.size(), headings.size());
        }
        String ap = cell(cells, "AP_AVG");
        return new WeatherRecord.Row(
                SolarCycles.dayOf(LocalDate.ofInstant(Dates.utc(cell(cells, "DATE")), ZoneOffset.UTC)),
                number(cell(cells, "F10.7_OBS")),
                number(cell(cells, "F10.7_OBS_CENTER81")),
                ap.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(number(ap)),
                !cell(cells, "F10.7_DATA_TYPE").startsWith("PR"));
    }

    /** The year, the month, and three percentiles each of the flux and of Ap; the medians are for the month's middle. */
    private static WeatherRecord.Row msafeRow(String[] fields) {
        if (fields.length != MSAFE_FIELDS) {
            throw Refusal.DAMAGED.of("this is not a whole row of MSAFE's table");
        }
        long months = Math.round(12 * Units.number(fields[0]));
        double flux = Units.number(fields[3]);
        return new WeatherRecord.Row(
                SolarCycles.dayOf(LocalDate.of(0, 1, 15).plusMonths(months)),
                flux,
                flux,
                OptionalDouble.of(Units.number(fields[6])),
                false);
    }

    private List<String> cells(String line) {
        return Arrays.stream(line.split(separator, -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
    }

    private String cell(List<String> cells, String heading) {
        if (!headings.contains(heading)) {
            throw Refusal.MISSING.of("there is no column %s, which CelesTrak's table has", heading);
        }
        return cells.get(headings.indexOf(heading));
    }

    /** No value needs a thousands separator, so a comma within a cell is a decimal comma. */
    private static double number(String cell) {
        return Units.number(cell.replace(',', '.'));
    }
}
