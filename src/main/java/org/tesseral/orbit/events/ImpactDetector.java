package org.tesseral.orbit.events;

import java.util.Locale;
import java.util.Optional;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.time.DailySeries;

/** Stops a propagation at the surface of another body, and records how much it depends on where that body is. */
public final class ImpactDetector extends ZeroDetector {
    /** About how many metres the end of a propagation moves for each metre by which the body is misplaced. */
    public record Sensitivity(double ratio) {}

    private final Obstacle body;

    /** Positive for a step that ends far enough from the central body to be near this one. */
    private final LaneRow beyond;

    private final DailySeries.Cursor position;
    private final double[] relative = new double[6];

    /** The integral of GM/d³ over time, the integral of that in turn, and the time up to which they are summed. */
    private double gradientSum;

    private double sensitivity;
    private double summed;

    ImpactDetector(Step step, Obstacle body, LaneRow beyond) {
        super(step, null, true);
        this.body = body;
        this.beyond = beyond;
        position = body.position().from(step.orbit.epoch);
    }

    @Override
    public Optional<Action> begin(double time, double[] state) {
        super.begin(time, state);
        return value <= 0 ? Optional.of(stopAt(time, state)) : Optional.empty();
    }

    @Override
    public Optional<Action> follow() {
        if (!(beyond.get(step.lane) > 0)) {
            return Optional.empty();
        }
        Optional<Action> impact = super.follow();
        double range = Math.max(0, value) + body.radius();
        sensitivity += Math.abs(step.start - summed) * gradientSum;
        gradientSum += Math.abs(step.end - step.start) * body.gm() / (range * range * range);
        sensitivity += Math.abs(step.end - step.start) * gradientSum;
        summed = step.end;
        return impact;
    }

    @Override
    protected void measure(double time, double[] state, boolean exactly) {
        position.moveTo(time);
        for (int i = 0; i < 3; i++) {
            relative[i] = state[i] - position.value(i);
            relative[3 + i] = state[3 + i] - position.rate(i);
        }
        double range = Math.sqrt(Vectors.dot(relative, relative));
        value = range - body.radius();
        rate = Vectors.velocityAlong(relative, relative) / range;
    }

    @Override
    protected void crossed(double time, boolean toPositive) {
        if (!toPositive) {
            act(stopAt(time, step.stateAt(time).clone()));
        }
    }

    @Override
    public Optional<Sensitivity> finish(OrbitSample last, double[] state) {
        return Optional.of(new Sensitivity(sensitivity + Math.abs(last.elapsed() - summed) * gradientSum));
    }

    private Action stopAt(double time, double[] state) {
        return new Action.Stop(time, true, last -> "hit " + body.name() + " at " + last.time() + place(time, state));
    }

    private String place(double time, double[] state) {
        if (body.axes() == null) {
            return "";
        }
        measure(time, state, true);
        double[] fixed = Vectors.rotated(body.axes().at(step.orbit.epoch.plus(time)), relative);
        double[] place = new double[3];
        new GeodeticConverter(Ellipsoid.sphere(body.radius())).locate(fixed, place, 0);
        return String.format(Locale.ROOT, ", at its latitude %.3f, longitude %.3f", place[0], place[1]);
    }
}
