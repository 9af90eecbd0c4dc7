package org.tesseral.engine;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.tesseral.harmonics.Kernel;
import org.tesseral.io.IoWork;
import org.tesseral.job.Threads;
import org.tesseral.job.UnitContext;
import org.tesseral.result.Metadata;
import org.tesseral.store.commit.CommitRecord;
import org.tesseral.store.commit.StagingArea;
import org.tesseral.store.commit.UnitOutput;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * What a task of a stored job does: it runs its units, and stages their parts.
 *
 * @param unitsAtOnce 1, or else the number of threads
 */
public record TaskBody(StagingArea staging, String metadataJson, int threads, int unitsAtOnce) implements Serializable {
    /**
     * What a task tells the driver.
     *
     * @param notes what the user should know about the executor
     */
    public record Report(List<CommitRecord> records, List<Note> notes) implements Serializable {}

    /** {@code checkCancelled} is called now and then, and stops the task by throwing. */
    public <S> Report run(S shared, Tasks.Load<S> load, Runnable checkCancelled) throws IOException {
        if (!staging.exists()) {
            throw Refusal.NO_ACCESS.of(
                    "an executor cannot see %s; on a cluster, {--output} must be an hdfs:// or other Hadoop URI, or"
                            + " on a disk that every machine mounts",
                    staging.directory());
        }
        Metadata metadata =
                Metadata.fromJson(metadataJson).withKernel(Kernel.best().label());
        List<IoWork<CommitRecord>> units = load.units().stream()
                .<IoWork<CommitRecord>>map(unit -> () -> run(unit, shared, metadata, checkCancelled))
                .toList();
        return new Report(Threads.runAll(unitsAtOnce, units), kernelNotes());
    }

    static List<Note> kernelNotes() {
        return Kernel.fallbackReason().stream()
                .map(reason -> Note.of("name-me", "The slower scalar kernel ran: %s.", reason))
                .toList();
    }

    private <S> CommitRecord run(Tasks.Numbered<S> numbered, S shared, Metadata metadata, Runnable checkCancelled)
            throws IOException {
        checkCancelled.run();
        try (UnitOutput output = new UnitOutput(staging, metadata, checkCancelled)) {
            numbered.unit().run(shared, new UnitContext(output, threads / unitsAtOnce, checkCancelled));
            return output.commit(numbered.number());
        }
    }
}
