package org.tesseral.orbit.forces;

import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.time.DailySeries;
import org.tesseral.text.BadInputException;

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
            throw new BadInputException(model.name() + " does not state its tide system, so the permanent tide could"
                    + " be counted twice; state it with --model-tide-system, or leave tides out of --forces");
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
    public Force start(OrbitLanes orbits, Accuracy accuracy) {
        LaneScalar tensor = orbits.tables.follow(bulge(orbits.environment), TidalBulge.SIZE);
        LaneVector moon = orbits.tables.follow(orbits.environment.position(Body.MOON));
        double thirdDegree = K3 * ThirdBody.MOON.gm * StrictMath.pow(orbits.environment.model.radius(), 7);
        return () -> add(orbits, tensor, moon, thirdDegree);
    }

    private static void add(OrbitLanes orbits, LaneScalar tensor, LaneVector moon, double thirdDegree) {
        LaneVector position = orbits.position;
        LaneScalar perR = orbits.perRadius;
        LaneScalar perR5 = perR.fourthPower().times(perR);
        LaneVector pull = position.timesMatrix(tensor);
        orbits.acceleration.add(pull, perR5, 2);
        orbits.acceleration.add(position, pull.dot(position).times(perR5).times(perR.squared()), -5);

        LaneScalar perD = moon.normSquared().inverseSqrt();
        LaneScalar cos = moon.dot(position).times(perD).times(perR);
        LaneScalar cos2 = cos.squared();
        LaneScalar scale = perD.fourthPower().times(perR5, thirdDegree);
        orbits.acceleration.add(moon, scale.times(perD).times(cos2.timesPlus(7.5, -1.5)), 1);
        orbits.acceleration.add(position, scale.times(perR).times(cos).times(cos2.timesPlus(17.5, -7.5)), -1);
    }
}
