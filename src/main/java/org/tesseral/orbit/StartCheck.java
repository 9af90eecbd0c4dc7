package org.tesseral.orbit;

import java.time.Instant;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.events.HeightDetector;
import org.tesseral.orbit.forces.Relativity;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.InitialState;
import org.tesseral.orbit.state.Kepler;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Names;
import org.tesseral.time.LeapSeconds;

/** Checks an initial orbit, and turns it into an {@link InitialState}. */
final class StartCheck {
    private static final Instant EARLIEST = Instant.parse("1800-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2300-01-01T00:00:00Z");

    /** In metres: some 70 astronomical units. */
    private static final double FARTHEST = 1e13;

    /** Why one orbit cannot start. It ends up in that orbit's summary. */
    static final class Refusal extends Exception {
        private static final long serialVersionUID = 1L;

        Refusal(String reason) {
            super(reason, null, false, false);
        }
    }

    private StartCheck() {}

    static InitialState of(InitialOrbit orbit, Dynamics dynamics) throws Refusal {
        PropagationSettings settings = dynamics.settings;
        Instant epoch = Objects.requireNonNullElse(orbit.epoch(), settings.epoch());
        ReferenceFrame frame = Objects.requireNonNullElse(orbit.frame(), settings.frame());
        Spacecraft spacecraft = settings.spacecraft().with(orbit.spacecraft());
        double[] state = given(orbit.start(), dynamics.environment.gm);
        refuse(spacecraft.fault());
        refuse(epochFault(epoch, settings, dynamics.environment));
        refuse(frameFault(frame, dynamics.environment));
        Axes axes = dynamics.environment.axes(frame, epoch);
        Vectors.rotate(Vectors.transposed(axes.matrix(0)), state, state);
        if (orbit.start() instanceof State) {
            axes.addTransport(0, state, 1);
        }
        refuse(placeFault(state, epoch, dynamics));
        Elements elements = orbit.start() instanceof Elements stated && frame == settings.frame()
                ? stated
                : dynamics.environment.axes(settings.frame(), epoch).elements(0, state, dynamics.environment.gm);
        return new InitialState(
                orbit.name(),
                epoch,
                State.of(state),
                elements,
                spacecraft,
                orbit.draw().number(),
                orbit.draw().key());
    }

    static Optional<String> epochFault(Instant epoch, PropagationSettings settings, EnvironmentTables environment) {
        if (epoch.isBefore(EARLIEST) || epoch.isAfter(LATEST)) {
            return Optional.of("the epoch " + epoch + " is outside the years 1800 to 2299");
        }
        if (settings.commonEpoch() != null
                && Math.abs(LeapSeconds.secondsBetween(epoch, settings.epoch())) > PropagationSettings.MAX_DURATION) {
            return Optional.of("the epoch " + epoch + " is more than 200 years from --epoch");
        }
        return environment
                .gapAt(epoch)
                .map(gap -> "the epoch " + gap + "; use a file that covers it, or leave out --eop");
    }

    static Optional<String> frameFault(ReferenceFrame frame, EnvironmentTables environment) {
        if (environment.aboutEarth() || frame == ReferenceFrame.GCRF || frame == ReferenceFrame.ITRF) {
            return Optional.empty();
        }
        if (frame == ReferenceFrame.ICRF) {
            return environment.hasSky() ? Optional.empty() : Optional.of("the frame icrf " + skyFault(environment));
        }
        return Optional.of(
                "the frame " + Names.of(frame) + " belongs to the Earth, and the model does not; use icrf for the"
                        + " ICRF's axes, gcrf for inertial axes on the body's equator, or itrf for the body's own");
    }

    /** Ends a sentence about something that needs the body's place among the stars. */
    static String skyFault(EnvironmentTables environment) {
        return IauAxes.of(environment.model.body()).isPresent()
                ? "needs the body's real orientation; give --rotation iau, and neither --rotation-rate nor --prime-meridian"
                : "needs the body's real orientation, which is known for the Earth, the Moon, Mars, Venus and Mercury alone";
    }

    private static double[] given(Start start, double gm) throws Refusal {
        if (start instanceof Start.Invalid invalid) {
            throw new Refusal(invalid.reason());
        }
        if (start instanceof Elements elements) {
            refuse(Kepler.fault(elements));
            return Kepler.state(elements, gm);
        }
        return ((State) start).toArray();
    }

    private static Optional<String> placeFault(double[] state, Instant epoch, Dynamics dynamics) {
        double r = Math.sqrt(Vectors.dot(state, state));
        if (!Vectors.allFinite(state)) {
            return Optional.of("the position or the velocity is not a finite number");
        }
        if (r < dynamics.environment.shape.semiMinorAxis() / 2) {
            return Optional.of(String.format(
                    Locale.ROOT,
                    "the start is %.0f m from the centre, deep inside the body; a is measured from the centre,"
                            + " and lengths are metres unless marked km",
                    r));
        }
        if (r > FARTHEST || Vectors.norm(state[3], state[4], state[5]) > Relativity.LIGHT_SPEED / 100) {
            return Optional.of("the start is beyond 1e13 m, or faster than 3,000 km/s; check the units");
        }
        double[] toBody = new double[9];
        dynamics.environment.orientation(epoch).toBody(0, toBody);
        double[] position = new double[3];
        Vectors.rotate(toBody, state, position);
        double height = new GeodeticConverter(dynamics.environment.shape).height(r * r, position[2]);
        return height < -HeightDetector.ON_THE_FLOOR
                ? Optional.of(String.format(Locale.ROOT, "the start is %.0f m below the surface", -height))
                : Optional.empty();
    }

    private static void refuse(Optional<String> fault) throws Refusal {
        if (fault.isPresent()) {
            throw new Refusal(fault.get());
        }
    }
}
