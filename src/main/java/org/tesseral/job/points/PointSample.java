package org.tesseral.job.points;

import java.util.Arrays;
import org.tesseral.field.Places;

/** A sample of evenly spaced rows from a table of unknown length. The spacing doubles whenever the sample is full. */
public final class PointSample {
    static final int MOST = 4096;

    private final double[][] columns = new double[3][MOST];
    private long seen;
    private long stride = 1;
    private int kept;
    private boolean finished;

    /** The stride for a table of so many rows. */
    public static long stride(long rows) {
        long stride = 1;
        while (rows > MOST * stride) {
            stride *= 2;
        }
        return stride;
    }

    /** Takes the next row, unless the table is being read again. */
    public void add(double latitude, double longitude, double height) {
        if (finished) {
            return;
        }
        if (seen == MOST * stride) {
            stride *= 2;
            kept /= 2;
            for (double[] column : columns) {
                for (int i = 0; i < kept; i++) {
                    column[i] = column[2 * i];
                }
            }
        }
        if ((seen++ & (stride - 1)) == 0) {
            columns[0][kept] = latitude;
            columns[1][kept] = longitude;
            columns[2][kept++] = height;
        }
    }

    public Places finish() {
        finished = true;
        return new Places(
                Arrays.copyOf(columns[0], kept), Arrays.copyOf(columns[1], kept), Arrays.copyOf(columns[2], kept));
    }
}
