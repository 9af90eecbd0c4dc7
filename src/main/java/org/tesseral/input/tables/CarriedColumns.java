package org.tesseral.input.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.Column;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** The columns of a table that go into the result as they are. Parquet declares their types; text shows them. */
final class CarriedColumns {
    private final List<String> headings;
    private final int[] places;
    private final CellKind[] kinds;
    private final List<Column> declared;
    private final List<String> nested;
    private final boolean[] filled;

    CarriedColumns(Rows rows, Set<Integer> used) {
        headings = rows.headings();
        places = IntStream.range(0, headings.size())
                .filter(i -> !used.contains(i))
                .toArray();
        kinds = new CellKind[places.length];
        Arrays.fill(kinds, CellKind.MISSING);
        filled = new boolean[places.length];
        declared = declaredTypes(rows);
        nested = rows instanceof ParquetRows parquet ? parquet.nestedColumns() : List.of();
    }

    private List<Column> declaredTypes(Rows rows) {
        if (!(rows instanceof ParquetRows parquet)) {
            return List.of();
        }
        return Arrays.stream(places).mapToObj(i -> parquet.column(i)).toList();
    }

    /** Refuses a further part whose columns have other types. */
    void checkSameTypes(Rows rows) {
        if (!declared.equals(declaredTypes(rows))) {
            throw new BadInputException(
                    rows.file() + " has other column types than the files before it; write them all with one schema");
        }
    }

    /** Learns from a row, and returns about how many bytes its values take. */
    long observe(Rows rows) {
        long bytes = 0;
        for (int i = 0; i < places.length; i++) {
            if (rows instanceof TextRows text) {
                String cell = text.text(places[i]);
                kinds[i] = kinds[i].with(cell, text.mark());
                filled[i] |= !cell.isEmpty();
                bytes += kinds[i] == CellKind.TEXT ? Integer.BYTES + cell.length() : Long.BYTES;
            } else {
                bytes += value(rows, i) instanceof byte[] stored ? Integer.BYTES + stored.length : Long.BYTES;
            }
        }
        return bytes;
    }

    /** Which of the columns are kept, once all rows have been observed: all but spacers with no name and no values. */
    int[] kept() {
        return IntStream.range(0, places.length)
                .filter(i -> filled[i] || !headings.get(places[i]).isEmpty())
                .toArray();
    }

    @Nullable
    Object value(Rows rows, int column) {
        return rows instanceof ParquetRows parquet
                ? parquet.value(places[column])
                : kinds[column].value(rows.text(places[column]));
    }

    /** The kept columns, under names that differ from each other and from the result's own in more than case. */
    List<Column> types(List<String> reserved, List<String> notes) {
        Set<String> own = reserved.stream().map(CarriedColumns::folded).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(own);
        List<Column> types = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (int i : kept()) {
            String heading = headings.get(places[i]);
            String base = heading.isEmpty() ? "column_" + (places[i] + 1) : heading;
            base = own.contains(folded(base)) ? base + "_input" : base;
            String name = base;
            for (int copy = 2; !taken.add(folded(name)); copy++) {
                name = base + "_" + copy;
            }
            if (!name.equals(heading) && !heading.isEmpty()) {
                changes.add(Messages.quote(heading) + " as " + Messages.quote(name));
            }
            types.add(
                    declared.isEmpty()
                            ? Column.copied(name, kinds[i].type())
                            : declared.get(i).named(name));
        }
        if (!changes.isEmpty()) {
            notes.add("To keep column names distinct, the result has " + String.join(", ", changes) + ".");
        }
        if (!nested.isEmpty()) {
            notes.add("Lists, maps and structures are not carried through: "
                    + Messages.printable(String.join(", ", nested)) + ".");
        }
        return types;
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
