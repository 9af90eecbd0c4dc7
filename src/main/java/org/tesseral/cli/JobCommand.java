package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.tesseral.engine.JobRunner;
import org.tesseral.engine.JobType;
import org.tesseral.engine.OwnThreads;
import org.tesseral.engine.RunSettings;
import org.tesseral.engine.Sizing;
import org.tesseral.engine.UnusedOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.io.IoWork;
import org.tesseral.job.Job;
import org.tesseral.job.RunOptions;
import org.tesseral.options.Options;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.store.StoredResult;
import org.tesseral.store.commit.Destination;
import org.tesseral.text.Refusal;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

/** The command that runs one kind of job, on Spark or without it: the dry run, progress and the summary. */
final class JobCommand implements Callable<Integer> {
    private final JobType type;
    private final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    private JobCommand(JobType type) {
        this.type = type;
    }

    static CommandSpec of(JobType type) {
        CommandSpec spec = new JobCommand(type).spec.name(type.name());
        spec.usageMessage()
                .description(type.description())
                .footerHeading("%nExamples:%n")
                .footer(type.examples().stream()
                        .map(words -> "  tesseral " + type.name() + " " + words)
                        .toArray(String[]::new));
        OptionSpecs.add(type.allOptionGroups(), spec);
        return spec;
    }

    @Override
    public Integer call() throws IOException {
        long start = System.nanoTime();
        PrintWriter out = spec.commandLine().getOut();
        Options options = OptionSpecs.given(type.options(), spec);
        SparkOptions spark = SparkOptions.of(spec);
        Cluster cluster = spark.cluster(
                options.find(RunOptions.THREADS).map(OptionalInt::of).orElseGet(OptionalInt::empty));
        RunSettings settings = new RunSettings(cluster, options);
        if (options.get(RunOptions.DRY_RUN)) {
            Job<?> job = type.prepare(options, ModelProvider.FILES);
            Sizing sizing = Sizing.of(job, settings);
            ResultDescription.dryRun(UnusedOptions.notedIn(job, options).withOptions(options.recorded()), sizing)
                    .forEach(out::println);
            sizing.checkHeap(cluster);
            return ExitCode.OK;
        }
        options.find(RunOptions.OUTPUT).ifPresent(cluster::checkOutput);
        Destination destination = settings.destination()
                .orElseThrow(() -> Refusal.MISSING.of(
                        "{--output} is missing; name a directory for the result, such as {--output} out/%s",
                        type.name()));
        IoWork<Job<?>> preparation = () -> type.prepare(options, ModelProvider.FILES);
        boolean sparkIsOptional = !spark.asksForSpark();
        Job<?> job = sparkIsOptional || destination.mayBeFinished()
                ? preparation.run()
                : SparkRuntime.startBeside(cluster, preparation);
        if (sparkIsOptional && settings.isSmall(job)) {
            settings = new RunSettings(OwnThreads.like(cluster), options);
        }
        Optional<StoredResult> finished = JobRunner.finished(job, settings, destination);
        StoredResult result = finished.isPresent() ? finished.get() : run(job, settings, destination);
        String time = ProgressLine.duration((System.nanoTime() - start) / 1e9);
        ResultDescription.summary(result, finished.isPresent() ? Optional.empty() : Optional.of(time))
                .forEach(out::println);
        if (options.get(RunOptions.PLOT)) {
            PlotCommand.drawAfterJob(result, out);
        }
        return ExitCode.OK;
    }

    private StoredResult run(Job<?> job, RunSettings settings, Destination destination) throws IOException {
        try (ProgressLine progress =
                new ProgressLine(spec.commandLine().getErr(), isTerminal(), () -> System.nanoTime() / 1e9)) {
            return JobRunner.run(job, settings, destination, progress);
        }
    }

    /** The launcher knows whether standard error is a terminal; Java 17 can only tell for input and output. */
    private static boolean isTerminal() {
        return Boolean.getBoolean("tesseral.terminal");
    }
}
