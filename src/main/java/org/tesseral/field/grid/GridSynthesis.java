package org.tesseral.field.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Site;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** A model's quantities on a grid, cut into bands. Threads share this, and each computes with a worker of its own. */
public final class GridSynthesis {
    /** A band's sums take this much at most, or twice as much on terrain, or a quarter of the model if that is more. */
    private static final long BAND_BYTES = 80L << 20;

    /** Transforming and storing a value takes as long as about this many operations in a vector's lanes. */
    private static final double COST_OF_A_VALUE = 300;

    /** Storing a node's coordinates costs this fraction of a value, since they are indices into a dictionary. */
    private static final double COORDINATES_AS_VALUES = 0.2;

    /** The most rings that a vector holds. */
    private static final int WIDEST_VECTOR = 8;

    private final FieldPlan plan;
    private final @Nullable TerrainPlan terrain;
    private final Grid grid;
    private final RingLayout layout;
    private final long bytesPerRing;
    private final int blocksPerBand;

    public GridSynthesis(GravityModel model, FieldSpec spec, Grid grid) {
        this.grid = grid;
        boolean onTerrain = spec.terrain().followed();
        plan = new FieldPlan(model, spec, onTerrain ? OptionalDouble.empty() : OptionalDouble.of(grid.height()));
        plan.check(grid.latitude(0), 0, grid.height());
        plan.check(grid.latitude(grid.rows() - 1), 0, grid.height());
        terrain = onTerrain ? new TerrainPlan(plan, grid) : null;
        layout = new RingLayout(grid);
        long sums = Math.max(1, plan.bytesPerRing() + 500L * plan.series.size());
        long heightRows = (onTerrain ? 1L : 0) + (spec.readsRaster() ? 1 : 0);
        bytesPerRing = (layout.mirrored ? 2 : 1)
                * ((terrain == null ? sums : sums * terrain.mostShells + terrain.ground.bytesPerRing())
                        + heightRows * grid.columns() * Double.BYTES);
        long budget = Math.max(onTerrain ? 2 * BAND_BYTES : BAND_BYTES, Coefficients.bytes(model.degree()) / 4);
        blocksPerBand = (int) Math.max(1, budget / (bytesPerRing * LumpedSums.BLOCK));
    }

    /**
     * Cuts the grid into bands of about equal cost. A row's values are bitwise the same for any cut.
     *
     * @param workers how many will share the bands; where the grid allows, each gets the same number
     */
    public List<Band> bands(int workers) {
        double[] costs = new double[(layout.count + LumpedSums.BLOCK - 1) / LumpedSums.BLOCK];
        Arrays.setAll(costs, this::costOfBlock);
        int count = Math.min(costs.length, workers);
        List<Band> bands = cut(costs, count);
        while (count < costs.length && bands.stream().anyMatch(this::isTooLarge)) {
            count = Math.min(costs.length, count + workers);
            bands = cut(costs, count);
        }
        return bands;
    }

    /** The most heap that one worker holds, in bytes. It does not grow with the number of rows. */
    public long bytesPerWorker() {
        long rings = Math.min((long) blocksPerBand * LumpedSums.BLOCK, layout.count + LumpedSums.BLOCK);
        long rowArrays = (long) plan.components().size() * WIDEST_VECTOR
                + plan.spec.quantities().size();
        if (terrain != null) {
            rowArrays += (plan.spec.quantities().size() + 5L) * WIDEST_VECTOR;
        }
        return rings * bytesPerRing
                + rowArrays * grid.columns() * Double.BYTES
                + LongitudeSum.bytes(plan.highestOrder(), grid.columns());
    }

    public BandWorker worker(Kernel kernel) {
        return terrain == null
                ? new ConstantHeightWorker(plan, grid, grid.height(), layout, kernel)
                : new TerrainWorker(plan, terrain, grid, layout, kernel);
    }

    /** Whether the nodes are interpolated between a few heights, as is usual for a grid on terrain. */
    public boolean interpolates() {
        return terrain != null && !terrain.direct;
    }

    private boolean isTooLarge(Band band) {
        return band.endRing() - band.firstRing() > blocksPerBand * LumpedSums.BLOCK;
    }

    private List<Band> cut(double[] costs, int count) {
        List<Band> bands = new ArrayList<>();
        double left = Arrays.stream(costs).sum();
        int block = 0;
        for (int bandsLeft = count; bandsLeft > 0; bandsLeft--) {
            int first = block;
            double cost = costs[block++];
            while (block <= costs.length - bandsLeft
                    && (bandsLeft == 1 || cost + costs[block] / 2 < left / bandsLeft)) {
                cost += costs[block++];
            }
            left -= cost;
            int firstRing = first * LumpedSums.BLOCK;
            int endRing = Math.min(layout.count, block * LumpedSums.BLOCK);
            bands.add(new Band(firstRing, endRing, cost, layout.sections(firstRing, endRing)));
        }
        return bands;
    }

    private double costOfBlock(int block) {
        int first = block * LumpedSums.BLOCK;
        int end = Math.min(layout.count, first + LumpedSums.BLOCK);
        Site middle = plan.site(layout.latitude((first + end) / 2), grid.height());
        double sums = plan.series.stream()
                .mapToDouble(planned -> planned.sums().cost(plan.ring(planned.source(), middle)))
                .sum();
        double rows =
                layout.sections(first, end).stream().mapToInt(Section::rows).sum();
        double onOneShell = sums * LumpedSums.BLOCK
                + rows * grid.columns() * (plan.spec.quantities().size() + COORDINATES_AS_VALUES) * COST_OF_A_VALUE;
        if (terrain == null) {
            return onOneShell;
        }
        return terrain.direct ? onOneShell + sums * rows * grid.columns() : onOneShell * terrain.mostShells;
    }
}
