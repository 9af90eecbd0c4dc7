package org.tesseral.store.parquet;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import org.apache.parquet.column.ColumnDescriptor;
import org.apache.parquet.column.ColumnReader;
import org.apache.parquet.column.Encoding;
import org.apache.parquet.column.impl.ColumnReaderImpl;
import org.apache.parquet.column.page.DataPage;
import org.apache.parquet.column.page.DataPageV1;
import org.apache.parquet.column.page.DictionaryPage;
import org.apache.parquet.column.page.PageReader;
import org.apache.parquet.io.ParquetDecodingException;
import org.apache.parquet.io.api.PrimitiveConverter;
import org.apache.parquet.schema.PrimitiveType;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ParquetSchema;

/** One column of a row group as an array, by way of Parquet's own reader. */
public final class ColumnDecoder {
    private final ColumnReader reader;
    private final ColumnDescriptor descriptor;
    private final int rows;
    private final BitSet nulls = new BitSet();

    private ColumnDecoder(ColumnDescriptor descriptor, PageReader pages, int rows) {
        // The values are pulled from the reader, so the converter gets none.
        this.reader = new ColumnReaderImpl(descriptor, new CheckedPages(pages), new PrimitiveConverter() {}, null);
        this.descriptor = descriptor;
        this.rows = rows;
    }

    public static ColumnBatch.Values decode(Column column, ColumnDescriptor descriptor, PageReader pages, long rows)
            throws IOException {
        if (pages.getTotalValueCount() != rows) {
            throw new IOException("column " + column.name() + " does not have a value for each row");
        }
        ColumnDecoder decoder = new ColumnDecoder(descriptor, pages, Math.toIntExact(rows));
        Object array = switch (column.type()) {
            case DOUBLE, FLOAT -> decoder.doubles(column.type() == ColumnType.FLOAT);
            case LONG, TIMESTAMP -> decoder.longs();
            case STRING, OTHER -> decoder.strings();
            case BOOLEAN -> decoder.booleans();
        };
        return new ColumnBatch.Values(array, decoder.nulls);
    }

    /** Moves to a row, the one after the last, and says whether it has a value. */
    private boolean reaches(int row) {
        if (row > 0) {
            reader.consume();
        }
        boolean defined = reader.getCurrentDefinitionLevel() == descriptor.getMaxDefinitionLevel();
        if (!defined) {
            nulls.set(row);
        }
        return defined;
    }

    private double[] doubles(boolean single) {
        double[] values = new double[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = !reaches(row) ? Double.NaN : single ? reader.getFloat() : reader.getDouble();
        }
        return values;
    }

    private long[] longs() {
        long[] values = new long[rows];
        Arrays.setAll(values, row -> reaches(row) ? reader.getLong() : 0);
        return values;
    }

    private String[] strings() {
        String[] values = new String[rows];
        Arrays.setAll(values, row -> reaches(row) ? text(descriptor.getPrimitiveType()) : "");
        return values;
    }

    private String text(PrimitiveType type) {
        return ParquetSchema.text(
                type,
                switch (type.getPrimitiveTypeName()) {
                    case INT32 -> (Object) reader.getInteger();
                    case INT64 -> (Object) reader.getLong();
                    default -> reader.getBinary().getBytes();
                });
    }

    private boolean[] booleans() {
        boolean[] values = new boolean[rows];
        for (int row = 0; row < rows; row++) {
            values[row] = reaches(row) && reader.getBoolean();
        }
        return values;
    }

    /** A page's checksum leaves out its header, where damage could name another encoding that also fits the bytes. */
    private static final class CheckedPages implements PageReader {
        private final PageReader pages;
        private final @Nullable DictionaryPage dictionary;

        CheckedPages(PageReader pages) {
            this.pages = pages;
            this.dictionary = pages.readDictionaryPage();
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
}
