package org.tesseral.orbit;

import com.google.errorprone.annotations.FormatMethod;
import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.forces.ForceModel;
import org.tesseral.orbit.forces.Perturbations;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.integration.Integrator;
import org.tesseral.text.Refusal;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;

/**
 * What all the orbits of a job have in common.
 *
 * @param detectors the events to look for beside heights, nodes, eclipses and impacts
 */
public record PropagationSettings(
        Span span, Frames frames, Integration integration, Perturbations perturbations, List<DetectorModel> detectors)
        implements Serializable {
    public static final Instant DEFAULT_EPOCH = Instant.parse("2000-01-01T00:00:00Z");

    /** Two hundred years, in seconds. */
    static final double MAX_DURATION = 200 * 365.25 * Epoch.DAY;

    private static final double SHORTEST_INTERVAL = 1e-3;
    private static final double COASTING_TOLERANCE = 0.01;

    /**
     * When the orbits start, end and are sampled.
     *
     * @param commonEpoch the date at which every orbit starts, after being propagated to it if it has an epoch of its own.
     *     If it is null, each starts at its own epoch, or else at {@link #DEFAULT_EPOCH}.
     * @param duration seconds; negative to propagate backwards
     * @param sample seconds between samples, if any are wanted
     */
    public record Span(
            @Nullable Instant commonEpoch,
            double duration,
            @Nullable Double sample) implements Serializable {
        public Span {
            require(Math.abs(duration) <= MAX_DURATION, "{--duration} is at most 200 years (73050d) either way");
            require(
                    sample == null || (sample >= SHORTEST_INTERVAL && Double.isFinite(sample)),
                    "{--sample} is at least 0.001s, or none; a negative {--duration} is what runs backwards");
        }

        /** The date of orbits that have none of their own. */
        public Instant epoch() {
            return Objects.requireNonNullElse(commonEpoch, DEFAULT_EPOCH);
        }

        /** The seconds for which an orbit of this date is propagated to reach the common epoch. */
        double transferFrom(Instant own) {
            return commonEpoch == null ? 0 : LeapSeconds.secondsBetween(own, commonEpoch);
        }

        /** The samples of an orbit that reaches the end: the first instant, the last, and those between. */
        public long samplesPerOrbit() {
            return sample == null ? 0 : Sampler.regularSamples(Math.abs(duration), sample) + 1;
        }
    }

    /**
     * The axes of the input, of the output and of the body.
     *
     * @param initial the frame of starts that name none, and of the initial elements in the summary
     * @param output the frame of the samples, and of the final state and elements
     * @param rotation null for the body's {@link Rotation#usualFor usual one}
     */
    public record Frames(
            ReferenceFrame initial,
            ReferenceFrame output,
            @Nullable Rotation rotation) implements Serializable {
        public Frames {
            require(
                    !(rotation instanceof Rotation.Uniform turn)
                            || (Math.abs(turn.rate()) <= 10 && Double.isFinite(turn.primeMeridian())),
                    "{--rotation-rate} is in degrees per second, and at most 10; the Earth's is 0.004178074");
        }
    }

    /**
     * How finely the motion is computed.
     *
     * @param order the highest order of the gravity field that is used
     * @param tolerance the position error aimed at after one day, in metres
     */
    public record Integration(int order, double tolerance, Integrator integrator, GravityMethod method)
            implements Serializable {
        public Integration {
            require(order >= 0, "{--order} cannot be negative; 0 keeps the zonal terms only");
            require(
                    tolerance >= 1e-5 && tolerance <= 1e4,
                    "{--tolerance} is from 0.00001 m, where rounding rules, to 10km");
            require(
                    !(integrator instanceof Integrator.Rk4 rk4)
                            || (rk4.step() >= SHORTEST_INTERVAL && rk4.step() <= 3600),
                    "{--step} is from 0.001s to 1h; a negative {--duration} is what runs backwards");
        }
    }

    public PropagationSettings {
        detectors = List.copyOf(detectors);
    }

    /** Settings for a short propagation under gravity alone, in this frame and without samples. */
    public PropagationSettings coasting(double seconds, ReferenceFrame frame, Rotation rotation) {
        return new PropagationSettings(
                new Span(null, seconds, null),
                new Frames(frame, frame, rotation),
                new Integration(integration.order(), COASTING_TOLERANCE, new Integrator.Auto(), GravityMethod.DIRECT),
                perturbations.only(force -> false),
                List.of());
    }

    PropagationSettings with(Span newSpan, Perturbations newPerturbations) {
        return new PropagationSettings(newSpan, frames, integration, newPerturbations, detectors);
    }

    /** Whether a frame or a force needs the body's real orientation in space. */
    boolean needsSky() {
        return frames.initial() == ReferenceFrame.ICRF
                || frames.output() == ReferenceFrame.ICRF
                || perturbations.acting().stream().anyMatch(ForceModel::needsSky);
    }

    @FormatMethod
    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw Refusal.BAD_VALUE.of(rule);
        }
    }
}
