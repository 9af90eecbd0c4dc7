package org.tesseral.table;

import java.io.Serializable;
import java.util.List;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/**
 * A set of part files with the same columns.
 *
 * @param name the subdirectory of the result that holds the parts, or {@link #MAIN}
 */
public record TableSchema(String name, List<Column> columns) implements Serializable {
    /** The name of the table whose parts lie in the result's own directory. */
    public static final String MAIN = "";

    public TableSchema {
        columns = List.copyOf(columns);
    }

    /** The column of this name, which a user may have mistyped. */
    public Column column(String columnName) {
        return columns.stream()
                .filter(column -> column.name().equals(columnName))
                .findFirst()
                .orElseThrow(() -> noSuchColumn(columnName));
    }

    private BadInputException noSuchColumn(String typed) {
        List<String> names = columns.stream().map(Column::name).toList();
        return Refusal.MISSING.of(
                "the result has no column '%s'; it has %s.%s",
                typed, String.join(", ", names), Spelling.hint(typed, names));
    }
}
