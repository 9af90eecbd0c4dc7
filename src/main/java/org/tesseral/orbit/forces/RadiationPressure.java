package org.tesseral.orbit.forces;

import java.util.Set;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;

/** Sunlight on a sphere, dimmed by the Earth's conical shadow. */
public record RadiationPressure() implements ForceModel {
    /** 4.56 µN/m² at one astronomical unit, times that distance squared: newtons. */
    private static final double PUSH = 4.56e-6 * 149_597_870_700.0 * 149_597_870_700.0;

    /** Near an edge, positions are off by about this share of a h² for a few steps. */
    private static final double EDGE_ERROR = 0.5;

    @Override
    public void prepare(EnvironmentTables environment) {
        ForceModel.requireEarth("radiation", environment.model);
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public Set<SpacecraftParameter> parameters() {
        return Set.of(SpacecraftParameter.MASS, SpacecraftParameter.AREA, SpacecraftParameter.CR);
    }

    @Override
    public Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy) {
        ShadowFilter shadow = new ShadowFilter(lane, environment.gm);
        return () -> addTo(lane, accuracy.multistep() ? shadow.next() : shadow.unfiltered(), accuracy.tolerance());
    }

    private static void addTo(Lane lane, double light, double tolerance) {

        double[] sun = lane.sun.at(lane.time);
        double dx = lane.x - sun[0];
        double dy = lane.y - sun[1];
        double dz = lane.z - sun[2];
        double perRange = 1 / Vectors.norm(dx, dy, dz);
        Spacecraft craft = lane.spacecraft;
        double unshaded = PUSH * craft.cr() * craft.area() / craft.mass() * perRange * perRange;

        lane.accelerate(light * unshaded * perRange, dx, dy, dz);
        double rate2 = EDGE_ERROR * unshaded / tolerance;
        lane.stepLimit += rate2 * rate2;
    }
}
