package org.tesseral.input.points;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.parquet.column.statistics.Statistics;
import org.apache.parquet.hadoop.metadata.BlockMetaData;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.columns.ColumnChoices;
import org.tesseral.input.tables.parquet.ParquetPart;
import org.tesseral.input.tables.parquet.ParquetRows;
import org.tesseral.io.Checksums;
import org.tesseral.io.Location;
import org.tesseral.table.Column;
import org.tesseral.text.Messages;

/** A large Parquet table of points, whose blocks are read and checked where they are computed. */
public final class ParquetPoints implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A file, with the row count and the modification stamp that the driver found. */
    private record Seen(ParquetPart part, long rows, String stamp) implements Serializable {}

    private final ArrayList<Seen> files = new ArrayList<>();
    private final ColumnChoices choices;
    private final PointColumns place;
    private final int[] carried;
    private final ArrayList<Column> carriedColumns;
    private final String checksum;
    private final long groupBytes;

    /** What the footers of a table's files say. */
    static final class Survey {
        private final List<Long> counts = new ArrayList<>();
        private final List<String> digests = new ArrayList<>();
        private long groupBytes;
        private boolean filled = true;

        void add(ParquetRows rows, PointColumns place) {
            String first = rows.header().typed().get(place.found().get(0).column());
            StringBuilder facts = new StringBuilder();
            for (BlockMetaData group : rows.groups()) {
                groupBytes = Math.max(groupBytes, group.getCompressedSize());
                for (ColumnChunkMetaData column : group.getColumns()) {
                    Statistics<?> statistics = column.getStatistics();
                    facts.append(column.getPath()).append(column.getTotalSize()).append(statistics);
                    if (List.of(column.getPath().toArray()).equals(List.of(first))) {
                        filled &= statistics == null || statistics.getNumNulls() <= 0;
                    }
                }
            }
            counts.add(
                    rows.groups().stream().mapToLong(BlockMetaData::getRowCount).sum());
            digests.add(Checksums.ofText(facts.toString()));
        }

        long rows() {
            return counts.stream().mapToLong(Long::longValue).sum();
        }

        /** Blank rows are skipped when reading, so if there are any, the footers do not tell where a block starts. */
        boolean hasNoBlankRows() {
            return filled;
        }
    }

    /** The carried columns are given by their indices in the table, and as the result declares them. */
    ParquetPoints(
            InputTable table, Survey survey, PointColumns place, List<Integer> carried, List<Column> carriedColumns) {
        for (ParquetPart part : table.parquetParts()) {
            files.add(new Seen(part.resolved(), survey.counts.get(files.size()), stamp(part.location())));
        }
        this.choices = table.choices();
        this.place = place;
        this.carried = carried.stream().mapToInt(Integer::intValue).toArray();
        this.carriedColumns = new ArrayList<>(carriedColumns);
        groupBytes = survey.groupBytes;
        checksum = Checksums.ofText(survey.digests
                + files.stream()
                        .map(file -> file.part().partition() + file.stamp())
                        .toList()
                        .toString());
    }

    private static String stamp(Location file) {
        try {
            return file.stamp();
        } catch (IOException e) {
            throw Messages.unreadable(file.toString(), e);
        }
    }

    /** A checksum of the footers and of the files' sizes and dates, since the driver does not read the rows. */
    String checksum() {
        return checksum;
    }

    /** One of the files; all are on one file system. */
    public Location location() {
        return files.get(0).part().location();
    }

    /** The heap that an open reader takes: its largest row group, as it is stored. */
    public long readerBytes() {
        return groupBytes;
    }

    /** Starts to read at a block. The check is used by one thread at a time. */
    public Reader from(int firstBlock, PointTable.Check check) {
        return new Reader(firstBlock, check);
    }

    /** Reads blocks in order. Threads may ask for them slightly out of order, and for each only once. */
    public final class Reader implements Closeable {
        private final PointTable.Check check;
        private final PointBlock block = PointBlock.empty(carriedColumns);
        private final Map<Integer, PointBlock> passed = new HashMap<>();
        private int nextBlock;
        private int nextFile;
        private long toSkip;
        private long leftInFile;
        private @Nullable ParquetRows rows;
        private @Nullable RuntimeException failure;

        private Reader(int firstBlock, PointTable.Check check) {
            this.check = check;
            nextBlock = firstBlock;
            toSkip = (long) firstBlock * PointBlock.ROWS;
        }

        public synchronized PointBlock read(int number) {
            while (nextBlock <= number && failure == null) {
                try {
                    passed.put(nextBlock, readBlock());
                    nextBlock++;
                } catch (IOException e) {
                    failure = Messages.unreadable(
                            files.get(nextFile - 1).part().location().toString(), e);
                } catch (RuntimeException e) {
                    failure = e;
                }
            }
            PointBlock found = passed.remove(number);
            if (found == null) {
                throw Objects.requireNonNull(failure, "a block is read once");
            }
            return found;
        }

        private PointBlock readBlock() throws IOException {
            double[] coordinates = new double[3];
            while (block.rows() < PointBlock.ROWS && (leftInFile > 0 || openNext())) {
                ParquetRows open = Objects.requireNonNull(rows);
                if (!open.nextStored()) {
                    throw PointTable.changed(open.file());
                }
                leftInFile--;
                place.read(open, check, coordinates);
                block.add(coordinates);
                for (int i = 0; i < carried.length; i++) {
                    open.copy(carried[i], block.carried(i));
                }
            }
            return block.take();
        }

        private boolean openNext() throws IOException {
            close();
            while (nextFile < files.size()) {
                Seen file = files.get(nextFile++);
                if (toSkip >= file.rows()) {
                    toSkip -= file.rows();
                    continue;
                }
                if (!file.part().location().stamp().equals(file.stamp())) {
                    throw PointTable.changed(file.part().location());
                }
                rows = new ParquetRows(file.part(), choices, PointColumns.LAYOUT);
                rows.skip(toSkip);
                leftInFile = file.rows() - toSkip;
                toSkip = 0;
                return true;
            }
            return false;
        }

        @Override
        public synchronized void close() throws IOException {
            if (rows != null) {
                rows.close();
                rows = null;
            }
        }
    }
}
