package org.tesseral.input.tables.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Finds the line that names a text table's columns, and with it the table's dialect. */
public record HeaderSearch(String file, List<String> lines, Layout layout, ColumnChoices choices) {
    static final int MOST_TITLE_LINES = 500;
    static final int MOST_COLUMNS = 2000;

    /** A number as NumPy saves it. The decimal point is required, so that 1,5 or 7 000 is not split in two. */
    private static final String SAVED_NUMBER = "-?\\d+\\.\\d+(e[-+]\\d+)?";

    /** ICGEM's tables of points list their columns one to a line: {@code 3 latitude (from input) [degree]}. */
    private static final Pattern DESCRIBED = Pattern.compile(" *(\\d{1,3}) +(\\w+)[^\\[]*+(\\[[^]]*+])?.*");

    /** The header is the first line that names the layout's columns and has numbers below them. */
    public Dialect dialect() {
        choices.check(layout);
        return described()
                .orElseGet(() -> choices.sufficeFor(layout) ? new RowSearch(this).dialect() : agreeing(headed()))
                .withUnitsAbove(file, lines, layout)
                .withMarkFrom(lines, layout);
    }

    /** Refuses a header with another separator than the rows, which NumPy's savetxt easily writes. */
    private Dialect agreeing(Dialect found) {
        int columns = found.header().names().size();
        if (columns < 2 || found.sample(lines).anyMatch(cells -> cells.size() > 1)) {
            return found;
        }
        String row = found.sample(lines).map(cells -> cells.get(0)).findFirst().orElse("");
        for (Separator other : Separator.values()) {
            List<String> cells = other.split(row);
            if (other != found.separator()
                    && cells.size() == columns
                    && cells.stream().allMatch(cell -> cell.matches(SAVED_NUMBER))) {
                throw Refusal.DAMAGED.of(
                        "%s has %s between its headings but %s between its numbers; use the same in both",
                        file, found.separator().plural(), other.plural());
            }
        }
        return found;
    }

    private Dialect headed() {
        List<Dialect> doubtful = new ArrayList<>();
        for (int at = 0; at < Math.min(lines.size(), MOST_TITLE_LINES); at++) {
            for (Dialect candidate : candidates(at)) {
                if (candidate.fitsFirstRow(lines)) {
                    return candidate;
                }
                doubtful.add(candidate);
            }
        }
        // The first row is faulty or missing. A real header then has more known names than a title line does.
        return doubtful.stream()
                .max(Comparator.comparingInt(
                        candidate -> candidate.numericColumns().size()))
                .orElseThrow(this::noHeader);
    }

    /** The ways to split a line into headings that include all the required columns. */
    List<Dialect> candidates(int at) {
        String line = uncommented(at);
        List<Dialect> candidates = new ArrayList<>();
        for (Separator separator : Separator.values()) {
            // Repeated tabs probably just align the columns, so white space is then tried as the separator first.
            boolean gaps = separator == Separator.SPACES && line.strip().contains("\t\t");
            if (separator.occursIn(line)) {
                withHeader(separator, at, headings(separator, line))
                        .ifPresent(dialect -> candidates.add(gaps ? 0 : candidates.size(), dialect));
            }
        }
        // In a space-separated table, a heading may contain single spaces if two or more separate the columns.
        List<String> wide = joinUnits(List.of(line.strip().split("\\s{2,}|\t")));
        withHeader(Separator.SPACES, at, wide)
                .filter(dialect -> dialect.fitsFirstRow(lines))
                .ifPresent(candidates::add);
        return candidates;
    }

    private Optional<Dialect> withHeader(Separator separator, int at, List<String> typed) {
        return typed.size() > MOST_COLUMNS
                ? Optional.empty()
                : choices.tryOn(typed, layout)
                        .filter(header -> layout.suffices().test(header.names()))
                        .map(header -> Dialect.of(separator, at + 1, header, layout))
                        .map(dialect -> dialect.withUnitsFrom(file, lines, layout));
    }

    private String uncommented(int at) {
        return lines.get(at).replaceFirst("^ *(#+|%+|//) *(?![ ,;])", "");
    }

    private static List<String> headings(Separator separator, String line) {
        List<String> cells = separator.split(line);
        List<String> headings = separator == Separator.SPACES ? joinUnits(cells) : new ArrayList<>(cells);
        while (!headings.isEmpty() && headings.get(headings.size() - 1).isEmpty()) {
            headings.remove(headings.size() - 1);
        }
        return headings;
    }

    private static List<String> joinUnits(List<String> cells) {
        List<String> headings = new ArrayList<>();
        for (String cell : cells) {
            boolean unit = !headings.isEmpty() && (cell.startsWith("[") || cell.startsWith("("));
            headings.add(unit ? headings.remove(headings.size() - 1) + " " + cell : cell);
        }
        return headings;
    }

    private Optional<Dialect> described() {
        List<String> typed = new ArrayList<>();
        boolean listing = false;
        for (int at = 0; at < Math.min(lines.size(), MOST_TITLE_LINES); at++) {
            String line = lines.get(at);
            if (line.startsWith("end_of_head") && !typed.isEmpty()) {
                return Optional.of(Dialect.of(Separator.SPACES, at + 1, choices.header(file, typed, layout), layout));
            }
            Matcher column = DESCRIBED.matcher(line);
            if (listing && column.matches() && Integer.parseInt(column.group(1)) == typed.size() + 1) {
                String name = column.group(2);
                boolean read = column.group(3) != null && layout.roleOf(name).isPresent();
                typed.add(read ? name + " " + column.group(3) : name);
            }
            listing |= line.startsWith("description of columns");
        }
        return Optional.empty();
    }

    BadInputException noHeader() {
        Optional<String> first = lines.stream()
                .filter(line -> !line.isBlank() && !line.matches("\\s*(#|%|//).*"))
                .findFirst();
        if (first.isEmpty()) {
            return Refusal.MISSING.of("%s is empty; it should have the columns %s", file, layout.expected());
        }
        if (first.get().matches("[-+\\d.,;eE\\s]+")) {
            return Refusal.MISSING.of(
                    "%s has no header, so the order of its columns is not known; give their numbers with"
                            + " {--columns}, or add a first line that names %s",
                    file, layout.expected());
        }
        return misfit().orElseGet(() -> Refusal.MISSING.of(
                "%s starts with %s, and no line names the columns %s; say which they are with {--columns}",
                file, Messages.quote(first.get()), layout.expected()));
    }

    /** Explains why {@code --columns} does not fit the line that looks most like the header. */
    private Optional<BadInputException> misfit() {
        List<List<String>> splits = new ArrayList<>();
        for (int at = 0; !choices.isEmpty() && at < Math.min(lines.size(), MOST_TITLE_LINES); at++) {
            for (Separator separator : Separator.values()) {
                splits.add(headings(separator, uncommented(at)));
            }
        }
        return splits.stream()
                .filter(typed -> typed.size() > 1 && typed.size() <= MOST_COLUMNS)
                .max(Comparator.comparingLong(typed ->
                        choices.countIn(typed) + layout.numericColumns(typed).size()))
                .filter(typed -> choices.tryOn(typed, layout).isEmpty())
                .map(typed -> choices.mismatch(file, typed));
    }
}
