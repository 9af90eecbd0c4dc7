package org.tesseral.engine;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tesseral.harmonics.Kernel;
import org.tesseral.job.Keyed;
import org.tesseral.job.Serialised;
import org.tesseral.job.WorkUnit;
import org.tesseral.result.Metadata;
import org.tesseral.store.commit.StagingArea;
import org.tesseral.store.commit.UnitOutput;
import org.tesseral.text.Refusal;

/**
 * The tasks of a job whose result is stored. Each unit writes its parts to the staging area, with a checkpoint of the
 * values that it sends to the next stage, since a shuffle does not outlive the run that {@code --resume} continues.
 */
final class StoringTaskFunction extends TaskFunction {
    private static final long serialVersionUID = 1L;

    private final StagingArea staging;
    private final String metadataJson;
    private final BitSet finished;

    /** {@code finished} has the numbers of the units that an earlier run completed. */
    StoringTaskFunction(StagingArea staging, Metadata metadata, BitSet finished, int threads, int unitsAtOnce) {
        super(threads, unitsAtOnce);
        this.staging = staging;
        this.metadataJson = metadata.toJson();
        this.finished = finished;
    }

    StagingArea staging() {
        return staging;
    }

    @Override
    public <S> Map<Integer, Report> run(S shared, Tasks.Task<S> task, List<Report> received, Runnable checkCancelled)
            throws IOException {
        if (!staging.exists()) {
            throw Refusal.NO_ACCESS.of(
                    "an executor cannot see %s; on a cluster, {--output} must be an hdfs:// or other Hadoop URI, or"
                            + " on a disk that every machine mounts",
                    staging.directory());
        }
        return super.run(shared, task, received, checkCancelled);
    }

    @Override
    @SuppressWarnings("unchecked")
    <S> Report runUnit(int number, WorkUnit<S> unit, S shared, boolean feedsNextStage, Runnable checkCancelled)
            throws IOException {
        if (finished.get(number)) {
            List<Keyed> sent =
                    feedsNextStage ? Serialised.valueOf(staging.readCheckpoint(number), List.class) : List.of();
            return new Report(sent, List.of(), List.of());
        }
        Metadata metadata =
                Metadata.fromJson(metadataJson).withKernel(Kernel.best().label());
        try (UnitOutput output = new UnitOutput(staging, metadata, checkCancelled)) {
            List<Keyed> sent = compute(unit, shared, output::openPart, output.tallies(), checkCancelled);
            Optional<byte[]> checkpoint =
                    feedsNextStage ? Optional.of(Serialised.bytesOf(new ArrayList<>(sent))) : Optional.empty();
            return new Report(sent, List.of(output.commit(number, checkpoint)), List.of());
        }
    }
}
