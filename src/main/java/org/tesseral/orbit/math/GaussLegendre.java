package org.tesseral.orbit.math;

/** Gauss–Legendre rules on the interval from 0 to 1. They are arrays for the inner loops, which only read them. */
@SuppressWarnings("MutablePublicArray")
public final class GaussLegendre {
    public static final double[] FOUR_NODES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970263
    };
    public static final double[] FOUR_WEIGHTS = {
        0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
    };
    public static final double[] SIX_NODES = {
        0.03376524289842399, 0.16939530676686773, 0.38069040695840156,
        0.6193095930415985, 0.8306046932331322, 0.966234757101576
    };
    public static final double[] SIX_WEIGHTS = {
        0.08566224618958516, 0.1803807865240693, 0.23395696728634552,
        0.23395696728634552, 0.1803807865240693, 0.08566224618958516
    };

    private GaussLegendre() {}
}
