package org.tesseral.field.points;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.tesseral.field.Component;
import org.tesseral.field.FieldPlan;
import org.tesseral.field.Places;
import org.tesseral.field.SeriesKind;
import org.tesseral.field.Site;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.Phases;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.text.Refusal;

/** Sums the series at scattered points on one thread, with a point in each vector lane. */
public final class PointWorker {
    /** Points are sorted as if at one height when their highest significant degrees differ by less than this. */
    private static final int REACH_CLASS = 32;

    private static final int COS_CLASSES = 1 << 16;

    private final FieldPlan plan;
    private final int batch;
    private final int lanes;
    private final List<LumpedSums> sums;
    private final Spectrum spectrum;
    private final double[] cosLongitude;
    private final double[] sinLongitude;
    private final double[][] components;
    private final double[][] quantities;

    PointWorker(FieldPlan plan, int batch, Kernel kernel) {
        this.plan = plan;
        this.batch = batch;
        lanes = kernel.lanes();
        sums = plan.newSums(kernel, false);
        spectrum = new Spectrum(plan.highestOrder(), kernel);
        cosLongitude = new double[batch];
        sinLongitude = new double[batch];
        components = plan.newComponents(batch);
        components[Component.RASTER.slot()] = new double[batch];
        quantities = new double[plan.spec.quantities().size()][batch];
    }

    /**
     * Writes the values of the chosen places, which must have been checked, into an array by quantity and place. Which
     * negligible terms are left out depends on the other points, so only identical calls give bitwise identical values.
     */
    public void evaluate(Places places, int[] chosen, double[][] values) {
        Site[] sites = new Site[chosen.length];
        Arrays.setAll(sites, i -> plan.site(places.latitudes()[chosen[i]], places.heights()[chosen[i]]));
        int[] order = alikeTogether(sites);
        for (int first = 0; first < order.length; first += batch) {
            int[] points = Arrays.copyOfRange(order, first, Math.min(order.length, first + batch));
            Site[] own = new Site[points.length];
            for (int i = 0; i < points.length; i++) {
                own[i] = sites[points[i]];
                points[i] = chosen[points[i]];
                cosLongitude[i] = Phases.cosDegrees(places.longitudes()[points[i]]);
                sinLongitude[i] = Phases.sinDegrees(places.longitudes()[points[i]]);
            }
            for (int planned = 0; planned < sums.size(); planned++) {
                sum(planned, own);
            }
            finishBatch(points, own, places, values);
        }
    }

    /** Writes the values of some points from their interpolated components. Zonal series are cheaper to sum here. */
    void finish(int[] indices, double[][] interpolated, Places places, double[][] values) {
        for (int first = 0; first < indices.length; first += batch) {
            int[] points = Arrays.copyOfRange(indices, first, Math.min(indices.length, first + batch));
            Site[] sites = sitesOf(points, places);
            for (int planned = 0; planned < sums.size(); planned++) {
                if (plan.series.get(planned).isZonal()) {
                    sum(planned, sites);
                    continue;
                }
                for (Component component : plan.series.get(planned).components()) {
                    int slot = component.slot();
                    System.arraycopy(interpolated[slot], first, components[slot], 0, points.length);
                }
            }
            finishBatch(points, sites, places, values);
        }
    }

    /** The coordinates are scattered in memory, and load fastest in a loop that does nothing else. */
    private Site[] sitesOf(int[] points, Places places) {
        double[] latitudes = new double[points.length];
        double[] heights = new double[points.length];
        for (int i = 0; i < points.length; i++) {
            latitudes[i] = places.latitudes()[points[i]];
            heights[i] = places.heights()[points[i]];
        }
        Site[] sites = new Site[points.length];
        Arrays.setAll(sites, i -> Site.quickly(plan.spec.surface(), latitudes[i], heights[i]));
        return sites;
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

    private void sum(int s, Site[] sites) {
        FieldPlan.PlannedSeries planned = plan.series.get(s);
        List<Ring> rings = new ArrayList<>(sites.length);
        for (Site site : sites) {
            rings.add(plan.ring(planned.source(), site));
        }
        sums.get(s).compute(rings);
        for (int at = 0; at < sites.length; at += lanes) {
            for (Component component : planned.components()) {
                sums.get(s).spectrum(component.derivative(), at / lanes, false, spectrum);
                spectrum.sumAt(cosLongitude, sinLongitude, components[component.slot()], at);
            }
        }
    }

    private void finishBatch(int[] points, Site[] sites, Places places, double[][] values) {
        for (int i = 0; i < points.length && plan.spec.readsRaster(); i++) {
            components[Component.RASTER.slot()][i] = places.terrain()[points[i]];
        }
        for (int i = 0; i < points.length; i++) {
            plan.finish(sites[i], components, i, i + 1, quantities);
        }
        for (int q = 0; q < quantities.length; q++) {
            for (int i = 0; i < points.length; i++) {
                if (!Double.isFinite(quantities[q][i]) && !places.lacksTerrain(points[i])) {
                    throw Refusal.BAD_VALUE.of(
                            "%s overflows at latitude %s and height %s m; check the model's coefficients and the height",
                            plan.spec.quantities().get(q).column(), sites[i].latitude(), sites[i].height());
                }
                values[q][points[i]] = quantities[q][i];
            }
        }
    }
}
