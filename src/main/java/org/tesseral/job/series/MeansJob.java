package org.tesseral.job.series;

import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.tesseral.input.series.Basin;
import org.tesseral.input.series.BasinFile;
import org.tesseral.job.Estimate;
import org.tesseral.job.Job;
import org.tesseral.job.ModelShare;
import org.tesseral.job.Pushdown;
import org.tesseral.job.Scratch;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.job.grid.GridField;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.SeriesLayout;
import org.tesseral.table.BatchingSink;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ResultSink;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The means of a grid over regions, with each node weighted by the area of its cell that the region covers. Only the
 * latitudes of the regions are computed. Each is summed by itself and they are added from north to south, so no bit
 * depends on the bands.
 */
public final class MeansJob implements Job<MeansJob.Weighted> {
    private static final Option<String> MEAN_OVER = Option.path(
            "mean-over",
            "FILE",
            "GeoJSON polygons: one row of area-weighted means for each region and date, instead of nodes.");
    public static final OptionGroup OPTIONS = OptionGroup.of("Regions", MEAN_OVER);

    private static final int MOST_NAMED = 10;

    private final Job<GridField> grid;
    private final Metadata metadata;
    private final Weights weights;

    /**
     * What of a row a region covers.
     *
     * @param region its place in the file
     */
    private record Share(int region, CellAreas.Stretch stretch) implements Serializable {}

    /**
     * The regions on a grid.
     *
     * @param areas m²
     * @param nodes the grid's own table
     */
    record Weights(
            List<String> names,
            List<Double> areas,
            Set<Integer> tooSmall,
            NavigableMap<Integer, List<Share>> byRow,
            double north,
            double step,
            int columns,
            TableSchema nodes,
            List<String> quantities)
            implements Serializable {}

    /** What each executor gets. */
    public record Weighted(GridField field, Weights weights) implements ModelShare<Weighted> {
        @Override
        public Weighted withModel(GravityModel other) {
            return new Weighted(field.withModel(other), weights);
        }
    }

    /** The regions of {@code --mean-over}, if it is given. */
    public static Optional<BasinFile> regions(Options options) {
        return options.find(MEAN_OVER).map(BasinFile::read);
    }

    public MeansJob(Job<GridField> whole, BasinFile file) {
        GridLayout layout = whole.metadata().details(GridLayout.class);
        List<String> names = file.basins().stream().map(Basin::name).toList();
        List<Double> areas = new ArrayList<>();
        Set<Integer> tooSmall = new TreeSet<>();
        NavigableMap<Integer, List<Share>> byRow = new TreeMap<>();
        for (int region = 0; region < names.size(); region++) {
            CellAreas cells = new CellAreas(file.basins().get(region), layout);
            areas.add(cells.area());
            if (!cells.holdsANode()) {
                tooSmall.add(region);
                continue;
            }
            for (CellAreas.Stretch stretch : cells.stretches()) {
                byRow.computeIfAbsent(stretch.row(), row -> new ArrayList<>()).add(new Share(region, stretch));
            }
        }
        String missed = tooSmall.stream()
                        .limit(MOST_NAMED)
                        .map(region -> Messages.quote(names.get(region)))
                        .collect(Collectors.joining(", "))
                + (tooSmall.size() > MOST_NAMED ? " and " + (tooSmall.size() - MOST_NAMED) + " more" : "");
        if (byRow.isEmpty()) {
            throw Refusal.BAD_VALUE.of("no node of the grid lies in %s; give a smaller {--step}", missed);
        }
        Set<String> columns = whole.metadata().table(TableSchema.MAIN).columns().stream()
                .map(Column::name)
                .collect(Collectors.toSet());
        Pushdown.Range latitudes = new Pushdown.Range(
                layout.north() - (byRow.lastKey() + 0.5) * layout.step(),
                layout.north() - (byRow.firstKey() - 0.5) * layout.step());
        grid = whole.narrowed(new Pushdown(TableSchema.MAIN, columns, Map.of("lat", latitudes)));
        TableSchema nodes = grid.metadata().table(TableSchema.MAIN);
        List<Column> quantities = nodes.columns().stream()
                .filter(column -> !List.of("lat", "lon").contains(column.name()))
                .toList();
        weights = new Weights(
                names,
                areas,
                tooSmall,
                byRow,
                layout.north(),
                layout.step(),
                layout.longitudes(),
                nodes,
                quantities.stream().map(Column::name).toList());

        List<Column> means = new ArrayList<>(List.of(Column.of(SeriesLayout.REGION, ColumnType.STRING, "")));
        quantities.forEach(column -> means.add(Column.optional(column.name(), column.type(), column.unit())));
        means.add(Column.of("area", ColumnType.DOUBLE, "m2"));
        metadata = new SeriesLayout(null, names)
                .extend(grid.metadata(), means)
                .withInput(MEAN_OVER.name(), file.checksum())
                .withNotes(file.notes())
                .withNotes(
                        tooSmall.isEmpty()
                                ? List.of()
                                : List.of(Note.of(
                                        "name-me",
                                        "No node of the grid lies in %s, whose means are null; give a smaller {--step}.",
                                        missed)));
    }

    @Override
    public Metadata metadata() {
        return metadata;
    }

    @Override
    public Estimate estimate(int threads) {
        Estimate nodes = grid.estimate(threads);
        long rows = weights.names().size();
        return new Estimate(
                rows,
                rows * Double.BYTES * (weights.quantities().size() + 3),
                nodes.sharedBytes(),
                nodes.taskBytes(),
                true);
    }

    @Override
    public List<? extends WorkUnit<Weighted>> units(int pieces) {
        return List.of(new AllBands(List.copyOf(grid.units(pieces))));
    }

    @Override
    public Weighted share(Scratch scratch) throws IOException {
        return new Weighted(grid.share(scratch), weights);
    }

    private record AllBands(List<WorkUnit<GridField>> bands) implements WorkUnit<Weighted> {
        @Override
        public double cost() {
            return bands.stream().mapToDouble(WorkUnit::cost).sum();
        }

        @Override
        public void run(Weighted shared, UnitContext context) throws IOException {
            Weights weights = shared.weights();
            Map<Integer, Map<Integer, double[]>> byRow = new TreeMap<>();
            context.inOrder(
                    bands.size(), band -> new RowSums(weights).of(bands.get(band), shared.field()), byRow::putAll);
            double[][] totals =
                    new double[weights.names().size()][weights.quantities().size()];
            byRow.values()
                    .forEach(row -> row.forEach(
                            (region, sums) -> Arrays.setAll(totals[region], q -> totals[region][q] + sums[q])));
            TableSink part = context.openPart(TableSchema.MAIN, 0);
            for (int region = 0; region < totals.length; region++) {
                part.column(0).addString(weights.names().get(region));
                for (int q = 0; q < totals[region].length; q++) {
                    // A node with no value, as outside a raster, leaves the region with no mean.
                    if (weights.tooSmall().contains(region) || Double.isNaN(totals[region][q])) {
                        part.column(1 + q).addNull();
                    } else {
                        part.column(1 + q)
                                .addDouble(totals[region][q] / weights.areas().get(region));
                    }
                }
                part.column(1 + totals[region].length).addDouble(weights.areas().get(region));
                part.endRows();
            }
        }
    }

    /** Takes a band's nodes, and keeps each row's weighted sums by region and quantity. */
    private static final class RowSums implements ResultSink {
        private final Weights weights;
        private final Map<Integer, Map<Integer, double[]>> byRow = new TreeMap<>();
        private final List<TableSink> parts = new ArrayList<>();
        private final double[][] values;
        private int filled;

        RowSums(Weights weights) {
            this.weights = weights;
            values = new double[weights.quantities().size()][weights.columns()];
        }

        Map<Integer, Map<Integer, double[]>> of(WorkUnit<GridField> band, GridField field) {
            try {
                band.run(field, new UnitContext(this, 1, Threads::checkInterrupt));
                for (TableSink part : parts) {
                    part.close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return byRow;
        }

        @Override
        public TableSink openPart(String table, long key) {
            parts.add(new BatchingSink(weights.nodes(), this::take));
            return parts.get(parts.size() - 1);
        }

        @Override
        public Tallies tallies() {
            return new Tallies();
        }

        private void take(ColumnBatch batch) {
            for (int from = 0; from < batch.rows(); ) {
                int count = Math.min(batch.rows() - from, weights.columns() - filled);
                for (int q = 0; q < values.length; q++) {
                    System.arraycopy(batch.doubles(weights.quantities().get(q)), from, values[q], filled, count);
                }
                filled = (filled + count) % weights.columns();
                if (filled == 0) {
                    sumRow((int) Math.round((weights.north() - batch.doubles("lat")[from]) / weights.step()));
                }
                from += count;
            }
        }

        private void sumRow(int row) {
            for (Share share : weights.byRow().getOrDefault(row, List.of())) {
                double[] sums = byRow.computeIfAbsent(row, key -> new TreeMap<>())
                        .computeIfAbsent(share.region(), key -> new double[values.length]);
                for (int q = 0; q < values.length; q++) {
                    double sum = 0;
                    for (int column = share.stretch().first();
                            column < share.stretch().end();
                            column++) {
                        sum += values[q][column];
                    }
                    sums[q] += share.stretch().area() * sum;
                }
            }
        }
    }
}
