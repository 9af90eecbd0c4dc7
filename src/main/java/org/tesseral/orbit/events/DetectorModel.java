package org.tesseral.orbit.events;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Note;

/**
 * A kind of event, as a job has set it up. It is shared between threads, and sent to other JVMs.
 *
 * <p>Events are found in two stages. A formula first screens the latest step of all the orbits in a batch at once. Only
 * the few steps that may hold an event are then shown to that orbit's {@link Detector}s.
 */
public interface DetectorModel extends Serializable {
    /** Adds its formulas to the step of one thread's batch. */
    Screen addTo(StepEnds ends);

    /**
     * An event as one thread looks for it.
     *
     * @param acts whether its detectors may return an {@link Action}. Those that only record run after the others, and
     *     are left out of propagations whose summary is not wanted.
     * @param uneventful holds for the steps that its detectors need not see
     * @param detector makes the detector of one propagation
     */
    record Screen(boolean acts, LaneCondition uneventful, Function<Step, Detector> detector) {
        public static Screen acting(LaneCondition uneventful, Function<Step, Detector> detector) {
            return new Screen(true, uneventful, detector);
        }

        public static Screen recording(LaneCondition uneventful, Function<Step, Detector> detector) {
            return new Screen(false, uneventful, detector);
        }
    }

    /** The columns that it adds to the summary. */
    default List<SummaryColumn<Findings>> summaryColumns() {
        return List.of();
    }

    /** The table to which its detectors {@link Step#write write}, if any. The job adds the orbit's number. */
    default Optional<TableSchema> table() {
        return Optional.empty();
    }

    /** What the user should know about its input. */
    default List<Note> notes() {
        return List.of();
    }

    /** The checksums of the files that it was made from, by the option that names them. */
    default Map<String, String> checksums() {
        return Map.of();
    }

    /** The seconds that one core spends on it in a step. */
    default double cost() {
        return 0;
    }
}
