package org.tesseral.orbit.forces;

import org.tesseral.model.Ellipsoid;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.state.Spacecraft;

/** Drag on a sphere, in air that turns with the Earth: −½ ρ Cd A/m |v| v. */
public final class Drag implements Force {
    /** A flight ends at this height in metres: what falls through it breaks up, and is down within minutes. */
    public static final double REENTRY_HEIGHT = 80_000;

    /** The multistep method is stable while a step is below this share of the time in which drag damps the speed. */
    private static final double STABLE_DAMPING = 0.003;

    /** The steps in which an orbit may cross a scale height, when drag could move it by a tolerance in a second. */
    private static final double STEPS_PER_SCALE_HEIGHT = 8;

    /** In metres. With a looser one, a steep dive would reach dense air before the steps had shortened. */
    private static final double LOOSEST_TOLERANCE = 0.1;

    private final GeodeticConverter altimeter = new GeodeticConverter(Ellipsoid.WGS84);
    private final MeanAtmosphere mean;
    private final Density density;
    private final double gm;
    private final double tolerance;

    /** The air's density in kg/m³ at a lane, whose height in metres is given. */
    interface Density {
        double at(Lane lane, double height);
    }

    public Drag(MeanAtmosphere mean, PropagationSettings plan, double gm) {
        this.mean = mean;
        this.gm = gm;
        density = plan.atmosphere().model() == Atmosphere.Model.FAST ? mean : new Msis(plan.atmosphere());
        tolerance = Math.min(LOOSEST_TOLERANCE, plan.tolerance());
    }

    @Override
    public void addTo(Lane[] lanes, int count) {
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double r2 = lane.radiusSquared();
            double height = altimeter.height(r2, lane.onBodyAxis(2));
            double speed = Math.sqrt(lane.groundSpeedSquared());
            Spacecraft craft = lane.spacecraft;
            double damping = density.at(lane, height) * craft.cd() * craft.area() / craft.mass() * speed;
            lane.accelerate(-damping / 2, lane.groundVx(), lane.groundVy(), lane.groundVz());
            double stiff = damping / STABLE_DAMPING;
            lane.haste += stiff * stiff * stiff * stiff
                    + layerHaste(lane, r2, mean.scaleHeight(height)) * Math.sqrt(damping / 2 * speed / tolerance);
        }
    }

    /** The haste of crossing layers of air, by climbing or, at perigee, by curving away from them. */
    private double layerHaste(Lane lane, double r2, double scaleHeight) {
        double perR = 1 / Math.sqrt(r2);
        double climb = lane.radialProduct() * perR;
        double curve = (lane.speedSquared() - climb * climb - gm * perR) * perR / scaleHeight;
        double crossing2 = climb * climb / (scaleHeight * scaleHeight);
        double steps2 = STEPS_PER_SCALE_HEIGHT * STEPS_PER_SCALE_HEIGHT;
        return steps2 * steps2 * (crossing2 * crossing2 + 4 * curve * curve);
    }
}
