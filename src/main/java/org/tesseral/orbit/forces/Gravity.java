package org.tesseral.orbit.forces;

import java.util.stream.Stream;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoint;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;

/** The static field without its central term, for one thread. */
public final class Gravity {
    private final OrbitLanes orbits;
    private final Attraction attraction;
    private final double gm;
    private final double perRadius;
    private final AttractionPoint[] points =
            Stream.generate(AttractionPoint::new).limit(Lanes.CAPACITY).toArray(AttractionPoint[]::new);
    private final AttractionPoint[] sorted = points.clone();
    private final Runnable evaluation;
    private int sortedCount;

    public Gravity(OrbitLanes orbits, Attraction attraction) {
        this.orbits = orbits;
        this.attraction = attraction;
        evaluation = () -> attraction.evaluate(sorted, sortedCount);
        gm = orbits.environment.model.gm();
        perRadius = 1 / orbits.environment.model.radius();
    }

    /** Adds to the lanes, each up to its own degree. */
    public void add(int[] degrees) {
        int count = orbits.count();
        // While the count stays the same, the points keep the order into which the kernel last sorted them.
        if (count != sortedCount) {
            System.arraycopy(points, 0, sorted, 0, count);
            sortedCount = count;
        }
        LaneVector direction = orbits.bodyPosition.times(orbits.perRadius);
        // On the axis only order 0 is left, and the longitude does not count.
        LaneScalar cos2 =
                direction.x.timesPlus(direction.x, 1, direction.y, direction.y).plus(1e-200);
        LaneScalar perCos = cos2.inverseSqrt();
        for (int lane = 0; lane < count; lane++) {
            double scale = perCos.get(lane);
            points[lane].moveTo(
                    orbits.perRadius.get(lane) * orbits.environment.model.radius(),
                    direction.z.get(lane),
                    cos2.get(lane) * scale,
                    direction.x.get(lane) * scale,
                    direction.y.get(lane) * scale,
                    degrees[lane]);
        }
        orbits.lanes.runApart(evaluation);
        LaneVector gradient = orbits.lanes.temporaryVector();
        double unit = gm * perRadius * perRadius;
        for (int lane = 0; lane < count; lane++) {
            gradient.x.set(lane, unit * points[lane].x());
            gradient.y.set(lane, unit * points[lane].y());
            gradient.z.set(lane, unit * points[lane].z());
        }
        orbits.acceleration.set(orbits.acceleration.plus(orbits.orientation.toInertial(gradient), 1));
    }

    /** The potential without its central term, in m²/s², at a position on the body's axes, up to a degree. */
    public double potential(double[] position, int degree) {
        AttractionPoint point = new AttractionPoint();
        double x = position[0] * perRadius;
        double y = position[1] * perRadius;
        double z = position[2] * perRadius;
        point.moveTo(x, y, z, degree);
        attraction.evaluateForPotential(point);
        return -gm * perRadius * (x * point.x() + y * point.y() + z * point.z());
    }
}
