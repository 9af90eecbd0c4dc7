package org.tesseral.job.orbits;

import static org.tesseral.job.orbits.RotationOptions.EOP;
import static org.tesseral.job.orbits.RotationOptions.PRIME_MERIDIAN;
import static org.tesseral.job.orbits.RotationOptions.RATE;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.IauAxes;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.math.Trig;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import org.tesseral.time.Epoch;
import org.tesseral.time.LeapSeconds;

/** A job whose input is the result of an earlier job. Unless the options say otherwise, the body keeps its rotation. */
final class Continuation {

    /** From about this degree on, a field has waves that are too short for the steps to follow. */
    private static final int ROUGH_DEGREE = 12;

    private final Metadata earlier;
    private final OrbitLayout layout;
    private final Options given;
    private final GravityModel model;

    /** Refuses a model of another body. */
    Continuation(Metadata earlier, Options given, GravityModel model) {
        this.earlier = earlier;
        this.layout = earlier.details(OrbitLayout.class);
        this.given = given;
        this.model = model;
        Body body = Body.withGm(earlier.model().gm());
        if (body != model.body() || Math.abs(earlier.model().gm() / model.gm() - 1) > 0.1) {
            throw Refusal.CONFLICT.of(
                    "the orbits of {--input} went round the body of %s, and %s is a model of another; give that"
                            + " job's {--model}",
                    earlier.model().name(), model.name());
        }
    }

    /** The job's options, with the earlier rotation in place of what they leave open. */
    Options options() {
        String kind = layout.rotation();
        Optional<String> chosen = given.find(RotationOptions.ROTATION).map(Names::of);
        if (given.has(EOP) || chosen.filter(name -> !name.equals(kind)).isPresent()) {
            return given;
        }
        Optional<Rotation.Uniform> uniform = uniformRotation();
        if (uniform.isPresent()) {
            return needsIauRotation() ? given : continuingRotation(uniform.get());
        }
        if (given.has(RATE) || given.has(PRIME_MERIDIAN)) {
            return given;
        }
        // About other bodies the default frame has the body's pole, so an earlier choice of the ICRF is kept.
        boolean keepsFrame = layout.initialFrame().equals("icrf")
                && given.named("frame").filter(given::has).isEmpty();
        return (keepsFrame ? given.with("frame", "icrf") : given).with("rotation", kind);
    }

    /** Whether the options, left to themselves, give the body its real orientation for a frame or a force. */
    private boolean needsIauRotation() {
        boolean stated = RotationOptions.GROUP.options().stream().anyMatch(given::has);
        return !stated
                && IauAxes.of(model.body()).isPresent()
                && PropagationOptions.propagator(given, model).rotation() instanceof Rotation.Iau;
    }

    /** Continues a uniform rotation. A prime meridian that repeats the earlier job's still refers to that job's epoch. */
    private Options continuingRotation(Rotation.Uniform before) {
        double typedBefore = earlierAngle(PRIME_MERIDIAN).orElse(0.0);
        Optional<Double> typed = given.find(PRIME_MERIDIAN);
        Options options = given.has(RATE) ? given : given.with(RATE.name(), Double.toString(before.rate()));
        if (typed.isPresent() && (given.has(ModelOptions.EPOCH) || !typed.get().equals(typedBefore))) {
            return options;
        }
        Instant epoch = given.find(ModelOptions.EPOCH).orElse(PropagationSettings.DEFAULT_EPOCH);
        return options.with(PRIME_MERIDIAN.name(), Double.toString(meridianAt(before, epoch)));
    }

    private double meridianAt(Rotation.Uniform before, Instant date) {
        double seconds = LeapSeconds.secondsBetween(Instant.parse(layout.epoch()), date);
        return Trig.wrapped(before.primeMeridian() + before.rate() * seconds, 360);
    }

    /** Notes the differences that keep the two jobs from giving the result of one longer job. */
    List<Note> notes(Propagator propagator) {
        List<Object> changes = new ArrayList<>();

        if (!model.name().equals(earlier.model().name())
                || model.degree() != earlier.model().degree()) {
            changes.add(earlier.model().name() + " to degree " + earlier.model().degree());
        }
        List<String> forces = layout.forces();
        if (!Set.copyOf(forces)
                .equals(propagator.settings().perturbations().chosen().stream()
                        .map(Names::of)
                        .collect(Collectors.toSet()))) {
            changes.add(Message.of("{--forces} %s", forces.isEmpty() ? "none" : String.join(",", forces)));
        }
        if (earlier.options().containsKey("eop") != given.has(EOP)) {
            changes.add(given.has(EOP) ? Message.of("no {--eop}") : EOP);
        }
        if (!rotatesAlike(propagator)) {
            changes.add("another rotation of the body");
        }
        List<Note> notes = new ArrayList<>();
        if (!changes.isEmpty()) {
            notes.add(Note.warning(
                    "continuation-differs",
                    "Unlike this job, the earlier one had %s.",
                    Message.join(" and ", changes)));
        }
        if (layout.duration() % Epoch.DAY != 0
                && earlier.model().degree() >= ROUGH_DEGREE
                && !"rk4".equalsIgnoreCase(earlier.options().get("integrator"))) {
            notes.add(Note.of(
                    "continuation-less-exact",
                    "The earlier job did not end on a whole day, so its last velocities are less exact: a low"
                            + " orbit may drift by 30 times its {--tolerance} in a day. Whole days, or a tighter {--tolerance}"
                            + " there, mend that."));
        }
        return notes;
    }

    private boolean rotatesAlike(Propagator propagator) {
        Optional<Rotation.Uniform> before = uniformRotation();
        if (before.isEmpty() || !(propagator.rotation() instanceof Rotation.Uniform now)) {
            return layout.rotation().equals(propagator.rotation().kind());
        }
        double ahead = now.primeMeridian()
                - meridianAt(before.get(), propagator.settings().span().epoch());
        return now.rate() == before.get().rate() && Math.abs(Math.IEEEremainder(ahead, 360)) < 1e-6;
    }

    /** The earlier job's rotation, if it was uniform. The oldest results record its numbers only in their options. */
    private Optional<Rotation.Uniform> uniformRotation() {
        if (!layout.rotation().equals("uniform")) {
            return Optional.empty();
        }
        return Optional.of(new Rotation.Uniform(
                Optional.ofNullable(layout.rotationRate())
                        .or(() -> earlierAngle(RATE))
                        .orElseGet(() -> Rotation.siderealRate(model.body())),
                Optional.ofNullable(layout.primeMeridian())
                        .or(() -> earlierAngle(PRIME_MERIDIAN))
                        .orElse(0.0)));
    }

    private Optional<Double> earlierAngle(Option<Double> option) {
        return Optional.ofNullable(earlier.options().get(option.name())).map(Units::angle);
    }
}
