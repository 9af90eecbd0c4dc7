package org.tesseral.input.tables.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.StatedUnits;

/**
 * The separator, header and decimal mark of a text table, as inferred from its first lines.
 *
 * @param linesBeforeRows the title, the header and any line of units
 * @param numericColumns those that the reader will take numbers from
 */
public record Dialect(
        Separator separator, int linesBeforeRows, Header header, List<Integer> numericColumns, DecimalMark mark) {
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern NUMBER_START = Pattern.compile("[NSEW]? ?[+\\-\u2212]?[.,]?\\d");

    static Dialect of(Separator separator, int linesBeforeRows, Header header, Layout layout) {
        return new Dialect(
                separator, linesBeforeRows, header, layout.numericColumns(header.names()), DecimalMark.UNSEEN);
    }

    /** If the line below the header holds units, adds them to the column names and skips that line. */
    Dialect withUnitsFrom(String file, List<String> lines, Layout layout) {
        List<String> below = linesBeforeRows < lines.size() ? separator.split(lines.get(linesBeforeRows)) : List.of();
        List<Integer> filled = numericColumns.stream()
                .filter(i -> i < below.size() && below.get(i).matches(".*[\\p{L}°].*"))
                .toList();
        boolean dashes = numericColumns.stream()
                .anyMatch(i -> i < below.size() && below.get(i).matches("[\\[(]?-[\\])]?"));
        if ((filled.isEmpty() && !dashes)
                || hasNumbers(below)
                || (!filled.isEmpty() && filled.stream().noneMatch(i -> isUnit(below.get(i))))) {
            return this;
        }
        Map<Integer, String> units = filled.stream().collect(Collectors.toMap(i -> i, below::get));
        Header named = StatedUnits.apply(file + ", line " + (linesBeforeRows + 1), header, units, layout);
        return new Dialect(separator, linesBeforeRows + 1, named, numericColumns, mark);
    }

    /** Adds units from above the header to the column names: those of ECSV's YAML, or a line with one to a column. */
    Dialect withUnitsAbove(String file, List<String> lines, Layout layout) {
        Header named = header;
        if (linesBeforeRows > 1 && lines.get(0).startsWith("# %ECSV")) {
            String yaml = String.join("\n", lines.subList(0, linesBeforeRows));
            named = StatedUnits.fromMetadata(file, header, StatedUnits.inYaml(yaml), layout);
        } else if (linesBeforeRows > 1 && separator != Separator.SPACES) {
            List<String> above = separator.split(lines.get(linesBeforeRows - 2));
            Map<Integer, String> units = numericColumns.stream()
                    .filter(i -> i < above.size() && above.get(i).matches(".*[\\p{L}°].*"))
                    .collect(Collectors.toMap(i -> i, above::get));
            // A title may have a cell that looks like a unit, but hardly two.
            if (units.values().stream()
                            .filter(cell -> cell.length() > 1 && isUnit(cell))
                            .count()
                    > 1) {
                named = StatedUnits.apply(file + ", line " + (linesBeforeRows - 1), header, units, layout);
            }
        }
        return new Dialect(separator, linesBeforeRows, named, numericColumns, mark);
    }

    private static boolean isUnit(String cell) {
        String letters = ColumnRole.letters(cell);
        return Arrays.stream(Dimension.values())
                .anyMatch(dimension -> dimension.factor(letters).isPresent());
    }

    /** The cells of the first rows. */
    public Stream<List<String>> sample(List<String> lines) {
        return lines.stream()
                .skip(linesBeforeRows)
                .limit(SAMPLE_ROWS)
                .map(separator::split)
                .filter(cells -> !isFiller(cells));
    }

    public boolean fitsFirstRow(List<String> lines) {
        Optional<List<String>> first = sample(lines).findFirst();
        return first.filter(cells -> separator != Separator.SPACES
                        || cells.size() == header.names().size())
                .filter(this::hasNumbers)
                .isPresent();
    }

    boolean hasNumbers(List<String> cells) {
        return numericColumns.stream().anyMatch(i -> i < cells.size() && startsAsNumber(cells.get(i)));
    }

    static boolean startsAsNumber(String cell) {
        return NUMBER_START.matcher(cell).lookingAt();
    }

    /** Whether a record holds no data: it is empty, a ruled line, a comment or a repeat of the header. */
    boolean isFiller(List<String> cells) {
        String first = cells.isEmpty() ? "" : cells.get(0);
        if (first.startsWith("#") || first.startsWith("%") || first.startsWith("//")) {
            // A spreadsheet's #N/A is an error to report, and a name such as #12 is data. A lone # comments a row out.
            return !first.matches("#(N/A|[A-Z/0]+[!?])")
                    && (numericColumns.contains(0) || first.matches("(#+|%+|//)( .*)?") || !hasNumbers(cells));
        }
        if (first.startsWith("end_of_head") || first.startsWith("```")) {
            // ICGEM's grids have end_of_head below the header, and Markdown puts ``` around a table.
            return true;
        }
        if (first.isEmpty() || first.startsWith("--") || first.startsWith("==") || first.startsWith(":-")) {
            if (cells.stream().allMatch(cell -> cell.isEmpty() || cell.matches("[-=:+]{2,}"))) {
                return true;
            }
        }
        List<String> typed = header.typed();
        return cells.size() >= typed.size() && cells.subList(0, typed.size()).equals(typed);
    }

    Dialect withMarkFrom(List<String> lines, Layout layout) {
        List<Integer> angleColumns = layout.numeric().stream()
                .filter(field -> field.dimension().isAngle())
                .flatMap(field -> field.candidates(header.names()).stream())
                .toList();
        List<String> angles = new ArrayList<>();
        List<String> others = new ArrayList<>();
        sample(lines)
                .forEach(cells -> numericColumns.stream()
                        .filter(i -> i < cells.size())
                        .forEach(i -> (angleColumns.contains(i) ? angles : others).add(cells.get(i))));
        return new Dialect(separator, linesBeforeRows, header, numericColumns, DecimalMark.of(angles, others));
    }
}
