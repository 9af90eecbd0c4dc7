package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.Places;
import org.tesseral.field.Site;
import org.tesseral.harmonics.interpolation.Mesh;
import org.tesseral.harmonics.interpolation.Shells;
import org.tesseral.harmonics.interpolation.Stencil;
import org.tesseral.harmonics.legendre.LumpedSums;

/**
 * Divides points into patches, which are interpolated, and outliers, which are summed directly, at the least cost.
 *
 * <p>The points are counted in cells of latitude and of height. Dynamic programming joins neighbouring heights into
 * layers, and each layer falls into belts where its latitudes leave a gap. Costs are in arithmetic operations and do not depend
 * on the machine, so neither does the plan.
 */
public final class PatchPlanner {
    /** The blocks of rings that the stencils of one cell reach. */
    private static final int REACH = (Stencil.ROWS + 2 * LumpedSums.BLOCK - 2) / LumpedSums.BLOCK;

    /** The bins of height on each side of the surface: four to each doubling. */
    private static final int BINS = 256;

    private static final double COST_OF_A_NODE = 130;
    private static final double COST_OF_WEIGHTS = 7000;
    private static final double COST_OF_A_STENCIL = 3000;

    /**
     * The patches and the outliers, with their cost and that of summing every point directly.
     *
     * @param meshCost the part of the cost that the patches take whatever their number of points
     */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    public record Partition(List<Patch> patches, int[] outliers, double meshCost, double cost, double directCost) {}

    /** The points of some bins of height, by cell of latitude. */
    private final class Layer {
        final double[] counts = new double[cells];
        final double[] directCosts = new double[cells];
        final double[] lowest = new double[cells];
        final double[] highest = new double[cells];

        Layer() {
            Arrays.fill(lowest, Double.POSITIVE_INFINITY);
            Arrays.fill(highest, Double.NEGATIVE_INFINITY);
        }

        void add(int cell, double count, double low, double high) {
            counts[cell] += count;
            lowest[cell] = Math.min(lowest[cell], low);
            highest[cell] = Math.max(highest[cell], high);
        }

        void add(Layer other) {
            for (int cell = 0; cell < cells; cell++) {
                add(cell, other.counts[cell], other.lowest[cell], other.highest[cell]);
                directCosts[cell] += other.directCosts[cell];
            }
        }
    }

    /** The cells from the first to below the end, of which the first and the last hold points. */
    private record Belt(int first, int end) {}

    private final FieldPlan plan;
    private final Mesh mesh;
    private final ShellRule rule;
    private final int cells;

    /** Metres in which the highest degree falls by a factor of e. */
    private final double scaleHeight;

    /** For a ring of the mesh in each block: the cost of what is needed once, and of what is needed for each shell. */
    private final double[][] ringCosts;

    private final int[] components = new int[2];

    public PatchPlanner(FieldPlan plan) {
        this.plan = plan;
        mesh = Mesh.forDegree(plan.highestDegree());
        rule = new ShellRule(
                plan, plan.series.stream().filter(planned -> !planned.isZonal()).toList());
        cells = mesh.firstRow(0) / LumpedSums.BLOCK + 1;
        scaleHeight = plan.model.radius() / (plan.highestDegree() + 3);
        ringCosts = new double[2][cells + REACH];
        for (FieldPlan.PlannedSeries planned : plan.series) {
            if (!planned.isZonal()) {
                int kind = planned.source().dependsOnHeight() ? 1 : 0;
                components[kind] += planned.components().size();
                double transforms = 2
                        * COST_OF_A_NODE
                        * mesh.columns()
                        * planned.components().size();
                for (int block = 0; block < cells + REACH; block++) {
                    ringCosts[kind][block] += plan.cost(planned, plan.site(latitude(block), 0)) + transforms;
                }
            }
        }
    }

    Mesh mesh() {
        return mesh;
    }

    /**
     * Makes the plan.
     *
     * @param weight how many points each stands for
     * @param forced whether to interpolate all that can be, whatever it costs
     */
    public Partition divide(Places places, double weight, boolean forced) {
        int[] keys = new int[places.count()];
        Layer[] byBin = count(places, weight, keys);
        int[] bins = IntStream.range(0, byBin.length)
                .filter(bin -> byBin[bin] != null)
                .toArray();
        List<Layer> occupied = Arrays.stream(byBin).filter(Objects::nonNull).toList();
        int[] starts = layers(occupied, forced);
        // Number 0 is that of the outliers.
        int[] patchOfKey = new int[byBin.length * cells];
        List<Shells> shells = new ArrayList<>();
        double meshCost = 0;
        double cost = 0;
        double directCost = 0;
        for (int end = bins.length; end > 0; end = starts[end]) {
            Layer layer = new Layer();
            occupied.subList(starts[end], end).forEach(layer::add);
            for (Belt belt : belts(layer)) {
                Shells own = shells(layer, belt);
                double direct = directCost(layer, belt);
                double interpolated = cost(layer, belt, own.count());
                boolean chosen = own.count() <= ShellRule.MOST && (forced || interpolated < direct);
                directCost += direct;
                cost += chosen ? interpolated : direct;
                if (chosen) {
                    meshCost += meshCost(belt, own.count());
                    shells.add(own);
                    for (int b = starts[end]; b < end; b++) {
                        Arrays.fill(
                                patchOfKey, bins[b] * cells + belt.first, bins[b] * cells + belt.end, shells.size());
                    }
                }
            }
        }
        int[][] members = Patch.group(keys, patchOfKey, shells.size() + 1);
        List<Patch> patches = IntStream.range(0, shells.size())
                .mapToObj(patch -> new Patch(shells.get(patch), members[patch + 1]))
                .toList();
        return new Partition(patches, members[0], meshCost, cost, directCost);
    }

    private Layer[] count(Places places, double weight, int[] keys) {
        Layer[] byBin = new Layer[2 * BINS];
        for (int point = 0; point < keys.length; point++) {
            double height = places.heights()[point];
            int bin = bin(height);
            int cell = mesh.firstRow(places.latitudes()[point]) / LumpedSums.BLOCK;
            if (byBin[bin] == null) {
                byBin[bin] = new Layer();
            }
            byBin[bin].add(cell, weight, height, height);
            keys[point] = bin * cells + cell;
        }
        for (Layer layer : byBin) {
            for (int cell = 0; layer != null && cell < cells; cell++) {
                if (layer.counts[cell] > 0) {
                    Site site = plan.site(latitude(cell + REACH / 2), layer.lowest[cell]);
                    layer.directCosts[cell] = layer.counts[cell] * plan.cost(site);
                }
            }
        }
        return byBin;
    }

    /** The exponent and two more bits of a double make a logarithm that is quick, and the same in every JVM. */
    private int bin(double height) {
        long steps =
                (Double.doubleToRawLongBits(1 + Math.abs(height) / scaleHeight) - Double.doubleToRawLongBits(1)) >> 50;
        int fromSurface = (int) Math.min(BINS - 1, steps);
        return height < 0 ? BINS - 1 - fromSurface : BINS + fromSurface;
    }

    /** For each number of bins from the lowest, where the last layer of their cheapest partition starts. */
    private int[] layers(List<Layer> bins, boolean forced) {
        int[] starts = new int[bins.size() + 1];
        double[] least = new double[bins.size() + 1];
        for (int end = 1; end <= bins.size(); end++) {
            least[end] = Double.POSITIVE_INFINITY;
            Layer layer = new Layer();
            int count = 1;
            for (int start = end - 1; start >= 0 && count <= ShellRule.MOST; start--) {
                layer.add(bins.get(start));
                List<Belt> belts = belts(layer);
                count = shells(layer, new Belt(belts.get(0).first, cells)).count();
                double cost = least[start];
                for (Belt belt : belts) {
                    double direct = directCost(layer, belt);
                    double interpolated = count <= ShellRule.MOST ? cost(layer, belt, count) : direct;
                    cost += forced ? interpolated : Math.min(direct, interpolated);
                }
                if (cost < least[end] && (count <= ShellRule.MOST || start == end - 1)) {
                    least[end] = cost;
                    starts[end] = start;
                }
            }
        }
        return starts;
    }

    private List<Belt> belts(Layer layer) {
        List<Belt> belts = new ArrayList<>();
        for (int cell = 0; cell < cells; cell++) {
            if (layer.counts[cell] > 0) {
                boolean joins = !belts.isEmpty() && cell < belts.get(belts.size() - 1).end + REACH - 1;
                belts.add(new Belt(joins ? belts.remove(belts.size() - 1).first : cell, cell + 1));
            }
        }
        return belts;
    }

    /**
     * The shells are chosen for the belt's polar edge, where the ellipsoid is lowest and the high degrees strongest.
     */
    private Shells shells(Layer layer, Belt belt) {
        double lowest = Arrays.stream(layer.lowest, belt.first, belt.end).min().orElseThrow();
        double highest =
                Arrays.stream(layer.highest, belt.first, belt.end).max().orElseThrow();
        double radius = plan.site(latitude(belt.first + 1), 0).radius();
        return rule.between(radius, lowest, highest, 1);
    }

    private static double directCost(Layer layer, Belt belt) {
        return Arrays.stream(layer.directCosts, belt.first, belt.end).sum();
    }

    private double cost(Layer layer, Belt belt, int shells) {
        double perPoint = components[0] * (COST_OF_WEIGHTS + COST_OF_A_STENCIL)
                + components[1] * (COST_OF_WEIGHTS + shells * COST_OF_A_STENCIL);
        return meshCost(belt, shells)
                + perPoint * Arrays.stream(layer.counts, belt.first, belt.end).sum();
    }

    private double meshCost(Belt belt, int shells) {
        double cost = 0;
        for (int block = belt.first; block < belt.end + REACH - 1; block++) {
            cost += LumpedSums.BLOCK * (ringCosts[0][block] + shells * ringCosts[1][block]);
        }
        // The tables of the recursion are made anew for each patch, and cost as much as this many rings at the equator.
        return cost + 4.0 * LumpedSums.BLOCK * (ringCosts[0][cells] + ringCosts[1][cells]);
    }

    private double latitude(int block) {
        return mesh.latitude(block * LumpedSums.BLOCK);
    }
}
