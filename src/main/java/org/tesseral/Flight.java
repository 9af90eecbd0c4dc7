package org.tesseral;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.orbits.EopFiles;
import org.tesseral.model.BadInputException;
import org.tesseral.model.Spelling;
import org.tesseral.orbit.Elements;
import org.tesseral.orbit.FlightPlan;
import org.tesseral.orbit.InitialOrbit;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Perturbation;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.ReferenceFrame;
import org.tesseral.orbit.Rotation;
import org.tesseral.orbit.Spacecraft;
import org.tesseral.orbit.Start;
import org.tesseral.orbit.State;

/**
 * How orbits are to be flown through a model. The defaults are those of the {@code orbits} command, except that every
 * degree of the model is used.
 */
public final class Flight {
    /** An orbit's samples are held in memory, and this many take about 500 MB as Spark's rows. */
    private static final long MOST_SAMPLES = 2_000_000;

    private final Model model;

    /** Replayed on a fresh builder, since a builder is mutable. */
    private final List<UnaryOperator<FlightPlan.Builder>> changes;

    private final FlightPlan plan;

    /** Made at first use: a body may lack its rotation until a later call gives it. */
    private @Nullable Propagator propagator;

    private Flight(Model model, List<UnaryOperator<FlightPlan.Builder>> changes) {
        this.model = model;
        this.changes = changes;
        FlightPlan.Builder builder = FlightPlan.builder();
        for (UnaryOperator<FlightPlan.Builder> change : changes) {
            builder = change.apply(builder);
        }
        plan = builder.build();
    }

    /** One day from 2000-01-01T00:00:00Z in GCRF under gravity alone, to 1 cm, with a sample each minute. */
    public static Flight of(Model model) {
        return new Flight(model, List.of());
    }

    /** With this UTC date for the start. */
    public Flight withEpoch(Instant epoch) {
        return with(builder -> builder.epoch(epoch));
    }

    /** With this length in seconds; negative runs backwards. */
    public Flight withDuration(double seconds) {
        return with(builder -> builder.duration(seconds));
    }

    /** With samples this many seconds apart. The first and the last instant are always sampled. */
    public Flight withSample(double seconds) {
        return with(builder -> builder.sample(seconds));
    }

    /** With this position error, in metres, aimed at after one day. */
    public Flight withTolerance(double metres) {
        return with(builder -> builder.tolerance(metres));
    }

    /** With starts and samples in {@code gcrf}, {@code eme2000}, {@code tod}, {@code teme} or {@code itrf}. */
    public Flight withFrame(String name) {
        ReferenceFrame frame = Spelling.choice("frame", name, ReferenceFrame.values());
        return with(builder -> builder.frame(frame));
    }

    /** With these forces beside gravity, named as in {@code --forces}. */
    public Flight withForces(String... names) {
        Set<Perturbation> forces = Perturbation.named(List.of(names));
        return with(builder -> builder.forces(forces));
    }

    /** With this mass in kg, area in m², and coefficients of drag and of radiation pressure. */
    public Flight withSpacecraft(double mass, double area, double cd, double cr) {
        return with(builder -> builder.spacecraft(new Spacecraft(mass, area, cd, cr)));
    }

    /** With the Earth's orientation from an IERS finals2000A or C04 file. */
    public Flight withEop(String file) {
        Rotation measured = new Rotation.Iers(EopFiles.read(file));
        return with(builder -> builder.rotation(measured));
    }

    /** With the body turning about z at this many degrees a second, from this angle in degrees at the epoch. */
    public Flight withUniformRotation(double rate, double primeMeridian) {
        return with(builder -> builder.rotation(new Rotation.Uniform(rate, primeMeridian)));
    }

    /** Flies from osculating elements: the semi-major axis in metres, and the angles in degrees. */
    public Trajectory fromElements(double a, double e, double i, double raan, double argp, double trueAnomaly) {
        return fly(new Elements(a, e, i, raan, argp, trueAnomaly, Elements.Anomaly.TRUE));
    }

    /** Flies from a position in metres and a velocity in metres per second. */
    public Trajectory fromState(double x, double y, double z, double vx, double vy, double vz) {
        return fly(new State(x, y, z, vx, vy, vz));
    }

    synchronized Propagator propagator() {
        if (plan.samplesPerOrbit() > MOST_SAMPLES) {
            throw new BadInputException(
                    "an orbit of this flight has " + plan.samplesPerOrbit() + " samples, and the library holds up to "
                            + MOST_SAMPLES + "; space them more widely with withSample, or use the orbits command");
        }
        if (propagator == null) {
            propagator = new Propagator(model.loaded, plan);
        }
        return propagator;
    }

    Flight with(UnaryOperator<FlightPlan.Builder> change) {
        List<UnaryOperator<FlightPlan.Builder>> all = new ArrayList<>(changes);
        all.add(change);
        return new Flight(model, all);
    }

    private Trajectory fly(Start start) {
        List<Sample> samples = new ArrayList<>();
        OrbitSummary summary = propagator().fly(InitialOrbit.of(start), at -> {
            State state = at.state();
            samples.add(new Sample(
                    at.time(),
                    at.elapsed(),
                    state.x(),
                    state.y(),
                    state.z(),
                    state.vx(),
                    state.vy(),
                    state.vz(),
                    at.lat(),
                    at.lon(),
                    at.height()));
        });
        return switch (summary.status()) {
            case INVALID -> throw new BadInputException(summary.message());
            case FAILED -> throw new ArithmeticException(summary.message());
            case COMPLETED -> new Trajectory(samples, false, summary.message());
            case IMPACTED -> new Trajectory(samples, true, summary.message());
        };
    }
}
