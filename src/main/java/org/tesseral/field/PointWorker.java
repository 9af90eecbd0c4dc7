package org.tesseral.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.Phases;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.text.BadInputException;

/** Computes scattered points on one thread, with a point in each vector lane. */
public final class PointWorker {
    /** Points whose series end within the same so many degrees count as being at one height. */
    private static final int REACH_CLASS = 32;

    private static final int COS_CLASSES = 1 << 16;

    private final PointSynthesis synthesis;
    private final FieldPlan plan;
    private final int batch;
    private final int lanes;
    private final List<LumpedSums> sums;
    private final Spectrum spectrum;
    private final double[] cosLongitude;
    private final double[] sinLongitude;
    private final double[][] components;
    private final double[][] quantities;

    PointWorker(PointSynthesis synthesis, FieldPlan plan, int batch, Kernel kernel) {
        this.synthesis = synthesis;
        this.plan = plan;
        this.batch = batch;
        lanes = kernel.lanes();
        sums = plan.stages.stream()
                .map(stage -> new LumpedSums(stage.sums(), kernel, false))
                .toList();
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        cosLongitude = new double[batch];
        sinLongitude = new double[batch];
        components = new double[Component.COUNT][];
        plan.components().forEach(component -> components[component.slot()] = new double[batch]);
        quantities = new double[plan.spec.quantities().size()][batch];
    }

    /**
     * The values by quantity and point. Angles are in degrees, and heights in metres.
     *
     * <p>A thousand points a call reach full speed. Which negligible terms are left out depends on the other points of
     * the call, so the same bits need the same calls.
     */
    public double[][] evaluate(double[] latitudes, double[] longitudes, double[] heights) {
        int count = latitudes.length;
        if (longitudes.length != count || heights.length != count) {
            throw new BadInputException("there must be as many longitudes and heights as latitudes");
        }
        Site[] sites = new Site[count];
        for (int i = 0; i < count; i++) {
            synthesis.check(latitudes[i], longitudes[i], heights[i]);
            sites[i] = plan.site(latitudes[i], heights[i]);
        }
        int[] order = alikeTogether(sites);
        double[][] values = new double[quantities.length][count];
        for (int first = 0; first < count; first += batch) {
            int[] points = Arrays.copyOfRange(order, first, Math.min(count, first + batch));
            sumComponents(points, sites, longitudes);
            for (int i = 0; i < points.length; i++) {
                plan.finish(sites[points[i]], components, i, i + 1, quantities);
                for (int q = 0; q < values.length; q++) {
                    values[q][points[i]] = finite(quantities[q][i], q, sites[points[i]]);
                }
            }
        }
        return values;
    }

    /** Sorts by height and distance from the axis, since a vector skips only the terms that all its lanes can spare. */
    private int[] alikeTogether(Site[] sites) {
        int degree = plan.highestOrder();
        long[] keys = new long[sites.length];
        for (int i = 0; i < sites.length; i++) {
            Ring ring = plan.ring(SeriesKind.DISTURBING, sites[i]);
            long kind = ring.reach(degree) / REACH_CLASS * (COS_CLASSES + 1L) + (long) (ring.cos() * COS_CLASSES);
            keys[i] = kind << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
    }

    private void sumComponents(int[] points, Site[] sites, double[] longitudes) {
        for (int i = 0; i < points.length; i++) {
            cosLongitude[i] = Phases.cosDegrees(longitudes[points[i]]);
            sinLongitude[i] = Phases.sinDegrees(longitudes[points[i]]);
        }
        for (int s = 0; s < sums.size(); s++) {
            FieldPlan.Stage stage = plan.stages.get(s);
            List<Ring> rings = new ArrayList<>(points.length);
            for (int point : points) {
                rings.add(plan.ring(stage.source(), sites[point]));
            }
            sums.get(s).compute(rings);
            for (int at = 0; at < points.length; at += lanes) {
                for (Component component : stage.components()) {
                    sums.get(s).spectrum(component.derivative(), at / lanes, false, spectrum);
                    spectrum.sumAt(cosLongitude, sinLongitude, components[component.slot()], at);
                }
            }
        }
    }

    private double finite(double value, int quantity, Site site) {
        if (!Double.isFinite(value)) {
            throw new BadInputException(
                    plan.spec.quantities().get(quantity).column() + " overflows at latitude " + site.latitude()
                            + " and height " + site.height() + " m; check the model's coefficients and the height");
        }
        return value;
    }
}
