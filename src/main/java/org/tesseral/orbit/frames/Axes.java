package org.tesseral.orbit.frames;

import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Kepler;

/**
 * One frame as seen from the inertial axes on which orbits are integrated, for one thread. TOD and TEME count as
 * inertial at each instant, as is the custom: velocities are only turned.
 */
public interface Axes {
    Axes INERTIAL = fixed(new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1});

    static Axes fixed(double[] matrix) {
        return time -> matrix;
    }

    /** From inertial coordinates to these, in an array that the next call may overwrite. */
    double[] matrix(double time);

    /** Adds {@code sign} times the velocity at which these axes carry the state's position along. */
    default void addTransport(double time, double[] inertial, double sign) {}

    /** Turns an inertial state, in place, into the state that is seen on these axes. */
    default void fromInertial(double time, double[] state) {
        addTransport(time, state, -1);
        Vectors.rotate(matrix(time), state, state);
    }

    /** The reverse. A state made from elements has an inertial velocity already, which is only turned. */
    default void toInertial(double time, double[] state, boolean velocityIsRelative) {
        Vectors.rotate(Vectors.transposed(matrix(time)), state, state);
        if (velocityIsRelative) {
            addTransport(time, state, 1);
        }
    }

    /** Elements describe inertial motion, so they refer to where the axes are at that instant. */
    default Elements elements(double time, double[] inertial, double gm) {
        return Kepler.elements(Vectors.rotated(matrix(time), inertial), gm);
    }

    final class BodyFixed implements Axes {
        private final BodyOrientation orientation;
        private final double[] matrix = new double[9];
        private final double[] spin = new double[3];

        public BodyFixed(BodyOrientation orientation) {
            this.orientation = orientation;
        }

        @Override
        public double[] matrix(double time) {
            orientation.toBody(time, matrix);
            return matrix;
        }

        @Override
        public void addTransport(double time, double[] inertial, double sign) {
            orientation.spin(time, spin);
            Vectors.addTransport(inertial, spin, sign);
        }
    }
}
