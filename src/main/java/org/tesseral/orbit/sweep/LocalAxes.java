package org.tesseral.orbit.sweep;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.tesseral.orbit.math.Vectors;

/** The local orbital frames, which follow from a position and an inertial velocity. The third axis is always along r × v. */
public enum LocalAxes {
    /** Radial, transverse and normal, taken as inertial: velocities are only rotated, as in a CDM. */
    RTN,
    /** The same, with velocities as seen from axes that turn with the orbit. */
    RTN_ROTATING,
    /** Along the velocity, towards the body's side of it, and normal; taken as inertial. */
    TNW;

    /** The matrix from inertial coordinates to these. */
    public double[] matrix(double[] state) {
        Vector3D normal = new Vector3D(Vectors.angularMomentum(state)).normalize();
        int at = this == TNW ? 3 : 0;
        Vector3D first = new Vector3D(state[at], state[at + 1], state[at + 2]).normalize();
        return Stream.of(first, normal.crossProduct(first), normal)
                .flatMapToDouble(axis -> Arrays.stream(axis.toArray()))
                .toArray();
    }

    /** Turns an error on these axes, in place, into one on the inertial axes. */
    void toInertial(double[] state, double[] error) {
        Vectors.rotate(Vectors.transposed(matrix(state)), error, error);
        if (this == RTN_ROTATING) {
            double[] spin = Vectors.angularMomentum(state);
            Vectors.addTransport(error, spin, 1 / Vectors.dot(state, state));
        }
    }
}
