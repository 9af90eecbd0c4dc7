package org.tesseral.orbit.events;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.integration.Arc;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Note;

/**
 * Something more to find in flight, as a job has set it up. It is shared between threads, and sent to other JVMs. A
 * value is a String, an Instant, a Long or a finite Double, as its column's type says, or is empty for a null.
 */
public interface DetectorModel extends Serializable {
    /** What it adds to the summary. */
    List<Column> summaryColumns();

    /** Its own table, if it has one, without the orbit's number. */
    Optional<TableSchema> table();

    /** What the user should know about its input. */
    List<Note> notes();

    /** Of the files that it was made from, by the option that names them. */
    Map<String, String> checksums();

    /** Seconds of one core for a step. */
    double cost();

    /** A formula that is positive for the arcs in which there is nothing to find, so that its detectors need not see them. */
    LaneScalar calm(Ends arcs);

    /**
     * The ends of the latest arcs, on the body's axes.
     *
     * @param velocity relative to those axes
     * @param way more than the arcs' lengths there, in metres
     * @param earlier gives what a function of the ends was at the starts
     */
    record Ends(LaneVector place, LaneVector velocity, LaneScalar way, UnaryOperator<LaneScalar> earlier) {}

    /** For one flight, which passes the rows of the table on as it finds them. */
    Detector start(Arc arc, OrbitContext orbit, EnvironmentTables environment, Consumer<List<Optional<?>>> rows);

    interface Detector {
        /** Takes up the flight again at the start of the latest arc, after calm ones. */
        void resume(double time);

        /** Follows the latest arc as far as a time, at which the state is given. */
        void follow(double time, double[] state);

        /** Ends at the time last followed, and gives the values of the summary's columns. */
        List<Optional<?>> finish();
    }
}
