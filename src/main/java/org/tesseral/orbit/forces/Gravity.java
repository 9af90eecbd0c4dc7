package org.tesseral.orbit.forces;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoints;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.gravity.GravityTable;
import org.tesseral.orbit.gravity.InterpolatedAttraction;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;
import org.tesseral.orbit.math.Vectors;

/** The static field without its central term, for one thread. */
public final class Gravity {
    private final OrbitLanes orbits;
    private final Attraction attraction;
    private final double gm;
    private final double radius;

    public Gravity(OrbitLanes orbits, Attraction attraction) {
        this.orbits = orbits;
        this.attraction = attraction;
        gm = orbits.environment.model.gm();
        radius = orbits.environment.model.radius();
    }

    /**
     * Describes its term of the acceleration.
     *
     * @param degrees the degree to which each lane's series is summed
     * @param table if there is one, the field is interpolated at the heights that it covers
     * @param direct chooses the orbits whose series is summed in spite of the table
     */
    public void add(LaneScalar degrees, @Nullable GravityTable table, Predicate<OrbitContext> direct) {
        LaneVector direction = orbits.bodyPosition.times(orbits.perRadius);
        // On the axis only order 0 is left, and the longitude does not count.
        LaneScalar cos =
                direction.x.squared().plus(direction.y.squared()).plus(1e-200).sqrt();
        LaneRow rows = orbits.lanes.newRows(AttractionPoints.ROWS);
        rows.row(AttractionPoints.RATIO).set(orbits.perRadius.times(radius));
        rows.row(AttractionPoints.SIN_LATITUDE).set(direction.z);
        rows.row(AttractionPoints.COS_LATITUDE).set(cos);
        rows.row(AttractionPoints.COS_LONGITUDE).set(direction.x.times(cos.inverse()));
        rows.row(AttractionPoints.SIN_LONGITUDE).set(direction.y.times(cos.inverse()));
        rows.row(AttractionPoints.DEGREE).set(degrees);

        Supplier<AttractionPoints> points = () -> new AttractionPoints(orbits.lanes.data(), rows.at, Lanes.PITCH);
        if (table == null) {
            orbits.lanes.call(count -> attraction.evaluate(points.get(), count));
        } else {
            InterpolatedAttraction interpolated =
                    new InterpolatedAttraction(table, attraction, orbits.lanes.kernel, Lanes.CAPACITY);
            LaneRow summed = orbits.perOrbit(orbit -> direct.test(orbit) ? 1 : 0);
            orbits.lanes.call(count -> interpolated.evaluate(points.get(), count, lane -> summed.get(lane) > 0));
        }
        orbits.accelerate(orbits.orientation.toInertial(
                rows.row(AttractionPoints.GRADIENT).asVector().times(gm / (radius * radius))));
    }

    /** The potential without its central term, in m²/s², at a position on the body's axes, up to a degree. */
    public double potential(double[] position, int degree) {
        AttractionPoints point = new AttractionPoints(1);
        point.place(0, position[0] / radius, position[1] / radius, position[2] / radius, degree);
        attraction.evaluateForPotential(point, 0);
        return -gm / (radius * radius) * Vectors.dot(position, point.gradient(0));
    }
}
