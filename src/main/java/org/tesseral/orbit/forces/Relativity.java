package org.tesseral.orbit.forces;

/** The Schwarzschild term of general relativity: GM/(c² r³) [(4 GM/r − v²) r + 4 (r·v) v]. */
public record Relativity(double gm) implements Force {
    public static final double LIGHT_SPEED = 299_792_458;

    @Override
    public void addTo(Lane[] lanes, int count) {
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double perR = 1 / Math.sqrt(lane.radiusSquared());
            double scale = gm / (LIGHT_SPEED * LIGHT_SPEED) * perR * perR * perR;
            lane.accelerate(scale * (4 * gm * perR - lane.speedSquared()), lane.x, lane.y, lane.z);
            lane.accelerate(scale * 4 * lane.radialProduct(), lane.vx, lane.vy, lane.vz);
        }
    }
}
