package org.tesseral.input.tables.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.impl.ColumnReadStoreImpl;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.example.data.simple.convert.GroupRecordConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.columns.DecimalMark;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.parquet.PandasFooter.RangeIndex;
import org.tesseral.io.HadoopSettings;
import org.tesseral.store.parquet.ParquetInput;
import org.tesseral.store.parquet.PartWriter;
import org.tesseral.table.Column;
import org.tesseral.table.ParquetSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** The rows of a Parquet file's flat columns, one row group in memory at a time. */
public final class ParquetRows implements Rows {

    private static final String NULL_PARTITION = "__HIVE_DEFAULT_PARTITION__";

    private final String file;
    private final ParquetFileReader reader;
    private final Header header;
    private final MessageType flat;
    private final List<PrimitiveType> types = new ArrayList<>();
    private final List<String> nested = new ArrayList<>();
    private final PandasFooter pandas;

    /** The last column, if there is one. */
    private final Optional<RangeIndex> index;

    private final Optional<String> lostIndex;
    private final @Nullable Object[] values;
    private List<ColumnReader> columns = List.of();
    private long leftInGroup;
    private long row;

    /** Each key of the part's partition becomes a column of text, and an index that is only in the footer one of numbers. */
    public ParquetRows(ParquetPart part, ColumnChoices choices, Layout layout) throws IOException {
        file = part.location().toString();
        Map<String, String> partition = part.partition();
        try {
            reader = ParquetFileReader.open(
                    ParquetInput.of(part.location()),
                    HadoopReadOptions.builder(HadoopSettings.configuration())
                            .usePageChecksumVerification(true)
                            .build());
        } catch (RuntimeException | OutOfMemoryError e) {
            throw ParquetFaults.inFooter(file, e);
        }
        MessageType schema = reader.getFileMetaData().getSchema();
        Set<String> names = new HashSet<>();
        for (Type field : schema.getFields()) {
            if (!names.add(field.getName())) {
                reader.close();
                throw Refusal.BAD_VALUE.of(
                        "%s has two columns named %s; rename one", file, Messages.quote(field.getName()));
            }
            if (field.isPrimitive() && !field.isRepetition(Type.Repetition.REPEATED)) {
                types.add(field.asPrimitiveType());
            } else {
                nested.add(field.getName());
            }
        }
        flat = new MessageType(schema.getName(), List.<Type>copyOf(types));
        reader.setRequestedSchema(flat);
        pandas = PandasFooter.of(reader.getFileMetaData().getKeyValueMetaData().get("pandas"));
        Optional<RangeIndex> named = pandas.index()
                .filter(range -> !schema.containsField(range.name()) && !partition.containsKey(range.name()));
        long count = reader.getRecordCount();
        index = named.filter(range -> range.spans(count));
        lostIndex = named.filter(range -> !range.spans(count)).map(RangeIndex::name);
        values = new Object[types.size() + partition.size() + 1];
        for (Map.Entry<String, String> entry : partition.entrySet()) {
            if (!flat.containsField(entry.getKey())) {
                values[types.size()] = entry.getValue().equals(NULL_PARTITION)
                        ? null
                        : entry.getValue().getBytes(UTF_8);
                types.add(Types.optional(PrimitiveTypeName.BINARY)
                        .as(LogicalTypeAnnotation.stringType())
                        .named(entry.getKey()));
            }
        }
        index.ifPresent(
                range -> types.add(Types.optional(PrimitiveTypeName.INT64).named(range.name())));
        try {
            header = choices.header(file, types.stream().map(Type::getName).toList(), layout);
        } catch (BadInputException e) {
            reader.close();
            throw e;
        }
    }

    public Column column(int column) {
        return ParquetSchema.copy(types.get(column));
    }

    @Override
    public List<String> unread() {
        return Stream.concat(nested.stream(), lostIndex.stream()).toList();
    }

    /** Sentences about what a result that carries the file's columns will lack. */
    public List<Note> losses() {
        List<Note> notes = new ArrayList<>();
        if (!nested.isEmpty()) {
            notes.add(Note.of(
                    "name-me",
                    "Lists, maps and structures are not carried through: %s.",
                    Messages.printable(String.join(", ", nested))));
        }
        lostIndex.ifPresent(name -> notes.add(Note.of(
                "name-me",
                "pandas did not store the index %s with the rows; to keep it, save the table with index=True.",
                Messages.quote(name))));
        for (PrimitiveType type : types) {
            String start = "The column " + Messages.quote(type.getName());
            if (!ParquetSchema.canDeclare(type)) {
                notes.add(Note.of(
                        "name-me", "%s is carried as its bare values, without its type or coordinate system.", start));
            }
            String counted = pandas.counts().get(type.getName());
            if (counted != null && isPlain(type)) {
                notes.add(Note.of(
                        "name-me",
                        "%s is read as whole numbers, the counts of pandas' %s.",
                        start,
                        Messages.printable(counted)));
            }
        }
        return notes;
    }

    /** The cell as Parquet stores it: a Boolean, Integer, Long, Float, Double or byte array. */
    @Nullable
    public Object value(int column) {
        return values[column];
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
        try {
            return readRow();
        } catch (RuntimeException | OutOfMemoryError e) {
            throw ParquetFaults.inRows(file, groups(), e);
        }
    }

    /** What Tesseral wrote into the footer, if it wrote the file. */
    public Optional<String> resultMetadata() {
        return Optional.ofNullable(
                reader.getFileMetaData().getKeyValueMetaData().get(PartWriter.FOOTER_KEY));
    }

    /** What the file's footer says of its row groups. */
    public List<BlockMetaData> groups() {
        return reader.getRowGroups();
    }

    /** Before any row is read, passes over so many, and decodes none of the row groups that hold only those. */
    public void skip(long rows) throws IOException {
        try {
            for (BlockMetaData group : groups()) {
                if (row + group.getRowCount() > rows) {
                    break;
                }
                reader.skipNextRowGroup();
                row += group.getRowCount();
            }
            while (row < rows && loadGroup()) {
                for (ColumnReader column : columns) {
                    if (isPresent(column)) {
                        column.skip();
                    }
                    column.consume();
                }
                leftInGroup--;
                row++;
            }
        } catch (RuntimeException | OutOfMemoryError e) {
            throw ParquetFaults.inRows(file, groups(), e);
        }
    }

    private boolean isBlank() {
        return values[0] == null && Arrays.stream(values, 0, columns.size()).allMatch(value -> value == null);
    }

    private boolean loadGroup() throws IOException {
        while (leftInGroup == 0) {
            PageReadStore group = reader.getRecordCount() > row ? reader.readNextRowGroup() : null;
            if (group == null) {
                return false;
            }
            ColumnReadStoreImpl store = new ColumnReadStoreImpl(
                    group,
                    new GroupRecordConverter(flat).getRootConverter(),
                    flat,
                    reader.getFileMetaData().getCreatedBy());
            columns = flat.getColumns().stream().map(store::getColumnReader).toList();
            leftInGroup = group.getRowCount();
        }
        return true;
    }

    private static boolean isPresent(ColumnReader column) {
        return column.getCurrentDefinitionLevel() == column.getDescriptor().getMaxDefinitionLevel();
    }

    private boolean readRow() throws IOException {
        if (!loadGroup()) {
            return false;
        }
        for (int i = 0; i < columns.size(); i++) {
            ColumnReader column = columns.get(i);
            values[i] = isPresent(column) ? current(column, types.get(i)) : null;
            column.consume();
        }
        if (index.isPresent()) {
            values[types.size() - 1] = index.get().at(row);
        }
        leftInGroup--;
        row++;
        return true;
    }

    private static Object current(ColumnReader column, PrimitiveType type) {
        return switch (type.getPrimitiveTypeName()) {
            case BOOLEAN -> column.getBoolean();
            case INT32 -> column.getInteger();
            case INT64 -> column.getLong();
            case FLOAT -> column.getFloat();
            case DOUBLE -> column.getDouble();
            case BINARY, FIXED_LEN_BYTE_ARRAY, INT96 -> column.getBinary().getBytes();
        };
    }

    @Override
    public String place() {
        return "row " + row;
    }

    @Override
    public boolean isEmpty(int column) {
        return !(values[column] instanceof Number) && text(column).isEmpty();
    }

    @Override
    public String text(int column) {
        Object value = values[column];
        return value == null ? "" : ParquetValues.text(value, types.get(column));
    }

    @Override
    public Optional<Double> number(int column, boolean isAngle) {
        Object value = values[column];
        return value instanceof Double || value instanceof Float
                ? Optional.of(((Number) value).doubleValue())
                : DecimalMark.UNSEEN.parse(text(column), isAngle);
    }

    @Override
    public double plainNumber(int column, boolean isAngle) {
        return isPlain(types.get(column)) && values[column] instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    private static boolean isPlain(PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        return meaning == null || (meaning instanceof IntLogicalTypeAnnotation whole && whole.isSigned());
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
