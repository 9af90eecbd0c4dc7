package org.tesseral.input.tables.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The columns that one kind of table, such as points or orbits, may and must have. They identify its header line.
 *
 * @param numeric all fields that are read as numbers
 * @param labels the other fields, such as names and dates
 * @param suffices whether a table with these headings can be read
 * @param expected the columns, in words for a message
 */
public record Layout(
        List<ColumnRole> numeric, List<ColumnRole> labels, Predicate<List<String>> suffices, String expected) {
    /** For a table of numbers alone. */
    public Layout(List<ColumnRole> numeric, Predicate<List<String>> suffices, String expected) {
        this(numeric, List.of(), suffices, expected);
    }

    List<ColumnRole> roles() {
        return Stream.concat(numeric.stream(), labels.stream()).toList();
    }

    public Optional<ColumnRole> roleOf(String heading) {
        return roles().stream().filter(role -> role.isIn(List.of(heading))).findFirst();
    }

    /** The indices of the headings that could name a numeric role. */
    public List<Integer> numericColumns(List<String> headings) {
        return numeric.stream()
                .flatMap(role -> role.candidates(headings).stream())
                .distinct()
                .toList();
    }
}
