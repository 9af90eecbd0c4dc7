package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.LibraryExamplesTest;

@Tag("cluster")
class LibraryOnClusterTest {
    @Test
    void theManualsSparkExampleRunsOnSpark35Executors(@TempDir Path directory) throws Exception {
        List<String> expected = LibraryExamplesTest.compile("## In Spark", directory);
        Path jar = directory.resolve("example.jar");
        String[] pack = {"cf", jar.toString(), "-C", directory.toString(), "Example.class"};
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
                .isZero();

        try (Standalone cluster = Standalone.start(Shell.in(directory), "3.5.10")) {
            String printed = cluster.shell()
                    .run(
                            cluster.submitScript(),
                            Standalone.TWO_EXECUTORS,
                            Standalone.settings("spark.serializer=org.apache.spark.serializer.KryoSerializer"),
                            List.of("--jars", Shell.JAR, "--class", "Example", jar))
                    .succeeded();
            assertThat(printed.lines()).containsSubsequence(expected);
        }
    }
}
