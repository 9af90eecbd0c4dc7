package org.tesseral.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tesseral.text.Refusal;

/**
 * A triangle of fully normalised (4π) spherical-harmonic coefficients, without the Condon–Shortley phase.
 *
 * <p>Each order has its own arrays, indexed by n − m: the kernels walk them in that direction, and no array nears
 * Java's size limit. The arrays are changed only while a model is being loaded.
 */
public final class Coefficients implements Serializable {
    /** The highest degree accepted anywhere. */
    public static final int MAX_DEGREE = 43_200;

    /** Every coefficient is smaller than this, so that sums of their squares stay finite. */
    public static final double LARGEST = 1e100;

    /** Long-lived arrays may be confined to two thirds of the heap, and a job needs room beside the model. */
    private static final double USABLE_SHARE = 0.5;

    private static final long serialVersionUID = 1L;

    private final double[][] cosines;
    private final double[][] sines;

    /** Takes the arrays as they are: {@code cosines[m][n - m]} is C̄ₙₘ. */
    public Coefficients(double[][] cosines, double[][] sines) {
        for (int m = 0; m < cosines.length; m++) {
            if (cosines[m].length != cosines.length - m || sines[m].length != cosines.length - m) {
                throw new IllegalArgumentException("order " + m + " does not fit degree " + (cosines.length - 1));
            }
        }
        this.cosines = cosines;
        this.sines = sines;
    }

    public static Coefficients zeros(int degree) {
        return new Coefficients(new double[0][], new double[0][]).resized(degree);
    }

    /** The heap that a triangle of this degree takes, in bytes. */
    public static long bytes(int degree) {
        return (degree + 1L) * (degree + 2L) * Double.BYTES;
    }

    /** Checks that this many sets of coefficients of the degree will fit in the heap, before they are allocated. */
    public static void requireRoom(String model, int degree, int copies) {
        long needed = copies * bytes(degree);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > USABLE_SHARE * heap) {
            int fitting = (int) Math.sqrt(USABLE_SHARE * heap / copies / Double.BYTES) - 2;
            throw Refusal.TOO_LARGE.of(
                    "%s needs %s MB to degree %s, more than half of the %s MB heap; give {--degree} %s or less, or a"
                            + " larger heap with --conf spark.driver.memory=SIZE",
                    model, needed >> 20, degree, heap >> 20, fitting);
        }
    }

    public int degree() {
        return cosines.length - 1;
    }

    /** C̄ₙₘ, or zero beyond the degree. */
    public double c(int n, int m) {
        return n > degree() ? 0 : cosines[m][n - m];
    }

    /** S̄ₙₘ, or zero beyond the degree. */
    public double s(int n, int m) {
        return n > degree() ? 0 : sines[m][n - m];
    }

    public void set(int n, int m, double c, double s) {
        cosines[m][n - m] = c;
        sines[m][n - m] = s;
    }

    /** Multiplies each degree, in place, by its factor. */
    public void scaleDegrees(IntToDoubleFunction factorOfDegree) {
        double[] factors = new double[degree() + 1];
        Arrays.setAll(factors, factorOfDegree);
        for (int m = 0; m <= degree(); m++) {
            for (int n = m; n <= degree(); n++) {
                cosines[m][n - m] *= factors[n];
                sines[m][n - m] *= factors[n];
            }
        }
    }

    /** The C̄ₙₘ of one order, indexed by n − m. Not a copy. */
    public double[] cosines(int m) {
        return cosines[m];
    }

    /** The S̄ₙₘ of one order, indexed by n − m. Not a copy. */
    public double[] sines(int m) {
        return sines[m];
    }

    /** Adds a multiple of another triangle, in place, as far as both reach. */
    public void add(double factor, Coefficients other) {
        int reach = Math.min(degree(), other.degree());
        for (int m = 0; m <= reach; m++) {
            for (int i = 0; i <= reach - m; i++) {
                cosines[m][i] += factor * other.cosines[m][i];
                sines[m][i] += factor * other.sines[m][i];
            }
        }
    }

    /** Σₘ C̄ₙₘ² + S̄ₙₘ² of one degree. */
    public double degreeVariance(int n) {
        double sum = 0;
        for (int m = 0; m <= n; m++) {
            sum += c(n, m) * c(n, m) + s(n, m) * s(n, m);
        }
        return sum;
    }

    /** The root mean square over the sphere of the series up to a degree. */
    public double rootMeanSquare(int highest) {
        return Math.sqrt(IntStream.rangeClosed(0, Math.min(highest, degree()))
                .mapToDouble(this::degreeVariance)
                .sum());
    }

    /** This triangle with another C̄ₙ₀. The two share all other orders. */
    public Coefficients withZonal(int n, double value) {
        double[][] newCosines = cosines.clone();
        newCosines[0] = cosines[0].clone();
        newCosines[0][n] = value;
        return new Coefficients(newCosines, sines);
    }

    /** A copy cut, or padded with zeros, to the given degree. */
    public Coefficients resized(int degree) {
        double[][] newCosines = new double[degree + 1][];
        double[][] newSines = new double[degree + 1][];
        for (int m = 0; m <= degree; m++) {
            int length = degree + 1 - m;
            newCosines[m] = m <= degree() ? Arrays.copyOf(cosines[m], length) : new double[length];
            newSines[m] = m <= degree() ? Arrays.copyOf(sines[m], length) : new double[length];
        }
        return new Coefficients(newCosines, newSines);
    }
}
