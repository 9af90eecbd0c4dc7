package org.tesseral.orbit.events;

import org.jspecify.annotations.Nullable;
import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.LaneHeights;
import org.tesseral.orbit.environment.LaneOrientation;
import org.tesseral.orbit.environment.LaneTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.integration.Stepper;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.lanes.Lanes;

/**
 * The built-in detectors' functions at the ends of all the new arcs at once. Nearly every arc has no event, and a
 * detector can tell that from these numbers alone.
 */
public final class ArcEnds {
    /** The height in metres, and its rate. */
    LaneScalar height;

    LaneScalar climb;

    /** The distance north of the equator's plane. */
    LaneScalar north;

    /** The {@link Shadow#clearance} and nearly its rate, where there is a sky. */
    LaneScalar clearance;

    LaneScalar clearanceRate;

    private final Stepper stepper;
    private final Lanes lanes;
    private final Ellipsoid shape;
    private final Shadow shadow;

    /** The arcs trail the forces by some steps, so they keep their own place in the tables. */
    private final LaneTables tables;

    private final LaneScalar poleTable;
    private final @Nullable LaneVector sun;

    public ArcEnds(OrbitLanes orbits, Stepper stepper) {
        this.stepper = stepper;
        lanes = orbits.lanes;
        EnvironmentTables environment = orbits.environment;
        shape = environment.shape;
        shadow = new Shadow(shape);
        tables = new LaneTables(lanes, orbits.orbits);
        poleTable = tables.follow(environment.pole, BodyOrientation.TURNS);
        sun = environment.hasSky() ? tables.follow(environment.sun()) : null;
        height = poleTable;
        climb = poleTable;
        north = poleTable;
        clearance = poleTable;
        clearanceRate = poleTable;
    }

    public void admit(int lane) {
        tables.admit(lane);
    }

    /** In metres, at the end of a lane's arc. */
    public double height(int lane) {
        return height.get(lane);
    }

    /** The results are temporary rows. Leaving out polar motion changes a height by 5 cm at most. */
    public void measure() {
        tables.moveTo(stepper.arcEnd());
        LaneVector position = stepper.endPosition();
        LaneVector velocity = stepper.endVelocity();
        LaneVector pole = lanes.temporaryVector();
        LaneOrientation.findPole(poleTable, pole);
        LaneScalar radiusSquared = position.normSquared();
        LaneScalar radialProduct = position.dot(velocity);
        north = position.dot(pole);
        LaneHeights heights = LaneHeights.of(shape, radiusSquared, radiusSquared.inverseSqrt(), north);
        height = heights.height();
        climb = heights.climb(radialProduct, north.times(velocity.dot(pole)));
        if (sun != null) {
            LaneVector toSun = sun.minus(position);
            Shadow.InLanes view = shadow.lookFrom(position, radiusSquared, north, toSun, toSun.normSquared(), pole);
            clearance = view.clearance();
            clearanceRate =
                    radialProduct.over(view.tangent().plus(1)).plusProduct(velocity.dot(sun), view.perSunRange());
        }
    }
}
