package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tesseral.input.orbits.OrbitInput;
import org.tesseral.options.Options;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.sweep.Dispersion;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Checks the orbits of an input against the options while they are read. It refuses conflicts, and notes a covariance or an
 * option that goes unused.
 *
 * @param more notes that the job has about the input
 */
record CheckedInput(OrbitInput input, Options options, Sweep sweep, List<Note> more) implements OrbitInput {
    private enum Seen {
        ELEMENTS,
        COVARIANCE,
        NO_COVARIANCE
    }

    @Override
    public Summary read(Consumer<InitialOrbit> action) {
        Set<Seen> seen = EnumSet.noneOf(Seen.class);
        boolean drawsFromOwn = sweep.draws() > 1 && sweep.design().sigma() == null;
        Summary read = input.read(orbit -> {
            if (orbit.epoch() != null && options.has(SweepOptions.EPOCHS)) {
                throw Refusal.CONFLICT.of(
                        "{--epochs} cannot go with orbits that have dates of their own; to start them all at one date,"
                                + " give {--epoch}");
            }
            if (drawsFromOwn && orbit.dispersion() instanceof Dispersion.Unusable unusable) {
                throw Refusal.BAD_VALUE.of(
                        "nothing can be drawn for %s in {--input}: %s; correct it, or give {--sigma}",
                        Messages.quote(orbit.name()), unusable.reason());
            }
            if (orbit.start() instanceof Elements) {
                seen.add(Seen.ELEMENTS);
            }
            if (!(orbit.start() instanceof Start.Invalid)) {
                seen.add(orbit.dispersion() == null ? Seen.NO_COVARIANCE : Seen.COVARIANCE);
            }
            action.accept(orbit);
        });
        if (SweepOptions.drawsNeedCovariance(options, sweep)
                && seen.contains(Seen.NO_COVARIANCE)
                && !seen.contains(Seen.COVARIANCE)) {
            throw SweepOptions.nothingToDraw();
        }
        List<Note> notes = new ArrayList<>(read.notes());
        notes.addAll(more);
        if (seen.contains(Seen.COVARIANCE) && !drawsFromOwn) {
            notes.add(
                    sweep.design().sigma() != null
                            ? Note.of(
                                    "unused-covariance",
                                    "The starts are scattered by {--sigma}, and not by the input's covariance.")
                            : Note.of(
                                    "unused-covariance",
                                    "The input's covariance is not used; to draw starts from it, give {--draws}."));
        } else if (seen.containsAll(List.of(Seen.COVARIANCE, Seen.NO_COVARIANCE))) {
            notes.add(Note.of(
                    "covariance-missing",
                    "Some orbits of the input have no covariance, and start alike in every draw."));
        }
        if (sweep.design().meanElements() && !seen.contains(Seen.ELEMENTS)) {
            options.named("elements")
                    .ifPresent(option -> notes.add(option.unused(Message.of("for a sweep or a table of elements"))));
        }
        return new Summary(read.count(), notes);
    }
}
