package org.tesseral.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a kernel with JMH, or a peer in a process of its own. */
final class Timing {
    interface Trial {
        double seconds() throws IOException, InterruptedException;
    }

    private Timing() {}

    /** Times some work in this JVM. */
    static Trial of(Runnable work) {
        return () -> {
            long start = System.nanoTime();
            work.run();
            return (System.nanoTime() - start) / 1e9;
        };
    }

    /** The trials take turns, so that a slow spell of the machine falls on all alike. */
    static double[] medians(int rounds, Trial... trials) throws IOException, InterruptedException {
        double[][] times = new double[trials.length][rounds];
        for (int round = 0; round < rounds; round++) {
            for (int trial = 0; trial < trials.length; trial++) {
                times[trial][round] = trials[trial].seconds();
            }
        }
        return Arrays.stream(times).mapToDouble(Report::median).toArray();
    }

    /** The median seconds a call of a benchmark method, in a fresh JVM with this one's options and more flags. */
    static double jmh(Class<?> benchmark, String method, Map<String, Object> parameters, String... flags)
            throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .warmupIterations(4)
                .warmupTime(TimeValue.milliseconds(600))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(400))
                .forks(1)
                .jvmArgsPrepend(flags)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach((name, value) -> options.param(name, value.toString()));
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    /** The median of the numbers that a program prints, one a line. */
    static double reported(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (process.waitFor() != 0) {
            throw new IOException(command[0] + " failed: " + output);
        }
        return Report.median(output.lines().mapToDouble(Double::parseDouble).toArray());
    }

    /** The seconds that a program takes on some input, from its start to its exit. */
    static double elapsed(String input, String... command) throws IOException, InterruptedException {
        Path file = Files.writeString(Files.createTempFile("tesseral-peer", ".txt"), input);
        try {
            long start = System.nanoTime();
            Process process = new ProcessBuilder(command)
                    .redirectInput(file.toFile())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            if (process.waitFor() != 0) {
                throw new IOException(command[0] + " failed");
            }
            return (System.nanoTime() - start) / 1e9;
        } finally {
            Files.delete(file);
        }
    }

    /** The command for a JVM like this one, with more flags. */
    static List<String> java(List<String> flags, String classPath, String... words) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath));
        command.addAll(List.of(words));
        return command;
    }
}
