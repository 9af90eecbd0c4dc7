package org.tesseral.orbit.frames;

/** The body's orientation through one flight, for one thread. Times are seconds from the flight's epoch. */
public interface BodyOrientation {
    /** The matrix that takes inertial coordinates to the body's. */
    void toBody(double time, double[] matrix);

    /** The inertial unit vector about which the body spins. */
    void pole(double time, double[] pole);

    /** The body's angular velocity on the inertial axes, in rad/s. */
    void spin(double time, double[] spin);

    /** The matrix that takes inertial coordinates to axes that share the body's equator but not its spin. */
    void toEquator(double time, double[] matrix);
}
