package org.tesseral.orbit.forces;

import static org.tesseral.orbit.state.SpacecraftParameter.AREA;
import static org.tesseral.orbit.state.SpacecraftParameter.CR;
import static org.tesseral.orbit.state.SpacecraftParameter.MASS;

import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.state.SpacecraftParameter;

/** Sunlight on a sphere, dimmed by the central body's conical shadow. */
public record RadiationPressure() implements ForceModel {
    /** 4.56 µN/m² at one astronomical unit, times that distance squared: newtons. */
    private static final double PUSH = 4.56e-6 * 149_597_870_700.0 * 149_597_870_700.0;

    /** Near an edge, positions are off by about this share of a h² for a few steps. */
    private static final double EDGE_ERROR = 0.5;

    @Override
    public boolean actsAbout(Body body) {
        return body != Body.OTHER;
    }

    @Override
    public boolean looksAhead() {
        return true;
    }

    @Override
    public Set<SpacecraftParameter> parameters() {
        return Set.of(MASS, AREA, CR);
    }

    @Override
    public void addTo(OrbitLanes orbits, Accuracy accuracy) {
        LaneScalar push = orbits.perOrbit(orbit ->
                PUSH * orbit.segment.parameter(CR) * orbit.segment.parameter(AREA) / orbit.segment.parameter(MASS));
        LaneVector toSun = orbits.tables.vector(orbits.environment.sun()).minus(orbits.position);
        LaneScalar perRange = toSun.normSquared().inverseSqrt();
        LaneScalar unshaded = perRange.squared().times(push);
        orbits.limitStep(unshaded.times(EDGE_ERROR / accuracy.tolerance()));
        LaneVector inSunlight = toSun.times(unshaded.times(perRange).times(-1));
        ShadowFilter shadow = new ShadowFilter(orbits, toSun);
        orbits.accelerate(inSunlight.times(accuracy.multistep() ? shadow.filteredLight() : shadow.plainLight()));
    }
}
