package org.tesseral.orbit.forces;

import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;

/** The Schwarzschild term of general relativity: GM/(c² r³) [(4 GM/r − v²) r + 4 (r·v) v]. */
public record Relativity() implements ForceModel {
    public static final double LIGHT_SPEED = 299_792_458;

    @Override
    public Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy) {
        return () -> addTo(lane, environment.gm);
    }

    private static void addTo(Lane lane, double gm) {

        double perR = 1 / Math.sqrt(lane.radiusSquared());
        double scale = gm / (LIGHT_SPEED * LIGHT_SPEED) * perR * perR * perR;
        lane.accelerate(scale * (4 * gm * perR - lane.speedSquared()), lane.x, lane.y, lane.z);
        lane.accelerate(scale * 4 * lane.radialProduct(), lane.vx, lane.vy, lane.vz);
    }
}
