package org.tesseral.job.points;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointField;
import org.tesseral.field.PointSynthesis;
import org.tesseral.field.Quantity;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.tables.PointTable;
import org.tesseral.input.tables.PointTable.Point;
import org.tesseral.input.tables.TableOptions;
import org.tesseral.job.Demand;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.Metadata;
import org.tesseral.job.Scratch;
import org.tesseral.job.Spool;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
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
    public static final Option<String> INPUT = Option.path(
            "input",
            "TABLE",
            "CSV or Parquet, a file or a directory, with lat, lon and optionally height."
                    + " Other columns are carried through. Required.");

    public static final OptionGroup OPTIONS = OptionGroup.of("Points", INPUT);

    /** Enough to fill the vector lanes with points that are alike, and few enough to share out a small table. */
    private static final int BLOCK_ROWS = 2048;

    private static final double LONGEST_UNIT_SECONDS = 10;

    /** To unpack and write a row, whatever the degree. */
    private static final double SECONDS_PER_ROW = 1e-6;

    private static final int MOST_BLOCKS_IN_UNIT = 2048;

    private final GravityModel model;
    private final FieldSpec spec;
    private final ColumnType precision;
    private final PointField field;
    private final PointSynthesis synthesis;
    private final PointTable table;
    private final String checksum;

    /**
     * Where the points are.
     *
     * @param encoding for text that does not mark its own
     * @param height metres, for a table without heights
     */
    public record Input(String pathOrUri, Optional<Charset> encoding, double height) {}

    /**
     * What the metadata records of the points.
     *
     * @param semiMajorAxis metres, of the surface
     */
    private record Details(long points, String surface, double semiMajorAxis, double flattening, String reference) {}

    /** Reads the table through and checks every point. The precision is that of the quantities alone. */
    public PointsJob(GravityModel model, FieldSpec spec, Input input, ColumnType precision) {
        this.model = model;
        this.spec = spec;
        this.precision = precision;
        this.field = new PointField(model, spec);
        this.synthesis = field.synthesis();
        List<String> ownColumns = Stream.concat(
                        PointBlock.COORDINATES.stream(),
                        spec.quantities().stream().map(Quantity::column))
                .toList();
        this.table =
                PointTable.check(input.pathOrUri(), input.encoding(), input.height(), synthesis::check, ownColumns);
        this.checksum = table.checksum();
    }

    private PointsJob(PointsJob whole, FieldSpec spec) {
        this.model = whole.model;
        this.spec = spec;
        this.precision = whole.precision;
        this.field = new PointField(model, spec);
        this.synthesis = field.synthesis();
        this.table = whole.table;
        this.checksum = whole.checksum;
    }

    public static PointsJob of(Options options, ModelProvider models) {
        String table = options.find(INPUT)
                .orElseThrow(() -> new BadInputException(
                        "--input is missing; name a CSV or Parquet table with columns lat and lon"));
        Input input = new Input(table, options.find(TableOptions.ENCODING), options.get(FieldOptions.HEIGHT));
        GravityModel model = models.model(ModelOptions.request(options).build());
        return new PointsJob(model, FieldOptions.spec(options, model), input, options.get(FieldOptions.PRECISION));
    }

    @Override
    public PointsJob narrowed(Demand demand) {
        return new PointsJob(this, spec.keeping(demand.columns()::contains));
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        for (String name : PointBlock.COORDINATES) {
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
                .withNotes(spec.notes())
                .withNotes(table.notes());
    }

    @Override
    public Estimate estimate(int threads) {
        long valueBytes = precision == ColumnType.FLOAT ? Float.BYTES : Double.BYTES;
        long rowBytes = (long) PointBlock.COORDINATES.size() * Double.BYTES
                + valueBytes * spec.quantities().size()
                + table.carriedBytes() / table.count();
        // Each thread may have two blocks waiting, which are held packed and unpacked.
        long threadBytes = synthesis.bytesPerWorker() + 4 * BLOCK_ROWS * rowBytes;
        long storedBytes = rowBytes * table.count();
        long partBytes = Math.min(TableSink.HEAP_BYTES, 2 * storedBytes);
        return new Estimate(table.count(), storedBytes, model.bytes(), threads * threadBytes + partBytes, true);
    }

    @Override
    public List<? extends WorkUnit<Shared>> units(int pieces) {
        long blocks = (table.count() + BLOCK_ROWS - 1) / BLOCK_ROWS;
        double secondsPerBlock =
                BLOCK_ROWS * (SECONDS_PER_ROW + synthesis.costPerPoint() / WorkUnit.OPERATIONS_PER_SECOND);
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
        try (Spool.Writer<PointBlock> spool = new Spool.Writer<>(scratch, PointBlock.class)) {
            List<Point> waiting = new ArrayList<>();
            table.forEach(point -> {
                if (waiting.size() == BLOCK_ROWS) {
                    spool.add(new PointBlock(waiting));
                    waiting.clear();
                }
                waiting.add(point);
            });
            spool.add(new PointBlock(waiting));
            return new Shared(field, spool.finish());
        }
    }

    /** What each executor gets. */
    public record Shared(PointField field, Spool<PointBlock> input) implements Serializable {}

    /** The blocks from the first up to, but without, the end. */
    private record Blocks(int first, int end, double secondsPerBlock) implements WorkUnit<Shared> {
        @Override
        public double cost() {
            return (end - first) * secondsPerBlock;
        }

        @Override
        public void run(Shared shared, UnitContext context) throws IOException {
            TableSink part = context.openPart(TableSchema.MAIN, (long) first * BLOCK_ROWS);
            context.inOrder(
                    end - first,
                    i -> {
                        PointBlock block = shared.input().read(first + i);
                        return Map.entry(block, block.evaluate(shared.field()));
                    },
                    done -> done.getKey().write(part, done.getValue()));
        }
    }
}
