package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.model.BadInputException;
import org.tesseral.spark.Job;
import org.tesseral.spark.JobRunner;
import org.tesseral.spark.RunOptions;
import org.tesseral.spark.Sizing;
import org.tesseral.store.Destination;
import org.tesseral.store.Result;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that run a job share: the output, the tasks, the dry run, progress and the summary. */
abstract class JobCommand implements Callable<Integer> {
    private static final int MOST_THREADS = 1024;

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--output",
            paramLabel = "DIR",
            description = "Where the result goes: a path or a Hadoop URI. Required, except for a dry run.")
    private @Nullable String output;

    @Option(names = "--overwrite", description = "Replace an earlier result, once the new one is complete.")
    private boolean overwrite;

    @Option(names = "--resume", description = "Go on from the work that an interrupted run finished.")
    private boolean resume;

    @Option(
            names = "--partitions",
            paramLabel = "N",
            description = "Spark tasks (default: from the work and the cores).")
    private @Nullable Integer partitions;

    @Option(names = "--threads", paramLabel = "N", description = "Threads in each task (default: spark.task.cpus).")
    private @Nullable Integer threads;

    @Option(names = "--plot", description = "Also draw the pictures, into DIR/_plots.")
    private boolean plot;

    @Option(names = "--dry-run", description = "Print rows, bytes, memory and tasks, and compute nothing.")
    private boolean dryRun;

    /** Checks the options and reads the input. Do the quick checks first: Spark starts if this takes a while. */
    abstract Job<?> prepare() throws IOException;

    /** The command's own lines of the summary, beside the model, the rows, the time and the notes. */
    List<String> summary(Result result) {
        return List.of();
    }

    @Override
    public final Integer call() throws IOException {
        long start = System.nanoTime();
        PrintWriter out = spec.commandLine().getOut();
        OptionalInt threadCount = within("--threads", threads, MOST_THREADS);
        RunOptions options = new RunOptions(
                SparkOptions.of(spec).cluster(threadCount),
                within("--partitions", partitions, RunOptions.MOST_TASKS),
                threadCount,
                recordedOptions());
        if (dryRun) {
            Job<?> job = prepare();
            Sizing sizing = Sizing.of(job, options);
            ResultDescription.dryRun(job.metadata(), sizing).forEach(out::println);
            sizing.checkHeap(options.cluster());
            return ExitCode.OK;
        }
        if (output == null) {
            throw new BadInputException(
                    "--output is missing; name a directory for the result, such as --output out/" + spec.name());
        }
        options.cluster().checkOutput(output);
        Destination destination = Destination.at(output, overwrite, resume);
        Job<?> job = JobRunner.prepareWhileSparkStarts(options.cluster(), this::prepare);
        Result result;
        try (ProgressLine progress =
                new ProgressLine(spec.commandLine().getErr(), isTerminal(), () -> System.nanoTime() / 1e9)) {
            result = JobRunner.run(job, options, destination, progress);
        }
        String time = ProgressLine.duration((System.nanoTime() - start) / 1e9);
        ResultDescription.summary(result, summary(result), time).forEach(out::println);
        if (plot) {
            PlotCommand.drawAfterJob(result, out);
        }
        return ExitCode.OK;
    }

    /** The launcher knows whether standard error is a terminal; Java 17 can only tell for input and output. */
    private static boolean isTerminal() {
        return Boolean.getBoolean("tesseral.terminal");
    }

    private static OptionalInt within(String option, @Nullable Integer value, int most) {
        if (value != null && (value < 1 || value > most)) {
            throw new BadInputException(
                    String.format(Locale.ROOT, "%s is %d; give a number from 1 to %,d", option, value, most));
        }
        return value == null ? OptionalInt.empty() : OptionalInt.of(value);
    }

    /** Each option as it was typed, or its default. Spark's settings are left out, since they may hold secrets. */
    private Map<String, String> recordedOptions() {
        Map<String, String> recorded = new TreeMap<>();
        for (OptionSpec option : spec.options()) {
            if (option.inherited() || option.usageHelp() || option.versionHelp()) {
                continue;
            }
            String name = option.longestName().substring(2);
            List<String> typed = option.originalStringValues();
            if (option.typeInfo().isBoolean()) {
                recorded.put(name, Boolean.toString(Boolean.TRUE.equals(option.getValue())));
            } else if (!typed.isEmpty()) {
                recorded.put(name, option.isMultiValue() ? String.join(",", typed) : typed.get(typed.size() - 1));
            } else if (option.defaultValue() != null) {
                recorded.put(name, option.defaultValue());
            }
        }
        return recorded;
    }
}
