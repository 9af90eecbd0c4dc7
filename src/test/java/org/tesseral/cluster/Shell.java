package org.tesseral.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.tesseral.Run;

/** Starts programs in a directory, with some variables set. */
record Shell(Path directory, Map<String, String> variables) {
    static final Path CHECKOUT = Path.of("").toAbsolutePath();
    static final Path JAR = CHECKOUT.resolve("target/tesseral.jar");

    private static final int PATIENCE_MINUTES = 5;

    /** A program that is running. Closing kills it and all that it started. */
    record Started(Process process, Path out, Path err) implements AutoCloseable {
        Run finish() throws Exception {
            return finish(PATIENCE_MINUTES);
        }

        Run finish(int minutes) throws Exception {
            try (Started self = this) {
                if (!process.waitFor(minutes, TimeUnit.MINUTES)) {
                    throw new AssertionError("still running: " + Files.readString(err));
                }
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            }
        }

        /** Waits for something that the program is to do while it runs. */
        void await(Callable<Boolean> condition) throws Exception {
            long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(PATIENCE_MINUTES);
            while (!condition.call()) {
                if (process.waitFor(10, TimeUnit.MILLISECONDS) || System.nanoTime() > deadline) {
                    throw new AssertionError("it never happened: " + Files.readString(out) + Files.readString(err));
                }
            }
        }

        @Override
        public void close() {
            List<ProcessHandle> children = process.descendants().toList();
            process.destroyForcibly().onExit().join();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    static Shell in(Path directory) {
        return new Shell(directory, Map.of());
    }

    Shell with(String name, Object value) {
        Map<String, String> all = new HashMap<>(variables);
        all.put(name, value.toString());
        return new Shell(directory, all);
    }

    /** A list among the words stands for its elements. */
    Started start(Object... words) throws IOException {
        Path logs = Files.createDirectories(CHECKOUT.resolve("target/cluster-logs"));
        Path out = Files.createTempFile(logs, "", ".out");
        Path err = Path.of(out + ".err");
        ProcessBuilder builder = new ProcessBuilder(Arrays.stream(words)
                .flatMap(word -> word instanceof List<?> list ? list.stream() : Stream.of(word))
                .map(String::valueOf)
                .toList());
        builder.environment().putAll(variables);
        builder.directory(directory.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
        return new Started(builder.start(), out, err);
    }

    Run run(Object... words) throws Exception {
        return start(words).finish();
    }
}
