package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.Body;
import org.tesseral.options.Options;
import org.tesseral.orbit.ephemeris.Ephemeris;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Perturbation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;

/**
 * What all the orbits of a job have in common.
 *
 * @param commonEpoch the date at which every orbit starts, after being flown there if it has an epoch of its own;
 *     without one, each starts at its own epoch or else at {@link #DEFAULT_EPOCH}
 * @param frame of starts that name none, and of the initial elements in the summary
 * @param outputFrame of the samples, and of the final state and elements
 * @param duration seconds; negative to fly backwards
 * @param sample seconds between samples, if any are wanted
 * @param order the highest order of the field that is used
 * @param tolerance the position error aimed at after one day, in metres
 * @param rotation the body's {@link Rotation#usualFor usual one} if not given
 * @param forceModels every force as its options set it up, whether it acts or not
 * @param spacecraft for what an orbit does not state itself
 * @param detectors what is to be found in flight beside heights, nodes and eclipses
 */
public record PropagationSettings(
        @Nullable Instant commonEpoch,
        ReferenceFrame frame,
        ReferenceFrame outputFrame,
        double duration,
        @Nullable Double sample,
        int order,
        double tolerance,
        Integrator integrator,
        @Nullable Rotation rotation,
        Set<Perturbation> forces,
        Map<Perturbation, ForceModel> forceModels,
        Spacecraft spacecraft,
        Ephemeris ephemeris,
        List<DetectorModel> detectors)
        implements Serializable {

    public static final Instant DEFAULT_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

    /** Two hundred years, in seconds. */
    static final double MAX_DURATION = 200 * 365.25 * Epoch.DAY;

    private static final double SHORTEST_INTERVAL = 1e-3;

    public PropagationSettings {
        forces = Set.copyOf(forces);
        detectors = List.copyOf(detectors);
        forceModels = Map.copyOf(forceModels);
        require(Math.abs(duration) <= MAX_DURATION, "--duration is at most 200 years (73050d) either way");
        require(
                sample == null || (sample >= SHORTEST_INTERVAL && Double.isFinite(sample)),
                "--sample is at least 0.001s, or none; a negative --duration is what runs backwards");
        require(order >= 0, "--order cannot be negative; 0 keeps the zonal terms only");
        require(tolerance >= 1e-5 && tolerance <= 1e4, "--tolerance is from 0.00001 m, where rounding rules, to 10km");
        require(
                !(integrator instanceof Integrator.Rk4 rk4) || (rk4.step() >= SHORTEST_INTERVAL && rk4.step() <= 3600),
                "--step is from 0.001s to 1h; a negative --duration is what runs backwards");
        require(
                !(rotation instanceof Rotation.Uniform turn)
                        || (Math.abs(turn.rate()) <= 10 && Double.isFinite(turn.primeMeridian())),
                "--rotation-rate is in degrees per second, and at most 10; the Earth's is 0.004178074");
    }

    /** Settings for one day in GCRF under gravity alone, sampled each minute, to 1 cm. */
    public static Builder builder() {
        return new Builder();
    }

    /** The date of orbits that have none of their own. */
    public Instant epoch() {
        return Objects.requireNonNullElse(commonEpoch, DEFAULT_EPOCH);
    }

    /** The samples of an orbit that flies to the end: the first instant, the last, and those between. */
    public long samplesPerOrbit() {
        return sample == null ? 0 : Sampler.regularSamples(Math.abs(duration), sample) + 1;
    }

    /** The forces that act beside gravity, in a fixed order so that their sum rounds the same way. */
    public List<ForceModel> acting() {
        return forces.stream()
                .sorted()
                .map(this::forceModel)
                .sorted(Comparator.comparing(ForceModel::stage))
                .toList();
    }

    ForceModel forceModel(Perturbation force) {
        return Objects.requireNonNull(forceModels.get(force));
    }

    PropagationSettings withoutSamples() {
        return with(null, forces);
    }

    /** When every force was asked for, with those alone that are modelled about this body. */
    PropagationSettings about(Body body) {
        return forces.size() < Perturbation.values().length
                ? this
                : with(
                        sample,
                        forces.stream()
                                .filter(force -> forceModel(force).actsAbout(body))
                                .collect(Collectors.toSet()));
    }

    /** Whether a frame or a force needs to know how the body stands among the stars. */
    boolean needsSky() {
        return frame == ReferenceFrame.ICRF
                || outputFrame == ReferenceFrame.ICRF
                || acting().stream().anyMatch(ForceModel::needsSky);
    }

    private PropagationSettings with(@Nullable Double newSample, Set<Perturbation> newForces) {
        return new PropagationSettings(
                commonEpoch,
                frame,
                outputFrame,
                duration,
                newSample,
                order,
                tolerance,
                integrator,
                rotation,
                newForces,
                forceModels,
                spacecraft,
                ephemeris,
                detectors);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw Refusal.BAD_VALUE.of("%s", rule);
        }
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private @Nullable Instant commonEpoch;
        private ReferenceFrame frame = ReferenceFrame.GCRF;
        private @Nullable ReferenceFrame outputFrame;
        private double duration = Epoch.DAY;
        private @Nullable Double sample = 60.0;
        private int order = Integer.MAX_VALUE;
        private double tolerance = 0.01;
        private Integrator integrator = new Integrator.Auto();
        private @Nullable Rotation rotation;
        private Set<Perturbation> forces = Set.of();
        private Spacecraft spacecraft = Spacecraft.DEFAULT;
        private final Map<Perturbation, ForceModel> forceModels = new EnumMap<>(Perturbation.class);
        private Ephemeris ephemeris = Ephemeris.ANALYTIC;

        private final List<DetectorModel> detectors = new ArrayList<>();

        private Builder() {
            forceOptions(Options.of(List.of()));
        }

        public Builder epoch(Instant value) {
            commonEpoch = value;
            return this;
        }

        public Builder frame(ReferenceFrame value) {
            frame = value;
            return this;
        }

        public Builder outputFrame(ReferenceFrame value) {
            outputFrame = value;
            return this;
        }

        public Builder duration(double seconds) {
            duration = seconds;
            return this;
        }

        public Builder sample(double seconds) {
            sample = seconds;
            return this;
        }

        public Builder noSamples() {
            sample = null;
            return this;
        }

        public Builder order(int value) {
            order = value;
            return this;
        }

        public Builder tolerance(double metres) {
            tolerance = metres;
            return this;
        }

        public Builder integrator(Integrator value) {
            integrator = value;
            return this;
        }

        public Builder rotation(Rotation value) {
            rotation = value;
            return this;
        }

        public Builder forces(Collection<Perturbation> value) {
            forces = Set.copyOf(value);
            return this;
        }

        public Builder spacecraft(Spacecraft value) {
            spacecraft = value;
            return this;
        }

        /** Sets up every force from its options. */
        public Builder forceOptions(Options options) {
            for (Perturbation force : Perturbation.values()) {
                forceModels.put(force, force.model(options));
            }
            return this;
        }

        public Builder forceModel(Perturbation force, ForceModel value) {
            forceModels.put(force, value);
            return this;
        }

        public Builder ephemeris(Ephemeris value) {
            ephemeris = value;
            return this;
        }

        public Builder addDetector(DetectorModel value) {
            detectors.add(value);
            return this;
        }

        public PropagationSettings build() {
            return new PropagationSettings(
                    commonEpoch,
                    frame,
                    Objects.requireNonNullElse(outputFrame, frame),
                    duration,
                    sample,
                    order,
                    tolerance,
                    integrator,
                    rotation,
                    forces,
                    forceModels,
                    spacecraft,
                    ephemeris,
                    detectors);
        }
    }
}
