package org.tesseral.input.tables.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.columns.StatedUnits;
import org.tesseral.input.tables.parquet.PandasFooter.RangeIndex;
import org.tesseral.input.tables.text.DecimalMark;
import org.tesseral.store.parquet.ParquetFile;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;
import org.tesseral.table.ParquetSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The rows of a Parquet file that is an input table. Nested columns are left out. */
public final class ParquetRows implements Rows {

    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    private static final int BATCH_ROWS = 1024;

    private final String file;
    private final ParquetFile reader;
    private final Header header;
    private final List<PrimitiveType> types = new ArrayList<>();
    private final List<Column> columns;
    private final List<String> nested = new ArrayList<>();
    private final PandasFooter pandas;
    private final FooterFacts facts;

    /** The values of the columns that follow the stored ones, by the number of the row. */
    private final List<ObjLongConsumer<ColumnSink>> derived = new ArrayList<>();

    private final Optional<String> lostIndex;
    private List<ColumnValues> batch = List.of();
    private int rowInBatch;
    private long rowsRead;

    /** Each key of a partition directory becomes a column, and so does an index that pandas put only in the footer. */
    public ParquetRows(ParquetPart part, ColumnChoices choices, Layout layout) throws IOException {
        file = part.location().toString();
        Map<String, String> partition = part.partition();
        reader = part.open();
        MessageType schema = reader.schema();
        Set<String> names = new HashSet<>();
        for (Type field : schema.getFields()) {
            if (!names.add(field.getName())) {
                reader.close();
                throw Refusal.AMBIGUOUS.of(
                        "%s has two columns named %s; rename one", file, Messages.quote(field.getName()));
            }
            if (field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED)) {
                types.add(field.asPrimitiveType());
            } else {
                nested.add(field.getName());
            }
        }
        MessageType flat = new MessageType(schema.getName(), List.<Type>copyOf(types));
        partition.forEach((key, value) -> {
            if (!flat.containsField(key)) {
                types.add(ParquetSchema.field(Column.copied(key, ColumnType.STRING)));
                derived.add(
                        value.equals(NULL_PARTITION)
                                ? (sink, row) -> sink.addNull()
                                : (sink, row) -> sink.addString(value));
            }
        });
        pandas = PandasFooter.of(reader.footer("pandas").orElse(null));
        Optional<RangeIndex> index = pandas.index()
                .filter(range -> !schema.containsField(range.name()) && !partition.containsKey(range.name()));
        long count = reader.rows();
        lostIndex = index.filter(range -> !range.spans(count)).map(RangeIndex::name);
        index.filter(range -> range.spans(count)).ifPresent(range -> {
            types.add(ParquetSchema.field(Column.copied(range.name(), ColumnType.LONG)));
            derived.add((sink, row) -> sink.addLong(range.at(row)));
        });
        columns = types.stream().map(ParquetSchema::copy).toList();
        reader.select(columns.subList(0, flat.getFieldCount()), flat);
        facts = FooterFacts.of(reader);
        try {
            Header chosen =
                    choices.header(file, types.stream().map(Type::getName).toList(), layout);
            header = StatedUnits.fromMetadata(file, chosen, facts.units(), layout);
        } catch (BadInputException e) {
            reader.close();
            throw e;
        }
    }

    public Column column(int column) {
        return columns.get(column);
    }

    @Override
    public List<String> coordinateSystems() {
        return facts.coordinateSystems();
    }

    @Override
    public List<String> unread() {
        return Stream.concat(nested.stream(), lostIndex.stream()).toList();
    }

    /** Sentences about what a result that carries the file's columns will lack. */
    public List<Note> losses() {
        List<Note> notes = new ArrayList<>();
        facts.unreadable()
                .forEach(key -> notes.add(Note.warning(
                        "stated-unit",
                        "The footer's entry %s cannot be read, so any units or coordinate system in it are not used.",
                        key)));
        if (!nested.isEmpty()) {
            notes.add(Note.of(
                    "dropped-column",
                    "Lists, maps and structures are not carried through: %s.",
                    Messages.printable(String.join(", ", nested))));
        }
        lostIndex.ifPresent(name -> notes.add(Note.of(
                "dropped-column",
                "pandas did not store the index %s with the rows; to keep it, save the table with index=True.",
                Messages.quote(name))));
        for (PrimitiveType type : types) {
            String start = "The column " + Messages.quote(type.getName());
            if (!ParquetSchema.canDeclare(type)) {
                notes.add(Note.of(
                        "column-type",
                        "%s is carried as its bare values, without its type or coordinate system.",
                        start));
            }
            String counted = pandas.counts().get(type.getName());
            if (counted != null && isPlain(type)) {
                notes.add(Note.of(
                        "column-type",
                        "%s is read as whole numbers, the counts of pandas' %s.",
                        start,
                        Messages.printable(counted)));
            }
        }
        return notes;
    }

    /** Adds the current row's cell to a column of the same type. */
    public void copy(int column, ColumnSink target) {
        batch.get(column).copy(rowInBatch, target);
    }

    /** About how many bytes the current row's cell takes when it is stored. */
    public int bytes(int column) {
        return value(column) instanceof byte[] stored ? Integer.BYTES + stored.length : Long.BYTES;
    }

    private @Nullable Object value(int column) {
        return batch.get(column).nulls().get(rowInBatch)
                ? null
                : batch.get(column).value(rowInBatch);
    }

    @Override
    public String file() {
        return file;
    }

    @Override
    public Header header() {
        return header;
    }

    @Override
    public boolean next() throws IOException {
        do {
            if (!nextStored()) {
                return false;
            }
        } while (isBlank());
        return true;
    }

    /** Moves to the next row, blank or not. */
    public boolean nextStored() throws IOException {
        if (batch.isEmpty() || ++rowInBatch >= batch.get(0).rows()) {
            try {
                batch = reader.next(BATCH_ROWS).map(this::withDerived).orElse(List.of());
            } catch (RuntimeException | OutOfMemoryError e) {
                throw ParquetFaults.inRows(file, groups(), e);
            }
            rowInBatch = 0;
        }
        rowsRead++;
        return !batch.isEmpty();
    }

    private List<ColumnValues> withDerived(ColumnBatch stored) {
        List<ColumnValues> all = new ArrayList<>(stored.columns());
        for (ObjLongConsumer<ColumnSink> cell : derived) {
            ColumnValues values = new ColumnValues(columns.get(all.size()), stored.rows());
            LongStream.range(rowsRead, rowsRead + stored.rows()).forEach(row -> cell.accept(values, row));
            all.add(values);
        }
        return all;
    }

    /** What the file's footer says of its row groups. */
    public List<BlockMetaData> groups() {
        return reader.groups();
    }

    /** Before any row is read, skips so many. */
    public void skip(long rows) throws IOException {
        try {
            reader.skip(rows);
            rowsRead = rows;
        } catch (RuntimeException | OutOfMemoryError e) {
            throw ParquetFaults.inRows(file, groups(), e);
        }
    }

    private boolean isBlank() {
        return batch.get(0).nulls().get(rowInBatch)
                && IntStream.range(0, columns.size() - derived.size()).allMatch(column -> value(column) == null);
    }

    @Override
    public String place() {
        return "row " + rowsRead;
    }

    @Override
    public boolean isEmpty(int column) {
        return !(value(column) instanceof Number) && text(column).isEmpty();
    }

    /** As input, a timestamp with no zone is in UTC, and bytes with no declared type are text. */
    @Override
    public String text(int column) {
        Object value = value(column);
        PrimitiveType type = types.get(column);
        if (value instanceof Long count
                && type.getLogicalTypeAnnotation() instanceof TimestampLogicalTypeAnnotation time) {
            return Instant.EPOCH
                    .plus(count, ChronoUnit.valueOf(time.getUnit().name()))
                    .toString();
        }
        if (value instanceof byte[] bytes && ParquetSchema.isFloat16(type)) {
            return Double.toString(ParquetSchema.float16(bytes));
        }
        return value instanceof byte[] bytes && isPlain(type) && type.getPrimitiveTypeName() != PrimitiveTypeName.INT96
                ? new String(bytes, UTF_8).strip()
                : batch.get(column).text(rowInBatch).strip();
    }

    @Override
    public Optional<Double> number(int column, boolean isAngle) {
        return value(column) instanceof Double real
                ? Optional.of(real)
                : DecimalMark.UNSEEN.parse(text(column), isAngle);
    }

    @Override
    public double plainNumber(int column, boolean isAngle) {
        double[] reals = batch.get(column).doubles();
        if (reals.length > 0) {
            return reals[rowInBatch];
        }
        return isPlain(types.get(column)) && value(column) instanceof Number whole ? whole.doubleValue() : Double.NaN;
    }

    /** Whether the stored value is the meant one, unlike that of a decimal, a date or an unsigned integer. */
    private static boolean isPlain(PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return meaning == null || (meaning instanceof IntLogicalTypeAnnotation whole && whole.isSigned());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
