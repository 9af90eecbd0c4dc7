package org.tesseral.orbit.events;

import java.util.Optional;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.time.DailySeries;

/** Records the eclipses: the times for which the central body hides the Sun's centre. */
public final class EclipseDetector extends ZeroDetector {
    private final DailySeries.Cursor sun;
    private final Shadow shadow;
    private final double[] pole = new double[3];
    private boolean dark;
    private double darkSince;
    private double total;
    private double longest;

    private EclipseDetector(Step step, StepEnds.Signal clearance) {
        super(step, clearance, false);
        shadow = new Shadow(step.environment.shape);
        sun = step.environment.sun().from(step.orbit.epoch);
    }

    /** The function is the {@link Shadow#clearance}. */
    public static DetectorModel.Screen addTo(StepEnds ends) {
        EnvironmentTables environment = ends.orbits.environment;
        LaneVector position = ends.position;
        LaneVector sun = ends.tables.vector(environment.sun());
        Shadow.InLanes view = new Shadow(environment.shape)
                .lookFrom(position, position.normSquared(), ends.north.value().atEnd(), sun.minus(position), ends.pole);
        StepEnds.Signal clearance = ends.signal(
                view.clearance(),
                position.dot(ends.velocity)
                        .over(view.tangent().plus(1))
                        .plus(ends.velocity.dot(sun).times(view.perSunRange())));
        return DetectorModel.Screen.recording(clearance.hasNoZero(), step -> new EclipseDetector(step, clearance));
    }

    @Override
    public Optional<Action> begin(double time, double[] state) {
        Optional<Action> none = super.begin(time, state);
        dark = !(value > 0);
        return none;
    }

    @Override
    protected void measure(double time, double[] state, boolean exactly) {
        double[] position = sun.at(time);
        step.orientation.pole(time, pole);
        shadow.lookFrom(state[0], state[1], state[2], position, pole);
        value = shadow.clearance();
        rate = shadow.clearanceRate(Vectors.velocityAlong(state, state), Vectors.velocityAlong(state, position));
    }

    @Override
    protected void crossed(double time, boolean toPositive) {
        if (toPositive) {
            double length = current(time);
            total += length;
            longest = Math.max(longest, length);
        }
        dark = !toPositive;
        darkSince = time;
    }

    /** An eclipse that is cut by the start or the end counts for the part within the propagation. */
    @Override
    public Optional<Lighting> finish(OrbitSample last, double[] state) {
        double end = last.elapsed();
        return Optional.of(new Lighting(
                end == 0 ? (dark ? 1 : 0) : (total + current(end)) / Math.abs(end),
                Math.max(longest, current(end)),
                NodeDetector.localTime(step, 0, step.orbit.start.state().toArray()),
                NodeDetector.localTime(step, end, state)));
    }

    private double current(double time) {
        return dark ? Math.abs(time - darkSince) : 0;
    }
}
