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

/** Reads CSSI's text, CelesTrak's CSV, GFZ's daily indices and the forecasts of NASA's MSAFE, each recognised by its content. */
final class WeatherFiles {
    private static final Pattern DATED_ROW = Pattern.compile("\\d{4}\\s+\\d\\d?\\s+\\d\\d?\\s.*");
    private static final Pattern MSAFE_ROW = Pattern.compile("\\d{4}\\.\\d+\\s+[A-Za-z]{3}\\s.*");
    private static final Pattern CSV_HEADER = Pattern.compile("(?i)(?=.*\\bDATE\\b)[^,;\\t]*([,;\\t]).*");

    /** A CSSI row has this many fields or one fewer, and a monthly prediction lacks the 20 or so of the geomagnetic indices. */
    private static final int CSSI_FIELDS = 33;

    private static final int CSSI_MONTHLY_FIELDS = 12;
    private static final int CSSI_AP = 22;
    private static final int MSAFE_FIELDS = 8;

    /** The columns of CSSI's versions 1.1 and 1.2, as their headers state them. */
    private static final String CSSI_FORMAT = "FORMAT(I4,I3,I3,I5,I3,8I3,I4,8I4,I4,F4.1,I2,I4,F6.1,I2,5F6.1)";

    private static final List<String> CSSI_SECTIONS =
            List.of("OBSERVED", "DAILY_PREDICTED", "MONTHLY_PREDICTED", "MONTHLY_FIT");

    /** The columns of GFZ's Kp_ap_Ap_SN_F107 files, in which the eight values of ap come just before the day's Ap. */
    private static final List<String> GFZ_HEADINGS =
            List.of(("#YYY MM DD days days_m Bsr dB Kp1 Kp2 Kp3 Kp4 Kp5 Kp6 Kp7 Kp8"
                            + " ap1 ap2 ap3 ap4 ap5 ap6 ap7 ap8 Ap SN F10.7obs F10.7adj D")
                    .split(" "));

    private static final Pattern GFZ_ROW = Pattern.compile("\\d{4}\\s+\\d\\d?\\s+\\d\\d?\\s+\\d+\\s+\\d+\\.5\\s.*");
    private static final Pattern PERCENTILES = Pattern.compile("(?:[\\d.]+%\\s*){6}");

    private final List<WeatherRecord.Row> rows = new ArrayList<>();
    private String section = "";
    private boolean gfz;
    private boolean sunspots;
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
                            file.name(),
                            number,
                            "%s; %s",
                            fault,
                            e instanceof BadInputException refusal && refusal.code() == Refusal.UNSUPPORTED
                                    ? "give the file as it is published, with F10.7 and Ap"
                                    : "correct the line, or download the file again");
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
                    "%s holds no space weather; give CSSI's SpaceWeather-All text, CelesTrak's SW-All.csv,"
                            + " GFZ's daily Kp_ap_Ap_SN_F107 or a forecast of MSAFE",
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
            if (!CSSI_SECTIONS.contains(section)) {
                throw Refusal.UNSUPPORTED.of("CSSI's format has no section %s", Messages.quote(section));
            }
        } else if (line.startsWith("END ")) {
            section = "";
        } else if (!section.isEmpty() && !line.isEmpty() && !line.startsWith("#")) {
            add(cssiRow(line));
        } else if (MSAFE_ROW.matcher(line).matches()) {
            if (sunspots) {
                throw Refusal.UNSUPPORTED.of("this table of MSAFE forecasts the sunspot number, and not F10.7");
            }
            add(msafeRow(line.split("\\s+", -1)));
        } else if (gfz
                ? !line.isEmpty() && !line.startsWith("#")
                : GFZ_ROW.matcher(line).matches()) {
            gfz = true;
            add(gfzRow(line));
        } else {
            checkHeader(line);
        }
    }

    /** Values are found by their place in a row, so a header that describes other columns is refused. */
    private void checkHeader(String line) {
        List<String> words = List.of(line.split("\\s+", -1));
        String packed = String.join("", words);
        boolean otherCssi = packed.startsWith("#FORMAT(") && !packed.startsWith(CSSI_FORMAT, 1);
        boolean otherGfz = line.startsWith("#YYY") && line.contains("F10.7") && !words.equals(GFZ_HEADINGS);
        boolean otherMsafe = words.size() == 6
                && PERCENTILES.matcher(line).matches()
                && !(words.get(1).startsWith("50") && words.get(4).startsWith("50"));
        if (otherCssi || otherGfz || otherMsafe) {
            throw Refusal.UNSUPPORTED.of("these are not the columns that the file's producer publishes");
        }
        if (line.contains("GEOMAGNETIC INDEX")) {
            sunspots = line.contains("SUNSPOT");
        }
    }

    /** The flux is the observed one, not that adjusted to 1 au. A day that is not over has the mean of its ap so far. */
    private static WeatherRecord.Row gfzRow(String line) {
        String[] fields = line.split("\\s+", -1);
        if (!GFZ_ROW.matcher(line).matches() || fields.length != GFZ_HEADINGS.size()) {
            throw Refusal.DAMAGED.of("this is not a whole row of GFZ's format");
        }
        int daily = GFZ_HEADINGS.indexOf("Ap");
        double ap = Double.isNaN(index(fields[daily]))
                ? Arrays.stream(fields, daily - 8, daily)
                        .mapToDouble(WeatherFiles::index)
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.NaN)
                : index(fields[daily]);
        return new WeatherRecord.Row(day(fields), flux(fields[GFZ_HEADINGS.indexOf("F10.7obs")]), Double.NaN, ap, true);
    }

    private static long day(String[] fields) {
        return SolarCycles.dayOf(LocalDate.of(Units.whole(fields[0]), Units.whole(fields[1]), Units.whole(fields[2])));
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
        if (!DATED_ROW.matcher(line).matches() || !(full || count == CSSI_MONTHLY_FIELDS)) {
            throw Refusal.DAMAGED.of("this is not a whole row of CSSI's format");
        }
        return new WeatherRecord.Row(
                day(fields),
                flux(fields[count - 3]),
                flux(fields[count - 2]),
                full ? index(fields[CSSI_AP]) : Double.NaN,
                section.equals("OBSERVED"));
    }

    private WeatherRecord.Row csvRow(List<String> cells) {
        if (cells.size() != headings.size()) {
            throw Refusal.DAMAGED.of("the row has %s cells under %s headings", cells.size(), headings.size());
        }

        return new WeatherRecord.Row(
                SolarCycles.dayOf(LocalDate.ofInstant(Dates.utc(cell(cells, "DATE")), ZoneOffset.UTC)),
                flux(cell(cells, "F10.7_OBS")),
                flux(cell(cells, "F10.7_OBS_CENTER81")),
                index(cell(cells, "AP_AVG")),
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
                Units.number(fields[6]),
                false);
    }

    private List<String> cells(String line) {
        return Arrays.stream(line.split(separator, -1))
                .map(cell -> cell.replace("\"", "").strip())
                .toList();
    }

    private String cell(List<String> cells, String heading) {
        if (!headings.contains(heading)) {
            throw Refusal.MISSING.of(
                    "there is no column %s, which CelesTrak's table has%s",
                    heading,
                    headings.contains(heading.replace("OBS", "ADJ"))
                            ? " (the flux adjusted to 1 au is not what heats the air)"
                            : "");
        }
        return cells.get(headings.indexOf(heading));
    }

    /** NaN for a missing value, which is an empty cell or -1. A comma within a cell is a decimal comma. */
    private static double index(String cell) {
        double value = cell.isEmpty() ? -1 : Units.number(cell.replace(',', '.'));
        return value == -1 ? Double.NaN : value;
    }

    /** A flux of zero is missing too: CSSI writes that for a day with no observation. */
    private static double flux(String cell) {
        return index(cell) == 0 ? Double.NaN : index(cell);
    }
}
