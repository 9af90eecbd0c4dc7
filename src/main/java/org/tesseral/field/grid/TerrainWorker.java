package org.tesseral.field.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.Places;
import org.tesseral.field.Site;
import org.tesseral.field.TerrainUse;
import org.tesseral.field.points.PointWorker;
import org.tesseral.field.points.ShellRule;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.interpolation.Shells;
import org.tesseral.harmonics.legendre.LumpedSums;

/**
 * Computes the bands of a grid whose nodes follow the terrain. Each block of rings is summed on a few surfaces of
 * constant height, the {@link Shells}, as many as its relief needs, and each node is interpolated between them. Blocks
 * are independent, so a row's values are bitwise the same however the grid is cut into bands.
 */
final class TerrainWorker implements BandWorker {
    private static final int BLOCK = LumpedSums.BLOCK;

    /**
     * A block that is summed on shells.
     *
     * @param firstRing where its rings start among the band's sums that depend on height, by shell and then by ring
     * @param firstLevelRing and among those that do not
     */
    private record Stack(Shells shells, int firstRing, int firstLevelRing) {}

    private final FieldPlan plan;
    private final TerrainPlan terrain;
    private final Grid grid;
    private final RingLayout layout;
    private final int lanes;
    private final ConstantHeightWorker ground;
    private final PointWorker points;

    private final RingTransform rings;
    private final double[] longitudes;

    /** The band's ellipsoidal heights, by ring and then by side; null for a row outside the grid. */
    private final List<double @Nullable []> heights = new ArrayList<>();

    /** By block; null if it has no terrain, or if its nodes are summed one by one. */
    private final List<@Nullable Stack> stacks = new ArrayList<>();

    /** One vector of rows: by lane, quantity and column, with the heights last. */
    private final double[][][] results;

    private final double[][] onShell;
    private final double[][] products;
    private final double[][] norms;
    private final double[] ones;
    private final double[] distances;
    private IntFunction<double[]> raster = row -> new double[0];
    private int firstRing;
    private int finishedVector;
    private boolean finishedMirror;

    TerrainWorker(FieldPlan plan, TerrainPlan terrain, Grid grid, RingLayout layout, Kernel kernel) {
        this.plan = plan;
        this.terrain = terrain;
        this.grid = grid;
        this.layout = layout;
        lanes = kernel.lanes();
        ground = new ConstantHeightWorker(terrain.ground, grid, 0, layout, kernel);
        points = terrain.points.worker(kernel);
        rings = new RingTransform(plan, grid, layout, kernel);
        longitudes =
                IntStream.range(0, grid.columns()).mapToDouble(grid::longitude).toArray();
        int quantities = plan.spec.quantities().size();
        results = new double[lanes][quantities + 1][grid.columns()];
        onShell = new double[quantities][grid.columns()];
        products = new double[lanes][grid.columns()];
        norms = new double[lanes][grid.columns()];
        ones = new double[grid.columns()];
        Arrays.fill(ones, 1);
        distances = new double[grid.columns()];
    }

    @Override
    public void load(Band band, IntFunction<double[]> rasterHeights) {
        raster = rasterHeights;
        firstRing = band.firstRing();
        finishedVector = -1;
        heights.clear();
        stacks.clear();
        ground.load(band, raster);
        List<Site> stacked = new ArrayList<>();
        List<Site> level = new ArrayList<>();
        for (int first = firstRing; first < band.endRing(); first += BLOCK) {
            int end = Math.min(band.endRing(), first + BLOCK);
            heights.addAll(Collections.nCopies(2 * BLOCK, null));
            Shells shells = isWanted(band, first, end) ? survey(first, end) : null;
            stacks.add(shells == null ? null : new Stack(shells, stacked.size(), level.size()));
            if (shells != null) {
                addSites(level, first, end, 0);
                for (double height : shells.heights()) {
                    addSites(stacked, first, end, height);
                }
            }
        }
        if (!level.isEmpty()) {
            rings.load(source -> source.dependsOnHeight() ? stacked : level);
        }
    }

    @Override
    public double[][] row(int row) {
        int ring = layout.ringOf(row) - firstRing;
        boolean mirror = layout.isMirror(row);
        double[] own = heights.get(2 * ring + (mirror ? 1 : 0));
        if (own == null) {
            throw new IllegalArgumentException("row " + row + " is not in the loaded band");
        }
        double[][] result = results[ring % lanes];
        Stack stack = stacks.get(ring / BLOCK);
        if (stack == null) {
            sumEachNode(row, own, result);
        } else if (ring / lanes != finishedVector || mirror != finishedMirror) {
            finishedVector = ring / lanes;
            finishedMirror = mirror;
            interpolate(stack, finishedVector * lanes, mirror);
        }
        System.arraycopy(own, 0, result[result.length - 1], 0, own.length);
        for (int column = 0; column < own.length; column++) {
            for (int q = 0; Double.isNaN(own[column]) && q < result.length; q++) {
                result[q][column] = Double.NaN;
            }
        }
        return result;
    }

    @Override
    public long operations() {
        return ground.operations() + rings.operations();
    }

    /** A band may have been narrowed to some of its rows. */
    private boolean isWanted(Band band, int first, int end) {
        return layout.sections(first, end).stream()
                .anyMatch(own ->
                        band.within(own.firstRow(), own.firstRow() + own.rows()).isPresent());
    }

    /** Finds the heights of a block's rows, and the shells for them if they are to be interpolated. */
    private @Nullable Shells survey(int first, int end) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        for (Section section : layout.sections(first, end)) {
            for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                double[][] parts = ground.row(row);
                double[] own = new double[grid.columns()];
                for (int column = 0; column < own.length; column++) {
                    double height = TerrainUse.groundHeight(parts, column) + grid.height();
                    own[column] = height;
                    if (!Double.isNaN(height)) {
                        lowest = height < lowest ? height : lowest;
                        highest = height > highest ? height : highest;
                    }
                }
                heights.set(2 * (layout.ringOf(row) - firstRing) + (layout.isMirror(row) ? 1 : 0), own);
            }
        }
        if (lowest > highest) {
            return null;
        }
        double north = layout.latitude(first);
        double south = layout.latitude(end - 1);
        double poleward = Math.max(Math.abs(north), Math.abs(south));
        double equatorward = north * south < 0 ? 0 : Math.min(Math.abs(north), Math.abs(south));
        plan.check(poleward, 0, lowest);
        Shells shells = terrain.shells(poleward, equatorward, lowest, highest);
        return terrain.direct || shells.count() > ShellRule.MOST ? null : shells;
    }

    /** Adds the sites of a whole block. A short block is filled up with copies of its last ring. */
    private void addSites(List<Site> sites, int first, int end, double height) {
        for (int ring = first; ring < first + BLOCK; ring++) {
            sites.add(plan.site(layout.latitude(Math.min(ring, end - 1)), height));
        }
    }

    private void sumEachNode(int row, double[] own, double[][] result) {
        int[] covered = IntStream.range(0, own.length)
                .filter(column -> !Double.isNaN(own[column]))
                .toArray();
        double[] latitudes = new double[own.length];
        Arrays.fill(latitudes, grid.latitude(row));
        points.evaluate(new Places(latitudes, longitudes, own, raster.apply(row)), covered, result);
    }

    /** Fills the results for the vector that starts at a ring of the band. */
    private void interpolate(Stack stack, int first, boolean mirror) {
        double[] shellHeights = stack.shells.heights();
        double[] levels = stack.shells.levels();
        double[] factors = stack.shells.factors();
        for (int shell = 0; shell < levels.length; shell++) {
            for (int s = 0; s < plan.series.size(); s++) {
                boolean stacked = plan.series.get(s).source().dependsOnHeight();
                if (stacked || shell == 0) {
                    int ring = (stacked ? stack.firstRing + shell * BLOCK : stack.firstLevelRing) + first % BLOCK;
                    rings.transform(s, ring / lanes, mirror);
                }
            }
            for (int lane = 0; lane < lanes; lane++) {
                double[] own = heights.get(2 * (first + lane) + (mirror ? 1 : 0));
                if (own != null) {
                    int row = layout.rowOf(firstRing + first + lane, mirror);
                    rings.components[lane][Component.RASTER.slot()] = raster.apply(row);
                    Site site = plan.site(grid.latitude(row), shellHeights[shell]);
                    plan.finish(site, rings.components[lane], 0, own.length, onShell);
                    stack.shells.distances(own, levels[shell], distances);
                    addShell(lane, shell == 0, shell == levels.length - 1, factors[shell]);
                }
            }
        }
    }

    /** One step of the sum that {@link Shells} describes. */
    private void addShell(int lane, boolean first, boolean last, double factor) {
        double[] product = products[lane];
        if (first) {
            Arrays.fill(product, 1);
            Arrays.fill(norms[lane], 0);
        }
        addTerm(norms[lane], distances, factor, ones, product);
        for (int q = 0; q < onShell.length; q++) {
            double[] sum = results[lane][q];
            if (!plan.dependsOnHeight(q)) {
                System.arraycopy(onShell[q], 0, sum, 0, sum.length);
                continue;
            }
            if (first) {
                Arrays.fill(sum, 0);
            }
            addTerm(sum, distances, factor, onShell[q], product);
            if (last) {
                divide(sum, norms[lane]);
            }
        }
        for (int column = 0; column < product.length; column++) {
            product[column] *= distances[column];
        }
    }

    private static void divide(double[] sum, double[] norm) {
        for (int column = 0; column < sum.length; column++) {
            sum[column] /= norm[column];
        }
    }

    private static void addTerm(double[] sum, double[] distances, double factor, double[] values, double[] product) {
        for (int column = 0; column < sum.length; column++) {
            sum[column] = sum[column] * distances[column] + factor * values[column] * product[column];
        }
    }
}
