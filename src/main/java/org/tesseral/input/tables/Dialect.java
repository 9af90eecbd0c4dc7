package org.tesseral.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/**
 * How a text table is written, as its first lines show.
 *
 * @param linesBeforeRows the title, the header and any line of units
 * @param numericColumns those that the reader will take numbers from
 */
record Dialect(
        Separator separator,
        int linesBeforeRows,
        List<String> headings,
        List<Integer> numericColumns,
        DecimalMark mark) {
    private static final int MOST_TITLE_LINES = 500;
    private static final int SAMPLE_ROWS = 200;
    private static final int MOST_COLUMNS = 2000;
    private static final Pattern NUMBER_START = Pattern.compile("[NSEW]? ?[+\\-\u2212]?[.,]?\\d");

    /** The header is the first line that names the layout's columns and has numbers below them. */
    static Dialect detect(String file, String start, Layout layout) {
        List<String> lines = start.lines().toList();
        List<Dialect> doubtful = new ArrayList<>();
        for (int at = 0; at < Math.min(lines.size(), MOST_TITLE_LINES); at++) {
            for (Dialect candidate : candidates(lines, at, layout)) {
                if (candidate.fitsFirstRow(lines)) {
                    return candidate.withMarkFrom(lines, layout);
                }
                doubtful.add(candidate);
            }
        }
        // With a fault in the first row or no rows at all, a header has more known names than a title does.
        return doubtful.stream()
                .max(Comparator.comparingInt(
                        candidate -> candidate.numericColumns().size()))
                .orElseThrow(() -> noHeader(file, lines, layout))
                .withMarkFrom(lines, layout);
    }

    private static List<Dialect> candidates(List<String> lines, int at, Layout layout) {
        String line = lines.get(at).replaceFirst("^ *(#+|%+|//) *(?![ ,;])", "");
        List<Dialect> candidates = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            List<String> headings = separator.occursIn(line) ? headings(separator, line) : List.of();
            if (headings.size() > MOST_COLUMNS || !layout.suffices().test(headings)) {
                continue;
            }
            List<Integer> numeric = layout.numeric().stream()
                    .flatMap(field -> field.candidates(headings).stream())
                    .distinct()
                    .toList();
            Dialect dialect = new Dialect(separator, at + 1, headings, numeric, DecimalMark.UNSEEN);
            // Tabs that only line the columns up leave gaps between the headings, and are tried as spaces first.
            boolean gaps = separator == Separator.SPACES && line.strip().contains("\t\t");
            candidates.add(gaps ? 0 : candidates.size(), dialect.withUnitsFrom(lines));
        }
        return candidates;
    }

    private static List<String> headings(Separator separator, String line) {
        List<String> headings = new ArrayList<>();
        for (String cell : separator.split(line)) {
            if (separator == Separator.SPACES && !headings.isEmpty() && cell.matches("[\\[(].*")) {
                headings.add(headings.remove(headings.size() - 1) + " " + cell);
            } else {
                headings.add(cell);
            }
        }
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        return headings;
    }

    /** Takes a line of units below the header into the headings. */
    private Dialect withUnitsFrom(List<String> lines) {
        List<String> below = linesBeforeRows < lines.size() ? separator.split(lines.get(linesBeforeRows)) : List.of();
        List<Integer> filled = numericColumns.stream()
                .filter(i -> i < below.size() && below.get(i).matches(".*[\\p{L}°].*"))
                .toList();
        boolean dashes = numericColumns.stream()
                .anyMatch(i -> i < below.size() && below.get(i).matches("[\\[(]?-[\\])]?"));
        if ((filled.isEmpty() && !dashes)
                || hasNumbers(below)
                || !filled.stream().allMatch(i -> isUnit(below.get(i)))) {
            return this;
        }
        List<String> withUnits = IntStream.range(0, headings.size())
                .mapToObj(i -> headings.get(i) + (filled.contains(i) ? " [" + below.get(i) + "]" : ""))
                .toList();
        return new Dialect(separator, linesBeforeRows + 1, withUnits, numericColumns, mark);
    }

    private static boolean isUnit(String cell) {
        String letters = String.join("", ColumnRole.words(cell));
        return Arrays.stream(Dimension.values())
                .anyMatch(dimension -> dimension.factor(letters).isPresent());
    }

    private boolean fitsFirstRow(List<String> lines) {
        Optional<List<String>> first = lines.stream()
                .skip(linesBeforeRows)
                .limit(SAMPLE_ROWS)
                .map(separator::split)
                .filter(cells -> !isFiller(cells))
                .findFirst();
        return first.filter(cells -> separator != Separator.SPACES || cells.size() == headings.size())
                .filter(this::hasNumbers)
                .isPresent();
    }

    private boolean hasNumbers(List<String> cells) {
        return numericColumns.stream()
                .anyMatch(i ->
                        i < cells.size() && NUMBER_START.matcher(cells.get(i)).lookingAt());
    }

    /** Whether a record is empty, a rule, a comment or the header again. A name such as #12 makes no comment. */
    boolean isFiller(List<String> cells) {
        String first = cells.isEmpty() ? "" : cells.get(0);
        if (first.startsWith("#") || first.startsWith("%") || first.startsWith("//")) {
            // A spreadsheet's #N/A is a fault to report, and a row behind a lone # was put aside.
            return !first.matches("#(N/A|[A-Z/0]+[!?])")
                    && (numericColumns.contains(0) || first.matches("(#+|%+|//)( .*)?") || !hasNumbers(cells));
        }
        if (first.startsWith("end_of_head") || first.startsWith("```")) {
            // ICGEM's grids have the one below the header, and Markdown has the other around a table.
            return true;
        }
        if (first.isEmpty() || first.startsWith("--") || first.startsWith("==") || first.startsWith(":-")) {
            if (cells.stream().allMatch(cell -> cell.isEmpty() || cell.matches("[-=:+]{2,}"))) {
                return true;
            }
        }
        return cells.size() >= headings.size()
                && cells.subList(0, headings.size()).equals(headings);
    }

    private Dialect withMarkFrom(List<String> lines, Layout layout) {
        List<Integer> angleColumns = layout.numeric().stream()
                .filter(field -> field.dimension() == Dimension.ANGLE)
                .flatMap(field -> field.candidates(headings).stream())
                .toList();
        List<String> angles = new ArrayList<>();
        List<String> others = new ArrayList<>();
        lines.stream()
                .skip(linesBeforeRows)
                .limit(SAMPLE_ROWS)
                .map(separator::split)
                .filter(cells -> !isFiller(cells))
                .forEach(cells -> numericColumns.stream()
                        .filter(i -> i < cells.size())
                        .forEach(i -> (angleColumns.contains(i) ? angles : others).add(cells.get(i))));
        return new Dialect(separator, linesBeforeRows, headings, numericColumns, DecimalMark.of(angles, others));
    }

    private static BadInputException noHeader(String file, List<String> lines, Layout layout) {
        Optional<String> first = lines.stream().filter(line -> !line.isBlank()).findFirst();
        if (first.isEmpty()) {
            return new BadInputException(file + " is empty; it should have the columns " + layout.expected());
        }
        boolean bare = first.get().matches("[-+\\d.,;eE\\s]+");
        return new BadInputException(file
                + (bare
                        ? " has no header, so the order of its columns is not known; add a first line that names "
                        : " starts with " + Messages.quote(first.get()) + ", and no line names the columns ")
                + layout.expected());
    }
}
