package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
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
 * What runs on an executor: a task's units, one after another.
 *
 * @param hadoopSettings the driver's, as system properties, since an executor may have no Hadoop files of its own
 */
record TaskBody<S extends Serializable>(
        Shipment<S> shared, Draft draft, String metadataJson, int threads, HashMap<String, String> hadoopSettings)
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
            if (task.isInterrupted()) {
                throw new TaskKilledException();
            }
        };
        Metadata metadata =
                Metadata.fromJson(metadataJson).withKernel(Kernel.best().label());
        List<Receipt> receipts = new ArrayList<>();
        for (Tasks.Numbered<S> numbered : load.units()) {
            checkCancelled.run();
            try (UnitOutput output = new UnitOutput(draft, metadata, checkCancelled)) {
                numbered.unit().run(shared.get(), new UnitContext(output, threads, checkCancelled));
                receipts.add(output.commit(numbered.number()));
            }
        }
        return new Report(receipts, Kernel.fallbackReason().orElse(""));
    }
}
