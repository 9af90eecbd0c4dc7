package org.tesseral.input.orbits;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;
import org.tesseral.time.TimeSystem;
import org.tesseral.time.UtcDate;

/** The column that dates an orbit table's rows. Its heading may name a Julian date and a time scale: {@code epoch_mjd_tt}. */
final class EpochColumn {
    private static final List<String> CLOCKS = List.of("", "utc", "utcg", "tai", "tt", "tdb", "gps");
    static final ColumnRole EPOCH = role("epoch", "epoch", "epochmjd", "epochjd", "mjdepoch", "jdepoch");
    private static final ColumnRole MJD = role("mjd", "mjd", "timemjd", "datemjd", "modifiedjuliandate");
    private static final ColumnRole JD = role("jd", "jd", "timejd", "datejd", "juliandate");

    /** These headings could also mean a duration, so they count only if the first cell is clearly a date. */
    private static final ColumnRole TIME = role("time", "time", "datetime", "timestamp", "");

    private static final ColumnRole DATE = role("date", "date");
    private static final ColumnRole SYSTEM = ColumnRole.of("time_system", Dimension.OTHER, "timescale");
    static final List<ColumnRole> ROLES = List.of(EPOCH, MJD, JD, TIME, DATE, SYSTEM);

    private static final Pattern BARE_NUMBER = Pattern.compile("[+-]?[\\d.,]+");
    private static final Pattern CLOCK = Pattern.compile("(utcg?|tai|tt|tdb|gps)$");

    private final Rows rows;
    private final int column;
    private final Optional<Integer> systemColumn;

    /** The heading's letters and digits, in lower case. */
    private final String heading;

    private EpochColumn(Rows rows, int column) {
        this.rows = rows;
        this.column = column;
        systemColumn = SYSTEM.find(rows).map(FoundColumn::column);
        String name = rows.headings().get(column);
        // A column that was chosen as plain "epoch" keeps what its own heading says.
        heading = (name.equalsIgnoreCase("epoch") ? rows.header().label(column) : name)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]", "");
    }

    private static ColumnRole role(String name, String... stems) {
        return ColumnRole.of(
                name,
                Dimension.OTHER,
                Arrays.stream(stems)
                        .flatMap(stem -> CLOCKS.stream().map(clock -> stem + clock))
                        .filter(spelling -> !spelling.isEmpty())
                        .toArray(String[]::new));
    }

    /** For a table whose cursor is on its first row. */
    static Optional<EpochColumn> in(Rows rows) {
        List<ColumnRole> roles = List.of(EPOCH, MJD, JD, TIME, DATE);
        for (ColumnRole role : roles) {
            if (rows.header().chooses(role)) {
                return role.find(rows).map(found -> new EpochColumn(rows, found.column()));
            }
        }
        return Stream.of(EPOCH, MJD, JD)
                .flatMap(role -> role.find(rows).stream().map(FoundColumn::column))
                .findFirst()
                .or(() -> plainDate(rows))
                .map(column -> new EpochColumn(rows, column));
    }

    private static Optional<Integer> plainDate(Rows rows) {
        List<Integer> places = Stream.of(TIME, DATE)
                .flatMap(role -> role.candidates(rows.headings()).stream())
                .toList();
        if (places.size() == 2
                && places.stream().anyMatch(place -> rows.text(place).matches("\\d\\d?:\\d\\d.*"))) {
            throw Refusal.UNSUPPORTED.of(
                    "%s has the date and the time of day in two columns; join them in one named epoch", rows.file());
        }
        return places.stream().filter(place -> isDate(rows.text(place))).findFirst();
    }

    private static boolean isDate(String text) {
        try {
            Dates.utc(text);
            return !BARE_NUMBER.matcher(text).matches();
        } catch (BadInputException e) {
            return e.code() == Refusal.AMBIGUOUS;
        }
    }

    /** The places of the columns that it reads. */
    Stream<Integer> columns() {
        return Stream.concat(Stream.of(column), systemColumn.stream());
    }

    /** The date of the present row, unless its cell is empty. */
    Optional<UtcDate> date(Entries entries) {
        String text = rows.text(column);
        if (text.isEmpty()) {
            return Optional.empty();
        }
        Matcher clock = CLOCK.matcher(heading);
        TimeSystem system = TimeSystem.parse(systemColumn
                .map(rows::text)
                .filter(name -> !name.isEmpty())
                .orElse(clock.find() ? clock.group(1) : "utc"));
        boolean bare = BARE_NUMBER.matcher(text).matches();
        Optional<Double> days = heading.matches(".*(jd|julian).*")
                ? rows.number(column, false).filter(Double::isFinite)
                : Optional.empty();
        if (days.isPresent()) {
            // A double holds a Julian date to 40 µs only, so digits that need no tidying are taken as they stand.
            String digits = text.matches("\\d+(\\.\\d*)?") && Double.parseDouble(text) == days.get()
                    ? text
                    : BigDecimal.valueOf(days.get()).toPlainString();
            return Optional.of(Dates.parse((heading.matches(".*(mjd|modified).*") ? "MJD " : "JD ") + digits, system));
        }
        UtcDate date = Dates.parse(text, system);
        if (bare && text.matches("\\d{5}([.,]\\d*)?")) {
            entries.note(Note.of(
                    "assumed-unit",
                    "The input's epochs that are bare numbers are taken as modified Julian dates; name the column"
                            + " epoch_mjd to say so."));
        }
        return Optional.of(date);
    }
}
