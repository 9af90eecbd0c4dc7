package org.tesseral.job.points;

import java.io.Closeable;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.function.IntFunction;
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
    record Reader(IntFunction<PointBlock> blocks, Closeable file) implements Closeable {
        @Override
        public void close() throws IOException {
            file.close();
        }
    }

    static BlockSource of(PointTable table, Scratch scratch) throws IOException {
        if (table.held().isPresent()) {
            // These are few enough to go to every executor.
            List<PointBlock> blocks = table.held().get();
            return (first, check) -> new Reader(blocks::get, () -> {});
        }
        if (table.inPlace()
                .filter(files -> scratch.unitsReach(files.location()))
                .isPresent()) {
            ParquetPoints files = table.inPlace().get();
            return (first, check) -> {
                ParquetPoints.Reader reader = files.from(first, check);
                return new Reader(reader::read, reader);
            };
        }
        try (Spool.Writer<PointBlock> writer = new Spool.Writer<>(scratch, PointBlock.class)) {
            table.forEachBlock(writer::add);
            Spool<PointBlock> copy = writer.finish();
            return (first, check) -> new Reader(copy::read, () -> {});
        }
    }
}
