package org.tesseral.job.points;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tesseral.field.Places;
import org.tesseral.field.points.PointField;
import org.tesseral.field.points.TaskRunner;
import org.tesseral.input.points.PointBlock;
import org.tesseral.job.RasterGaps;
import org.tesseral.job.Spool;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;

/**
 * A unit of work: the blocks of a table from {@code first} to before {@code end}, which make one part of the result.
 *
 * @param together whether they are one batch, and not each a call of its own
 */
record PointUnit(int first, int end, boolean together, double cost) implements WorkUnit<PointsJob.Shared> {
    @Override
    public void run(PointsJob.Shared shared, UnitContext context) throws IOException {
        TableSink part = context.openPart(TableSchema.MAIN, (long) first * PointBlock.ROWS);
        Computed batch = together ? batch(shared, context) : null;
        try (BlockSource.Reader input = open(shared)) {
            if (batch == null) {
                context.inOrder(
                        end - first,
                        i -> {
                            PointBlock block = input.blocks().apply(first + i);
                            Places places = placesOf(block, first + i, shared);
                            return Map.entry(block, Computed.of(places, shared, TaskRunner.SEQUENTIAL, context));
                        },
                        done -> done.getValue().write(part, done.getKey(), 0));
                return;
            }
            // Reading the blocks again keeps their carried columns out of the heap meanwhile.
            for (int block = first; block < end; block++) {
                batch.write(part, input.blocks().apply(block), (block - first) * PointBlock.ROWS);
            }
        }
    }

    private BlockSource.Reader open(PointsJob.Shared shared) {
        return shared.input().from(first, shared.field().synthesis()::check);
    }

    private Computed batch(PointsJob.Shared shared, UnitContext context) throws IOException {
        Places all;
        try (BlockSource.Reader input = open(shared)) {
            all = Places.concat(IntStream.range(first, end)
                    .mapToObj(block -> placesOf(input.blocks().apply(block), block, shared))
                    .toList());
        }
        return Computed.of(all, shared, new TaskRunner(context.threads(), pieces -> runAll(pieces, context)), context);
    }

    private static Places placesOf(PointBlock block, int number, PointsJob.Shared shared) {
        Places places = new Places(block.latitudes(), block.longitudes(), block.heights());
        Spool<double[]> terrain = shared.terrain();
        return terrain == null ? places : places.withTerrain(terrain.read(number));
    }

    private static void runAll(List<Runnable> pieces, UnitContext context) {
        try {
            context.inOrder(
                    pieces.size(),
                    piece -> {
                        pieces.get(piece).run();
                        return piece;
                    },
                    done -> {});
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The outcome of one call. */
    private record Computed(Places places, PointField.Values values) {
        static Computed of(Places places, PointsJob.Shared shared, TaskRunner threads, UnitContext context) {
            RasterGaps.count(places.terrain(), context.tallies());
            return new Computed(places, shared.field().evaluate(places, threads));
        }

        /** Adds the rows of a block, which starts at some point of the call. */
        void write(TableSink part, PointBlock block, int from) throws IOException {
            int count = block.latitudes().length;
            int column = 0;
            part.column(column++).addDoubles(places.latitudes(), from, count);
            part.column(column++).addDoubles(places.longitudes(), from, count);
            RasterGaps.add(part.column(column++), values.heights(), places.terrain(), from, count);
            for (double[] quantity : values.quantities()) {
                RasterGaps.add(part.column(column++), quantity, places.terrain(), from, count);
            }
            block.writeCarried(part, column);
            part.endRows();
        }
    }
}
