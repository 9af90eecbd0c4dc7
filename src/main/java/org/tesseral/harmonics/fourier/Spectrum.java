package org.tesseral.harmonics.fourier;

import org.tesseral.harmonics.Kernel;

/** Fourier coefficients Zₘ along one vector of rings: the function is Re Σ Zₘ exp(imλ). */
public final class Spectrum {
    /** By order, real or imaginary part, and lane. */
    public final double[] values;

    /** How many orders, from 0, are in use. */
    public int orders;

    private final SpectralKernel kernel;

    public Spectrum(int highestOrder, Kernel kernel) {
        this.values = new double[2 * kernel.lanes() * (highestOrder + 1)];
        this.kernel = SpectralKernel.of(kernel);
    }

    /** Sums each lane at its own longitude. The three arrays are read or written for one vector from {@code at}. */
    public void sumAt(double[] cosLongitude, double[] sinLongitude, double[] out, int at) {
        kernel.horner(values, orders, cosLongitude, sinLongitude, out, at);
    }
}
