package org.tesseral.orbit.forces;

import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Spacecraft;

/** Sunlight on a sphere, dimmed by the Earth's conical shadow. */
public final class RadiationPressure implements Force {
    /** 4.56 µN/m² at one astronomical unit, times that distance squared: newtons. */
    private static final double PUSH = 4.56e-6 * 149_597_870_700.0 * 149_597_870_700.0;

    /** Near an edge, positions are off by about this share of a h² for a few steps. */
    private static final double EDGE_ERROR = 0.5;

    private final boolean filtered;
    private final double tolerance;

    public RadiationPressure(PropagationSettings plan) {
        filtered = plan.integrator() instanceof Integrator.Auto;
        tolerance = plan.tolerance();
    }

    @Override
    public void addTo(Lane[] lanes, int count) {
        for (int i = 0; i < count; i++) {
            Lane lane = lanes[i];
            double[] sun = lane.sun.at(lane.time);
            double dx = lane.x - sun[0];
            double dy = lane.y - sun[1];
            double dz = lane.z - sun[2];
            double perRange = 1 / Vectors.norm(dx, dy, dz);
            Spacecraft craft = lane.spacecraft;
            double unshaded = PUSH * craft.cr() * craft.area() / craft.mass() * perRange * perRange;
            double light = filtered ? lane.shadow.next() : lane.shadow.unfiltered();
            lane.accelerate(light * unshaded * perRange, dx, dy, dz);
            double rate2 = EDGE_ERROR * unshaded / tolerance;
            lane.haste += rate2 * rate2;
        }
    }
}
