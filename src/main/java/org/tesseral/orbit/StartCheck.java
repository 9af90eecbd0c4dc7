package org.tesseral.orbit;

import java.time.Instant;
import java.util.Objects;
import java.util.Optional;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.events.HeightDetector;
import org.tesseral.orbit.forces.Relativity;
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
import org.tesseral.orbit.sweep.Draw;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;

/** Checks an initial orbit, and turns it into an {@link InitialState}. Each check throws {@link BadInputException}. */
final class StartCheck {
    private static final Instant EARLIEST = Instant.parse("1800-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2300-01-01T00:00:00Z");

    /** In metres: some 70 astronomical units. */
    private static final double FARTHEST = 1e13;

    private StartCheck() {}

    static InitialState of(InitialOrbit orbit, PropagationSettings settings, EnvironmentTables environment) {
        Instant epoch =
                Objects.requireNonNullElse(orbit.epoch(), settings.span().epoch());
        ReferenceFrame jobFrame = settings.frames().initial();
        ReferenceFrame frame = Objects.requireNonNullElse(orbit.frame(), jobFrame);
        Spacecraft spacecraft = settings.perturbations().spacecraft().with(orbit.spacecraft());
        double[] state = given(orbit.start(), environment.gm);
        refuse(spacecraft.fault());
        checkEpoch(epoch, settings, environment);
        checkFrame(frame, environment);
        environment.axes(frame, epoch).toInertial(0, state, orbit.start() instanceof State);
        checkPlace(state, epoch, environment);
        Elements elements = orbit.start() instanceof Elements stated && frame == jobFrame
                ? stated
                : environment.axes(jobFrame, epoch).elements(0, state, environment.gm);
        Draw draw = orbit.draw();
        return new InitialState(orbit.name(), epoch, State.of(state), elements, spacecraft, draw.number(), draw.key());
    }

    static void checkEpoch(Instant epoch, PropagationSettings settings, EnvironmentTables environment) {
        if (epoch.isBefore(EARLIEST) || epoch.isAfter(LATEST)) {
            throw Refusal.BAD_VALUE.of("the epoch %s is outside the years 1800 to 2299", epoch);
        }
        if (Math.abs(settings.span().transferFrom(epoch)) > PropagationSettings.MAX_DURATION) {
            throw Refusal.CONFLICT.of("the epoch %s is more than 200 years from {--epoch}", epoch);
        }
        environment.gapAt(epoch).ifPresent(gap -> {
            throw Refusal.CONFLICT.of("the epoch %s; use a file that covers it, or leave out {--eop}", gap);
        });
    }

    static void checkFrame(ReferenceFrame frame, EnvironmentTables environment) {
        if (frame == ReferenceFrame.ICRF) {
            checkSky("the frame icrf", environment);
        } else if (!environment.aboutEarth() && frame != ReferenceFrame.GCRF && frame != ReferenceFrame.ITRF) {
            throw Refusal.CONFLICT.of(
                    "the frame %s belongs to the Earth, and the model does not; use icrf for the ICRF's axes, gcrf for"
                            + " inertial axes on the body's equator, or itrf for the body's own",
                    Names.of(frame));
        }
    }

    /** For a frame or a force that needs the body's real orientation in space. */
    static void checkSky(String what, EnvironmentTables environment) {
        if (!environment.hasSky()) {
            throw IauAxes.of(environment.model.body()).isPresent()
                    ? Refusal.CONFLICT.of(
                            "%s needs the body's real orientation; give {--rotation} iau, and neither {--rotation-rate} nor {--prime-meridian}",
                            what)
                    : Refusal.UNSUPPORTED.of(
                            "%s needs the body's real orientation, which is known for the Earth, the Moon, Mars, Venus and Mercury alone",
                            what);
        }
    }

    private static double[] given(Start start, double gm) {
        if (start instanceof Start.Invalid invalid) {
            throw Refusal.BAD_VALUE.of("%s", invalid.message());
        }
        if (start instanceof Elements elements) {
            refuse(Kepler.fault(elements));
            return Kepler.state(elements, gm);
        }
        return ((State) start).toArray();
    }

    private static void checkPlace(double[] state, Instant epoch, EnvironmentTables environment) {
        double r = Math.sqrt(Vectors.dot(state, state));
        if (!Vectors.allFinite(state)) {
            throw Refusal.BAD_VALUE.of("the position or the velocity is not a finite number");
        }
        if (r < environment.shape.semiMinorAxis() / 2) {
            throw Refusal.BAD_VALUE.of(
                    "the start is %.0f m from the centre, deep inside the body; a is measured from the centre, and"
                            + " lengths are metres unless marked km",
                    r);
        }
        if (r > FARTHEST || Vectors.norm(state[3], state[4], state[5]) > Relativity.LIGHT_SPEED / 100) {
            throw Refusal.BAD_VALUE.of("the start is beyond 1e13 m, or faster than 3,000 km/s; check the units");
        }
        double[] toBody = new double[9];
        environment.orientation(epoch).toBody(0, toBody);
        double north = Vectors.rotated(toBody, state)[2];
        double height = new GeodeticConverter(environment.shape).height(r * r, north);
        if (height < -HeightDetector.ON_THE_FLOOR) {
            throw Refusal.BAD_VALUE.of("the start is %.0f m below the surface", -height);
        }
    }

    private static void refuse(Optional<?> fault) {
        if (fault.isPresent()) {
            throw Refusal.BAD_VALUE.of("%s", fault.get());
        }
    }
}
