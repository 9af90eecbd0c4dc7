package org.tesseral.store.commit;

import java.io.Serializable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.PendingUpload;
import org.tesseral.result.Totals;

/**
 * What a finished unit of work has written. A unit counts as done once its commit record is in the staging area.
 *
 * @param unit its place in the job's list of units
 * @param kernel what computed it
 * @param waiting on an object store, where each of the parts waits for the commit; else empty
 * @param checkpoint the CRC-32C of the values that it sent to the next stage of its job, if there is one
 */
public record CommitRecord(
        int unit,
        String kernel,
        Totals totals,
        List<Waiting> waiting,
        @Nullable String checkpoint) implements Serializable {
    public CommitRecord {
        Objects.requireNonNull(kernel, "kernel");
        Objects.requireNonNull(totals, "totals");
        waiting = List.copyOf(waiting);
    }

    /**
     * A part that readers cannot see yet.
     *
     * @param file its name in the staging area, if it lies there
     * @param upload if the store holds it under its final name instead
     */
    public record Waiting(
            Totals.Part part, String file, @Nullable PendingUpload upload) implements Serializable {}
}
