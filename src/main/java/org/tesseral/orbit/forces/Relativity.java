package org.tesseral.orbit.forces;

import org.tesseral.model.Body;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;

/** The Schwarzschild term of general relativity: GM/(c² r³) [(4 GM/r − v²) r + 4 (r·v) v]. */
public record Relativity() implements ForceModel {
    public static final double LIGHT_SPEED = 299_792_458;

    @Override
    public boolean actsAbout(Body body) {
        return true;
    }

    @Override
    public boolean needsSky() {
        return false;
    }

    @Override
    public Force start(OrbitLanes orbits, Accuracy accuracy) {
        double gm = orbits.environment.gm;
        return () -> {
            LaneScalar scale = orbits.perRadius.squared().times(orbits.perRadius, gm / (LIGHT_SPEED * LIGHT_SPEED));
            orbits.acceleration.add(
                    orbits.position, scale.times(orbits.perRadius.timesPlus(4 * gm, orbits.speedSquared, -1)), 1);
            orbits.acceleration.add(orbits.velocity, scale.times(orbits.radialProduct), 4);
        };
    }
}
