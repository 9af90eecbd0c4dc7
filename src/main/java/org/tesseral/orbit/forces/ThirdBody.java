package org.tesseral.orbit.forces;

import java.util.Optional;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.text.Names;

/** The pull of the Sun or the Moon on the spacecraft, less its pull on the Earth. */
public enum ThirdBody implements ForceModel {
    SUN("the Sun", 1.32712440041e20, 6.957e8),
    MOON("the Moon", 4.902800066e12, 1.7374e6);

    /** A close pass is a hyperbola of its own, and gets this many steps to the radian. */
    private static final double STEPS_PER_RADIAN = 40;

    /** m³/s², as in DE430. */
    public final double gm;

    /** Metres. */
    public final double radius;

    private final String name;

    ThirdBody(String name, double gm, double radius) {
        this.name = name;
        this.gm = gm;
        this.radius = radius;
    }

    @Override
    public Stage stage() {
        return Stage.ATTRACTION;
    }

    @Override
    public void prepare(EnvironmentTables environment) {
        ForceModel.requireEarth(Names.of(this), environment.model);
        environment.use(this == SUN ? environment.sun : environment.moon);
    }

    @Override
    public Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy) {
        return () -> addTo(lane);
    }

    private void addTo(Lane lane) {

        double[] body = (this == SUN ? lane.sun : lane.moon).at(lane.time);
        double dx = body[0] - lane.x;
        double dy = body[1] - lane.y;
        double dz = body[2] - lane.z;
        double range = Vectors.norm(dx, dy, dz);
        double distance = Vectors.norm(body[0], body[1], body[2]);
        double direct = gm / (range * range * range);
        lane.accelerate(direct, dx, dy, dz);
        lane.accelerate(-gm / (distance * distance * distance), body[0], body[1], body[2]);
        double rate2 = STEPS_PER_RADIAN * STEPS_PER_RADIAN * (direct + lane.speedSquared() / (range * range));
        lane.stepLimit += rate2 * rate2;
        if (range < radius) {
            lane.fault = Optional.of("the orbit runs into " + name);
        }
    }
}
