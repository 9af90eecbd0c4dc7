package org.tesseral.orbit.events;

import java.io.Serializable;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.math.Vectors;

/** A ground station: its position, and its up, east and north directions, on the body's axes. */
public final class Station implements Serializable {
    private static final long serialVersionUID = 1L;

    /** A zero within this share of a step from one of its ends is close to that end. */
    private static final double CLOSE_TO_AN_END = 0.01;

    final String name;
    final double[] position;
    final double[] up;

    /** The sine of the least elevation at which it sees a spacecraft. */
    final double sinMask;

    private final double[] east;
    private final double[] north;

    /** The angles are in degrees, and the height in metres above the body's shape. */
    public Station(String name, Ellipsoid shape, double lat, double lon, double height, double mask) {
        this.name = name;
        double sinLat = StrictMath.sin(Math.toRadians(lat));
        double cosLat = StrictMath.cos(Math.toRadians(lat));
        double sinLon = StrictMath.sin(Math.toRadians(lon));
        double cosLon = StrictMath.cos(Math.toRadians(lon));
        double normal = shape.primeVerticalRadius(sinLat);
        up = new double[] {cosLat * cosLon, cosLat * sinLon, sinLat};
        east = new double[] {-sinLon, cosLon, 0};
        north = new double[] {-sinLat * cosLon, -sinLat * sinLon, cosLat};
        position = new double[] {
            (normal + height) * up[0],
            (normal + height) * up[1],
            (normal * (1 - shape.eccentricitySquared()) + height) * sinLat
        };
        sinMask = StrictMath.sin(Math.toRadians(mask));
    }

    /** A spacecraft as a station sees it at one time, for one thread. */
    static final class View {
        final double[] offset = new double[3];
        double time;
        double range;
        double rangeRate;

        /** The sine of the elevation less that of the mask, and its rate. */
        double margin;

        double marginRate;

        /** The state is on the body's axes, and relative to them. */
        View of(Station station, double at, double[] state) {
            time = at;
            for (int i = 0; i < 3; i++) {
                offset[i] = state[i] - station.position[i];
            }
            range = Math.max(Double.MIN_NORMAL, Math.sqrt(Vectors.dot(offset, offset)));
            double perRange = 1 / range;
            double sine = Vectors.dot(offset, station.up) * perRange;
            rangeRate = Vectors.velocityAlong(state, offset) * perRange;
            margin = sine - station.sinMask;
            marginRate = (Vectors.velocityAlong(state, station.up) - sine * rangeRate) * perRange;
            return this;
        }
    }

    /** Degrees from north through east. */
    double azimuth(View view) {
        return Trig.wrapped(
                Math.toDegrees(Trig.atan2(Vectors.dot(view.offset, east), Vectors.dot(view.offset, north))), 360);
    }

    /** Degrees. */
    double elevation(View view) {
        return Math.toDegrees(Trig.atan2(
                Vectors.dot(view.offset, up),
                Vectors.norm(Vectors.dot(view.offset, east), Vectors.dot(view.offset, north), 0)));
    }

    /** The least distance in metres that a spacecraft at this place on the body's axes must go to come into view; negative if it is in view. */
    double clearance(double[] place) {
        double x = place[0] - position[0];
        double y = place[1] - position[1];
        double z = place[2] - position[2];
        return (sinMask * Vectors.norm(x, y, z) - (x * up[0] + y * up[1] + z * up[2])) / (1 + Math.abs(sinMask));
    }

    /** Holds for a step that is too far away to come into view, or has no rise, no setting and no turn of elevation or range. */
    LaneCondition uneventful(Passes.OverGround steps) {
        LaneVector place = steps.place();
        LaneVector offset =
                new LaneVector(place.x.minus(position[0]), place.y.minus(position[1]), place.z.minus(position[2]));
        LaneScalar height = upward(offset);
        LaneScalar below = offset.normSquared().sqrt().times(sinMask).minus(height);
        LaneScalar receding = offset.dot(steps.velocity());
        LaneScalar rising = upward(steps.velocity()).times(offset.normSquared()).minus(height.times(receding));
        LaneCondition steady =
                keepsSign(below, steps).and(keepsSign(receding, steps)).and(keepsSign(rising, steps));
        return steps.way()
                .times(-1 - Math.abs(sinMask))
                .plus(below)
                .isPositive()
                .or(steady);
    }

    private LaneScalar upward(LaneVector v) {
        return v.x.times(up[0]).plus(v.y.times(up[1])).plus(v.z.times(up[2]));
    }

    /** A zero close to an end counts for both steps there, since the detector's rounding may put it in either. */
    private static LaneCondition keepsSign(LaneScalar atEnd, Passes.OverGround steps) {
        LaneScalar atStart = steps.ends().trace(atEnd).atStart();
        return atEnd.minus(atStart)
                .squared()
                .times(-CLOSE_TO_AN_END)
                .plus(atStart.times(atEnd))
                .isPositive();
    }
}
