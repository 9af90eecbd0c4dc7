package org.tesseral.orbit.environment;

import java.util.Optional;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.IersOrientation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.orbit.time.Epoch;

/** One orbit as the forces see it: where its integrator wants the acceleration, and their answer. SI units, inertial. */
public final class Lane {
    /** Seconds from the orbit's epoch. */
    public double time;

    public double x;
    public double y;
    public double z;
    public double vx;
    public double vy;
    public double vz;

    /** The acceleration without the central term, which the integrators add. */
    public double ax;

    public double ay;
    public double az;

    /** The sum of 1/h⁴ over the longest steps h that each force can bear here. */
    public double stepLimit;

    /** The step that led here and the next two, in seconds, from an integrator that plans ahead. */
    public final double[] steps = new double[3];

    /** Why the flight cannot go on, if a force finds that it cannot. */
    public Optional<String> fault = Optional.empty();

    public final Epoch epoch;
    public final Spacecraft spacecraft;
    public final BodyOrientation orientation;
    public final DailySeries.Cursor sun;
    public final DailySeries.Cursor moon;

    /** From inertial to body axes at {@link #time}. */
    public final double[] toBody = new double[9];

    /** The acceleration by all the attracting masses, for the forces that come after them. */
    public final double[] attraction = new double[3];

    /** The body's rate of spin, in rad/s. */
    private final double spin;

    public Lane(EnvironmentTables environment, InitialState initialState) {
        double[] state = initialState.state().toArray();
        epoch = Epoch.of(initialState.epoch());
        spacecraft = initialState.spacecraft();
        orientation = environment.orientation(initialState.epoch());
        sun = environment.sun.from(epoch);
        moon = environment.moon.from(epoch);

        spin = environment.rotation() instanceof Rotation.Uniform uniform
                ? Math.toRadians(uniform.rate())
                : Trig.TURN * IersOrientation.TURNS_PER_SECOND;
        moveTo(0, state);
    }

    public void moveTo(double newTime, double[] state) {
        time = newTime;
        x = state[0];
        y = state[1];
        z = state[2];
        vx = state[3];
        vy = state[4];
        vz = state[5];
    }

    /** Turns the body to the lane's time, and clears the sums. */
    public void prepare() {
        orientation.toBody(time, toBody);
        ax = 0;
        ay = 0;
        az = 0;
        stepLimit = 0;
    }

    public void accelerate(double scale, double alongX, double alongY, double alongZ) {
        ax += scale * alongX;
        ay += scale * alongY;
        az += scale * alongZ;
    }

    public double radiusSquared() {
        return x * x + y * y + z * z;
    }

    public double speedSquared() {
        return vx * vx + vy * vy + vz * vz;
    }

    /** r·v. */
    public double radialProduct() {
        return x * vx + y * vy + z * vz;
    }

    /** The position along the body's axis 0, 1 or 2. */
    public double onBodyAxis(int axis) {
        return toBody[3 * axis] * x + toBody[3 * axis + 1] * y + toBody[3 * axis + 2] * z;
    }

    /** With {@link #groundVy} and {@link #groundVz}, the velocity relative to the turning body and its air. */
    public double groundVx() {
        return vx - spin * (toBody[7] * z - toBody[8] * y);
    }

    public double groundVy() {
        return vy - spin * (toBody[8] * x - toBody[6] * z);
    }

    public double groundVz() {
        return vz - spin * (toBody[6] * y - toBody[7] * x);
    }

    public double groundSpeedSquared() {
        return groundVx() * groundVx() + groundVy() * groundVy() + groundVz() * groundVz();
    }
}
