package org.tesseral.harmonics.legendre;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.SpectralKernel;
import org.tesseral.harmonics.fourier.Spectrum;

/**
 * The first stage of a synthesis. For a batch of rings, or circles of latitude, it sums each order over degree, which
 * gives the lumped coefficients, and from these each derivative's Fourier coefficients. One thread reuses an instance.
 *
 * <p>A ring's result depends, to the last bit, only on the rings in its block of {@link #BLOCK}.
 */
public final class LumpedSums {
    /** A whole number of groups at every vector width. */
    public static final int BLOCK = 16;

    private final SumPlan plan;
    private final LegendreKernel legendre;
    private final SpectralKernel spectral;
    private final int lanes;
    private final Sum[] sums;
    private final int sides;
    private final OrderTable table;
    private final double[] laneFactors;
    /** For each vector of rings: by side and sum, then by order, real or imaginary part, and lane. */
    private final List<double[][]> stored = new ArrayList<>();

    private final List<Ring> rings = new ArrayList<>();
    private final List<RingGroup> groups = new ArrayList<>();

    /**
     * Makes an empty batch.
     *
     * @param mirrored whether each ring's mirror image in the equator is wanted too
     */
    public LumpedSums(SumPlan plan, Kernel kernel, boolean mirrored) {
        this.plan = plan;
        legendre = LegendreKernel.of(kernel);
        spectral = SpectralKernel.of(kernel);
        lanes = kernel.lanes();
        sums = plan.pass.sums().toArray(Sum[]::new);
        sides = mirrored ? 2 : 1;
        table = new OrderTable(plan);
        laneFactors = new double[lanes];
    }

    /** Sums over degree for these rings, in place of the previous batch. */
    public void compute(List<Ring> batch) {
        int width = 2 * lanes;
        rings.clear();
        rings.addAll(batch);
        while (rings.size() % width != 0) {
            rings.add(batch.get(batch.size() - 1));
        }
        while (stored.size() * lanes < rings.size()) {
            stored.add(new double[sides * sums.length][2 * lanes * (plan.order() + 1)]);
        }
        groups.clear();
        int degree = 0;
        int lastOrder = 0;
        for (int first = 0; first < rings.size(); first += width) {
            RingGroup group = new RingGroup(plan, legendre, rings.subList(first, first + width));
            groups.add(group);
            // A group's last step reads up to two degrees on, which must not depend on the other groups.
            degree = Math.max(degree, Math.min(group.degree + 2, plan.series.degree()));
            lastOrder = Math.max(lastOrder, group.lastOrder);
        }
        for (int m = 0; m <= lastOrder; m++) {
            table.fill(m, degree);
            sumOrder(m);
        }
    }

    /** The arithmetic operations that the last batch's loops over degree took, counting each lane. */
    public long operations() {
        return 2L * lanes * groups.stream().mapToLong(RingGroup::operations).sum();
    }

    /** Writes the Fourier coefficients of a derivative for the rings from {@code vector * lanes} on, or their mirrors. */
    public void spectrum(Derivative derivative, int vector, boolean mirror, Spectrum out) {
        int lastOrder = groups.get(vector / 2).lastOrder;
        out.orders = Math.min(lastOrder, plan.order()) + 1;
        Arrays.fill(out.values, 0, 2 * lanes * out.orders, 0);
        for (SumPlan.Term term : plan.terms(derivative)) {
            double[] source = stored.get(vector)[(mirror ? sums.length : 0) + term.sum().index];
            int shift = term.sum().shifted ? 1 : 0;
            int orders = Math.min(out.orders, lastOrder + 1 - shift);
            // Orders 0 and 1 hold fewer factors of u than the rest.
            for (int m = 0; m < Math.min(3, orders); m++) {
                int cosPower = Math.min(m + shift, 2) - term.form().cosDivisions();
                setLaneFactors(vector, mirror, term.form().sinPower(), cosPower);
                spectral.addTerm(
                        out.values,
                        source,
                        m,
                        m < 2 ? m + 1 : orders,
                        term.orderFactors(),
                        laneFactors,
                        derivative.quarterTurn);
            }
        }
    }

    private void sumOrder(int m) {
        for (int g = 0; g < groups.size(); g++) {
            RingGroup group = groups.get(g);
            if (m > group.lastOrder) {
                continue;
            }
            group.start(m, table);
            if (g + 1 < groups.size() && m <= groups.get(g + 1).lastOrder) {
                groups.get(g + 1).start(m, table);
                group.climbWith(groups.get(g + 1), table);
                finish(g++, m);
            }
            finish(g, m);
        }
    }

    private void finish(int g, int m) {
        RingGroup group = groups.get(g);
        group.finish(m, table);
        double[][] first = stored.get(2 * g);
        double[][] second = stored.get(2 * g + 1);
        for (int s = 0; s < sums.length; s++) {
            int order = sums[s].shifted ? m - 1 : m;
            for (int side = 0; side < sides && order >= 0 && order <= plan.order(); side++) {
                int index = side * sums.length + s;
                legendre.combine(
                        group.state, group.slot(sums[s]), 1 - 2 * side, first[index], second[index], 2 * lanes * order);
            }
        }
    }

    private void setLaneFactors(int vector, boolean mirror, int sinPower, int cosPower) {
        for (int lane = 0; lane < lanes; lane++) {
            Ring ring = rings.get(vector * lanes + lane);
            double factor = sinPower == 0 ? 1 : mirror ? -ring.sin() : ring.sin();
            for (int i = 0; i < cosPower; i++) {
                factor *= ring.cos();
            }
            laneFactors[lane] = factor;
        }
    }
}
