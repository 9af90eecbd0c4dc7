package org.tesseral.store;

import java.util.List;
import org.tesseral.field.Quantity;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** The quantities of a grid or points result that a user picks. */
public final class QuantityColumns {
    private QuantityColumns() {}

    /** The stored quantities with these names or in these groups; all of them if none is named. */
    public static List<Column> chosen(StoredResult result, List<String> names) {
        List<Column> stored = result.metadata().table(TableSchema.MAIN).columns().stream()
                .filter(column ->
                        !column.carried() && Quantity.withColumn(column.name()).isPresent())
                .toList();
        return names.isEmpty() || names.contains("all")
                ? stored
                : names.stream()
                        .flatMap(name -> named(name, stored).stream())
                        .distinct()
                        .toList();
    }

    private static List<Column> named(String name, List<Column> stored) {
        List<String> members = Quantity.names().contains(name)
                ? Quantity.named(name).stream().map(Quantity::column).toList()
                : List.of();
        List<Column> found = stored.stream()
                .filter(column -> members.contains(column.name()))
                .toList();
        if (found.isEmpty()) {
            List<String> known = stored.stream().map(Column::name).toList();
            throw Refusal.MISSING.of(
                    "the result has no quantity '%s'.%s It has %s",
                    name, Spelling.hint(name, known), String.join(", ", known));
        }
        return found;
    }
}
