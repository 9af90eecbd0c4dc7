package org.tesseral.orbit;

import java.io.Serializable;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.sweep.CentralBody;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Note;

/**
 * Propagates orbits by a job's settings, without Spark. A job uses only this interface, so it does not depend on the
 * theory behind it. A propagator may be shared between threads and sent to other JVMs.
 */
public interface Propagator extends CentralBody, Serializable {
    PropagationSettings settings();

    EnvironmentTables environment();

    /** The same propagations, which share this one's tables, for their summaries alone. */
    Propagator withoutSamples();

    /** Why this orbit cannot start, if it cannot. */
    default Optional<Message> fault(InitialOrbit orbit) {
        try {
            StartCheck.of(orbit, settings(), environment());
            return Optional.empty();
        } catch (BadInputException refusal) {
            return Optional.of(refusal.message());
        }
    }

    /**
     * This propagator, prepared for a job of so many orbits. It may trade a table for speed, within the tolerance.
     *
     * @param sample some of those orbits, spread evenly among them
     */
    Propagator forOrbits(List<InitialOrbit> sample, long count);

    /** How it evaluates gravity: direct or interpolated. */
    GravityMethod method();

    /** The heap in bytes that its gravity table takes in a JVM with so many threads. */
    long tableBytes(int threads);

    /** About how many seconds one core takes for this orbit in a large batch. It is used to divide the work. */
    double cost(InitialOrbit orbit);

    /**
     * Propagates any number of orbits in bounded memory, on the calling thread.
     *
     * @param verified chooses, by their place in the stream from 0, the orbits that are propagated again more finely
     */
    void propagate(Iterator<InitialOrbit> orbits, LongPredicate verified, OrbitSink sink, Kernel kernel);

    /**
     * Tabulates the rotation, the Sun and the Moon for an orbit of this epoch, so that copies sent to other JVMs need
     * not. Days that were not tabulated are computed when they are reached, with the same result.
     */
    void tabulate(Instant epoch);

    /** What the user should know about the method, and about the forces on the dates that were {@link #tabulate tabulated}. */
    List<Note> notes();

    /** The density in kg/m³ of the job's atmosphere at a date and a GCRF position in metres, whether drag acts or not. */
    double airDensity(Instant date, double[] position);

    @Override
    default GravityModel model() {
        return environment().model;
    }

    /** The job's rotation, or the body's usual one. */
    @Override
    default Rotation rotation() {
        return environment().rotation();
    }

    /** Throws {@link BadInputException} if no orbit could start at this date. */
    default void checkEpoch(Instant epoch) {
        StartCheck.checkEpoch(epoch, settings(), environment());
    }

    /** A frame during a propagation that starts at this date, for one thread. */
    @Override
    default Axes axes(ReferenceFrame frame, Instant epoch) {
        return environment().axes(frame, epoch);
    }

    /** The body's orientation during a propagation that starts at this date, for one thread. */
    @Override
    default BodyOrientation orientation(Instant epoch) {
        return environment().orientation(epoch);
    }

    /** Propagates orbits side by side, which is several times faster than one by one, and drops their samples. */
    default List<OrbitSummary> propagate(List<InitialOrbit> orbits) {
        List<OrbitSummary> summaries = new ArrayList<>();
        propagate(orbits.iterator(), orbit -> false, summaries::add, Kernel.best());
        return summaries;
    }
}
