package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitLanes;
import org.tesseral.orbit.environment.Segment;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Note;

/** A force as a job has set it up, with its tables. It is shared between threads, and sent to other JVMs. */
public interface ForceModel extends Serializable {
    /** What decides when a force is summed. Within a stage, the order affects only the rounding. */
    enum Stage {
        /** The pull of masses, whose sum the later stage may read as {@link OrbitLanes#attraction()}. */
        ATTRACTION,
        OTHER
    }

    /**
     * What the integration asks of a force.
     *
     * @param tolerance the position error aimed at after one day, in metres
     * @param multistep whether the steps are the multistep method's
     */
    record Accuracy(double tolerance, boolean multistep) {}

    /** Whether it is modelled about this body. */
    boolean actsAbout(Body body);

    /** Whether it needs to know where the other bodies are. */
    default boolean needsSky() {
        return true;
    }

    /** The events that come with it, such as the impact on a third body. */
    default List<DetectorModel> detectors(EnvironmentTables environment) {
        return List.of();
    }

    /** Builds its tables, or throws {@link BadInputException} if it cannot act in this environment. */
    default void prepare(EnvironmentTables environment) {}

    /** Describes its term of the acceleration of one thread's orbits, and its limit on their steps if it has one. */
    void addTo(OrbitLanes orbits, Accuracy accuracy);

    default Stage stage() {
        return Stage.OTHER;
    }

    /** What the user should know about propagations between these dates. */
    default List<Note> notes(Instant from, Instant to) {
        return List.of();
    }

    /** The factor by which it magnifies the errors of an orbit with this start. The orbit's tolerance is divided by it. */
    default double magnification(Segment start, EnvironmentTables environment) {
        return 1;
    }

    /** Seconds of one core for an evaluation. */
    default double cost() {
        return 1.5e-8;
    }

    /** The height in metres at which it ends a propagation. */
    default double floor() {
        return 0;
    }

    /** Whether it reads the steps ahead, so that the integrator must plan them. */
    default boolean looksAhead() {
        return false;
    }

    /** The named parameters that it reads with {@link Segment#parameter}. Each orbit and segment has its own values. */
    default Set<SpacecraftParameter> parameters() {
        return Set.of();
    }
}
