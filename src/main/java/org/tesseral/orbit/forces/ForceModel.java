package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.util.Set;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.Lane;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.text.BadInputException;

/** A force as a job has set it up, with its tables. It is shared between threads, and sent to other JVMs. */
public interface ForceModel extends Serializable {
    /** What decides when a force is summed. Within a stage, the order changes the rounding alone. */
    enum Stage {
        /** The pull of masses, whose sum the later stage may read as {@link Lane#attraction}. */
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

    /** Builds its tables, or throws {@link BadInputException} if it cannot act in this environment. */
    default void prepare(EnvironmentTables environment) {}

    Force start(Lane lane, EnvironmentTables environment, Accuracy accuracy);

    default Stage stage() {
        return Stage.OTHER;
    }

    /** Seconds of one core for an evaluation. */
    default double cost() {
        return 5e-8;
    }

    /** The height in metres at which it ends a flight. */
    default double floor() {
        return 0;
    }

    /** Whether it reads the steps ahead, so that the integrator must plan them. */
    default boolean looksAhead() {
        return false;
    }

    /** What it needs to know of the spacecraft. */
    default Set<SpacecraftParameter> parameters() {
        return Set.of();
    }

    /** Refuses another body than the Earth. */
    static void requireEarth(String force, GravityModel model) {
        if (model.body() != Body.EARTH) {
            throw new BadInputException("the force '" + force + "' is for Earth orbits, and " + model.name()
                    + " is not a model of the Earth; leave it out of --forces");
        }
    }
}
