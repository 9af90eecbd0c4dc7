package org.tesseral.orbit.forces;

import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.math.Vectors;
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
        ForceModel.requireEarth("tides", model);
        if (model.degree() >= 2 && model.tideSystem() == TideSystem.UNKNOWN) {
            throw new BadInputException(model.name() + " does not state its tide system, so the permanent tide could"
                    + " be counted twice; state it with --model-tide-system, or leave tides out of --forces");
        }
        environment.use(environment.moon);
        environment.use(bulge(environment));
    }

    private static DailySeries bulge(EnvironmentTables environment) {
        return environment.table(
                "tides",
                () -> new DailySeries(
                        new TidalBulge(environment.model, environment.pole, environment.sun, environment.moon),
                        TidalBulge.SIZE));
    }

    @Override
    public Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy) {
        DailySeries.Cursor bulge = bulge(environment).from(lane.epoch);
        double thirdDegree = K3 * ThirdBody.MOON.gm * StrictMath.pow(environment.model.radius(), 7);
        return () -> addTo(lane, bulge, thirdDegree);
    }

    private static void addTo(Lane lane, DailySeries.Cursor bulge, double thirdDegree) {

        double perR = 1 / Math.sqrt(lane.radiusSquared());
        double perR5 = perR * perR * perR * perR * perR;
        double[] t = bulge.at(lane.time);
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
