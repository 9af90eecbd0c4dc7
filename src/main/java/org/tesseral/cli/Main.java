package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.result.Version;
import org.tesseral.spark.SparkRuntime;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.Spec;

/** The entry point for the launcher and for spark-submit. */
@Command(
        name = "tesseral",
        description = "Gravity fields and orbits on Apache Spark.",
        synopsisSubcommandLabel = "COMMAND",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral @jobs/quick-look.args",
            "  tesseral grid --step 30arcmin --quantities geoid --output out/geoid --plot",
            "  tesseral orbits --a 7000km --i 0:90:10 --output out/orbits",
            "",
            "@FILE reads options from a job file. 'tesseral COMMAND --help' lists a command's options."
        })
public final class Main implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        // The terminal's own encoding, or on Java 17 the locale's.
        Charset charset = Charset.forName(
                System.getProperty("stdout.encoding", Charset.defaultCharset().name()));
        boolean guest = SparkRuntime.isGuest();
        int status = run(new PrintWriter(System.out, true, charset), new PrintWriter(System.err, true, charset), args);
        SparkRuntime.stop();
        // YARN takes any call of exit for a failure.
        if (status == ExitCode.OK) {
            return;
        }
        // A notebook's JVM is not ours to end.
        if (guest) {
            throw new IllegalStateException(
                    "tesseral ended with status " + status + "; the cause is on standard error");
        }
        System.exit(status);
    }

    /** Runs one command and returns its exit status. Spark stays up for the next. */
    public static int run(PrintWriter out, PrintWriter err, String... args) {
        List<String> words = List.of(args);
        try {
            SparkOptions.announce(words);
            words = JobFile.expand(words);
            SparkOptions.announce(words);
            SparkOptions.preloadFor(words);
            CommandLine line = commandLine(words).setOut(out).setErr(err);
            CommandLine.ParseResult parsed = line.parseArgs(words.toArray(String[]::new));
            SparkOptions.of(line.getCommandSpec()).reportToCluster();
            return line.getExecutionStrategy().execute(parsed);
        } catch (RuntimeException | IOException | OutOfMemoryError e) {
            return ErrorReport.print(e, err, words.contains(SparkOptions.VERBOSE));
        } finally {
            out.flush();
            err.flush();
        }
    }

    @Override
    public Integer call() {
        spec.commandLine().usage(spec.commandLine().getErr());
        return ExitCode.USAGE;
    }

    /** Describing the options of every command takes a tenth of a second, so a job that is named first gets its own alone. */
    private static CommandLine commandLine(List<String> words) {
        CommandLine line = new CommandLine(new Main()).addMixin("spark", new SparkOptions());
        line.getCommandSpec().version("Tesseral " + Version.NUMBER);
        Optional<JobType> job = JobTypes.ALL.stream()
                .filter(type -> words.indexOf(type.name()) == 0)
                .findFirst();
        job.map(List::of).orElse(JobTypes.ALL).forEach(type -> line.addSubcommand(JobCommand.of(type)));
        if (job.isEmpty()) {
            List.of(
                            ModelArgument.withOptions(new ConvertCommand()),
                            PlotCommand.class,
                            ExportCommand.class,
                            ModelArgument.withOptions(new InfoCommand()),
                            CompletionCommand.class)
                    .forEach(line::addSubcommand);
        }
        HelpLayout.apply(line);
        return line.setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
    }
}
