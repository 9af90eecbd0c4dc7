package org.tesseral.orbit.forces;

import static org.tesseral.orbit.state.SpacecraftParameter.AREA;
import static org.tesseral.orbit.state.SpacecraftParameter.CD;
import static org.tesseral.orbit.state.SpacecraftParameter.MASS;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Body;
import org.tesseral.model.Ellipsoid;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.LaneHeights;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.lanes.LaneRow;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.weather.Thermosphere;
import org.tesseral.orbit.weather.WeatherOptions;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Spelling;

/** Drag on a sphere, in air that turns with the Earth: −½ ρ Cd A/m |v| v. */
public final class Drag implements ForceModel {
    /** A propagation ends at this height in metres: what falls through it breaks up, and is down within minutes. */
    public static final double REENTRY_HEIGHT = 80_000;

    /** The multistep method is stable while a step is below this share of the time in which drag damps the speed. */
    private static final double STABLE_DAMPING = 0.003;

    /** The steps in which an orbit may cross a scale height, when drag could move it by a tolerance in a second. */
    private static final double STEPS_PER_SCALE_HEIGHT = 8;

    /** The error of a perigee's height, as a multiple of what the error in energy alone would cause. */
    private static final double PERIGEE_ERROR = 64;

    /** An orbit with a greater magnification re-enters at its first perigee. */
    private static final double MOST_MAGNIFICATION = 1000;

    /** The loosest tolerance that drag uses, in metres. With a looser one, a steep dive would reach dense air before the steps had shortened. */
    private static final double LOOSEST_TOLERANCE = 0.1;

    private static final long serialVersionUID = 1L;

    static final Option<Atmosphere.Model> ATMOSPHERE = Option.of(
                    "atmosphere",
                    "MODEL",
                    "For drag: fast, or nrlmsise00.",
                    text -> Spelling.choice("--atmosphere", text.replace("-", ""), Atmosphere.Model.values()))
            .withDefault("fast")
            .withChoices(List.of("fast", "nrlmsise00"))
            .mattersOnly(Message.of("with drag in {--forces}"), job -> job.hasDetail("forces", "drag"));
    static final List<Option<?>> OPTIONS =
            Stream.concat(Stream.of(ATMOSPHERE), WeatherOptions.ALL.stream()).toList();

    private final Atmosphere atmosphere;
    private @Nullable MeanAtmosphere table;
    private @Nullable Thermosphere fit;

    /** The same force in the air of the real dates, if the options choose a scenario in its place. */
    private final @Nullable Drag withoutScenario;

    private final boolean fileOnlyGauges;
    private final boolean gaugesMeanCycle;

    Drag(Options options) {
        atmosphere = Atmosphere.of(options);
        fileOnlyGauges = WeatherOptions.isSteadyBesideFile(options);
        gaugesMeanCycle = WeatherOptions.isScenarioWithoutFile(options);
        withoutScenario = WeatherOptions.isScenario(options) ? new Drag(WeatherOptions.withoutScenario(options)) : null;
    }

    private synchronized MeanAtmosphere mean() {
        if (table == null) {
            table = new MeanAtmosphere(atmosphere.steady());
        }
        return table;
    }

    private synchronized Thermosphere thermosphere() {
        if (fit == null) {
            fit = Thermosphere.get();
        }
        return fit;
    }

    /** In kg/m³. It is smooth in time and space, since a jump would be outside the tolerance. */
    private LaneScalar density(OrbitLanes orbits, LaneScalar height, MeanAtmosphere.Layers layers) {
        if (atmosphere.model() == Atmosphere.Model.NRLMSISE00) {
            return atmosphere.fullDensity(orbits, height);
        }
        return atmosphere.weather() == null
                ? layers.density(orbits)
                : atmosphere.datedDensity(orbits, height, thermosphere());
    }

    @Override
    public List<Note> notes(Instant from, Instant to) {
        if (fileOnlyGauges) {
            return List.of(
                    Note.warning(
                            "weather-only-for-fit",
                            "{--solar-activity} holds the flux steady, so {--space-weather} is used only to fit the areas of element sets."));
        }
        return atmosphere.weather() == null ? List.of() : atmosphere.weather().notes(from, to, atmosphere.drawn());
    }

    /** Whether the {@link #gauge} stands in a mean solar cycle for real weather that the job does not have. */
    public boolean gaugesMeanCycle() {
        return gaugesMeanCycle;
    }

    /** For one thread: gives the density in kg/m³ at the date and the place of an orbit's start, with no scenario. */
    public ToDoubleFunction<InitialState> gauge(EnvironmentTables environment) {
        if (withoutScenario != null) {
            return withoutScenario.gauge(environment);
        }
        OrbitLanes orbits = new OrbitLanes(Kernel.SCALAR, environment);
        LaneScalar height = height(orbits);
        LaneRow air = density(orbits, height, mean().at(height)).stored();
        return start -> {
            orbits.admit(new OrbitContext(start, 1, false));
            orbits.lanes.step();
            double density = air.get(0);
            orbits.lanes.remove(0);
            return density;
        };
    }

    @Override
    public boolean actsAbout(Body body) {
        return body == Body.EARTH;
    }

    @Override
    public void prepare(EnvironmentTables environment) {
        mean();
        if (atmosphere.model() == Atmosphere.Model.FAST && atmosphere.weather() == null) {
            MeanAtmosphere.bulgeDirection(environment);
        } else if (atmosphere.model() == Atmosphere.Model.FAST) {
            thermosphere();
        }
    }

    @Override
    public double cost() {
        return ForceModel.super.cost() + (atmosphere.model() == Atmosphere.Model.FAST ? 0 : 5e-6);
    }

    /**
     * A pass through the air at perigee takes an energy ΔE that changes by the share δh/H with the height. An error of g δh
     * in the orbit so comes back ΔE/(g H) times as large, which is several times for a transfer orbit that dips to 100 km.
     */
    @Override
    public double magnification(Segment start, EnvironmentTables environment) {
        Elements k = Kepler.elements(start.state().toArray(), environment.gm);
        double perigee = k.a() * (1 - k.e());
        double height = perigee - environment.shape.semiMajorAxis();
        if (!(height > REENTRY_HEIGHT / 2)) {
            return 1;
        }
        height = Math.max(REENTRY_HEIGHT, height);
        double scaleHeight = mean().scaleHeight(height);
        double path = Math.min(Trig.TURN * perigee, Math.sqrt(Trig.TURN * scaleHeight * perigee * (1 + k.e()) / k.e()));

        double lossOverGravity = mean().density(height)
                * start.parameter(CD)
                * start.parameter(AREA)
                / start.parameter(MASS)
                / 2
                * path
                * (1 + k.e())
                * perigee;
        return Math.min(MOST_MAGNIFICATION, 1 + PERIGEE_ERROR * lossOverGravity / scaleHeight);
    }

    @Override
    public double floor() {
        return REENTRY_HEIGHT;
    }

    @Override
    public Set<SpacecraftParameter> parameters() {
        return Set.of(MASS, AREA, CD);
    }

    @Override
    public void addTo(OrbitLanes orbits, Accuracy accuracy) {
        LaneScalar ballistic = orbits.perOrbit(
                orbit -> orbit.segment.parameter(CD) * orbit.segment.parameter(AREA) / orbit.segment.parameter(MASS));
        LaneScalar perTolerance = orbits.perOrbit(orbit -> Math.max(
                1 / LOOSEST_TOLERANCE, magnification(orbit.segment, orbits.environment) / accuracy.tolerance()));
        LaneScalar height = height(orbits);
        MeanAtmosphere.Layers layers = mean().at(height);
        LaneScalar density = density(orbits, height, layers);
        LaneVector wind = orbits.velocity.plus(orbits.eastward.times(-orbits.spin));
        LaneScalar speed = wind.normSquared().sqrt();
        LaneScalar damping = density.times(ballistic).times(speed);
        orbits.accelerate(wind.times(damping.times(-0.5)));
        orbits.limitStep(damping.times(1 / STABLE_DAMPING).squared());
        LaneScalar push = damping.times(speed).times(0.5).times(perTolerance);
        orbits.addStepLimit(layerLimit(orbits, layers.scaleHeight()).times(push.sqrt()));
    }

    private static LaneScalar height(OrbitLanes orbits) {
        return LaneHeights.of(Ellipsoid.WGS84, orbits.radiusSquared, orbits.perRadius, orbits.bodyPosition.z)
                .height();
    }

    /** The step limit of crossing layers of air, by climbing or, at perigee, by curving away from them. */
    private static LaneScalar layerLimit(OrbitLanes orbits, LaneScalar scaleHeight) {
        LaneScalar climb2 = orbits.radialProduct.times(orbits.perRadius).squared();
        LaneScalar curve = orbits.speedSquared
                .minus(climb2)
                .plus(orbits.perRadius.times(-orbits.environment.gm))
                .times(orbits.perRadius);
        LaneScalar perHeight = scaleHeight.inverse();
        double steps2 = STEPS_PER_SCALE_HEIGHT * STEPS_PER_SCALE_HEIGHT;
        return climb2.times(perHeight)
                .squared()
                .plus(curve.times(2).squared())
                .times(perHeight.times(steps2).squared());
    }
}
