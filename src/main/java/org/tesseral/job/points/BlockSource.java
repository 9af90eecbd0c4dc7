package org.tesseral.job.points;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.tesseral.input.points.ParquetPoints;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointTable;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;

/** Where the tasks read their blocks of points: in the user's own Parquet files, or in a copy made by the driver. */
public interface BlockSource extends Serializable {
    /** Opens a reader at a block. The check is applied to rows that the driver has not read. */
    Reader from(int firstBlock, PointTable.Check check);

    /** Gives each block once, to any thread and in nearly their order. */
    interface Reader extends Closeable {
        PointBlock read(int block);

        @Override
        default void close() throws IOException {}
    }

    static BlockSource of(PointTable table, Scratch scratch) throws IOException {
        if (table.held().isPresent()) {
            return new Held(table.held().get());
        }
        Optional<ParquetPoints> reached = table.inPlace().filter(files -> scratch.unitsReach(files.location()));
        if (reached.isPresent()) {
            return new InPlace(reached.get());
        }
        try (Spool.Writer<PointBlock> writer = new Spool.Writer<>(scratch, PointBlock.class)) {
            table.forEachBlock(writer::add);
            return new Copied(writer.finish());
        }
    }

    /** Blocks that are few enough to go to every executor. */
    record Held(List<PointBlock> blocks) implements BlockSource {
        @Override
        public Reader from(int firstBlock, PointTable.Check check) {
            return blocks::get;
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
