package org.tesseral.job.orbits;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.orbits.EarlierFlight;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;

/** A flight that goes on from an earlier one. Unless it is told otherwise, the body goes on turning as it did. */
final class NextLeg {
    private static final String RATE = "rotation-rate";
    private static final String MERIDIAN = "prime-meridian";

    /** From about this degree on, a field has waves that are too short for the steps to follow. */
    private static final int ROUGH_DEGREE = 12;

    private final EarlierFlight earlier;
    private final Options given;
    private final GravityModel model;

    /** Refuses a model of another body. */
    NextLeg(EarlierFlight earlier, Options given, GravityModel model) {
        this.earlier = earlier;
        this.given = given;
        this.model = model;
        Body body = Body.withGm(earlier.model().gm());
        if (body != model.body() || Math.abs(earlier.model().gm() / model.gm() - 1) > 0.1) {
            throw Refusal.BAD_VALUE.of(
                    "the orbits of {--input} went round the body of %s, and %s is a model of another; give that"
                            + " flight's {--model}",
                    earlier.model().name(), model.name());
        }
    }

    /** The job's options, with the earlier rotation in place of what they leave open. */
    Options options() {
        String kind = earlier.details().rotation();
        Optional<String> chosen = text("rotation").map(name -> name.strip().toLowerCase(Locale.ROOT));
        if (text("eop").isPresent() || chosen.filter(name -> !name.equals(kind)).isPresent()) {
            return given;
        }
        Optional<Rotation.Uniform> uniform = earlier.uniformRotation();
        if (uniform.isPresent()) {
            return needsSky() ? given : turningOn(uniform.get());
        }
        if (text(RATE).isPresent() || text(MERIDIAN).isPresent()) {
            return given;
        }
        // Off the Earth the usual frame has another pole than the ICRF, which nobody who chose that would expect.
        boolean keepsFrame =
                earlier.details().initialFrame().equals("icrf") && text("frame").isEmpty();
        return (keepsFrame ? given.with("frame", "icrf") : given).with("rotation", kind);
    }

    /** Whether the options, left to themselves, give the body its real orientation for a frame or a force. */
    private boolean needsSky() {
        boolean stated = RotationOptions.GROUP.options().stream().anyMatch(given::has);
        return !stated
                && IauAxes.of(model.body()).isPresent()
                && PropagationOptions.propagator(given, model).rotation() instanceof Rotation.Iau;
    }

    /** A prime meridian that is merely typed again belongs to the earlier epoch, as it did then. */
    private Options turningOn(Rotation.Uniform before) {
        Optional<Double> typedBefore =
                Optional.ofNullable(earlier.options().get(MERIDIAN)).map(Units::angle);
        Optional<Double> typed = text(MERIDIAN).map(Units::angle);
        Options options = text(RATE).isPresent() ? given : given.with(RATE, Double.toString(before.rate()));
        if (typed.isPresent() && (given.has(ModelOptions.EPOCH) || !typed.get().equals(typedBefore.orElse(0.0)))) {
            return options;
        }
        Instant epoch = given.find(ModelOptions.EPOCH).orElse(PropagationSettings.DEFAULT_EPOCH);
        return options.with(MERIDIAN, Double.toString(meridianAt(before, epoch)));
    }

    private double meridianAt(Rotation.Uniform before, Instant date) {
        double seconds =
                LeapSeconds.secondsBetween(Instant.parse(earlier.details().epoch()), date);
        return Trig.wrapped(before.primeMeridian() + before.rate() * seconds, 360);
    }

    /** Says what keeps the two legs from making one flight. */
    List<Note> notes(Propagator flight) {
        List<String> changes = new ArrayList<>();

        if (!model.name().equals(earlier.model().name())
                || model.degree() != earlier.model().degree()) {
            changes.add(earlier.model().name() + " to degree " + earlier.model().degree());
        }
        List<String> forces = earlier.details().forces();
        if (!Set.copyOf(forces)
                .equals(flight.settings().perturbations().chosen().stream()
                        .map(Names::of)
                        .collect(Collectors.toSet()))) {
            changes.add("--forces " + (forces.isEmpty() ? "none" : String.join(",", forces)));
        }
        if (earlier.options().containsKey("eop") != text("eop").isPresent()) {
            changes.add(earlier.options().containsKey("eop") ? "--eop" : "no --eop");
        }
        if (!turnsAlike(flight)) {
            changes.add("another rotation of the body");
        }
        List<Note> notes = new ArrayList<>();
        if (!changes.isEmpty()) {
            notes.add(Note.of("name-me", "Unlike this flight, the earlier one had %s.", String.join(" and ", changes)));
        }
        if (earlier.details().duration() % Epoch.DAY != 0
                && earlier.model().degree() >= ROUGH_DEGREE
                && !"rk4".equalsIgnoreCase(earlier.options().get("integrator"))) {
            notes.add(Note.of(
                    "name-me",
                    "The earlier flight did not end on a whole day, so its last velocities are less exact: a low"
                            + " orbit may drift by 30 times its {--tolerance} in a day. Whole days, or a tighter {--tolerance}"
                            + " there, mend that."));
        }
        return notes;
    }

    private boolean turnsAlike(Propagator flight) {
        Optional<Rotation.Uniform> before = earlier.uniformRotation();
        if (before.isEmpty() || !(flight.rotation() instanceof Rotation.Uniform now)) {
            return earlier.details().rotation().equals(flight.rotation().kind());
        }
        double ahead = now.primeMeridian()
                - meridianAt(before.get(), flight.settings().span().epoch());
        return now.rate() == before.get().rate() && Math.abs(Math.IEEEremainder(ahead, 360)) < 1e-6;
    }

    private Optional<String> text(String option) {
        return given.named(option).flatMap(given::text);
    }
}
