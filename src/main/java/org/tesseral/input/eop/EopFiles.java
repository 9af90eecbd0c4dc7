package org.tesseral.input.eop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.FileSource;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.orbit.frames.EarthOrientation;
import org.tesseral.orbit.frames.EarthOrientation.Day;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Epoch;

/** Earth orientation files: finals2000A, C04 in its layouts from before 2007 to 20 C04, and those of {@link EopRecords}. */
public final class EopFiles {
    private static final Pattern FINALS = Pattern.compile("[ \\d]{5,7} (\\d{5})\\.00(?: [IP] .*| *)");
    private static final Pattern C04 = Pattern.compile(
            " *(\\d{4}) +(\\d\\d?|[A-Za-z]{3}) +(\\d\\d?) +(?:(\\d\\d?) +)?(\\d{5})(?:\\.\\d+)?([ -].*)?");
    private static final Pattern DECIMAL = Pattern.compile(" *+([+-]?\\d*+\\.\\d++|[+-]?\\d++(?= |$))");
    private static final String MONTHS = "JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC";
    private static final String OTHER_UNITS = "the pole is not in arcseconds, or UT1-UTC is not under a second";
    private static final int FINALS_MJD_COLUMN = 8;

    /** Days; the oldest series have a value every five. */
    private static final int LONGEST_GAP = 5;

    /** Arcseconds. Offsets from IAU 2000 stay near 0.0003 on average, and those from IAU 1980 reach 0.1. */
    static final double LARGEST_MEAN_OFFSET = 0.005;

    /** The MJD of 1972-01-01. Before it, UTC was stepped by fractions of a second. */
    private static final int FIRST_LEAP_DAY = 41_317;

    private final List<Day> days = new ArrayList<>();
    private boolean namesOldOffsets;
    private boolean namesNewOffsets;

    private EopFiles() {}

    public static EarthOrientation read(String pathOrUri) {
        TextFile file = TextFile.of(FileSource.of(pathOrUri), Optional.of(ISO_8859_1));
        List<Day> days;
        try {
            Optional<List<Day>> named = EopRecords.read(pathOrUri, file);
            days = named.isPresent() ? named.get() : new EopFiles().readColumns(file);
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
        if (days.size() < 2) {
            throw Refusal.UNSUPPORTED.of(
                    "%s does not hold Earth orientation values for two days or more; give an IERS finals2000A or C04"
                            + " file in its usual columns or as CSV or XML, or a Bulletin A or B",
                    pathOrUri);
        }
        days.stream().filter(day -> !hasUsualUnits(day)).findFirst().ifPresent(day -> {
            throw Refusal.BAD_VALUE.of("%s, MJD %s: %s", pathOrUri, day.mjd(), OTHER_UNITS);
        });
        String name = file.source().file().name();
        // Offsets this large are from the IAU 1980 nutation, whatever the file calls them.
        if (days.stream().mapToDouble(day -> Math.abs(day.dx())).average().orElse(0) > LARGEST_MEAN_OFFSET) {
            days = withoutOffsets(days);
        }
        return new EarthOrientation(name, days, notes(name, days));
    }

    private static List<Note> notes(String name, List<Day> days) {
        List<Note> notes = new ArrayList<>();
        if (days.stream().allMatch(day -> day.dx() == 0 && day.dy() == 0)) {
            notes.add(Note.of(
                    "eop-no-pole-offsets",
                    "%s has no celestial pole offsets dX and dY, so they are taken as zero, which moves a low orbit by about a centimetre. Offsets from the IAU 1980 nutation are not used.",
                    name));
        }
        for (int i = 1; i < days.size(); i++) {
            Day day = days.get(i);
            Day before = days.get(i - 1);
            if (day.mjd() == before.mjd() + 1
                    && Math.round(day.ut1MinusUtc() - before.ut1MinusUtc())
                            > Epoch.leapSecondsOn(day.mjd()) - Epoch.leapSecondsOn(before.mjd())
                    && day.mjd() > FIRST_LEAP_DAY) {
                notes.add(Note.warning(
                        "eop-unknown-leap-second",
                        "%s has a leap second before MJD %s that this version of Tesseral does not know. Times across it are a second off.",
                        name,
                        day.mjd()));
            }
        }
        return notes;
    }

    /** Says so if the values leave out more than a few days in a row between two modified Julian dates. */
    public static Optional<Note> holeNote(EarthOrientation values, double from, double to) {
        List<Day> days = values.days();
        for (int i = 1; i < days.size() && days.get(i - 1).mjd() < to; i++) {
            int gap = days.get(i).mjd() - days.get(i - 1).mjd();
            if (gap > LONGEST_GAP && days.get(i).mjd() > from) {
                return Optional.of(Note.warning(
                        "eop-gap",
                        "%s has no values for the %s days after MJD %s; they are interpolated, and ground tracks may"
                                + " then be off by metres.",
                        values.name(),
                        gap - 1,
                        days.get(i - 1).mjd()));
            }
        }
        return Optional.empty();
    }

    private List<Day> readColumns(TextFile file) throws IOException {
        try (RecordReader text = file.open()) {
            text.forEachLine((line, number) -> {
                try {
                    // Only spaces matter beyond ASCII: UTF-8's no-break space starts with this byte.
                    accept(line.replace('\t', ' ').replace("\u00c2", ""));
                } catch (BadInputException e) {
                    throw Messages.atLine(file.name(), number, "%s; download the file again", e);
                } catch (DateTimeException e) {
                    throw Messages.atLine(file.name(), number, "there is no such date; download the file again");
                }
            });
        }
        return namesOldOffsets && !namesNewOffsets ? withoutOffsets(days) : days;
    }

    private static boolean hasUsualUnits(Day day) {
        return Math.hypot(day.xPole(), day.yPole()) <= 2
                && Math.hypot(day.dx(), day.dy()) < 2
                && Math.abs(day.ut1MinusUtc()) <= 1;
    }

    private void accept(String line) {
        Matcher finals = FINALS.matcher(line.stripTrailing().replaceFirst("^ {0,80}", " "));
        Matcher c04 = C04.matcher(line);
        if (c04.matches()) {
            add(c04Day(c04));
        } else if (finals.matches()) {
            // Columns are counted from the date, in case the line's indentation has changed.
            String columns = " ".repeat(FINALS_MJD_COLUMN - 1) + finals.group().substring(finals.start(1));
            finalsDay(Integer.parseInt(finals.group(1)), columns).ifPresent(this::add);
        } else if (days.isEmpty()) {
            namesOldOffsets |= line.contains("dPsi");
            namesNewOffsets |= line.contains("dX");
        } else if (line.matches("\\s*\\d.*\\d\\.\\d.*")) {
            throw cutOff();
        }
    }

    private void add(Day day) {
        if (!hasUsualUnits(day)) {
            throw Refusal.BAD_VALUE.of("%s", OTHER_UNITS);
        }
        int gap = days.isEmpty() ? 1 : day.mjd() - days.get(days.size() - 1).mjd();
        if (gap < 1 || gap > LONGEST_GAP) {
            throw Refusal.BAD_VALUE.of("MJD %s does not follow %s", day.mjd(), day.mjd() - gap);
        }
        days.add(day);
    }

    /** Bulletin B's final values where the line has them, else Bulletin A's. The last lines hold only a date. */
    private static Optional<Day> finalsDay(int mjd, String line) {
        if (line.substring(FINALS_MJD_COLUMN + 7).isBlank()) {
            return Optional.empty();
        }
        return Optional.of(new Day(
                mjd,
                column(line, 135, 144).or(() -> column(line, 19, 27)).orElseThrow(EopFiles::cutOff),
                column(line, 145, 154).or(() -> column(line, 38, 46)).orElseThrow(EopFiles::cutOff),
                column(line, 155, 165).or(() -> column(line, 59, 68)).orElseThrow(EopFiles::cutOff),
                column(line, 166, 175).or(() -> column(line, 98, 106)).orElse(0.0) / 1000,
                column(line, 176, 185).or(() -> column(line, 117, 125)).orElse(0.0) / 1000));
    }

    /** The number in these columns, counted from 1, if the line reaches that far. */
    private static Optional<Double> column(String line, int first, int last) {
        if (line.length() < last || line.substring(first - 1, last).isBlank()) {
            return Optional.empty();
        }
        if (line.charAt(last - 1) == ' ' || (line.length() > last && line.charAt(last) != ' ')) {
            throw Refusal.BAD_VALUE.of("the values are not in the columns of a finals file");
        }
        return Optional.of(Units.number(line.substring(first - 1, last)));
    }

    private Day c04Day(Matcher line) {
        String month = line.group(2).toUpperCase(Locale.ROOT);
        int mjd = Integer.parseInt(line.group(5));
        LocalDate date = LocalDate.of(
                Integer.parseInt(line.group(1)),
                month.length() == 3 ? Math.floorDiv(MONTHS.indexOf(month), 3) + 1 : Integer.parseInt(month),
                Integer.parseInt(line.group(3)));
        if (date.getLong(JulianFields.MODIFIED_JULIAN_DAY) != mjd) {
            throw Refusal.BAD_VALUE.of("%s is not MJD %s", date, mjd);
        }
        boolean hasHour = line.group(4) != null;
        if (hasHour && Integer.parseInt(line.group(4)) != 0) {
            throw Refusal.BAD_VALUE.of("the values are not for 0 h UTC, as those of the usual C04 series are");
        }
        List<Double> values = decimals(Optional.ofNullable(line.group(6)).orElse(""));
        // 20 C04 moved the length of day to the end; CelesTrak's copy has both pairs of offsets.
        int offsets = hasHour ? 3 : namesOldOffsets && namesNewOffsets ? 6 : 4;
        if (values.size() < offsets + 2) {
            throw cutOff();
        }
        return new Day(mjd, values.get(0), values.get(1), values.get(2), values.get(offsets), values.get(offsets + 1));
    }

    /** In the oldest layout, a minus sign is all that parts one number from the next. */
    private static List<Double> decimals(String text) {
        List<Double> values = new ArrayList<>();
        Matcher number = DECIMAL.matcher(text);
        while (number.lookingAt()) {
            values.add(Double.parseDouble(number.group(1)));
            number.region(number.end(), text.length());
        }
        return values;
    }

    private static List<Day> withoutOffsets(List<Day> days) {
        return days.stream()
                .map(day -> new Day(day.mjd(), day.xPole(), day.yPole(), day.ut1MinusUtc(), 0, 0))
                .toList();
    }

    private static BadInputException cutOff() {
        return Refusal.DAMAGED.of("the line is cut off or malformed");
    }
}
