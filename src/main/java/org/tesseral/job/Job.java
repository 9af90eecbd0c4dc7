package org.tesseral.job;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.tesseral.result.Metadata;
import org.tesseral.table.Tallies;
import org.tesseral.text.Note;

/**
 * A computation whose input has been checked, as the driver sees it. The engine does the rest: tasks, broadcast,
 * progress, retries, resuming and committing.
 *
 * @param <S> what all units read, such as the model
 */
public interface Job<S extends Serializable> {
    /** The tables and all else that decides their values. The runner adds the options and the kernel. */
    Metadata metadata();

    /** What the job will need when each task has this many threads. */
    Estimate estimate(int threads);

    /** Whether a unit runs on one thread, so that a task uses its threads for several units at once. */
    default boolean runsUnitsSideBySide() {
        return false;
    }

    /** Whether a unit gains by more threads than its task has cores, where those would stand idle. */
    default boolean usesIdleCores() {
        return false;
    }

    /**
     * Cuts the first stage into units. There may be fewer than asked for if the work is small, and there should be more if a
     * unit would otherwise take over a minute or so, since a unit is what a failure loses and what progress counts. The
     * same argument must give the same units on any machine, and no value may depend on the cut.
     */
    List<? extends WorkUnit<S>> units(int pieces);

    /** The stages that follow those units, each of which reads what the one before it has sent. */
    default List<Stage<S, ?>> laterStages() {
        return List.of();
    }

    /**
     * What the units share. It is sent once, and each executor holds one copy, which its tasks use at the same time.
     * Arrays of doubles in it travel in pieces, so its size has no limit. Tables that are cheaper to rebuild than to
     * send belong in transient fields.
     */
    S share(Scratch scratch) throws IOException;

    /** This job with no more work than a query needs. Its metadata lists the columns that are left. */
    default Job<S> narrowed(Pushdown pushdown) {
        return this;
    }

    /** What the user should know that only the end of the job can tell. */
    default List<Note> notesOn(Tallies tallies) {
        return List.of();
    }

    /** False if {@link #notesOn} is sure to be empty, so that a query for the notes need not run the job. */
    default boolean mayHaveFinalNotes() {
        return true;
    }
}
