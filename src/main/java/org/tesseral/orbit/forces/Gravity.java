package org.tesseral.orbit.forces;

import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoint;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.BatchPropagator;

/** The static field without its central term. It comes first: it sets each lane's sums, and the others add to them. */
public final class Gravity implements Force {
    private final Attraction attraction;
    private final double gm;
    private final double perRadius;
    private final Lane[] known = new Lane[BatchPropagator.MAX_LANES];
    private final AttractionPoint[] points = new AttractionPoint[BatchPropagator.MAX_LANES];
    private int knownCount;

    public Gravity(GravityModel model, Attraction attraction) {
        this.attraction = attraction;
        gm = model.gm();
        perRadius = 1 / model.radius();
    }

    @Override
    public void addTo(Lane[] lanes, int count) {
        gatherPoints(lanes, count);
        for (int i = 0; i < count; i++) {
            place(lanes[i]);
        }
        attraction.evaluate(points, count);
        double unit = gm * perRadius * perRadius;
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double[] m = lane.toBody;
            AttractionPoint g = lane.point;
            lane.ax = unit * (m[0] * g.x() + m[3] * g.y() + m[6] * g.z());
            lane.ay = unit * (m[1] * g.x() + m[4] * g.y() + m[7] * g.z());
            lane.az = unit * (m[2] * g.x() + m[5] * g.y() + m[8] * g.z());
        }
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

    private void place(Lane lane) {
        lane.attitude.toBody(lane.time, lane.toBody);
        double r = Math.sqrt(lane.radiusSquared());
        lane.point.moveTo(
                lane.onBodyAxis(0) * perRadius,
                lane.onBodyAxis(1) * perRadius,
                lane.onBodyAxis(2) * perRadius,
                lane.resolution.degreeAt(r));
        lane.haste = lane.resolution.haste(lane, r);
    }

    /** While the lanes stay the same, the points keep the order into which the kernel last sorted them. */
    private void gatherPoints(Lane[] lanes, int count) {
        boolean same = count == knownCount;
        for (int i = 0; same && i < count; i++) {
            same = lanes[i] == known[i];
        }
        if (!same) {
            knownCount = count;
            for (int i = 0; i < count; i++) {
                known[i] = lanes[i];
                points[i] = lanes[i].point;
            }
        }
    }
}
