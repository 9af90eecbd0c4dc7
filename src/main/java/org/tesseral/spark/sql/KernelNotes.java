package org.tesseral.spark.sql;

import java.util.List;
import java.util.Optional;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.tesseral.harmonics.Kernel;
import org.tesseral.text.Note;

/** Says beforehand that a table will get the scalar kernel, since its tasks have no way to report that. */
final class KernelNotes {

    private KernelNotes() {}

    static List<Note> of(SparkContext spark) {
        return (spark.isLocal() ? Kernel.fallbackReason() : onExecutors(spark.version(), spark.getConf()))
                .map(reason -> Note.of("name-me", "The slower scalar kernel runs: %s.", reason)).stream()
                        .toList();
    }

    /** Spark 4 adds the module by itself. */
    static Optional<String> onExecutors(String version, SparkConf conf) {
        String options =
                conf.get("spark.executor.defaultJavaOptions", "") + conf.get("spark.executor.extraJavaOptions", "");
        return version.startsWith("3.") && !options.contains(Kernel.MODULE)
                ? Optional.of("Spark " + version + " starts executors without the vector module; add --add-modules="
                        + Kernel.MODULE + " to spark.executor.extraJavaOptions")
                : Optional.empty();
    }
}
