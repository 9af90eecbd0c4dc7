package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.Places;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.interpolation.Mesh;
import org.tesseral.harmonics.interpolation.Shells;
import org.tesseral.harmonics.interpolation.Targets;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;

/**
 * Interpolates the components at the points of a patch, on one thread. It computes only the rows of the mesh that some
 * point's stencil reaches.
 */
final class PatchWorker {
    /**
     * Rings are summed over degree in batches of this many bytes, or of one block on all its shells if that is more.
     */
    static final long BATCH_BYTES = 48L << 20;

    private static final int BLOCK = LumpedSums.BLOCK;

    private final FieldPlan plan;
    private final Mesh mesh;
    private final Kernel kernel;
    private final List<FieldPlan.PlannedSeries> series;

    /** For each series, the sums that were last used, and the ratio a/r that they were planned for, if any. */
    private final LumpedSums[] sums;

    private final OptionalDouble[] ratios;
    private final Spectrum spectrum;
    private final LongitudeSum longitudes;

    /** One component on one block of rows: by vector of rows, shell, and then column and lane. */
    private final double[][][] nodes;

    PatchWorker(FieldPlan plan, Mesh mesh, Kernel kernel) {
        this.plan = plan;
        this.mesh = mesh;
        this.kernel = kernel;
        series = plan.series.stream().filter(planned -> !planned.isZonal()).toList();
        sums = new LumpedSums[series.size()];
        ratios = new OptionalDouble[series.size()];
        nodes = new double[BLOCK / kernel.lanes()][ShellRule.MOST][];
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        longitudes = mesh.longitudeSum(kernel, plan.highestOrder());
    }

    /** Writes the patch's points into the values, which are by quantity and point. */
    void evaluate(Patch patch, Places places, PointWorker finisher, double[][] values) {
        Targets targets = new Targets(
                kernel,
                mesh,
                patch.shells(),
                patch.points(),
                places.latitudes(),
                places.longitudes(),
                places.heights());
        int[] blocks = IntStream.rangeClosed(0, targets.endRow() / BLOCK)
                .filter(block -> IntStream.range(block * BLOCK, (block + 1) * BLOCK)
                        .anyMatch(row ->
                                row % kernel.lanes() == 0 && (targets.reach(row, false) || targets.reach(row, true))))
                .toArray();
        double[][] components = new double[Component.COUNT][];
        for (int s = 0; s < series.size(); s++) {
            FieldPlan.PlannedSeries planned = series.get(s);
            planned.components().forEach(component -> components[component.slot()] = new double[patch.points().length]);
            Shells shells = planned.source().dependsOnHeight() ? patch.shells() : Shells.ONE;
            prepareSums(s, shells);
            long blockBytes = 2L * BLOCK * shells.count() * planned.sums().bytesPerRing();
            int batch = (int) Math.max(1, Math.min(blocks.length, BATCH_BYTES / series.size() / blockBytes));
            for (int first = 0; first < blocks.length; first += batch) {
                int end = Math.min(blocks.length, first + batch);
                sums[s].compute(rings(planned, shells, blocks, first, end));
                for (int b = first; b < end; b++) {
                    spread(s, shells, (b - first) * shells.count() * BLOCK, blocks[b] * BLOCK, targets, components);
                }
            }
            planned.components().forEach(component -> targets.normalise(shells, components[component.slot()]));
        }
        finisher.finish(targets.indices, components, places, values);
    }

    private void prepareSums(int s, Shells shells) {
        FieldPlan.PlannedSeries planned = series.get(s);
        OptionalDouble ratio =
                shells.count() == 1 ? plan.commonRatio(planned.source(), shells.heights()[0]) : OptionalDouble.empty();
        if (!ratio.equals(ratios[s])) {
            ratios[s] = ratio;
            sums[s] = new LumpedSums(
                    ratio.isPresent() ? plan.sumsAtRatio(planned, ratio.getAsDouble()) : planned.sums(), kernel, true);
        }
    }

    /** The rings of some blocks, ordered by block, shell and row. */
    private List<Ring> rings(FieldPlan.PlannedSeries planned, Shells shells, int[] blocks, int first, int end) {
        List<Ring> rings = new ArrayList<>();
        for (int b = first; b < end; b++) {
            for (double height : shells.heights()) {
                for (int row = blocks[b] * BLOCK; row < (blocks[b] + 1) * BLOCK; row++) {
                    rings.add(plan.ring(planned.source(), plan.site(mesh.latitude(row), height)));
                }
            }
        }
        return rings;
    }

    /** Adds the share of a block of rows, whose sums start at some ring of the batch, to the components. */
    private void spread(int s, Shells shells, int firstRing, int firstRow, Targets targets, double[][] components) {
        double[] factors = shells.factors();
        boolean beyondPole = firstRow < Mesh.ROWS_BEYOND_POLE;
        for (boolean south : new boolean[] {false, true}) {
            for (Component component : series.get(s).components()) {
                int sign = beyondPole ? component.derivative().signOverPole() : 1;
                for (int row = 0; row < BLOCK; row += kernel.lanes()) {
                    double[][] byShell = nodes[row / kernel.lanes()];
                    for (int shell = 0; shell < factors.length && targets.reach(firstRow + row, south); shell++) {
                        int vector = (firstRing + shell * BLOCK + row) / kernel.lanes();
                        sums[s].spectrum(component.derivative(), vector, south, spectrum);
                        if (beyondPole) {
                            spectrum.turnHalfway();
                        }
                        if (byShell[shell] == null) {
                            byShell[shell] = new double[mesh.storedColumns() * kernel.lanes()];
                        }
                        longitudes.sumInLanes(spectrum, sign * factors[shell], byShell[shell]);
                    }
                }
                targets.add(firstRow, south, nodes, shells.levels(), components[component.slot()]);
            }
        }
    }
}
