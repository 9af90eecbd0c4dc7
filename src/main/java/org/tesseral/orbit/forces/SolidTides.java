package org.tesseral.orbit.forces;

import org.tesseral.orbit.math.Vectors;

/**
 * The pull of the Earth's tidal bulge: degree 2 from the {@link TidalBulge} table, and the Moon's degree 3, whose
 * potential is k₃ GM a⁷ P₃(cos ψ) / (d⁴ r⁴).
 */
public final class SolidTides implements Force {
    private static final double K3 = 0.093;

    private final double thirdDegree;

    public SolidTides(double radius) {
        thirdDegree = K3 * ThirdBody.MOON.gm * StrictMath.pow(radius, 7);
    }

    @Override
    public void addTo(Lane[] lanes, int count) {
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double perR = 1 / Math.sqrt(lane.radiusSquared());
            double perR5 = perR * perR * perR * perR * perR;
            double[] t = lane.tides.at(lane.time);
            double tx = t[0] * lane.x + t[1] * lane.y + t[2] * lane.z;
            double ty = t[3] * lane.x + t[4] * lane.y + t[5] * lane.z;
            double tz = t[6] * lane.x + t[7] * lane.y + t[8] * lane.z;
            double inward = 5 * perR5 * perR * perR * (tx * lane.x + ty * lane.y + tz * lane.z);
            lane.accelerate(2 * perR5, tx, ty, tz);

            double[] moon = lane.moon.at(lane.time);
            double perD = 1 / Vectors.norm(moon[0], moon[1], moon[2]);
            double cos = (moon[0] * lane.x + moon[1] * lane.y + moon[2] * lane.z) * perD * perR;
            double scale = thirdDegree * perD * perD * perD * perD * perR5;
            lane.accelerate(scale * perD * (7.5 * cos * cos - 1.5), moon[0], moon[1], moon[2]);
            inward += scale * perR * cos * (17.5 * cos * cos - 7.5);
            lane.accelerate(-inward, lane.x, lane.y, lane.z);
        }
    }
}
