package org.tesseral.job;

import java.util.List;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Usage;
import org.tesseral.table.Compression;
import org.tesseral.text.Message;
import org.tesseral.text.Units;

/** The options that say how a job runs and where its result goes. None of them changes a value. */
public final class RunOptions {
    /** Beyond this, Spark's scheduler takes more of the driver's heap than the job does. */
    public static final int MOST_TASKS = 100_000;

    private static final int MOST_THREADS = 1024;
    private static final Message WITH_OUTPUT = Message.of("with {--output}");

    public static final Option<String> OUTPUT = Option.path(
            "output", "DIR", "Where the result goes: a path or a Hadoop URI. Required, except for a dry run.");
    public static final Option<Boolean> OVERWRITE = Option.flag(
                    "overwrite", "Replace an earlier result, once the new one is complete.")
            .mattersOnly(WITH_OUTPUT, RunOptions::stores);
    public static final Option<Boolean> RESUME = Option.flag(
                    "resume", "Go on from an interrupted run, or keep the result of a finished one.")
            .mattersOnly(WITH_OUTPUT, RunOptions::stores);
    public static final Option<Boolean> PLOT = Option.flag("plot", "Also draw the pictures, into DIR/_plots.");
    public static final Option<Boolean> DRY_RUN =
            Option.flag("dry-run", "Print rows, bytes, memory and tasks, and compute nothing.");
    public static final Option<Integer> PARTITIONS =
            Option.of("partitions", "N", "Tasks. Default: from the work and the cores.", text ->
                    (int) Units.whole(text, 1, MOST_TASKS));
    public static final Option<Integer> THREADS =
            Option.of("threads", "N", "Threads in each task. Default: spark.task.cpus.", text ->
                    (int) Units.whole(text, 1, MOST_THREADS));

    public static final Option<Compression> COMPRESSION = Option.choice(
                    "compression",
                    "CODEC",
                    "For the Parquet pages: none, snappy or zstd.",
                    List.of(Compression.values()))
            .withDefault("none")
            .mattersOnly(WITH_OUTPUT, RunOptions::stores);

    public static final OptionGroup GROUP =
            OptionGroup.of("Result", OUTPUT, PLOT, OVERWRITE, RESUME, DRY_RUN, COMPRESSION, PARTITIONS, THREADS);

    /** Those that leave no trace in the stored rows, and so may differ between two runs of one job. */
    public static final OptionGroup WITHOUT_TRACE = new OptionGroup(
            GROUP.title(),
            GROUP.options().stream()
                    .filter(option -> !option.equals(COMPRESSION))
                    .toList());

    private RunOptions() {}

    private static boolean stores(Usage job) {
        return job.options().has(OUTPUT) || job.options().get(DRY_RUN);
    }
}
