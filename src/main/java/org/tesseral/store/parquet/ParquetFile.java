package org.tesseral.store.parquet;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.HadoopReadOptions;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReadStore;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.util.HadoopInputFile;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.MessageType;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.HadoopSettings;
import org.tesseral.io.LocalLocation;
import org.tesseral.io.Location;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnValues;
import org.tesseral.text.Messages;

/**
 * Reads the flat columns of a Parquet file in batches, for input tables and stored results alike. It holds one row group
 * at a time, and verifies page checksums. A damaged file may make it throw any unchecked exception.
 */
public final class ParquetFile implements Closeable {
    private final ParquetFileReader reader;
    private final boolean ours;
    private List<Column> columns = List.of();
    private List<ColumnDescriptor> descriptors = List.of();
    private final List<ColumnReader> readers = new ArrayList<>();
    private int nextGroup;
    private long leftInGroup;

    /** The pages of a file that is {@code ours} must be encoded as {@link PartWriter} does it. */
    public ParquetFile(Location file, boolean ours) throws IOException {
        this.ours = ours;
        InputFile input = file instanceof LocalLocation local
                ? new LocalInput(local)
                : HadoopInputFile.fromPath(new Path(file.uri()), HadoopSettings.configuration());
        // Hadoop's settings are slow to load, and only other writers' files may need them.
        var options = ours ? ParquetReadOptions.builder() : HadoopReadOptions.builder(HadoopSettings.configuration());
        reader = ParquetFileReader.open(
                input, options.usePageChecksumVerification(true).build());
    }

    public MessageType schema() {
        return reader.getFileMetaData().getSchema();
    }

    /** What the writer stored in the footer under a key. */
    public Optional<String> footer(String key) {
        return Optional.ofNullable(
                reader.getFileMetaData().getKeyValueMetaData().get(key));
    }

    public List<BlockMetaData> groups() {
        return reader.getRowGroups();
    }

    public long rows() {
        return reader.getRecordCount();
    }

    /** Chooses the columns to read, before any row is read. The schema says how they are stored. */
    public void select(List<Column> wanted, MessageType stored) {
        columns = wanted;
        descriptors = stored.getColumns();
        reader.setRequestedSchema(stored);
    }

    /** Between two row groups, skips the next groups for as long as they pass a test, without reading them. */
    public void skipGroupsWhile(Predicate<BlockMetaData> unwanted) {
        while (leftInGroup == 0 && nextGroup < groups().size() && unwanted.test(groups().get(nextGroup))) {
            reader.skipNextRowGroup();
            nextGroup++;
        }
    }

    /** Before any row is read, skips so many rows. Only the row group in which they end is read. */
    public void skip(long rows) throws IOException {
        long left = rows;
        for (; nextGroup < groups().size() && groups().get(nextGroup).getRowCount() <= left; nextGroup++) {
            left -= groups().get(nextGroup).getRowCount();
            reader.skipNextRowGroup();
        }
        if (left > 0) {
            load(reader.readNextRowGroup());
            leftInGroup -= left;
            for (ColumnReader source : readers) {
                for (long row = 0; row < left; row++) {
                    if (source.getCurrentDefinitionLevel()
                            == source.getDescriptor().getMaxDefinitionLevel()) {
                        source.skip();
                    }
                    source.consume();
                }
            }
        }
    }

    /** The next rows, which all come from one row group; nothing at the end of the file. */
    public Optional<ColumnBatch> next(int mostRows) throws IOException {
        skipGroupsWhile(group -> group.getRowCount() == 0);
        if (leftInGroup == 0) {
            if (nextGroup == groups().size()) {
                return Optional.empty();
            }
            load(reader.readNextRowGroup());
        }
        int rows = Math.toIntExact(Math.min(mostRows, leftInGroup));
        leftInGroup -= rows;
        List<ColumnValues> values = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            values.add(decode(readers.get(i), columns.get(i), rows));
        }
        return Optional.of(new ColumnBatch(rows, values));
    }

    private void load(PageReadStore group) {
        nextGroup++;
        leftInGroup = group.getRowCount();
        readers.clear();
        for (ColumnDescriptor descriptor : descriptors) {
            PageReader pages = group.getPageReader(descriptor);
            if (pages.getTotalValueCount() != leftInGroup) {
                throw new ParquetDecodingException(
                        "column " + descriptor.getPath()[0] + " does not have a value for each row");
            }
            // The values are pulled from the reader, so the converter never gets any.
            readers.add(new ColumnReaderImpl(
                    descriptor, ours ? new CheckedPages(pages) : pages, new PrimitiveConverter() {}, null));
        }
    }

    private static ColumnValues decode(ColumnReader source, Column column, int rows) {
        ColumnValues values = new ColumnValues(column, rows);
        int present = source.getDescriptor().getMaxDefinitionLevel();
        var type = source.getDescriptor().getPrimitiveType().getPrimitiveTypeName();
        for (int row = 0; row < rows; row++) {
            if (source.getCurrentDefinitionLevel() != present) {
                values.addNull();
            } else {
                switch (type) {
                    case DOUBLE -> values.addDouble(source.getDouble());
                    case FLOAT -> values.addDouble(source.getFloat());
                    case INT64 -> values.addLong(source.getLong());
                    case INT32 -> values.addInt(source.getInteger());
                    case BOOLEAN -> values.addBoolean(source.getBoolean());
                    default -> values.addBytes(source.getBinary().getBytes());
                }
            }
            source.consume();
        }
        return values;
    }

    /** Why reading failed, in one line. */
    public static String reason(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "it is damaged");
        return thrownIn(failure, "verifyCrc")
                ? "a page does not match its checksum"
                : Messages.printable(message.lines().findFirst().orElse(""));
    }

    /** Whether a failure arose in this method of Parquet's reader, whose exceptions have no types of their own. */
    public static boolean thrownIn(Throwable failure, String method) {
        return Arrays.stream(failure.getStackTrace())
                .anyMatch(frame -> frame.getMethodName().equals(method));
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    /** A page's checksum leaves out its header, where damage could name another encoding that also fits the bytes. */
    private record CheckedPages(PageReader pages, @Nullable DictionaryPage dictionary) implements PageReader {
        CheckedPages(PageReader pages) {
            this(pages, pages.readDictionaryPage());
        }

        @Override
        public @Nullable DictionaryPage readDictionaryPage() {
            return dictionary;
        }

        @Override
        public long getTotalValueCount() {
            return pages.getTotalValueCount();
        }

        @Override
        public DataPage readPage() {
            if (pages.readPage() instanceof DataPageV1 page
                    && page.getDlEncoding() == Encoding.RLE
                    && page.getValueEncoding() == (dictionary == null ? Encoding.PLAIN : Encoding.RLE_DICTIONARY)) {
                return page;
            }
            throw new ParquetDecodingException("a page's header is damaged");
        }
    }

    /** A file on the local disk, read without Hadoop's file systems. */
    private record LocalInput(LocalLocation file) implements InputFile {
        @Override
        public long getLength() throws IOException {
            return file.size();
        }

        @Override
        public SeekableInputStream newStream() throws IOException {
            SeekableByteChannel channel = Files.newByteChannel(file.path());
            return new DelegatingSeekableInputStream(Channels.newInputStream(channel)) {
                @Override
                public long getPos() throws IOException {
                    return channel.position();
                }

                @Override
                public void seek(long position) throws IOException {
                    channel.position(position);
                }
            };
        }

        @Override
        public String toString() {
            return file.toString();
        }
    }
}
