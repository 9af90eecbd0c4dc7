package org.tesseral.orbit.forces;

import java.util.stream.Stream;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoint;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.Lane;

/** The static field without its central term. */
public final class Gravity {
    private final Attraction attraction;
    private final double gm;
    private final double perRadius;
    private final AttractionPoint[] points;
    private final AttractionPoint[] sorted;
    private int sortedCount;

    public Gravity(GravityModel model, Attraction attraction, int capacity) {
        this.attraction = attraction;
        points = Stream.generate(AttractionPoint::new).limit(capacity).toArray(AttractionPoint[]::new);
        sorted = points.clone();
        gm = model.gm();
        perRadius = 1 / model.radius();
    }

    /** Adds to the first {@code count} lanes, each up to its own degree. */
    public void addTo(Lane[] lanes, int[] degrees, int count) {
        // While the count stays the same, the points keep the order into which the kernel last sorted them.
        if (count != sortedCount) {
            System.arraycopy(points, 0, sorted, 0, count);
            sortedCount = count;
        }
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            points[i].moveTo(
                    lane.onBodyAxis(0) * perRadius,
                    lane.onBodyAxis(1) * perRadius,
                    lane.onBodyAxis(2) * perRadius,
                    degrees[i]);
        }
        attraction.evaluate(sorted, count);
        double unit = gm * perRadius * perRadius;
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double[] m = lane.toBody;
            AttractionPoint g = points[i];
            lane.ax += unit * (m[0] * g.x() + m[3] * g.y() + m[6] * g.z());
            lane.ay += unit * (m[1] * g.x() + m[4] * g.y() + m[7] * g.z());
            lane.az += unit * (m[2] * g.x() + m[5] * g.y() + m[8] * g.z());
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
}
