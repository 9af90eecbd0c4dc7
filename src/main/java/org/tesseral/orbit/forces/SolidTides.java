package org.tesseral.orbit.forces;

import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.text.Refusal;
import org.tesseral.time.DailySeries;

/**
 * The pull of the Earth's tidal bulge: degree 2 from the {@link TidalBulge} table, and the Moon's degree 3, whose
 * potential is k₃ GM a⁷ P₃(cos ψ) / (d⁴ r⁴).
 */
public record SolidTides() implements ForceModel {
    private static final double K3 = 0.093;

    @Override
    public Stage stage() {
        return Stage.ATTRACTION;
    }

    @Override
    public void prepare(EnvironmentTables environment) {
        GravityModel model = environment.model;

        if (model.degree() >= 2 && model.tideSystem() == TideSystem.UNKNOWN) {
            throw Refusal.MISSING.of(
                    "%s does not state its tide system, so the permanent tide could be counted twice; state it with"
                            + " {--model-tide-system}, or leave tides out of {--forces}",
                    model.name());
        }
        bulge(environment);
    }

    private static DailySeries bulge(EnvironmentTables environment) {
        return environment.table(
                "tides",
                () -> new DailySeries(
                        new TidalBulge(
                                environment.model,
                                environment.pole,
                                environment.sun(),
                                environment.position(Body.MOON)),
                        TidalBulge.SIZE));
    }

    @Override
    public boolean actsAbout(Body body) {
        return body == Body.EARTH;
    }

    @Override
    public void addTo(OrbitLanes orbits, Accuracy accuracy) {
        DailySeries tensor = bulge(orbits.environment);
        LaneVector position = orbits.position;
        LaneScalar perR = orbits.perRadius;
        LaneScalar perR5 = perR.fourthPower().times(perR);
        LaneVector pull = new LaneVector(
                position.dot(orbits.tables.vector(tensor, 0)),
                position.dot(orbits.tables.vector(tensor, 3)),
                position.dot(orbits.tables.vector(tensor, 6)));
        orbits.accelerate(pull.times(perR5.times(2)));
        orbits.accelerate(position.times(
                pull.dot(position).times(perR5).times(perR.squared()).times(-5)));

        LaneVector moon = orbits.tables.vector(orbits.environment.position(Body.MOON));
        double thirdDegree = K3 * ThirdBody.MOON.gm * StrictMath.pow(orbits.environment.model.radius(), 7);
        LaneScalar perD = moon.normSquared().inverseSqrt();
        LaneScalar cos = moon.dot(position).times(perD).times(perR);
        LaneScalar scale = perD.fourthPower().times(perR5).times(thirdDegree);
        orbits.accelerate(
                moon.times(scale.times(perD).times(cos.squared().times(7.5).minus(1.5))));
        orbits.accelerate(position.times(
                scale.times(perR).times(cos).times(cos.squared().times(-17.5).plus(7.5))));
    }
}
