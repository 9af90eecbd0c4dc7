package org.tesseral.orbit.events;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.integration.StepInterpolator;
import org.tesseral.table.TableSchema;

/** The latest integration step of one propagation, as its detectors see it. Times are seconds from the orbit's epoch. */
public final class Step {
    public final OrbitContext orbit;
    public final EnvironmentTables environment;
    public final BodyOrientation orientation;

    private final StepEnds ends;
    private final BiConsumer<String, List<Optional<?>>> rows;
    private final double[] state = new double[6];
    private StepInterpolator interpolator;

    int lane;
    double start;
    double end;

    /** Whether uneventful steps have passed unseen since the last one. */
    boolean afterGap;

    /** False if an action or the end of the propagation cuts it short, so that {@link StepEnds} does not describe it. */
    boolean whole;

    public Step(
            OrbitContext orbit,
            StepEnds ends,
            StepInterpolator interpolator,
            BiConsumer<String, List<Optional<?>>> rows) {
        this.orbit = orbit;
        this.ends = ends;
        this.interpolator = interpolator;
        this.rows = rows;
        environment = ends.orbits.environment;
        orientation = environment.orientation(orbit.start.epoch());
    }

    /** Goes on with the interpolator of the orbit's new segment. */
    public void restart(StepInterpolator next) {
        interpolator = next;
        end = orbit.segment.time();
    }

    /** Becomes the step that a lane has just finished. */
    public void take(int newLane) {
        lane = newLane;
        start = ends.time.atStart().get(lane);
        afterGap = start != end;
        end = ends.time.atEnd().get(lane);
        whole = true;
    }

    public void cutAt(double time) {
        end = time;
        whole = false;
    }

    public double end() {
        return end;
    }

    /** The inertial state at a time within the step, in an array that the next call overwrites. */
    public double[] stateAt(double time) {
        interpolator.stateAt(time, state);
        return state;
    }

    /** The state at the end, in that same array. */
    public double[] endState() {
        if (!whole) {
            return stateAt(end);
        }
        ends.position.get(lane, state, 0);
        ends.velocity.get(lane, state, 3);
        return state;
    }

    /** Adds a row to a detector's table. Each value is a String, an Instant, a Long or a finite Double. */
    public void write(TableSchema table, Object... values) {
        rows.accept(
                table.name(),
                Arrays.stream(values).<Optional<?>>map(Optional::of).toList());
    }
}
