package org.tesseral.job.series;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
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
import org.tesseral.job.Stage;
import org.tesseral.job.UnitContext;
import org.tesseral.job.WorkUnit;
import org.tesseral.job.grid.GridField;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.ModelFacts;
import org.tesseral.result.SeriesLayout;
import org.tesseral.table.BatchingSink;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnBatch;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.table.TableSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The means of a grid over regions, with each node weighted by the area of its cell that the region covers. Only the
 * latitudes of the regions are computed. The first stage sums each row of nodes by itself, and the second adds the rows
 * from north to south, so the means do not depend on how the rows were partitioned.
 */
public final class MeansJob implements Job<MeansJob.Weighted> {
    private static final Option<String> MEAN_OVER = Option.path(
            "mean-over",
            "FILE",
            "GeoJSON polygons: one row of area-weighted means for each region and date, instead of nodes.");
    public static final OptionGroup OPTIONS = OptionGroup.of("Regions", MEAN_OVER);

    private static final int MOST_NAMED = 10;
    private static final double SECONDS_PER_SUM = 1e-7;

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

    /** {@code smoothing} is the radius of the Gaussian filter in metres, or zero. */
    public MeansJob(Job<GridField> whole, BasinFile file, double smoothing) {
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
            throw Refusal.CONFLICT.of("no node of the grid lies in %s; give a smaller {--step}", missed);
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
                .withNotes(aliasing(grid.metadata().model(), layout.step(), smoothing))
                .withNotes(
                        tooSmall.isEmpty()
                                ? List.of()
                                : List.of(Note.warning(
                                        "region-too-small",
                                        "No node of the grid lies in %s, whose means are null; give a smaller {--step}.",
                                        missed)));
    }

    /** Warns if the nodes are further apart than half the field's shortest wavelength, so that they sample it by chance. */
    private static List<Note> aliasing(ModelFacts model, double step, double smoothing) {
        // The Gaussian filter leaves a tenth of the degree 2.5 a / radius.
        double finest = 180 / Math.min(model.degree(), 2.5 * model.radius() / smoothing);
        return step <= finest
                ? List.of()
                : List.of(Note.warning(
                        "coarse-grid",
                        "The field has details of %.2g degrees, which nodes %s degrees apart miss, so the means may be far off;"
                                + " give {--step} %s.",
                        finest,
                        Messages.plain(step),
                        Messages.plain(Math.scalb(1.0, Math.getExponent(finest)))));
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
        List<? extends WorkUnit<GridField>> bands = grid.units(pieces);
        return bands.stream().map(band -> new SumRows(band, bands.size() == 1)).toList();
    }

    @Override
    public List<Stage<Weighted, ?>> laterStages() {
        long sums = weights.byRow().values().stream().mapToLong(List::size).sum();
        return List.of(new WriteMeans(SECONDS_PER_SUM * sums));
    }

    @Override
    public boolean runsUnitsSideBySide() {
        return true;
    }

    @Override
    public List<Note> notesOn(Tallies tallies) {
        return grid.notesOn(tallies);
    }

    @Override
    public boolean mayHaveFinalNotes() {
        return grid.mayHaveFinalNotes();
    }

    @Override
    public Weighted share(Scratch scratch) throws IOException {
        return new Weighted(grid.share(scratch), weights);
    }

    /** The area-weighted sums of each quantity over some nodes, by region. */
    private record Sums(Map<Integer, double[]> byRegion) implements Serializable {
        static Sums total(Collection<Sums> terms) {
            Map<Integer, double[]> totals = new TreeMap<>();
            terms.forEach(term -> term.byRegion.forEach((region, sums) -> {
                double[] total = totals.computeIfAbsent(region, key -> new double[sums.length]);
                Arrays.setAll(total, q -> total[q] + sums[q]);
            }));
            return new Sums(totals);
        }
    }

    /**
     * The first stage: computes a band of the grid, and sends the sums of each of its rows.
     *
     * @param onlyBand whether it has all the rows, and so may add them up itself, which keeps a long series' shuffle small
     */
    private record SumRows(WorkUnit<GridField> band, boolean onlyBand) implements WorkUnit<Weighted> {
        @Override
        public double cost() {
            return band.cost();
        }

        @Override
        public void run(Weighted shared, UnitContext context) throws IOException {
            RowSums rows = new RowSums(shared.weights());
            BatchingSink nodes = new BatchingSink(shared.weights().nodes(), rows::take);
            band.run(shared.field(), context.writingTo((table, key) -> nodes));
            nodes.close();
            if (onlyBand) {
                context.send(0, 0, Sums.total(rows.byRow.values()));
            } else {
                rows.byRow.forEach((row, sums) -> context.send(0, row, sums));
            }
        }
    }

    /** The second stage: adds the rows, and divides by each region's area. */
    private record WriteMeans(double cost) implements Stage<Weighted, Sums> {
        @Override
        public int keys() {
            return 1;
        }

        @Override
        public List<String> tables() {
            return List.of(TableSchema.MAIN);
        }

        @Override
        public void run(Weighted shared, int key, List<Sums> rows, UnitContext context) throws IOException {
            Weights weights = shared.weights();
            double[][] totals =
                    new double[weights.names().size()][weights.quantities().size()];
            Sums.total(rows).byRegion().forEach((region, sums) -> totals[region] = sums);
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
    private static final class RowSums {
        private final Weights weights;
        private final Map<Integer, Sums> byRow = new TreeMap<>();
        private final double[][] values;
        private int filled;

        RowSums(Weights weights) {
            this.weights = weights;
            values = new double[weights.quantities().size()][weights.columns()];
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
                double[] sums = byRow.computeIfAbsent(row, key -> new Sums(new TreeMap<>()))
                        .byRegion()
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
