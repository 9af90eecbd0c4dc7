package org.tesseral.input.orbits;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.io.RecordReader;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Two-line element sets, each with or without a name above it. Fields are found by their form rather than their column,
 * since text copied from a page loses its runs of spaces; the checksums guard against a wrong reading.
 */
final class TwoLineElements {
    private static final int LINE_LENGTH = 69;
    private static final String NUMBER = "([A-Z]?\\d{1,5})";
    private static final String ANGLE = " +(\\d{0,3}\\.\\d+)";

    /** An exponent of two digits takes the place of the sign before the number. */
    private static final String POWER = "(?: +|(?=-))([+-]?\\d{1,5}) ?([+-]\\d\\d?|\\d)";

    private static final Pattern ELEMENT_LINE = Pattern.compile("[12] +" + NUMBER + "[A-Z]?(?: .*)?");
    private static final Pattern FIRST = Pattern.compile("1 +" + NUMBER
            + "[A-Z]? .*?(\\d\\d)([ \\d]{1,2}\\d\\.\\d{8}) +[+-]?0?\\.\\d+" + POWER + POWER + "(?: +(\\d) .*| .*)?");
    private static final Pattern SECOND = Pattern.compile(
            "2 +" + NUMBER + ANGLE + ANGLE + " +(\\d{7})" + ANGLE + ANGLE + " +(\\d{0,2}\\.\\d{8})[ \\d]*");

    private final Entries entries;
    private Optional<Line> name = Optional.empty();
    private Optional<Line> first = Optional.empty();

    private record Line(String text, long number) {}

    private TwoLineElements(Entries entries) {
        this.entries = entries;
    }

    static boolean recognises(String start) {
        return start.lines()
                .limit(1000)
                .map(line -> line.replace('\u00a0', ' ')
                        .replace('\t', ' ')
                        .replace("\"", "")
                        .strip())
                .anyMatch(line ->
                        line.length() < 2 * LINE_LENGTH && FIRST.matcher(line).matches());
    }

    static void read(RecordReader text, Entries entries) throws IOException {
        entries.requireEarth("mean elements");
        TwoLineElements reader = new TwoLineElements(entries);
        text.forEachLine((line, number) -> reader.accept(new Line(unquoted(line), number)));
        reader.dropUnfinished();
    }

    private static String unquoted(String line) {
        String text = line.replace('\t', ' ').strip();
        return text.matches("\".*\"") ? text.substring(1, text.length() - 1).strip() : text;
    }

    private void accept(Line line) {
        String text = line.text();
        if (text.isEmpty() || text.startsWith("#")) {
            return;
        }
        if (!ELEMENT_LINE.matcher(text).matches()) {
            dropUnfinished();
            name = Optional.of(new Line(text.replaceFirst("^0 +", ""), line.number()));
        } else if (text.startsWith("1")) {
            if (first.isPresent()) {
                dropUnfinished();
            }
            first = Optional.of(line);
        } else {
            if (first.isPresent()) {
                Line one = first.get();
                String label = label(one);
                entries.add(
                        label,
                        Entries.labels(catalogueNumber(one), designator(one)),
                        () -> "line " + one.number(),
                        () -> elements(one.text(), text).toOrbit(label, Map.of(), entries));
            } else {
                entries.addInvalid(
                        label(line), "line " + line.number(), Refusal.DAMAGED.of("the set has no first line"));
            }
            name = Optional.empty();
            first = Optional.empty();
        }
    }

    /** Text before the first set is a title; later, it is a name that has lost its set. */
    private void dropUnfinished() {
        if (first.isPresent()) {
            entries.addInvalid(
                    label(first.get()),
                    "line " + first.get().number(),
                    Refusal.DAMAGED.of("the set has no second line"));
        } else if (name.isPresent() && entries.count() > 0) {
            entries.addInvalid(
                    name.get().text(),
                    "line " + name.get().number(),
                    Refusal.DAMAGED.of("no element set follows the name"));
        }
        name = Optional.empty();
        first = Optional.empty();
    }

    /** The name, or else the catalogue number. */
    private String label(Line elementLine) {
        return name.map(Line::text).orElseGet(() -> catalogueNumber(elementLine));
    }

    /** The third word of a first line, which is the epoch if the set has no designator. */
    private static String designator(Line firstLine) {
        String[] words = firstLine.text().split(" +", 4);
        return words.length > 2 ? words[2] : "";
    }

    private static String catalogueNumber(Line elementLine) {
        return ELEMENT_LINE.matcher(elementLine.text()).replaceFirst("$1");
    }

    /** Catalogues give every set the ephemeris type 0. Types 1 to 3 have had several meanings, and 4 and up are not SGP4's. */
    static void checkType(String text, Entries entries) {
        String type = text.replaceFirst("\\.0*$", "");
        if (type.matches("[123]")) {
            entries.note(Note.warning(
                    "ephemeris-type",
                    "Some element sets have the ephemeris type %s, and not the usual 0. They are read as SGP4's, like those of type 0.",
                    type));
        } else if (type.equals("4")) {
            throw Refusal.UNSUPPORTED.of("the elements are for SGP4-XP, not SGP4");
        } else if (!type.matches("(?i)0|S[GD]P4?")) {
            throw Refusal.UNSUPPORTED.of(
                    "the elements have the ephemeris type %s, which is not SGP4's", Messages.printable(type));
        }
    }

    private MeanElements elements(String firstLine, String secondLine) {
        Matcher one = fields(FIRST, firstLine, "first");
        Matcher two = fields(SECOND, secondLine, "second");
        if (!one.group(1).replaceFirst("^0+", "").equals(two.group(1).replaceFirst("^0+", ""))) {
            throw Refusal.DAMAGED.of("the two lines are of different objects, %s and %s", one.group(1), two.group(1));
        }
        checkType(Objects.requireNonNullElse(one.group(8), "0"), entries);
        return new MeanElements(
                epoch(
                        Integer.parseInt(one.group(2)),
                        new BigDecimal(one.group(3).replace(" ", ""))),
                Double.parseDouble(two.group(7)),
                Double.parseDouble("0." + two.group(4)),
                Double.parseDouble(two.group(2)),
                Double.parseDouble(two.group(3)),
                Double.parseDouble(two.group(5)),
                Double.parseDouble(two.group(6)),
                Double.parseDouble(one.group(6) + "e" + (Integer.parseInt(one.group(7)) - 5)));
    }

    /** Some programs leave the checksum out, and some write remarks after it. */
    private static Matcher fields(Pattern form, String line, String which) {
        String text = line.substring(0, Math.min(line.length(), LINE_LENGTH));
        Matcher match = form.matcher(text);
        if (!match.matches()) {
            throw Refusal.DAMAGED.of("the set's %s line is cut off or malformed", which);
        }
        int sum = text.chars()
                .limit(text.length() - 1L)
                .map(c -> c == '-' ? 1 : Math.max(0, Character.digit(c, 10)))
                .sum();
        if (text.length() != LINE_LENGTH - 1 && text.charAt(text.length() - 1) != '0' + sum % 10) {
            throw Refusal.DAMAGED.of("the checksum of the set's %s line should be %s", which, sum % 10);
        }
        return match;
    }

    /** Years run from 1957, and day 1.0 is the start of January 1. */
    private static Instant epoch(int twoDigitYear, BigDecimal day) {
        if (day.intValue() > 367) {
            throw Refusal.BAD_VALUE.of("a year has no day %s", day);
        }
        long nanos = day.subtract(BigDecimal.ONE)
                .multiply(BigDecimal.valueOf(86_400_000_000_000L))
                .longValue();
        return LocalDate.of(twoDigitYear + (twoDigitYear < 57 ? 2000 : 1900), 1, 1)
                .atStartOfDay()
                .plusNanos(nanos)
                .toInstant(ZoneOffset.UTC);
    }
}
