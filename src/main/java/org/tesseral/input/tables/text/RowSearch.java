package org.tesseral.input.tables.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** Finds the first row of a text table whose columns the user gave by number, and any header above that row. */
final class RowSearch {
    /** Commas and spaces come last, since they may stand within a number. */
    private static final List<Separator> SEPARATORS =
            List.of(Separator.SEMICOLON, Separator.TAB, Separator.BAR, Separator.COMMA, Separator.SPACES);

    private static final Predicate<String> BARE_NUMBER = Pattern.compile(
                    "[+\\-\u2212]?(?:\\d++(?:[.,]\\d*+)?|[.,]\\d++)(?:[eEdD][+-]?\\d++)?")
            .asMatchPredicate();

    private final HeaderSearch search;
    private final List<String> lines;

    RowSearch(HeaderSearch search) {
        this.search = search;
        this.lines = search.lines();
    }

    Dialect dialect() {
        int end = Math.min(lines.size(), HeaderSearch.MOST_TITLE_LINES);
        int start = 1
                + IntStream.range(0, end)
                        .filter(at -> lines.get(at).matches("\\s*(end_of_head|META\\s).*"))
                        .max()
                        .orElse(-1);
        for (int at = start; at < end; at++) {
            Optional<Dialect> found = rowAt(at);
            if (found.isPresent()) {
                Dialect bare = withFaultyRowsAbove(found.get(), start);
                return withHeaderAbove(bare).orElse(bare);
            }
        }
        throw noRow();
    }

    private Optional<Dialect> rowAt(int at) {
        List<Dialect> fitting = fitting(at, BARE_NUMBER);
        if (fitting.size() > 1
                && fitting.get(0).separator() == Separator.COMMA
                && !values(fitting.get(0)).equals(values(fitting.get(1)))) {
            throw Messages.atLine(
                    search.file(), at + 1L, "commas or spaces could part the cells; add a line that names the columns");
        }
        return fitting.stream()
                .findFirst()
                .or(() -> fitting(at, Dialect::startsAsNumber).stream().findFirst());
    }

    private List<Dialect> fitting(int at, Predicate<String> isNumber) {
        List<Dialect> fitting = new ArrayList<>();
        for (Separator separator : SEPARATORS) {
            List<String> cells = separator.split(lines.get(at));
            if (separator.occursIn(lines.get(at)) && cells.size() <= HeaderSearch.MOST_COLUMNS) {
                search.choices()
                        .tryOn(Collections.nCopies(cells.size(), ""), search.layout())
                        .map(header -> Dialect.of(separator, at, header, search.layout()))
                        .filter(dialect -> !dialect.isFiller(cells))
                        .filter(dialect -> values(dialect).stream().allMatch(isNumber))
                        .ifPresent(fitting::add);
            }
        }
        return fitting;
    }

    /** The cells of the first row that should be numbers. */
    private List<String> values(Dialect dialect) {
        List<String> cells = dialect.separator().split(lines.get(dialect.linesBeforeRows()));
        return dialect.numericColumns().stream().map(cells::get).toList();
    }

    /** Includes earlier rows that lack a value, so that they are reported and not mistaken for a title. */
    private Dialect withFaultyRowsAbove(Dialect dialect, int start) {
        int first = dialect.linesBeforeRows();
        for (int at = first - 1; at >= start; at--) {
            List<String> cells = dialect.separator().split(lines.get(at));
            // The row may start above, in a quoted cell with a line break.
            boolean opensCell = cells.isEmpty() && at == first - 1 && hasLoneQuote(at) && hasLoneQuote(first);
            if (!opensCell && dialect.isFiller(cells)) {
                continue;
            }
            if (!opensCell && !isFaultyRow(dialect, cells, at == first - 1)) {
                break;
            }
            first = at;
        }
        return Dialect.of(dialect.separator(), first, dialect.header(), search.layout());
    }

    private boolean hasLoneQuote(int at) {
        return lines.get(at).chars().filter(c -> c == '"').count() % 2 == 1;
    }

    /** A spreadsheet pads its title with empty cells too, so an empty row counts only if it adjoins the data. */
    private static boolean isFaultyRow(Dialect dialect, List<String> cells, boolean adjoining) {
        return cells.size() == dialect.header().names().size()
                && (dialect.hasNumbers(cells)
                        || dialect.numericColumns().stream()
                                .map(cells::get)
                                .allMatch(cell -> Rows.MISSING_WORDS.contains(cell) && (adjoining || !cell.isEmpty())));
    }

    /** Looks for a header: a line with as many cells as the first row, followed only by units, rules and comments. */
    private Optional<Dialect> withHeaderAbove(Dialect bare) {
        List<String> first = bare.sample(lines).findFirst().orElseThrow();
        Optional<Dialect> best = Optional.empty();
        for (int at = bare.linesBeforeRows() - 1; at >= Math.max(0, bare.linesBeforeRows() - 4); at--) {
            for (Dialect headed : search.candidates(at)) {
                int named = headed.header().names().size();
                boolean fits = headed.separator() == bare.separator()
                        && (named == first.size() || first.stream().skip(named).allMatch(String::isEmpty))
                        && headed.fitsFirstRow(lines)
                        && !bare.hasNumbers(headed.header().typed())
                        && headed.sample(lines).findFirst().equals(Optional.of(first));
                // A line of units also looks like a header, so the names above it are preferred.
                if (fits && (best.isEmpty() || headed.linesBeforeRows() > at + 1)) {
                    best = Optional.of(headed);
                }
            }
        }
        return best;
    }

    private BadInputException noRow() {
        int widest = lines.stream()
                .limit(HeaderSearch.MOST_TITLE_LINES)
                .flatMap(line -> SEPARATORS.stream().map(separator -> separator.split(line)))
                .mapToInt(List::size)
                .max()
                .orElse(0);
        List<String> blank = Collections.nCopies(widest, "");
        if (widest > 1 && search.choices().tryOn(blank, search.layout()).isEmpty()) {
            return search.choices().mismatch(search.file(), blank);
        }
        return Refusal.MISSING.of(
                "%s has no row with numbers in all the columns that {--columns} names; count them from 1",
                search.file());
    }
}
