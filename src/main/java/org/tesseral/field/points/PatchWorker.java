package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.List;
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
    private final List<LumpedSums> sums;
    private final Spectrum spectrum;
    private final LongitudeSum longitudes;

    /** One component on one vector of rows: by shell, column and lane. */
    private final double[][] nodes = new double[ShellRule.MOST][];

    PatchWorker(FieldPlan plan, Mesh mesh, Kernel kernel) {
        this.plan = plan;
        this.mesh = mesh;
        this.kernel = kernel;
        series = plan.series.stream().filter(planned -> !planned.isZonal()).toList();
        sums = series.stream()
                .map(planned -> new LumpedSums(planned.sums(), kernel, true))
                .toList();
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
            long blockBytes = 2L * BLOCK * shells.count() * planned.sums().bytesPerRing();
            int batch = (int) Math.max(1, Math.min(blocks.length, BATCH_BYTES / series.size() / blockBytes));
            for (int first = 0; first < blocks.length; first += batch) {
                int end = Math.min(blocks.length, first + batch);
                sums.get(s).compute(rings(planned, shells, blocks, first, end));
                for (int b = first; b < end; b++) {
                    spread(s, shells, (b - first) * shells.count() * BLOCK, blocks[b] * BLOCK, targets, components);
                }
            }
            planned.components().forEach(component -> targets.normalise(shells, components[component.slot()]));
        }
        finisher.finish(targets.indices, components, places, values);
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
    private void spread(
            int planned, Shells shells, int firstRing, int firstRow, Targets targets, double[][] components) {
        double[] levels = shells.levels();
        double[] factors = shells.factors();
        boolean beyondPole = firstRow < Mesh.ROWS_BEYOND_POLE;
        for (int row = 0; row < BLOCK; row += kernel.lanes()) {
            for (boolean south : new boolean[] {false, true}) {
                if (!targets.reach(firstRow + row, south)) {
                    continue;
                }
                for (Component component : series.get(planned).components()) {
                    int sign = beyondPole ? component.derivative().signOverPole() : 1;
                    for (int shell = 0; shell < levels.length; shell++) {
                        int vector = (firstRing + shell * BLOCK + row) / kernel.lanes();
                        sums.get(planned).spectrum(component.derivative(), vector, south, spectrum);
                        if (beyondPole) {
                            spectrum.turnHalfway();
                        }
                        if (nodes[shell] == null) {
                            nodes[shell] = new double[mesh.storedColumns() * kernel.lanes()];
                        }
                        longitudes.sumInLanes(spectrum, sign * factors[shell], nodes[shell]);
                    }
                    targets.add(firstRow + row, south, nodes, levels, components[component.slot()]);
                }
            }
        }
    }
}
