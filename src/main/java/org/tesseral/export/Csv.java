package org.tesseral.export;

import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATES;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.QuoteMode;
import org.tesseral.io.WholeFile;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.OrbitChoice;
import org.tesseral.store.QuantityColumns;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;
import org.tesseral.time.Dates;

/** A table as CSV in UTF-8. Text is quoted and numbers are not, and a null is an empty field. */
final class Csv implements WholeFile.Content {

    private static final CSVFormat QUOTED =
            CSVFormat.RFC4180.builder().setQuoteMode(QuoteMode.ALL).get();

    /** What a spreadsheet would run as a formula, quoted or not. */
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r\\n]|\\s*+[-=+@＝＋－＠]");

    private static final Pattern NUMBER =
            Pattern.compile("\\s*+[-+](\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d++)?\\s*+");

    private final StoredResult result;
    private final TableSchema table;
    private final List<Column> columns;
    private final Optional<OrbitChoice> orbits;
    private final Optional<Instant> date;

    Csv(Export export) throws IOException {
        result = export.result;
        date = export.date;
        List<String> names = export.quantities;
        if (OrbitChoice.appliesTo(result)) {
            table = result.metadata().table(orbitTable(export));
            orbits = Optional.of(OrbitChoice.of(result, export.orbits));
            columns = names.isEmpty()
                    ? table.columns()
                    : Stream.concat(Stream.of(ORBIT_ID), names.stream())
                            .distinct()
                            .map(table::column)
                            .toList();
        } else {
            table = result.metadata().table(TableSchema.MAIN);
            orbits = Optional.empty();
            List<Column> quantities = QuantityColumns.chosen(result, List.of());
            columns = names.isEmpty()
                    ? table.columns()
                    : Stream.concat(
                                    table.columns().stream().filter(Predicate.not(quantities::contains)),
                                    QuantityColumns.chosen(result, names).stream())
                            .toList();
        }
    }

    private String orbitTable(Export export) {
        String name = export.table.orElse(result.totals().rows(STATES) > 0 ? STATES : SUMMARY);
        List<String> names =
                result.metadata().tables().stream().map(TableSchema::name).toList();
        if (!names.contains(name)) {
            throw Refusal.BAD_VALUE.of(
                    "{--table} is '%s'; this result has %s.%s",
                    name, String.join(", ", names), Spelling.hint(name, names));
        }
        return name;
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        List<String> names = columns.stream().map(Column::name).toList();
        out.write(names.stream()
                .map(name -> name.matches("\\w+") ? name : text(name))
                .collect(Collectors.joining(",", "", "\n")));
        result.read(table.name(), names).forEach(batch -> {
            List<IntFunction<String>> fields =
                    columns.stream().map(column -> fields(batch, column)).toList();
            for (int row = 0; row < batch.rows(); row++) {
                if (orbits.isPresent() && !orbits.get().includes(batch.longs(ORBIT_ID)[row])) {
                    continue;
                }
                if (date.isPresent() && !date.get().equals(Dates.ofMicros(batch.longs(SeriesLayout.TIME)[row]))) {
                    continue;
                }
                for (int index = 0; index < fields.size(); index++) {
                    out.write(fields.get(index).apply(row));
                    out.write(index + 1 < fields.size() ? ',' : '\n');
                }
            }
        });
        out.flush();
    }

    private static IntFunction<String> fields(ColumnBatch batch, Column column) {
        ColumnValues values = batch.column(column.name());
        IntFunction<String> present = switch (column.type()) {
            case DOUBLE, FLOAT -> row -> Csv.number(values.doubles()[row], column.type() == ColumnType.FLOAT);
            case LONG, TIMESTAMP, BOOLEAN -> values::text;
            case STRING, OTHER -> row -> text(values.text(row));
        };
        return row -> values.nulls().get(row) ? "" : present.apply(row);
    }

    /** The digits that read back as the stored value, which for a float are fewer. */
    static String number(double value, boolean isFloat) {
        return isFloat ? Float.toString((float) value) : Double.toString(value);
    }

    /** A leading apostrophe makes a spreadsheet take the field as text. A signed number is harmless as it is. */
    static String text(String value) {
        boolean formula =
                FORMULA.matcher(value).lookingAt() && !NUMBER.matcher(value).matches();
        return QUOTED.format(formula ? "'" + value : value);
    }
}
