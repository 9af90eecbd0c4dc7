package org.tesseral.orbit;

/** Three-vector arithmetic on plain numbers. */
final class Vectors {
    private Vectors() {}

    static double norm(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
