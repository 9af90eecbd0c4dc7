package org.tesseral.input.models.download;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The cache directory, and the one way to write into it. */
public final class CacheFiles {
    private static final String UNFINISHED = ".part";
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private CacheFiles() {}

    public interface Writer {
        void write(Path file) throws IOException;
    }

    public static Path defaultDirectory() {
        return variable("TESSERAL_CACHE")
                .orElseGet(() -> variable("XDG_CACHE_HOME")
                        .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                        .resolve("tesseral"));
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /** Writes under a name of its own and then renames, so that no reader or rival writer meets half a file. */
    public static void writeWhole(Path directory, String name, Writer writer) throws IOException {
        Files.createDirectories(directory);
        removeAbandoned(directory);
        Path unfinished = directory.resolve(name + "." + UUID.randomUUID() + UNFINISHED);
        try {
            writer.write(unfinished);
            Files.move(unfinished, directory.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(unfinished);
        }
    }

    /** A process that is killed leaves its unfinished file behind. */
    private static void removeAbandoned(Path directory) throws IOException {
        long cutoff = Instant.now().minus(ABANDONED_AFTER).toEpochMilli();
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                if (file.toString().matches(".*\\.[0-9a-f-]{36}\\" + UNFINISHED)
                        && file.toFile().lastModified() < cutoff) {
                    Files.deleteIfExists(file);
                }
            }
        }
    }
}
