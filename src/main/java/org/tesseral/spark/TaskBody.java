package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Future;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.apache.spark.api.java.function.Function;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.BadInputException;
import org.tesseral.store.Draft;
import org.tesseral.store.Metadata;
import org.tesseral.store.Receipt;
import org.tesseral.store.UnitOutput;

/**
 * What runs on an executor: a task's units.
 *
 * @param unitsAtOnce 1, or else the number of threads
 * @param hadoopSettings the driver's, as system properties, since an executor may have no Hadoop files of its own
 */
record TaskBody<S extends Serializable>(
        Shipment<S> shared,
        Draft draft,
        String metadataJson,
        int threads,
        int unitsAtOnce,
        Map<String, String> hadoopSettings)
        implements Function<Tasks.Load<S>, TaskBody.Report> {

    /**
     * What a task tells the driver.
     *
     * @param fallback why the executor ran the scalar kernel; empty if it did not
     */
    record Report(List<Receipt> receipts, String fallback) implements Serializable {}

    @Override
    public Report call(Tasks.Load<S> load) throws IOException {
        hadoopSettings.forEach(System::setProperty);
        if (!draft.exists()) {
            throw new BadInputException("an executor cannot see " + draft.directory() + "; on a cluster, --output must"
                    + " be an hdfs:// or other Hadoop URI, or on a disk that every machine mounts");
        }
        TaskContext task = TaskContext.get();
        Runnable checkCancelled = () -> {
            if (task.isInterrupted() || Thread.currentThread().isInterrupted()) {
                throw new TaskKilledException();
            }
        };
        Metadata metadata =
                Metadata.fromJson(metadataJson).withKernel(Kernel.best().label());
        S value = shared.get();
        List<Receipt> receipts = new ArrayList<>();
        if (unitsAtOnce == 1) {
            for (Tasks.Numbered<S> unit : load.units()) {
                receipts.add(run(unit, value, metadata, checkCancelled));
            }
        } else {
            try (Threads pool = new Threads(unitsAtOnce)) {
                List<Future<Receipt>> running = load.units().stream()
                        .map(unit -> pool.submit(() -> run(unit, value, metadata, checkCancelled)))
                        .toList();
                for (Future<Receipt> unit : running) {
                    receipts.add(Threads.await(unit));
                }
            }
        }
        return new Report(receipts, Kernel.fallbackReason().orElse(""));
    }

    private Receipt run(Tasks.Numbered<S> numbered, S value, Metadata metadata, Runnable checkCancelled)
            throws IOException {
        checkCancelled.run();
        try (UnitOutput output = new UnitOutput(draft, metadata, checkCancelled)) {
            numbered.unit().run(value, new UnitContext(output, threads / unitsAtOnce, checkCancelled));
            return output.commit(numbered.number());
        }
    }
}
