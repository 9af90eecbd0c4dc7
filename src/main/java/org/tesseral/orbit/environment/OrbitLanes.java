package org.tesseral.orbit.environment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import org.tesseral.harmonics.Kernel;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.lanes.VectorRows;
import org.tesseral.orbit.math.Trig;

/**
 * The orbits of a batch as the forces see them: where their integrator wants the acceleration, and the sum so far. Units are
 * SI, and the axes inertial. Making it begins the description of its lanes' step.
 */
public final class OrbitLanes {
    public final Lanes lanes;
    public final EnvironmentTables environment;
    public final LaneObjects<OrbitContext> orbits;

    /** Seconds from each orbit's epoch. */
    public final LaneRow time;

    public final VectorRows position;
    public final VectorRows velocity;

    /** Three rows: the step that led here and the next two, from an integrator that plans ahead. */
    public final LaneRow steps;

    /** How many times the forces have been evaluated in this segment, counting this step. */
    public final LaneRow evaluations;

    /** 1 for a propagation that cannot go on, and otherwise 0. */
    public final LaneRow failed;

    public final LaneTables tables;
    public final LaneOrientation orientation;

    /** The body's rate of spin, in rad/s. */
    public final double spin;

    /** What the forces share: r², r, 1/r, v², r·v and the position on the body's axes. */
    public final LaneScalar radiusSquared;

    public final LaneScalar radius;
    public final LaneScalar perRadius;
    public final LaneScalar speedSquared;
    public final LaneScalar radialProduct;
    public final LaneVector bodyPosition;

    /** The pole's vector product with the position, which {@link #spin} makes the velocity of the ground. */
    public final LaneVector eastward;

    private final List<IntConsumer> admissions = new ArrayList<>();
    private LaneVector acceleration;
    private LaneVector attraction;
    private LaneScalar stepLimit;

    public OrbitLanes(Kernel kernel, EnvironmentTables environment) {
        this.environment = environment;
        lanes = new Lanes(kernel);
        orbits = lanes.newObjects();
        time = lanes.newRow();
        position = lanes.newVector();
        velocity = lanes.newVector();
        steps = lanes.newRows(3);
        evaluations = lanes.newRow();
        failed = lanes.newRow();
        spin = Trig.TURN * environment.turnsPerSecond();
        tables = new LaneTables(lanes, orbits, time);
        evaluations.set(evaluations.plus(1));
        orientation = new LaneOrientation(this, tables, time);
        radiusSquared = position.normSquared();
        radius = radiusSquared.sqrt();
        perRadius = radius.inverse();
        speedSquared = velocity.normSquared();
        radialProduct = position.dot(velocity);
        bodyPosition = orientation.toBody(position);
        eastward = orientation.pole.cross(position);
        acceleration = LaneVector.zero(lanes);
        attraction = acceleration;
        stepLimit = lanes.constant(0);
    }

    /** A row that starts with a number of each orbit's own. */
    public LaneRow perOrbit(ToDoubleFunction<OrbitContext> number) {
        LaneRow row = lanes.newRow();
        admissions.add(lane -> row.set(lane, number.applyAsDouble(orbits.get(lane))));
        return row;
    }

    /** An object for each orbit. */
    public <T> LaneObjects<T> objects(Function<OrbitContext, T> maker) {
        LaneObjects<T> row = lanes.newObjects();
        admissions.add(lane -> row.set(lane, maker.apply(orbits.get(lane))));
        return row;
    }

    /** Opens a lane for an orbit at the start of its segment. */
    public int admit(OrbitContext orbit) {
        int lane = lanes.add();
        orbits.set(lane, orbit);
        admissions.forEach(admission -> admission.accept(lane));
        moveTo(lane, orbit.segment.time(), orbit.segment.state().toArray());
        return lane;
    }

    public void moveTo(int lane, double newTime, double[] state) {
        time.set(lane, newTime);
        position.set(lane, state, 0);
        velocity.set(lane, state, 3);
    }

    /** Says why a lane's propagation cannot go on. */
    public void fail(int lane, String reason) {
        orbits.get(lane).fail(reason);
        failed.set(lane, 1);
    }

    public void accelerate(LaneVector term) {
        acceleration = acceleration.plus(term);
    }

    /** The terms so far. The central term is left to the integrators. */
    public LaneVector acceleration() {
        return acceleration;
    }

    /** Says that the terms so far are all those of attracting masses. */
    public void endAttractions() {
        attraction = acceleration;
    }

    /** Their sum, for the forces that come after them. */
    public LaneVector attraction() {
        return attraction;
    }

    /** Asks for at least so many steps a second, given as their square. */
    public void limitStep(LaneScalar rateSquared) {
        addStepLimit(rateSquared.squared());
    }

    /** The same, given as their fourth power. */
    public void addStepLimit(LaneScalar term) {
        stepLimit = stepLimit.plus(term);
    }

    /** The sum of 1/h⁴ over the longest steps h that were asked for. */
    public LaneScalar stepLimit() {
        return stepLimit;
    }
}
