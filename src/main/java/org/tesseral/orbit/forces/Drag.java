package org.tesseral.orbit.forces;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.Ellipsoid;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.State;
import org.tesseral.text.Spelling;

/** Drag on a sphere, in air that turns with the Earth: −½ ρ Cd A/m |v| v. */
public final class Drag implements ForceModel {
    /** A flight ends at this height in metres: what falls through it breaks up, and is down within minutes. */
    public static final double REENTRY_HEIGHT = 80_000;

    /** The multistep method is stable while a step is below this share of the time in which drag damps the speed. */
    private static final double STABLE_DAMPING = 0.003;

    /** The steps in which an orbit may cross a scale height, when drag could move it by a tolerance in a second. */
    private static final double STEPS_PER_SCALE_HEIGHT = 8;

    /** In metres. With a looser one, a steep dive would reach dense air before the steps had shortened. */
    private static final double LOOSEST_TOLERANCE = 0.1;

    private static final long serialVersionUID = 1L;

    private static final Option<Atmosphere.Model> ATMOSPHERE = Option.of(
                    "atmosphere",
                    "MODEL",
                    "For drag: fast, or nrlmsise00.",
                    text -> Spelling.choice("--atmosphere", text.replace("-", ""), Atmosphere.Model.values()))
            .withDefault("fast")
            .withChoices(List.of("fast", "nrlmsise00"));
    private static final Option<Atmosphere> SOLAR_ACTIVITY = Option.of(
                    "solar-activity",
                    "LEVEL",
                    "For drag: low, moderate (140), high, or an F10.7 flux.",
                    text -> Atmosphere.of(Atmosphere.Model.FAST, text))
            .withDefault("moderate")
            .withChoices(List.of("low", "moderate", "high"));
    static final OptionGroup OPTIONS = OptionGroup.of("Drag", ATMOSPHERE, SOLAR_ACTIVITY);

    private final Atmosphere atmosphere;
    private @Nullable MeanAtmosphere table;

    /** The air's density in kg/m³ at a lane, whose height in metres is given. */
    interface Density {
        double at(Lane lane, double height);
    }

    public Drag(Atmosphere atmosphere) {
        this.atmosphere = atmosphere;
    }

    static Drag of(Options options) {
        Atmosphere activity = options.get(SOLAR_ACTIVITY);
        return new Drag(new Atmosphere(options.get(ATMOSPHERE), activity.flux(), activity.ap()));
    }

    private synchronized MeanAtmosphere mean() {
        if (table == null) {
            table = new MeanAtmosphere(atmosphere);
        }
        return table;
    }

    private Density newDensity() {
        return atmosphere.model() == Atmosphere.Model.FAST ? mean() : new Msis(atmosphere);
    }

    /** The air's density in kg/m³ at a date and an inertial position in metres. */
    public double density(EnvironmentTables environment, Instant date, double[] position) {
        State place = new State(position[0], position[1], position[2], 0, 0, 0);
        Lane lane = new Lane(
                environment,
                new InitialState(
                        "", date, place, Kepler.elements(place.toArray(), environment.gm), Spacecraft.DEFAULT));
        lane.prepare();
        return newDensity()
                .at(lane, new GeodeticConverter(Ellipsoid.WGS84).height(lane.radiusSquared(), lane.onBodyAxis(2)));
    }

    @Override
    public void prepare(EnvironmentTables environment) {
        ForceModel.requireEarth("drag", environment.model);
        mean();
    }

    @Override
    public double cost() {
        return ForceModel.super.cost() + (atmosphere.model() == Atmosphere.Model.FAST ? 0 : 5e-6);
    }

    @Override
    public double floor() {
        return REENTRY_HEIGHT;
    }

    @Override
    public Set<SpacecraftParameter> parameters() {
        return Set.of(SpacecraftParameter.MASS, SpacecraftParameter.AREA, SpacecraftParameter.CD);
    }

    @Override
    public Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy) {
        GeodeticConverter geodetic = new GeodeticConverter(Ellipsoid.WGS84);
        MeanAtmosphere mean = mean();
        Density density = newDensity();
        double tolerance = Math.min(LOOSEST_TOLERANCE, accuracy.tolerance());
        return () -> addTo(lane, geodetic, mean, density, environment.gm, tolerance);
    }

    private static void addTo(
            Lane lane, GeodeticConverter geodetic, MeanAtmosphere mean, Density density, double gm, double tolerance) {

        double r2 = lane.radiusSquared();
        double height = geodetic.height(r2, lane.onBodyAxis(2));
        double speed = Math.sqrt(lane.groundSpeedSquared());
        Spacecraft craft = lane.spacecraft;
        double damping = density.at(lane, height) * craft.cd() * craft.area() / craft.mass() * speed;
        lane.accelerate(-damping / 2, lane.groundVx(), lane.groundVy(), lane.groundVz());
        double stiff = damping / STABLE_DAMPING;
        lane.stepLimit += stiff * stiff * stiff * stiff
                + layerLimit(lane, gm, r2, mean.scaleHeight(height)) * Math.sqrt(damping / 2 * speed / tolerance);
    }

    /** The step limit of crossing layers of air, by climbing or, at perigee, by curving away from them. */
    private static double layerLimit(Lane lane, double gm, double r2, double scaleHeight) {
        double perR = 1 / Math.sqrt(r2);
        double climb = lane.radialProduct() * perR;
        double curve = (lane.speedSquared() - climb * climb - gm * perR) * perR / scaleHeight;
        double crossing2 = climb * climb / (scaleHeight * scaleHeight);
        double steps2 = STEPS_PER_SCALE_HEIGHT * STEPS_PER_SCALE_HEIGHT;
        return steps2 * steps2 * (crossing2 * crossing2 + 4 * curve * curve);
    }
}
