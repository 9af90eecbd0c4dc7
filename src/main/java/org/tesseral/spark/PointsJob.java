package org.tesseral.spark;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointSynthesis;
import org.tesseral.field.Quantity;
import org.tesseral.input.tables.PointTable;
import org.tesseral.input.tables.PointTable.Point;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Names;
import org.tesseral.store.Column;
import org.tesseral.store.ColumnType;
import org.tesseral.store.Metadata;
import org.tesseral.store.PartWriter;
import org.tesseral.store.Place;
import org.tesseral.store.Table;

/**
 * A model's quantities at the points of a table. The rows are cut into blocks of a fixed size, each computed in one
 * call, so that no value depends on the tasks or threads. A unit is a run of blocks, and writes one part.
 */
public final class PointsJob implements Job<PointsField> {
    /** Enough to fill the vector lanes with points that are alike, and few enough to share out a small table. */
    private static final int BLOCK_ROWS = 2048;

    private static final double LONGEST_UNIT_SECONDS = 10;

    /** To unpack and write a row, whatever the degree. */
    private static final double SECONDS_PER_ROW = 1e-6;

    private static final int MOST_BLOCKS_IN_UNIT = 2048;

    private final GravityModel model;
    private final FieldSpec spec;
    private final ColumnType precision;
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
        this.synthesis = new PointSynthesis(model, spec);
        List<String> ownColumns = Stream.concat(
                        PointBlock.COORDINATES.stream(),
                        spec.quantities().stream().map(Quantity::column))
                .toList();
        this.table =
                PointTable.check(input.pathOrUri(), input.encoding(), input.height(), synthesis::check, ownColumns);
        this.checksum = table.checksum();
    }

    @Override
    public Metadata metadata() {
        List<Column> columns = new ArrayList<>();
        for (String name : PointBlock.COORDINATES) {
            columns.add(Column.of(name, ColumnType.DOUBLE, name.equals("height") ? "m" : "degree"));
        }
        spec.quantities().forEach(quantity -> columns.add(Column.of(quantity.column(), precision, quantity.unit())));
        table.carriedTypes().forEach(type -> columns.add(Column.copied(type)));
        Details details = new Details(
                table.count(),
                Names.of(spec.surfaceKind()),
                spec.surface().semiMajorAxis(),
                spec.surface().flattening(),
                Names.of(spec.reference()));
        return Metadata.of("points", model, details, List.of(new Table(Table.MAIN, columns)))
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
        long partBytes = Math.min(PartWriter.HEAP_BYTES, 2 * storedBytes);
        return new Estimate(table.count(), storedBytes, model.bytes(), threads * threadBytes + partBytes, true);
    }

    @Override
    public List<? extends WorkUnit<PointsField>> units(int pieces) {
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
    public PointsField share(Place scratch) throws IOException {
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
            return new PointsField(model, spec, spool.finish());
        }
    }

    /** The blocks from the first up to, but without, the end. */
    private record Blocks(int first, int end, double secondsPerBlock) implements WorkUnit<PointsField> {
        @Override
        public double cost() {
            return (end - first) * secondsPerBlock;
        }

        @Override
        public void run(PointsField field, UnitContext context) throws IOException {
            PartWriter part = context.openPart(Table.MAIN, (long) first * BLOCK_ROWS);
            context.inOrder(
                    end - first,
                    i -> {
                        PointBlock block = field.block(first + i);
                        return Map.entry(block, field.evaluate(block, context.kernel()));
                    },
                    done -> done.getKey().write(part, done.getValue()));
        }
    }
}
