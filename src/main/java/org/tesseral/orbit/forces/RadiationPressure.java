package org.tesseral.orbit.forces;

import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.lanes.LaneObjects;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.state.Spacecraft;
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
        return Set.of(SpacecraftParameter.MASS, SpacecraftParameter.AREA, SpacecraftParameter.CR);
    }

    @Override
    public Force start(OrbitLanes orbits, Accuracy accuracy) {
        LaneVector sun = orbits.tables.follow(orbits.environment.sun());
        LaneScalar push = orbits.lanes.newScalar();
        Shadow shadow = new Shadow(orbits.environment.shape);
        LaneObjects<ShadowFilter> filters = orbits.lanes.newObjects();
        return new Force() {
            @Override
            public void admit(int lane) {
                OrbitContext orbit = orbits.orbits.get(lane);
                Spacecraft craft = orbit.start.spacecraft();
                push.set(lane, PUSH * craft.cr() * craft.area() / craft.mass());
                filters.set(lane, new ShadowFilter(orbits, orbit, accuracy.multistep()));
            }

            @Override
            public void add() {
                LaneVector toSun = sun.minus(orbits.position);
                LaneScalar rangeSquared = toSun.normSquared();
                Shadow.InLanes view = shadow.lookFrom(
                        orbits.position,
                        orbits.radiusSquared,
                        orbits.bodyPosition.z,
                        toSun,
                        rangeSquared,
                        orbits.orientation.pole);
                LaneScalar light = orbits.lanes.temporary();
                for (int lane = 0; lane < orbits.count(); lane++) {
                    light.set(lane, filters.get(lane).light(lane, view));
                }
                LaneScalar perRange = rangeSquared.inverseSqrt();
                LaneScalar unshaded = perRange.squared().times(push);
                orbits.acceleration.add(toSun, light.times(unshaded).times(perRange), -1);
                orbits.limitStep(unshaded.times(EDGE_ERROR / accuracy.tolerance()));
            }
        };
    }
}
