package org.tesseral.orbit.events;

import java.util.Locale;
import java.util.Optional;
import org.tesseral.orbit.environment.LaneHeights;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;

/** Records the lowest and the highest point, and stops the propagation at the floor: the surface, or the re-entry height. */
public final class HeightDetector extends ZeroDetector {
    /** A start within this many metres of the floor counts as on it. */
    public static final double ON_THE_FLOOR = 1e-3;

    /** The extreme heights of a propagation, in metres. */
    public record Extremes(double lowest, double highest) {}

    private final GeodeticConverter geodetic;
    private final double floor;

    /** Two rows: the middle of the known range of heights over the floor, and half its width. */
    private final LaneRow range;

    private final double[] pole = new double[3];
    private final double[] toBody = new double[9];
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    private HeightDetector(Step step, StepEnds.Signal height, LaneRow range, double floor) {
        super(step, height, true);
        this.range = range;
        this.floor = floor;
        geodetic = new GeodeticConverter(step.environment.shape);
    }

    /** The floor is a height in metres. */
    public static DetectorModel.Screen addTo(StepEnds ends, double floor) {
        LaneScalar radiusSquared = ends.position.normSquared();
        LaneScalar north = ends.north.value().atEnd();
        LaneHeights heights =
                LaneHeights.of(ends.orbits.environment.shape, radiusSquared, radiusSquared.inverseSqrt(), north);
        StepEnds.Signal height = ends.signal(
                heights.height().minus(floor),
                heights.climb(
                        ends.position.dot(ends.velocity),
                        north.times(ends.north.rate().atEnd())));
        LaneRow range = ends.orbits.lanes.newRows(2);
        LaneScalar last = height.value().atEnd();
        LaneCondition noNewExtreme = height.rate()
                .keepsSign()
                .or(range.row(1).minus(last.minus(range).abs()).exceeds(height.swing()));
        return DetectorModel.Screen.acting(
                last.isPositive().and(noNewExtreme), step -> new HeightDetector(step, height, range, floor));
    }

    /** Stops at once an orbit that is below the floor, or on it and sinking. */
    @Override
    public Optional<Action> begin(double time, double[] state) {
        double[] place = new double[3];
        step.orientation.toBody(time, toBody);
        Vectors.rotate(toBody, state, place);
        geodetic.locate(place.clone(), place, 0);
        include(place[2]);
        super.begin(time, state);
        if (Math.abs(value) <= ON_THE_FLOOR && rate * step.orbit.direction > 0) {
            resume(time, ON_THE_FLOOR, rate);
        } else if (value <= 0) {
            return Optional.of(stopAt(time));
        }
        return Optional.empty();
    }

    @Override
    public Optional<Action> follow() {
        Optional<Action> impact = super.follow();
        range.set(step.lane, (lowest + highest) / 2 - floor);
        range.row(1).set(step.lane, (highest - lowest) / 2);
        return impact;
    }

    @Override
    protected void measure(double time, double[] state, boolean exactly) {
        if (exactly && step.environment.hasPolarMotion()) {
            step.orientation.toBody(time, toBody);
            System.arraycopy(toBody, 6, pole, 0, 3);
        } else {
            // Leaving out polar motion changes a height by 5 cm at most.
            step.orientation.pole(time, pole);
        }
        double north = Vectors.dot(state, pole);
        value = geodetic.height(Vectors.dot(state, state), north) - floor;
        if (exactly) {
            geodetic.refine(Vectors.dot(state, state), north);
        }
        rate = geodetic.climb(north, Vectors.velocityAlong(state, state), Vectors.velocityAlong(state, pole));
    }

    @Override
    protected boolean matters(double low, double high) {
        return low + floor < lowest || high + floor > highest;
    }

    @Override
    protected void crossed(double time, boolean toPositive) {
        if (!toPositive) {
            act(stopAt(time));
        }
    }

    @Override
    protected void turned(double time, double extreme) {
        if (!hasActed()) {
            include(extreme + floor);
        }
    }

    private void include(double height) {
        lowest = Math.min(lowest, height);
        highest = Math.max(highest, height);
    }

    private Action stopAt(double time) {
        return new Action.Stop(
                time,
                true,
                last -> String.format(
                        Locale.ROOT,
                        "%s at %s, latitude %.3f, longitude %.3f",
                        floor > 0 ? "re-entered (80 km high)" : "reached the surface",
                        last.time(),
                        last.lat(),
                        last.lon()));
    }

    @Override
    public Optional<Extremes> finish(OrbitSample last, double[] state) {
        include(last.height());
        return Optional.of(new Extremes(lowest, highest));
    }
}
