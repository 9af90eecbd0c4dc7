package org.tesseral.time;

import java.io.Serializable;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Interpolates slowly changing quantities with one quartic polynomial a day, through their values every six hours. That follows the Moon to a few
 * metres and nutation to 10⁻¹³ rad.
 *
 * <p>A day's numbers depend on that day alone, so it is the same whether the driver tabulated it and sent it along or an
 * executor came to need it. Safe to share between threads.
 */
public final class DailySeries implements Serializable {
    private static final long serialVersionUID = 1L;
    /** How many coefficients each quantity has. */
    public static final int TERMS = 5;

    /** The argument of the quartics, per second from noon. */
    public static final double PER_SECOND = 4.0 / Epoch.DAY;

    /** A cursor keeps its day while the argument is below this. Nearer to midnight it looks the day up again, so
     * that the value there does not depend on the times asked for before. */
    public static final double SAME_DAY = 2 - 1e-6;

    private final Source source;
    private final int size;
    private final ConcurrentHashMap<Long, double[]> days = new ConcurrentHashMap<>();

    /** Values that never change. */
    public static final class Constant implements Source {
        private static final long serialVersionUID = 1L;

        private final double[] values;

        public Constant(double... values) {
            this.values = values.clone();
        }

        @Override
        public double[] at(Epoch date) {
            return values.clone();
        }
    }

    /** Computes the quantities exactly, which is too slow to do at every step of an orbit. */
    public interface Source extends Serializable {
        double[] at(Epoch date);
    }

    public DailySeries(Source source, int size) {
        this.source = source;
        this.size = size;
    }

    public void tabulate(long firstDay, long lastDay) {
        for (long day = firstDay; day <= lastDay; day++) {
            coefficients(day);
        }
    }

    /** A reader for one thread, whose times are seconds from the epoch. */
    public Cursor from(Epoch epoch) {
        return new Cursor(epoch);
    }

    /** A day's coefficients, for one quantity after another and the constant term first. Do not change the array. */
    public double[] coefficients(long day) {
        return days.computeIfAbsent(day, this::fit);
    }

    /** Fits a day's polynomials, in powers of the time from noon in units of six hours. */
    private double[] fit(long day) {
        double[][] y = new double[TERMS][];
        for (int node = 0; node < TERMS; node++) {
            y[node] = source.at(new Epoch(day, node * (Epoch.DAY / 4.0)));
        }
        double[] coefficients = new double[size * TERMS];
        for (int i = 0; i < size; i++) {
            double nearOdd = y[3][i] - y[1][i];
            double farOdd = y[4][i] - y[0][i];
            double nearEven = (y[3][i] - y[2][i]) + (y[1][i] - y[2][i]);
            double farEven = (y[4][i] - y[2][i]) + (y[0][i] - y[2][i]);
            coefficients[i * TERMS] = y[2][i];
            coefficients[i * TERMS + 1] = (8 * nearOdd - farOdd) / 12;
            coefficients[i * TERMS + 2] = (16 * nearEven - farEven) / 24;
            coefficients[i * TERMS + 3] = (farOdd - 2 * nearOdd) / 12;
            coefficients[i * TERMS + 4] = (farEven - 4 * nearEven) / 24;
        }
        return coefficients;
    }

    public final class Cursor {

        private final Epoch epoch;
        private final double[] values = new double[size];
        private double[] today = {};
        private double noon = Double.POSITIVE_INFINITY;
        private double valuesTime = Double.POSITIVE_INFINITY;
        private double x;

        private Cursor(Epoch epoch) {
            this.epoch = epoch;
        }

        /** All the quantities, in an array that the next call overwrites. */
        public double[] at(double time) {
            if (time != valuesTime) {
                moveTo(time);
                for (int i = 0; i < values.length; i++) {
                    values[i] = value(i);
                }
                valuesTime = time;
            }
            return values;
        }

        /** Sets the time for {@link #value} and {@link #rate}. */
        public void moveTo(double time) {
            x = (time - noon) * PER_SECOND;
            if (!(Math.abs(x) < SAME_DAY)) {
                long whole = (long) Math.floor((epoch.second() + time) / Epoch.DAY);
                today = coefficients(epoch.day() + whole);
                noon = (whole + 0.5) * Epoch.DAY - epoch.second();
                x = (time - noon) * PER_SECOND;
            }
        }

        public double value(int i) {
            double[] c = today;
            int at = i * TERMS;
            double square = x * x;
            return c[at] + (c[at + 1] * x + square * (c[at + 2] + c[at + 3] * x + c[at + 4] * square));
        }

        /** The quantity's change per second. */
        public double rate(int i) {
            double[] c = today;
            int at = i * TERMS;
            return (c[at + 1] + x * (2 * c[at + 2] + x * (3 * c[at + 3] + x * 4 * c[at + 4]))) * PER_SECOND;
        }
    }
}
