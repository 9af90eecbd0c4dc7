package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Runs another program. Without it the calling test is skipped, except in CI, where it fails. */
public final class Tool {
    private Tool() {}

    /** The program must succeed; returns what it printed on both streams. */
    public static String run(Object... words) throws IOException, InterruptedException {
        return feed("", words);
    }

    public static String feed(String input, Object... words) throws IOException, InterruptedException {
        List<String> command = Arrays.stream(words).map(String::valueOf).toList();
        boolean installed = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory).resolve(command.get(0))));
        Required.present(installed, command.get(0) + " is not installed");
        Path in = Files.writeString(Files.createTempFile("tool", ".in"), input);
        try {
            Process process = new ProcessBuilder(command)
                    .redirectInput(in.toFile())
                    .redirectErrorStream(true)
                    .start();
            String output = new String(process.getInputStream().readAllBytes());
            assertThat(process.waitFor()).as(output).isZero();
            return output;
        } finally {
            Files.delete(in);
        }
    }

    /** Runs a class of the tests' class path in a JVM of its own; the words are options, the class and its arguments. */
    public static String java(Object... words) throws IOException, InterruptedException {
        List<Object> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", System.getProperty("java.class.path")));
        command.addAll(List.of(words));
        return run(command.toArray());
    }
}
