package org.tesseral.job.points;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.input.tables.ParquetPoints;
import org.tesseral.input.tables.PointBlock;
import org.tesseral.input.tables.PointTable;
import org.tesseral.job.Scratch;
import org.tesseral.job.Serialised;
import org.tesseral.job.Spool;

/** Where the units find their points: in the user's own Parquet files, or in a copy that the driver has made. */
public interface BlockSource extends Serializable {
    /** Starts at a block. The check is for rows that the driver has not seen. */
    Reader from(int firstBlock, PointTable.Check check);

    /** Gives each block once, to any thread and in nearly their order. */
    interface Reader extends Closeable {
        PointBlock read(int block);

        @Override
        default void close() throws IOException {}
    }

    static BlockSource of(PointTable table, Scratch scratch) throws IOException {
        Optional<ParquetPoints> reached = table.inPlace().filter(files -> scratch.unitsReach(files.location()));
        if (reached.isPresent()) {
            return new InPlace(reached.get());
        }
        try (Spool.Writer<PointBlock> writer = new Spool.Writer<>(scratch, PointBlock.class)) {
            table.forEachBlock(writer::add);
            return new Copied(writer.finish());
        }
    }

    /** The blocks of a table, serialised at once. */
    static List<byte[]> readAhead(PointTable table) {
        List<byte[]> blocks = new ArrayList<>();
        table.forEachBlock(block -> blocks.add(Serialised.bytesOf(block)));
        return blocks;
    }

    static BlockSource of(List<byte[]> readAhead, Scratch scratch) throws IOException {
        try (Scratch.Writer writer = scratch.open()) {
            for (byte[] block : readAhead) {
                writer.add(block);
            }
            return new Copied(new Spool<>(writer.finish(), PointBlock.class));
        }
    }

    /** Blocks that the driver has read and checked. */
    record Copied(Spool<PointBlock> spool) implements BlockSource {
        @Override
        public Reader from(int firstBlock, PointTable.Check check) {
            return spool::read;
        }
    }

    /** Blocks that the units read and check. */
    record InPlace(ParquetPoints files) implements BlockSource {
        @Override
        public Reader from(int firstBlock, PointTable.Check check) {
            ParquetPoints.Reader reader = files.from(firstBlock, check);
            return new Reader() {
                @Override
                public PointBlock read(int block) {
                    return reader.read(block);
                }

                @Override
                public void close() throws IOException {
                    reader.close();
                }
            };
        }
    }
}
