package org.tesseral.orbit.forces;

import java.util.Optional;
import org.tesseral.harmonics.gradient.AttractionPoint;
import org.tesseral.orbit.Dynamics;
import org.tesseral.orbit.EnvironmentTables;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.IersOrientation;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.StepSizeControl;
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
    public double haste;

    /** The step that led here and the next two, in seconds, from an integrator that plans ahead. */
    public final double[] steps = new double[3];

    /** Why the flight cannot go on, if a force finds that it cannot. */
    public Optional<String> fault = Optional.empty();

    public final Epoch epoch;
    final Spacecraft spacecraft;
    public final BodyOrientation attitude;
    public final StepSizeControl resolution;
    final DailySeries.Cursor sun;
    final DailySeries.Cursor moon;
    final DailySeries.Cursor tides;
    final ShadowFilter shadow;
    final AttractionPoint point = new AttractionPoint();

    /** From inertial to body axes at {@link #time}. {@link Gravity}, always the first force, sets it. */
    public final double[] toBody = new double[9];

    /** The body's rate of spin, in rad/s. */
    private final double spin;

    public Lane(Dynamics dynamics, InitialState departure) {
        EnvironmentTables almanac = dynamics.almanac;
        double[] state = departure.state().toArray();
        resolution = new StepSizeControl(dynamics.strength, dynamics.gm, state, dynamics.plan.tolerance());
        shadow = new ShadowFilter(this, dynamics.gm);
        epoch = Epoch.of(departure.epoch());
        spacecraft = departure.spacecraft();
        attitude = almanac.attitude(departure.epoch());
        sun = almanac.sun.from(epoch);
        moon = almanac.moon.from(epoch);
        tides = almanac.tides.from(epoch);
        spin = almanac.rotation() instanceof Rotation.Uniform uniform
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

    void accelerate(double scale, double alongX, double alongY, double alongZ) {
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
    double onBodyAxis(int axis) {
        return toBody[3 * axis] * x + toBody[3 * axis + 1] * y + toBody[3 * axis + 2] * z;
    }

    /** With {@link #groundVy} and {@link #groundVz}, the velocity relative to the turning body and its air. */
    double groundVx() {
        return vx - spin * (toBody[7] * z - toBody[8] * y);
    }

    double groundVy() {
        return vy - spin * (toBody[8] * x - toBody[6] * z);
    }

    double groundVz() {
        return vz - spin * (toBody[6] * y - toBody[7] * x);
    }

    public double groundSpeedSquared() {
        return groundVx() * groundVx() + groundVy() * groundVy() + groundVz() * groundVz();
    }
}
