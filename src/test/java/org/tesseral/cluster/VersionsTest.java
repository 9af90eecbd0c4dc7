package org.tesseral.cluster;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Required;

/** The one jar on the other Spark and the other Java. */
@Tag("cluster")
class VersionsTest {
    @TempDir
    Path directory;

    @Test
    void spark35WithScala212AndKryo() throws Exception {
        try (Standalone cluster = Standalone.start(Shell.in(directory), "3.5.10")) {
            Jobs.assertAllMatchLocalMode(cluster, Standalone.KRYO, directory);
        }
    }

    @Test
    void spark4OnJava25() throws Exception {
        Optional<String> java25 = Optional.ofNullable(System.getenv("JAVA25_HOME"))
                .or(() -> Stream.ofNullable(new File("/usr/lib/jvm").listFiles())
                        .flatMap(Stream::of)
                        .map(File::getPath)
                        .filter(path -> path.contains("-25-"))
                        .findFirst());
        Required.present(java25.isPresent(), "Java 25 was not found; set JAVA25_HOME");

        try (Standalone cluster =
                Standalone.start(Shell.in(directory).with("JAVA_HOME", java25.orElseThrow()), "4.3.0")) {
            Jobs.assertAllMatchLocalMode(cluster, List.of(), directory);
        }
    }
}
