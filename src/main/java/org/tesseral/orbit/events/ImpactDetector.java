package org.tesseral.orbit.events;

import java.time.Instant;
import java.util.Locale;
import java.util.OptionalDouble;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.integration.Arc;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.time.DailySeries;
import org.tesseral.time.Epoch;

/** Where a flight reaches the surface of another body, and how much the flight depends on where that body is. */
public final class ImpactDetector extends EventDetector {
    private final Obstacle body;
    private final Epoch epoch;
    private final DailySeries.Cursor position;
    private final double[] relative = new double[6];
    private boolean following;
    private OptionalDouble impact = OptionalDouble.empty();

    /** ∫ GM/d³ dt over the flight, and its integral in turn. */
    private double gradientSum;

    private double sensitivity;

    /** The time up to which that is summed, and the end of the latest arc. */
    private double summed;

    private double followed;

    public ImpactDetector(Arc arc, Obstacle body, Epoch epoch) {
        super(arc, true);
        this.body = body;
        this.epoch = epoch;
        position = body.position().from(epoch);
    }

    public boolean startsInside(double[] state) {
        begin(state);
        return value <= 0;
    }

    /** Follows the latest arc between two times, given the height over the central body at the second. */
    public void followArc(double from, double to, double height) {
        boolean near = height > body.clearRadius();
        if (near) {
            if (!following) {
                resume(from);
            }
            follow(to, stateAt(to));
            double range = Math.max(0, value) + body.radius();
            sensitivity += Math.abs(from - summed) * gradientSum;
            gradientSum += Math.abs(to - from) * body.gm() / (range * range * range);
            sensitivity += Math.abs(to - from) * gradientSum;
            summed = to;
        }
        followed = to;
        following = near;
    }

    /** Whether it must see the next arc, wherever that ends. */
    public boolean isFollowing() {
        return following;
    }

    @Override
    void measure(double time, double[] state, boolean exactly) {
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
    boolean matters(double lowest, double highest) {
        return lowest < 0;
    }

    @Override
    void crossed(double time, boolean toPositive) {
        if (!toPositive && impact.isEmpty()) {
            impact = OptionalDouble.of(time);
        }
    }

    public OptionalDouble impact() {
        return impact;
    }

    /** About how far the flight's end moves for each metre by which the body is misplaced. */
    public double sensitivity() {
        return sensitivity + Math.abs(followed - summed) * gradientSum;
    }

    /** What happened at a time, a state and the date that these are. */
    public String describe(double time, double[] state, Instant date) {
        measure(time, state, true);
        String event = "hit " + body.name() + " at " + date;
        if (body.axes().isEmpty()) {
            return event;
        }
        double[] place = new double[3];
        Vectors.rotate(body.axes().get().at(epoch.plus(time)), relative, place);
        new GeodeticConverter(Ellipsoid.sphere(body.radius())).locate(place.clone(), place, 0);
        return String.format(Locale.ROOT, "%s, at its latitude %.3f, longitude %.3f", event, place[0], place[1]);
    }
}
