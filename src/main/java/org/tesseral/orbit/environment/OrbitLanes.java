package org.tesseral.orbit.environment;

import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.math.Trig;

/**
 * The orbits in flight as the forces see them: where their integrator wants the acceleration, and the answer. Units are
 * SI, and the axes inertial.
 */
public final class OrbitLanes {
    public final Lanes lanes;
    public final EnvironmentTables environment;
    public final LaneObjects<OrbitContext> orbits;
    public final LaneTables tables;
    public final LaneOrientation orientation;

    /** Seconds from each orbit's epoch. */
    public final LaneScalar time;

    public final LaneVector position;
    public final LaneVector velocity;

    /** Without the central term, which the integrators add. */
    public final LaneVector acceleration;

    /** The same by the attracting masses alone, for the forces that come after them. */
    public final LaneVector attraction;

    /** The sum of 1/h⁴ over the longest steps h that each force can bear here. */
    public final LaneScalar stepLimit;

    /** Three rows: the step that led here and the next two, from an integrator that plans ahead. */
    public final LaneScalar steps;

    /** The body's rate of spin, in rad/s. */
    public final double spin;

    /** What {@link #prepare} works out from the state: r², r, 1/r, v², r·v and the position on the body's axes. */
    public LaneScalar radiusSquared;

    public LaneScalar radius;
    public LaneScalar perRadius;
    public LaneScalar speedSquared;
    public LaneScalar radialProduct;
    public LaneVector bodyPosition;

    /** The pole's vector product with the position, which {@link #spin} makes the velocity of the ground. */
    public LaneVector eastward;

    public OrbitLanes(Kernel kernel, EnvironmentTables environment) {
        this.environment = environment;
        lanes = new Lanes(kernel);
        orbits = lanes.newObjects();
        tables = new LaneTables(lanes, orbits);
        orientation = new LaneOrientation(lanes, tables, environment);
        time = lanes.newScalar();
        position = lanes.newVector();
        velocity = lanes.newVector();
        acceleration = lanes.newVector();
        attraction = lanes.newVector();
        stepLimit = lanes.newScalar();
        steps = lanes.newRows(3);
        spin = Trig.TURN * environment.turnsPerSecond();
        radiusSquared = time;
        radius = time;
        perRadius = time;
        speedSquared = time;
        radialProduct = time;
        bodyPosition = position;
        eastward = position;
    }

    public int count() {
        return lanes.count();
    }

    /** Opens a lane for an orbit at its start. */
    public int admit(OrbitContext orbit) {
        int lane = lanes.add();
        orbits.set(lane, orbit);
        tables.admit(lane);
        orientation.admit(lane, environment.orientation(orbit.start.epoch()));
        moveTo(lane, 0, orbit.start.state().toArray());
        return lane;
    }

    public void moveTo(int lane, double newTime, double[] state) {
        time.set(lane, newTime);
        position.set(lane, state, 0);
        velocity.set(lane, state, 3);
    }

    /** Begins an evaluation: frees the temporary rows, works out what the forces share, and clears their sums. */
    public void prepare() {
        lanes.release(0);
        tables.moveTo(time);
        orientation.moveTo(time);
        radiusSquared = position.normSquared();
        perRadius = radiusSquared.inverseSqrt();
        radius = radiusSquared.times(perRadius);
        speedSquared = velocity.normSquared();
        radialProduct = position.dot(velocity);
        bodyPosition = orientation.toBody(position);
        eastward = orientation.pole.cross(position);
        acceleration.x.clear();
        acceleration.y.clear();
        acceleration.z.clear();
        stepLimit.clear();
    }

    /** Asks for at least so many steps a second, given as their square. */
    public void limitStep(LaneScalar rateSquared) {
        stepLimit.addProduct(rateSquared, rateSquared);
    }
}
