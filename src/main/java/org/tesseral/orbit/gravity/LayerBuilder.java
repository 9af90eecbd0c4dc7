package org.tesseral.orbit.gravity;

import static org.tesseral.orbit.gravity.TableLayer.NODE;
import static org.tesseral.orbit.gravity.TableLayer.TERMS;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.fourier.LongitudeSum;
import org.tesseral.harmonics.fourier.Phases;
import org.tesseral.harmonics.fourier.Spectrum;
import org.tesseral.harmonics.legendre.Derivative;
import org.tesseral.harmonics.legendre.LumpedSums;
import org.tesseral.harmonics.legendre.Ring;
import org.tesseral.harmonics.legendre.Series;
import org.tesseral.harmonics.legendre.SumPlan;
import org.tesseral.model.Coefficients;

/**
 * Computes one Cartesian component of one layer of the table, on one thread.
 *
 * <p>Each Chebyshev term is a series of spherical harmonics, whose degrees are weighted by that term of their own power
 * of a/r, so it takes one synthesis on the unit sphere. The spline's damping is divided out of the Fourier coefficients
 * along the rings, and undone by a recursive filter along the meridians.
 */
final class LayerBuilder {
    /** From this size on, the vector FFT saves more time than it takes to compile. It is bitwise the same at any width. */
    static final int FLOATS_FOR_VECTORS = 8_000_000;

    /** The recursive filter starts so many rows beyond each pole, in which it forgets its start to 10⁻¹¹. */
    private static final int RUN_UP = 44;

    private final TableLayer layer;
    private final int rings;

    private final Series series;
    private final List<Ring> northernRings;
    private final int lanes;
    private final Spectrum ofRing;
    private final Spectrum spectrum;
    private final LongitudeSum longitudes;

    /** One term on the mesh, from longitude 0, with {@link #RUN_UP} rows more at each end. */
    private final double[][] rows;

    /** The coefficients are those of the component, up to the layer's degree. */
    LayerBuilder(TableLayer layer, Coefficients component) {
        this.layer = layer;
        rings = layer.rings();

        series = Series.of(component);
        northernRings = IntStream.range(0, (rings + 1) / 2)
                .mapToDouble(row -> 180 * (row + 0.5) / rings)
                .mapToObj(colatitude -> new Ring(Phases.cosDegrees(colatitude), Phases.sinDegrees(colatitude), 1))
                .toList();
        Kernel fft = layer.floats() >= FLOATS_FOR_VECTORS ? Kernel.best() : Kernel.SCALAR;
        lanes = fft.lanes();
        ofRing = new Spectrum(series.degree(), Kernel.SCALAR);
        spectrum = new Spectrum(series.degree(), fft);
        spectrum.orders = series.degree() + 1;
        longitudes = LongitudeSum.weighted(
                fft, series.degree(), 2 * rings, 2 * rings, m -> 1 / BSpline.damping(Math.PI * m / rings));
        rows = new double[rings + 2 * RUN_UP][2 * rings];
    }

    /** The heap that a builder takes, in bytes. */
    static long bytes(TableLayer layer) {
        long doubles = 2L * layer.rings() * (layer.rings() + 2 * RUN_UP + layer.degree() + 2);
        return layer.floats() / 3 * Float.BYTES + doubles * Double.BYTES + Coefficients.bytes(layer.degree() + 1);
    }

    /** Writes the component into its place in each node. */
    void fill(int axis, float[] nodes) {
        // The terms are gathered apart and interleaved at the end, so that the table passes through the cache only
        // once.
        float[][][] terms = new float[layer.storedRows()][TERMS][layer.storedColumns()];
        for (int term = 0; term < TERMS; term++) {
            synthesise(term);
            continueOverPoles();
            for (double pole : BSpline.POLES) {
                filterAlongMeridians(pole);
            }
            for (int row = 0; row < terms.length; row++) {
                round(rows[RUN_UP - BSpline.WIDTH / 2 + row], terms[row][term]);
            }
        }
        for (int row = 0; row < terms.length; row++) {
            interleave(terms[row], nodes, TableLayer.START + row * layer.storedColumns() * NODE + axis * TERMS);
        }
    }

    private void synthesise(int term) {
        double[] weights = TableLayer.chebyshevTerm(layer.innerRatio(), layer.outerRatio(), term, series.degree());
        SumPlan plan = new SumPlan(series.weighted(k -> weights[k]), List.of(Derivative.VALUE), OptionalDouble.of(1));
        // The vector kernel would skip negligible terms by whole vectors, so its last bits would depend on their width.
        LumpedSums sums = new LumpedSums(plan, Kernel.SCALAR, true);
        sums.compute(northernRings);
        for (int first = 0; first < rings; first += lanes) {
            Arrays.fill(spectrum.values, 0);
            for (int row = first; row < Math.min(rings, first + lanes); row++) {
                boolean south = row >= northernRings.size();
                sums.spectrum(Derivative.VALUE, south ? rings - 1 - row : row, south, ofRing);
                for (int i = 0; i < 2 * ofRing.orders; i++) {
                    spectrum.values[i * lanes + row - first] = ofRing.values[i];
                }
            }
            // The spare lanes of the last vector fall on rows beyond the pole, which are filled afterwards.
            longitudes.sum(spectrum, Arrays.copyOfRange(rows, RUN_UP + first, RUN_UP + first + lanes));
        }
    }

    /** Beyond a pole a meridian continues as the opposite one. */
    private void continueOverPoles() {
        for (int row = 0; row < rows.length; row++) {
            int alongCircle = Math.floorMod(row - RUN_UP, 2 * rings);
            if (alongCircle >= rings) {
                double[] source = rows[RUN_UP + 2 * rings - 1 - alongCircle];
                System.arraycopy(source, 0, rows[row], rings, rings);
                System.arraycopy(source, rings, rows[row], 0, rings);
            } else if (alongCircle != row - RUN_UP) {
                System.arraycopy(rows[RUN_UP + alongCircle], 0, rows[row], 0, 2 * rings);
            }
        }
    }

    /** One pole of the filter, southwards and then northwards. Each pass leaves a constant as it is. */
    private void filterAlongMeridians(double pole) {
        for (int row = 1; row < rows.length; row++) {
            blend(rows[row], rows[row - 1], pole);
        }
        for (int row = rows.length - 2; row >= 0; row--) {
            blend(rows[row], rows[row + 1], pole);
        }
    }

    private static void blend(double[] row, double[] previous, double pole) {
        for (int column = 0; column < row.length; column++) {
            row[column] = (1 - pole) * row[column] + pole * previous[column];
        }
    }

    /** The stored columns start with the margin west of longitude −180°. */
    private void round(double[] row, float[] stored) {
        int column = rings - BSpline.CENTRE;
        for (int i = 0; i < stored.length; i++) {
            stored[i] = (float) row[column];
            column = column + 1 == row.length ? 0 : column + 1;
        }
    }

    private static void interleave(float[][] terms, float[] nodes, int start) {
        for (int term = 0; term < TERMS; term++) {
            float[] row = terms[term];
            for (int column = 0; column < row.length; column++) {
                nodes[start + column * NODE + term] = row[column];
            }
        }
    }
}
