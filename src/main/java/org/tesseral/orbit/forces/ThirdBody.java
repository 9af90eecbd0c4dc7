package org.tesseral.orbit.forces;

import java.util.List;
import org.tesseral.model.Body;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Shadow;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.Obstacle;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.time.DailySeries;

/** The pull of another body on the spacecraft, less its pull on the central body. */
public enum ThirdBody implements ForceModel {
    SUN("the Sun", 1.32712440041e20, Shadow.SUN_RADIUS, 1e10),
    MOON("the Moon", 4.902800066e12, 1.7374e6, 1e8),
    EARTH("the Earth", 3.98600435436e14, 6.378137e6, 1e8);

    /** A close pass is a hyperbola of its own, and gets this many steps to the radian. */
    private static final double STEPS_PER_RADIAN = 40;

    /** The Moon's and the Earth's speed past each other, in m/s, which counts for a spacecraft that stands in the way. */
    private static final double OWN_SPEED = 1000;

    /** m³/s², as in DE430. */
    public final double gm;

    /** Such as "the Moon". */
    public final String title;

    private final double radius;
    private final double clearHeight;

    ThirdBody(String title, double gm, double radius, double clearHeight) {
        this.title = title;
        this.gm = gm;
        this.radius = radius;
        this.clearHeight = clearHeight;
    }

    @Override
    public boolean actsAbout(Body body) {
        return switch (this) {
            case SUN -> body != Body.OTHER;
            case MOON -> body == Body.EARTH;
            case EARTH -> body != Body.OTHER && body != Body.EARTH;
        };
    }

    @Override
    public Stage stage() {
        return Stage.ATTRACTION;
    }

    @Override
    public void prepare(EnvironmentTables environment) {
        position(environment);
    }

    @Override
    public List<DetectorModel> detectors(EnvironmentTables environment) {
        return List.of(new Obstacle(
                title, gm, radius, clearHeight, position(environment), this == MOON ? IauAxes.MOON : null));
    }

    private DailySeries position(EnvironmentTables environment) {
        return this == SUN ? environment.sun() : environment.position(this == MOON ? Body.MOON : Body.EARTH);
    }

    @Override
    public void addTo(OrbitLanes orbits, Accuracy accuracy) {
        LaneVector body = orbits.tables.vector(position(orbits.environment));
        LaneVector toBody = body.minus(orbits.position);
        LaneScalar perRange = toBody.normSquared().inverseSqrt();
        orbits.accelerate(toBody.times(perRange.cubed().times(gm)));
        orbits.accelerate(body.times(body.normSquared().inverseSqrt().cubed().times(-gm)));
        LaneScalar speed2 = orbits.speedSquared.plus(perRange.times(gm)).plus(OWN_SPEED * OWN_SPEED);
        orbits.limitStep(speed2.times(perRange.squared()).times(STEPS_PER_RADIAN * STEPS_PER_RADIAN));
    }
}
