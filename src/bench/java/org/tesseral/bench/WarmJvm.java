package org.tesseral.bench;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tesseral.cli.Main;

/** A JVM with the launcher's options that runs one command after another, so that its start is not timed. */
public final class WarmJvm implements AutoCloseable {
    private final Process process;
    private final BufferedReader answers;

    private WarmJvm(String classPath, List<String> flags) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@conf/java.options",
                "@conf/launcher.options",
                "-Xmx2g"));
        command.addAll(flags);
        command.addAll(List.of("-cp", classPath, WarmJvm.class.getName()));
        process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        answers = process.inputReader();
    }

    /** For the present classes. */
    static WarmJvm present(String... flags) throws IOException {
        return new WarmJvm(System.getProperty("java.class.path"), List.of(flags));
    }

    static WarmJvm of(Release release, String... flags) throws IOException {
        return new WarmJvm("target/bench-classes" + File.pathSeparator + release.classPath(), List.of(flags));
    }

    /** Runs a command, whose words are separated by single spaces. */
    double seconds(String command) throws IOException {
        process.outputWriter().append(command).append('\n').flush();
        return Double.parseDouble(Objects.requireNonNull(answers.readLine(), command));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    /** The other JVM's side: it runs each line of its input as a command, and prints the seconds. */
    public static void main(String[] args) throws IOException {
        BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, Charset.defaultCharset()));
        PrintWriter silence = new PrintWriter(Writer.nullWriter());
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            long start = System.nanoTime();
            if (Main.run(silence, silence, line.split(" ")) != 0) {
                System.exit(1);
            }
            System.out.println((System.nanoTime() - start) / 1e9);
        }
    }
}
