package org.tesseral.harmonics.fourier;

import org.tesseral.harmonics.Kernel;

/**
 * Fourier coefficients Zₘ along circles of latitude, one circle in each vector lane. The function is Re Σ Zₘ exp(imλ).
 */
public final class Spectrum {
    /** By order, real or imaginary part, and lane. */
    public final double[] values;

    /** How many orders, from 0, are in use. */
    public int orders;

    private final SpectralKernel kernel;
    private final int lanes;

    public Spectrum(int highestOrder, Kernel kernel) {
        this.values = new double[2 * kernel.lanes() * (highestOrder + 1)];
        this.kernel = SpectralKernel.of(kernel);
        this.lanes = kernel.lanes();
    }

    /** Moves the function by 180° of longitude. */
    public void turnHalfway() {
        for (int m = 1; m < orders; m += 2) {
            for (int i = 2 * lanes * m; i < 2 * lanes * (m + 1); i++) {
                values[i] = -values[i];
            }
        }
    }

    /** Sums each lane at its own longitude. The three arrays are read or written for one vector from {@code at}. */
    public void sumAt(double[] cosLongitude, double[] sinLongitude, double[] out, int at) {
        kernel.horner(values, orders, cosLongitude, sinLongitude, out, at);
    }
}
