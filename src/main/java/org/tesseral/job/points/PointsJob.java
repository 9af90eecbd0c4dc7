package org.tesseral.job.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Places;
import org.tesseral.field.Quantity;
import org.tesseral.field.points.PointField;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.points.ParquetPoints;
import org.tesseral.input.points.PointBlock;
import org.tesseral.input.points.PointTable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.ModelShare;
import org.tesseral.job.Pushdown;
import org.tesseral.job.RasterGaps;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.result.Metadata;
import org.tesseral.result.PointsLayout;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Computes a model's quantities at the points of a table. A {@link PointSchedule} cuts the rows into batches, so that no
 * value depends on the number of tasks or threads. A unit of work is a run of batches, and writes one part of the result.
 *
 * @param precision that of the quantities; coordinates are always doubles
 * @param checksum that of the table
 */
public record PointsJob(
        PointField field,
        PointSchedule schedule,
        ColumnType precision,
        PointTable table,
        String checksum,
        List<Note> notes)
        implements Job<PointsJob.Shared> {
    /** The names of the columns that give the place, which come first. */
    private static final List<String> COORDINATES = List.of(StoredNames.LAT, StoredNames.LON, StoredNames.HEIGHT);

    private static final double LONGEST_UNIT_SECONDS = 10;

    private static final int MOST_BLOCKS_IN_UNIT = 2048;

    /** Each turn of sampling may read the whole raster, so it takes many points. */
    private static final int BLOCKS_SAMPLED_AT_ONCE = 512;

    /** Reads the table through and checks every point, unless it is large Parquet. */
    public static PointsJob of(Options given, ModelProvider models) {
        String path = given.find(PointOptions.INPUT)
                .orElseThrow(() -> Refusal.MISSING.of(
                        "{--input} is missing; name a CSV or Parquet table with columns lat and lon"));
        GravityModel model = models.model(ModelRequest.of(given));
        InputTable input = InputTable.at(path, TableOptions.format(given));
        List<Note> notes = new ArrayList<>();
        Options options = EarlierResult.of(input)
                .map(result -> result.complete(given, model, notes))
                .orElse(given);
        PointField field = PointOptions.field(options, model);
        List<String> ownColumns = Stream.concat(
                        COORDINATES.stream(), field.spec().quantities().stream().map(Quantity::column))
                .toList();
        PointSample sample = new PointSample();
        PointTable table = PointTable.check(
                input,
                PointOptions.request(options, field),
                (lat, lon, height) -> {
                    field.synthesis().check(lat, lon, height);
                    sample.add(lat, lon, height);
                },
                ownColumns);
        notes.addAll(table.notes());
        Places seen = sample.finish();
        PointSchedule schedule = PointSchedule.of(field, table.count(), () -> seen);

        return new PointsJob(
                schedule.applyTo(field), schedule, options.get(FieldOptions.PRECISION), table, table.checksum(), notes);
    }

    @Override
    public PointsJob narrowed(Pushdown demand) {
        return new PointsJob(field.keeping(demand.columns()::contains), schedule, precision, table, checksum, notes);
    }

    @Override
    public Metadata metadata() {
        FieldSpec spec = field.spec();
        List<Column> columns = new ArrayList<>();
        COORDINATES.subList(0, 2).forEach(name -> columns.add(Column.of(name, ColumnType.DOUBLE, "degree")));
        columns.addAll(field.columns(precision));
        columns.addAll(table.carriedColumns());
        PointsLayout details = new PointsLayout(
                table.count(),
                Names.of(spec.surfaceKind()),
                spec.surface().semiMajorAxis(),
                spec.surface().flattening(),
                Names.of(spec.reference()),
                Names.of(schedule.method()));
        return Metadata.of("points", field.model(), details, List.of(new TableSchema(TableSchema.MAIN, columns)))
                .withInput("input", checksum)
                .withNotes(field.notes())
                .withNotes(notes);
    }

    @Override
    public Estimate estimate(int threads) {
        long valueBytes = precision == ColumnType.FLOAT ? Float.BYTES : Double.BYTES;
        long rowBytes = (long) COORDINATES.size() * Double.BYTES
                + valueBytes * field.spec().quantities().size()
                + table.carriedBytes() / table.count();
        long workerBytes = field.syntheses()
                .mapToLong(sums -> sums.bytesPerWorker(schedule.interpolates()))
                .sum();
        // Each thread may have two blocks waiting, which are held packed and unpacked.
        long threadBytes = workerBytes + 4 * PointBlock.ROWS * rowBytes;
        long storedBytes = rowBytes * table.count();
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * storedBytes);
        long readerBytes = table.inPlace().map(ParquetPoints::readerBytes).orElse(0L);
        long batchBytes = schedule.rowsPerCall() * field.bytesPerInterpolatedPoint();
        long heldBytes = table.held().isPresent() ? table.count() * COORDINATES.size() * Double.BYTES : 0;
        return new Estimate(
                table.count(),
                storedBytes,
                field.model().bytes() + heldBytes,
                threads * threadBytes + batchBytes + partBytes + readerBytes,
                true);
    }

    @Override
    public boolean usesIdleCores() {
        return schedule.interpolates();
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        long blocks = (table.count() + PointBlock.ROWS - 1) / PointBlock.ROWS;
        long calls = (blocks + schedule.blocksPerCall() - 1) / schedule.blocksPerCall();
        long mostInUnit = schedule.interpolates()
                ? 1
                : (long) Math.max(1, Math.min(MOST_BLOCKS_IN_UNIT, LONGEST_UNIT_SECONDS / schedule.secondsPerCall()));
        long count = Math.min(calls, Math.max(pieces, (calls + mostInUnit - 1) / mostInUnit));
        List<PointUnit> units = new ArrayList<>();
        for (long unit = 0; unit < count; unit++) {
            long firstCall = calls * unit / count;
            long endCall = calls * (unit + 1) / count;
            int first = (int) firstCall * schedule.blocksPerCall();
            int end = (int) Math.min(blocks, endCall * schedule.blocksPerCall());

            double seconds = (endCall - firstCall) * schedule.secondsPerCall();
            units.add(new PointUnit(first, end, schedule.interpolates(), seconds));
        }
        return units;
    }

    @Override
    public Shared share(Scratch scratch) throws IOException {
        return new Shared(
                field.withRaster(null),
                BlockSource.of(table, scratch),
                field.readsRaster() ? sampleTerrain(scratch) : null);
    }

    /** Samples the raster on the driver, so that a task gets the heights of its own blocks and no more. */
    private Spool<double[]> sampleTerrain(Scratch scratch) throws IOException {
        try (Spool.Writer<double[]> spool = new Spool.Writer<>(scratch, double[].class)) {
            List<Places> waiting = new ArrayList<>();
            Runnable flush = () -> {
                double[] heights = field.sampled(Places.concat(waiting)).terrain();
                for (int from = 0; from < heights.length; from += PointBlock.ROWS) {
                    spool.add(Arrays.copyOfRange(heights, from, Math.min(heights.length, from + PointBlock.ROWS)));
                }
                waiting.clear();
            };
            table.forEachBlock(block -> {
                if (waiting.size() == BLOCKS_SAMPLED_AT_ONCE) {
                    flush.run();
                }
                waiting.add(new Places(block.latitudes(), block.longitudes(), block.heights()));
            });
            flush.run();
            return spool.finish();
        }
    }

    @Override
    public boolean mayHaveFinalNotes() {
        return field.readsRaster();
    }

    @Override
    public List<Note> notesOn(Tallies tallies) {
        return RasterGaps.notes(tallies, "points");
    }

    /**
     * What each executor gets.
     *
     * @param terrain the raster's heights by block, if they are needed
     */
    public record Shared(
            PointField field, BlockSource input, @Nullable Spool<double[]> terrain) implements ModelShare<Shared> {

        @Override
        public Shared withModel(GravityModel other) {
            return new Shared(field.withModel(other), input, terrain);
        }
    }
}
