package org.tesseral.job.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointField;
import org.tesseral.field.Quantity;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.ParquetPoints;
import org.tesseral.input.tables.PointBlock;
import org.tesseral.input.tables.PointTable;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Demand;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Metadata;
import org.tesseral.job.ModelShare;
import org.tesseral.job.Scratch;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/**
 * A model's quantities at the points of a table. The rows are cut into blocks of a fixed size, each computed in one
 * call, so that no value depends on the tasks or threads. A unit is a run of blocks, and writes one part.
 */
public final class PointsJob implements Job<PointsJob.Shared> {
    /** The names of the columns that give the place, which come first. */
    private static final List<String> COORDINATES = List.of("lat", "lon", "height");

    private static final int BLOCK_ROWS = PointBlock.ROWS;

    private static final double LONGEST_UNIT_SECONDS = 10;

    /** To unpack and write a row, whatever the degree. */
    private static final double SECONDS_PER_ROW = 1e-6;

    private static final int MOST_BLOCKS_IN_UNIT = 2048;

    private final GravityModel model;
    private final FieldSpec spec;
    private final PointEvaluator evaluator;
    private final ColumnType precision;
    private final PointTable table;
    private final String checksum;
    private final List<String> notes;

    /**
     * What the metadata records of the points.
     *
     * @param semiMajorAxis metres, of the surface
     */
    private record Details(long points, String surface, double semiMajorAxis, double flattening, String reference) {}

    /** The precision is that of the quantities alone. */
    private PointsJob(
            PointEvaluator evaluator, ColumnType precision, PointTable table, String checksum, List<String> notes) {
        this.model = evaluator.model();
        this.spec = evaluator.spec();
        this.evaluator = evaluator;
        this.precision = precision;
        this.table = table;
        this.checksum = checksum;
        this.notes = List.copyOf(notes);
    }

    /** Reads the table through and checks every point, unless it is large Parquet. */
    public static PointsJob of(Options given, ModelProvider models) {
        String path = given.find(PointOptions.INPUT)
                .orElseThrow(() -> new BadInputException(
                        "--input is missing; name a CSV or Parquet table with columns lat and lon"));
        GravityModel model = models.model(ModelOptions.request(given).build());
        InputTable input = InputTable.at(path, TableOptions.format(given));
        List<String> notes = new ArrayList<>();
        Options options = EarlierResult.of(input)
                .map(result -> result.complete(given, model, notes))
                .orElse(given);
        PointEvaluator evaluator = PointEvaluator.of(options, model);
        List<String> ownColumns = Stream.concat(
                        COORDINATES.stream(),
                        evaluator.spec().quantities().stream().map(Quantity::column))
                .toList();
        PointTable table = PointTable.check(
                input,
                PointOptions.request(options, evaluator),
                new DepthCheck(evaluator.field().synthesis()),
                ownColumns);
        notes.addAll(table.notes());
        return new PointsJob(evaluator, options.get(FieldOptions.PRECISION), table, table.checksum(), notes);
    }

    @Override
    public PointsJob narrowed(Demand demand) {
        return new PointsJob(evaluator.keeping(demand.columns()::contains), precision, table, checksum, notes);
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        for (String name : COORDINATES) {
            columns.add(Column.of(name, ColumnType.DOUBLE, name.equals("height") ? "m" : "degree"));
        }
        columns.addAll(spec.columns(precision));
        columns.addAll(table.carriedColumns());
        Details details = new Details(
                table.count(),
                Names.of(spec.surfaceKind()),
                spec.surface().semiMajorAxis(),
                spec.surface().flattening(),
                Names.of(spec.reference()));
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
        long threadBytes = evaluator.bytesPerWorker() + 4 * BLOCK_ROWS * rowBytes;
        long storedBytes = rowBytes * table.count();
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * storedBytes);
        long readerBytes = table.inPlace().map(ParquetPoints::readerBytes).orElse(0L);
        return new Estimate(
                table.count(), storedBytes, model.bytes(), threads * threadBytes + partBytes + readerBytes, true);
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        long blocks = (table.count() + BLOCK_ROWS - 1) / BLOCK_ROWS;
        double secondsPerBlock =
                BLOCK_ROWS * (SECONDS_PER_ROW + evaluator.costPerPoint() / WorkUnit.OPERATIONS_PER_SECOND);
        long mostInUnit = (long) Math.max(1, Math.min(MOST_BLOCKS_IN_UNIT, LONGEST_UNIT_SECONDS / secondsPerBlock));
        long count = Math.min(blocks, Math.max(pieces, (blocks + mostInUnit - 1) / mostInUnit));
        List<Blocks> units = new ArrayList<>();
        for (long unit = 0; unit < count; unit++) {
            units.add(new Blocks((int) (blocks * unit / count), (int) (blocks * (unit + 1) / count), secondsPerBlock));
        }
        return units;
    }

    @Override
    public Shared share(Scratch scratch) throws IOException {
        return new Shared(evaluator, BlockSource.of(table, scratch));
    }

    /** What each executor gets. */
    public record Shared(PointEvaluator evaluator, BlockSource input) implements ModelShare<Shared> {
        /** The points stay where they are, so heights above sea level keep the first model's geoid. */
        @Override
        public Shared withModel(GravityModel other) {
            return new Shared(
                    new PointEvaluator(other, new PointField(other, evaluator.spec()), evaluator.geoid()), input);
        }
    }

    /** The blocks from the first up to, but without, the end. */
    private record Blocks(int first, int end, double secondsPerBlock) implements WorkUnit<Shared> {
        @Override
        public double cost() {
            return (end - first) * secondsPerBlock;
        }

        @Override
        public void run(Shared shared, UnitContext context) throws IOException {
            TableSink part = context.openPart(TableSchema.MAIN, (long) first * BLOCK_ROWS);
            PointEvaluator evaluator = shared.evaluator();
            try (BlockSource.Reader input =
                    shared.input().from(first, new DepthCheck(evaluator.field().synthesis()))) {
                context.inOrder(
                        end - first, i -> Computed.of(input.read(first + i), evaluator), done -> done.write(part));
            }
        }
    }

    /** A block, and its coordinates and quantities by column. */
    private record Computed(PointBlock block, List<double[]> columns) {
        static Computed of(PointBlock block, PointEvaluator evaluator) {
            double[] heights = evaluator.aboveSurface(block.latitudes(), block.longitudes(), block.heights());
            List<double[]> columns = new ArrayList<>(List.of(block.latitudes(), block.longitudes(), heights));
            columns.addAll(List.of(evaluator.field().evaluate(block.latitudes(), block.longitudes(), heights)));
            return new Computed(block, columns);
        }

        void write(TableSink part) throws IOException {
            for (int column = 0; column < columns.size(); column++) {
                part.column(column).addDoubles(columns.get(column), 0, block.latitudes().length);
            }
            block.writeCarried(part, columns.size());
            part.endRows();
        }
    }
}
