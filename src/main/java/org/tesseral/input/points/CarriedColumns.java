package org.tesseral.input.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.parquet.ParquetRows;
import org.tesseral.input.tables.text.DecimalMark;
import org.tesseral.input.tables.text.TextColumn;
import org.tesseral.input.tables.text.TextRows;
import org.tesseral.table.Column;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The input columns that are copied to the result. Their types come from Parquet's schema, or from a text's cells. */
final class CarriedColumns {
    private final Header header;
    private final List<Column> declared;
    private final List<Note> losses;
    private final int[] places;

    /** For each place; none for Parquet. */
    private final TextColumn[] texts;

    private int[] kept = {};
    private DecimalMark mark = DecimalMark.UNSEEN;

    CarriedColumns(Rows rows, Set<Integer> used) {
        header = rows.header();
        places = IntStream.range(0, header.names().size())
                .filter(i -> !used.contains(i))
                .toArray();
        texts = rows instanceof TextRows
                ? Arrays.stream(places).mapToObj(TextColumn::new).toArray(TextColumn[]::new)
                : new TextColumn[0];
        declared = declaredTypes(rows);
        losses = rows instanceof ParquetRows parquet ? parquet.losses() : List.of();
    }

    private List<Column> declaredTypes(Rows rows) {
        if (!(rows instanceof ParquetRows parquet)) {
            return List.of();
        }
        return Arrays.stream(places).mapToObj(i -> parquet.column(i)).toList();
    }

    /** Starts on a file of the table, and refuses it if its column types differ from those of the first file. */
    void begin(Rows rows) {
        List<Column> types = declaredTypes(rows);
        if (!declared.equals(types)) {
            String example = types.stream()
                    .filter(type -> !declared.contains(type))
                    .findFirst()
                    .map(type -> ", as in " + Messages.quote(type.name()))
                    .orElse("");
            throw Refusal.CONFLICT.of(
                    "%s has other column types than the files before it%s; write them all with one schema",
                    rows.file(), example);
        }
        if (rows instanceof TextRows text && text.mark() != DecimalMark.UNSEEN) {
            mark = mark == DecimalMark.UNSEEN || mark == text.mark() ? text.mark() : DecimalMark.MIXED;
        }
    }

    /** Inspects the current row to infer the types, and returns about how many bytes its values take. */
    long observe(Rows rows) {
        long bytes = 0;
        for (int i = 0; i < places.length; i++) {
            bytes += rows instanceof ParquetRows parquet ? parquet.bytes(places[i]) : texts[i].observe((TextRows) rows);
        }
        return bytes;
    }

    /** The indices, in the input table, of the columns that are copied. */
    List<Integer> keptPlaces() {
        return Arrays.stream(kept).mapToObj(i -> places[i]).toList();
    }

    /** Adds the present row's values; false if one is not of its column's type. */
    boolean copy(Rows rows, PointBlock block) {
        boolean fit = true;
        for (int i = 0; i < kept.length; i++) {
            if (rows instanceof ParquetRows parquet) {
                parquet.copy(places[kept[i]], block.carried(i));
            } else {
                fit &= texts[kept[i]].copy((TextRows) rows, block.carried(i));
            }
        }
        return fit;
    }

    /**
     * Chooses the result's columns, once all rows have been observed. Columns with no heading and no values are
     * dropped. A name that clashes with another or with a reserved one, ignoring case, gets a suffix.
     */
    List<Column> settle(List<String> reserved, List<Note> notes) {
        kept = IntStream.range(0, places.length)
                .filter(i -> texts.length == 0
                        || !texts[i].isEmpty()
                        || !heading(places[i]).isEmpty())
                .toArray();
        Set<String> own = reserved.stream().map(CarriedColumns::folded).collect(Collectors.toSet());
        Set<String> taken = new HashSet<>(own);
        List<Column> types = new ArrayList<>();
        List<String> changes = new ArrayList<>();
        for (int i : kept) {
            String heading = heading(places[i]);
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
                    texts.length > 0
                            ? Column.copied(name, texts[i].settle(name, mark, notes))
                            : declared.get(i).named(name));
        }
        if (!changes.isEmpty()) {
            notes.add(Note.of(
                    "renamed-column", "To keep column names distinct, the result has %s.", String.join(", ", changes)));
        }
        notes.addAll(losses);
        return types;
    }

    /** The heading in the result. A label that the user assigned, as in name=Station, takes its new name. */
    private String heading(int place) {
        String name = header.names().get(place);
        boolean label = PointColumns.LAYOUT.labels().stream().anyMatch(role -> role.isIn(List.of(name)));
        if (header.isChosen(place) && PointColumns.MASK.isIn(List.of(name))) {
            return PointColumns.MASK.name();
        }
        return header.isChosen(place) && label ? name : header.label(place);
    }

    private static String folded(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
