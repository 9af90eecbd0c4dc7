package org.tesseral.orbit.gravity;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Coefficients;

/**
 * The attraction of a gravity field, less its central term and C̄₂₀, on a mesh between two spheres. Threads share it.
 *
 * <p>The first threads that need the table build it together, each taking the next part that nobody has begun. A part
 * depends on no other, so the table is bitwise the same however many threads there are. After that it never changes.
 */
public final class GravityTable {
    final GravityTablePlan plan;

    /** For each layer, its nodes by row and column. */
    private final float[][] nodes;

    private final List<FutureTask<Boolean>> parts = new ArrayList<>();

    /** Takes the table's memory, but computes nothing yet. */
    public GravityTable(GravityTablePlan plan) {
        this.plan = plan;
        Coefficients whole = plan.model.coefficients();
        AttractionSeries series = new AttractionSeries(whole.degree() < 2 ? whole : whole.withZonal(2, 0), plan.order);
        nodes = new float[plan.layers.size()][];
        for (int i = 0; i < nodes.length; i++) {
            TableLayer layer = plan.layers.get(i);
            float[] own = new float[(int) layer.floats()];
            nodes[i] = own;
            for (int axis : new int[] {0, 1, 2}) {
                parts.add(new FutureTask<>(
                        () -> new LayerBuilder(layer, series.component(axis, layer.degree())).fill(axis, own), true));
            }
        }
    }

    /** The finished nodes of each layer. The caller helps to compute what is missing, and waits for the rest. */
    float[][] nodes() {
        parts.forEach(FutureTask::run);
        try {
            for (FutureTask<Boolean> part : parts) {
                part.get();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while the gravity table was being built");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("the gravity table could not be built", e.getCause());
        }
        return nodes;
    }
}
