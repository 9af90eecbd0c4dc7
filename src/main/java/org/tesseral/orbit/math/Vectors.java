package org.tesseral.orbit.math;

/** Three-vector arithmetic on plain arrays. A matrix is nine numbers, row by row; a state is six. */
public final class Vectors {
    private Vectors() {}

    public static double norm(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    public static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    /** The velocity of a state along a direction. */
    public static double velocityAlong(double[] state, double[] direction) {
        return state[3] * direction[0] + state[4] * direction[1] + state[5] * direction[2];
    }

    /** r × v. */
    public static double[] angularMomentum(double[] s) {
        return new double[] {s[1] * s[5] - s[2] * s[4], s[2] * s[3] - s[0] * s[5], s[0] * s[4] - s[1] * s[3]};
    }

    /** Multiplies each three-vector of {@code from} by the matrix. {@code to} may be {@code from}. */
    public static void rotate(double[] matrix, double[] from, double[] to) {
        for (int at = 0; at < to.length; at += 3) {
            double x = from[at];
            double y = from[at + 1];
            double z = from[at + 2];
            to[at] = matrix[0] * x + matrix[1] * y + matrix[2] * z;
            to[at + 1] = matrix[3] * x + matrix[4] * y + matrix[5] * z;
            to[at + 2] = matrix[6] * x + matrix[7] * y + matrix[8] * z;
        }
    }

    /** The same into a new array. */
    public static double[] rotated(double[] matrix, double[] vectors) {
        double[] result = new double[vectors.length];
        rotate(matrix, vectors, result);
        return result;
    }

    public static double[] transposed(double[] m) {
        return new double[] {m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]};
    }

    /** Adds {@code sign} times spin × position to the velocity of a state. */
    public static void addTransport(double[] state, double[] spin, double sign) {
        state[3] += sign * (spin[1] * state[2] - spin[2] * state[1]);
        state[4] += sign * (spin[2] * state[0] - spin[0] * state[2]);
        state[5] += sign * (spin[0] * state[1] - spin[1] * state[0]);
    }

    public static boolean allFinite(double... values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
    }

    /** The matrix to axes that are turned about axis 0, 1 or 2 by an angle in radians. */
    public static double[] turn(int axis, double angle) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        double[] matrix = new double[9];
        matrix[4 * axis] = 1;
        matrix[4 * next] = StrictMath.cos(angle);
        matrix[4 * last] = matrix[4 * next];
        matrix[3 * next + last] = StrictMath.sin(angle);
        matrix[3 * last + next] = -matrix[3 * next + last];
        return matrix;
    }

    /** Of matrices, from left to right. */
    public static double[] product(double[] first, double[]... others) {
        double[] product = first.clone();
        for (double[] other : others) {
            rotate(transposed(other), product, product);
        }
        return product;
    }
}
