package org.tesseral.job.points;

import java.io.IOException;
import java.util.ArrayList;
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
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * A model's quantities at the points of a table. A {@link PointSchedule} cuts the rows into calls, so that no value depends
 * on the tasks or threads. A unit is a run of calls, and writes one part.
 */
public final class PointsJob implements Job<PointsJob.Shared> {
    /** The names of the columns that give the place, which come first. */
    private static final List<String> COORDINATES = List.of("lat", "lon", "height");

    private static final int BLOCK_ROWS = PointBlock.ROWS;

    private static final double LONGEST_UNIT_SECONDS = 10;

    private static final int MOST_BLOCKS_IN_UNIT = 2048;

    private final GravityModel model;
    private final FieldSpec spec;
    private final PointEvaluator evaluator;
    private final PointSchedule schedule;
    private final ColumnType precision;
    private final PointTable table;

    private final String checksum;
    private final List<Note> notes;

    /**
     * What the metadata records of the points.
     *
     * @param semiMajorAxis metres, of the surface
     * @param method {@code direct} or {@code interpolated}
     */
    private record Details(
            long points, String surface, double semiMajorAxis, double flattening, String reference, String method) {}

    /** The precision is that of the quantities alone. */
    private PointsJob(
            PointEvaluator evaluator,
            PointSchedule schedule,
            ColumnType precision,
            PointTable table,
            String checksum,
            List<Note> notes) {
        this.model = evaluator.model();
        this.spec = evaluator.spec();
        this.evaluator = evaluator;
        this.schedule = schedule;
        this.precision = precision;
        this.table = table;

        this.checksum = checksum;
        this.notes = List.copyOf(notes);
    }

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
        PointEvaluator evaluator = PointEvaluator.of(options, model);
        List<String> ownColumns = Stream.concat(
                        COORDINATES.stream(),
                        evaluator.spec().quantities().stream().map(Quantity::column))
                .toList();
        PointSample sample = new PointSample();
        PointTable table = PointTable.check(
                input,
                PointOptions.request(options, evaluator),
                (lat, lon, height) -> {
                    evaluator.field().synthesis().check(lat, lon, height);
                    sample.add(lat, lon, height);
                },
                ownColumns);
        notes.addAll(table.notes());
        Places seen = sample.finish();
        PointSchedule schedule = PointSchedule.of(evaluator, table.count(), () -> seen);

        return new PointsJob(
                schedule.applyTo(evaluator),
                schedule,
                options.get(FieldOptions.PRECISION),
                table,
                table.checksum(),
                notes);
    }

    @Override
    public PointsJob narrowed(Pushdown demand) {
        return new PointsJob(
                evaluator.keeping(demand.columns()::contains), schedule, precision, table, checksum, notes);
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        COORDINATES.subList(0, 2).forEach(name -> columns.add(Column.of(name, ColumnType.DOUBLE, "degree")));
        columns.addAll(evaluator.columns(precision));
        columns.addAll(table.carriedColumns());
        Details details = new Details(
                table.count(),
                Names.of(spec.surfaceKind()),
                spec.surface().semiMajorAxis(),
                spec.surface().flattening(),
                Names.of(spec.reference()),
                Names.of(schedule.method()));
        return Metadata.of("points", model, details, List.of(new TableSchema(TableSchema.MAIN, columns)))
                .withInput("input", checksum)
                .withNotes(evaluator.notes())
                .withNotes(notes);
    }

    @Override
    public Estimate estimate(int threads) {
        long valueBytes = precision == ColumnType.FLOAT ? Float.BYTES : Double.BYTES;
        long rowBytes = (long) COORDINATES.size() * Double.BYTES
                + valueBytes * spec.quantities().size()
                + table.carriedBytes() / table.count();
        // Each thread may have two blocks waiting, which are held packed and unpacked.
        long threadBytes = evaluator.bytesPerWorker(schedule.interpolates()) + 4 * BLOCK_ROWS * rowBytes;
        long storedBytes = rowBytes * table.count();
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * storedBytes);
        long readerBytes = table.inPlace().map(ParquetPoints::readerBytes).orElse(0L);
        long batchBytes = schedule.rowsPerCall() * evaluator.bytesPerInterpolatedPoint();
        long heldBytes = table.held().isPresent() ? table.count() * COORDINATES.size() * Double.BYTES : 0;
        return new Estimate(
                table.count(),
                storedBytes,
                model.bytes() + heldBytes,
                threads * threadBytes + batchBytes + partBytes + readerBytes,
                true);
    }

    @Override
    public boolean usesIdleCores() {
        return schedule.interpolates();
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        long blocks = (table.count() + BLOCK_ROWS - 1) / BLOCK_ROWS;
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
            long rows = Math.min(table.count(), (long) end * BLOCK_ROWS) - (long) first * BLOCK_ROWS;
            double seconds = (endCall - firstCall) * schedule.secondsPerCall();
            units.add(new PointUnit(first, end, rows, schedule.interpolates(), seconds));
        }
        return units;
    }

    @Override
    public Shared share(Scratch scratch) throws IOException {
        return new Shared(
                evaluator.withRaster(null),
                BlockSource.of(table, scratch),
                evaluator.readsRaster() ? TerrainBlocks.sample(table, evaluator, scratch) : null);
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
            PointEvaluator evaluator,
            BlockSource input,
            @Nullable Spool<double[]> terrain) implements ModelShare<Shared> {
        /** The points stay where they are, so heights above sea level keep the first model's geoid. */
        @Override
        public Shared withModel(GravityModel other) {
            return new Shared(
                    new PointEvaluator(other, new PointField(other, evaluator.spec()), evaluator.geoid()),
                    input,
                    terrain);
        }
    }
}
