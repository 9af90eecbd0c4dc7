package org.tesseral.model;

import org.tesseral.text.Refusal;

/** Refuses coefficients that would not fit in the Java heap, before they are allocated. */
public final class Heap {
    /** Long-lived arrays may be confined to two thirds of the heap, and a job needs room beside the model. */
    private static final double USABLE_SHARE = 0.5;

    private static final long MEGABYTE = 1 << 20;

    private Heap() {}

    /** Checks that this many sets of coefficients of the degree will fit. */
    public static void require(String model, int degree, int copies) {
        long needed = copies * Coefficients.bytes(degree);
        long heap = Runtime.getRuntime().maxMemory();
        if (needed > USABLE_SHARE * heap) {
            int fitting = (int) Math.sqrt(USABLE_SHARE * heap / copies / Double.BYTES) - 2;
            throw Refusal.TOO_LARGE.of(
                    "%s needs %s MB to degree %s, more than half of the %s MB heap; give {--degree} %s or less, or a"
                            + " larger heap with --conf spark.driver.memory=SIZE",
                    model, needed / MEGABYTE, degree, heap / MEGABYTE, fitting);
        }
    }
}
