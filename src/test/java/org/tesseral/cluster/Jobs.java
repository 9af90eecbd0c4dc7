package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;

/** A small job of each kind, and the check that a cluster's result is local mode's. */
final class Jobs {
    private Jobs() {}

    /** The commands, without their output, by the name of their result. */
    static Map<String, String> oneOfEach(Path directory) throws IOException {
        return Map.of(
                "grid", "grid --model synthetic:120 --step 1.5 --region 0/30/-90/90 --quantities all",
                "points", "points --model synthetic:60 --input " + pointsFile(directory),
                "orbits", "orbits --degree 12 --a 7000km:9000km:100km --i 10,98 --e 0.01 --duration 2h --sample 10min");
    }

    static Path pointsFile(Path directory) throws IOException {
        return Files.writeString(
                directory.resolve("points.csv"),
                IntStream.range(0, 9000)
                        .mapToObj(i -> "p" + i + "," + (i % 181 - 90) + "," + i % 359 + "," + i + "\n")
                        .collect(Collectors.joining("", "name,lat,lon,height\n", "")));
    }

    static List<String> words(String command) {
        return List.of(command.split(" "));
    }

    /** Every table has the rows, in the order and with the bits, that the command gives on this machine. */
    static void assertSameAsLocal(String command, Path output) throws IOException {
        Path local = output.resolveSibling(output.getFileName() + "-local");
        Run.ok(words(command + " --output " + local).toArray());
        StoredResult expected = StoredResult.open(local.toString());
        assertThat(StoredResult.open(output.toString()).metadata().kernel())
                .isEqualTo(expected.metadata().kernel());
        for (TableSchema table : expected.metadata().tables()) {
            assertThat(Duck.all(output.resolve(table.name())))
                    .as(command)
                    .isNotEmpty()
                    .isEqualTo(Duck.all(local.resolve(table.name())));
        }
    }

    static void assertAllMatchLocalMode(Standalone cluster, List<String> sparkOptions, Path directory)
            throws Exception {
        Path region = Files.writeString(
                directory.resolve("region.geojson"),
                "{\"type\": \"Polygon\", \"coordinates\": [[[0, -50], [40, -50], [40, 60], [0, -50]]]}");
        Map<String, String> jobs = new TreeMap<>(oneOfEach(directory));
        // This one has two stages, with a shuffle between them.
        jobs.put("means", "grid --model synthetic:120 --step 0.5 --partitions 3 --mean-over " + region);
        List<String> commands = new ArrayList<>();
        jobs.forEach((name, command) -> commands.add(command + " --output " + directory.resolve(name)));
        // Reading back needs Spark's own Parquet, and the libraries in the jar.
        commands.add("plot " + directory.resolve("orbits"));
        commands.add("export " + directory.resolve("points") + " --format csv --output " + directory.resolve("p.csv"));

        Run run = cluster.submitDriver(CommandsDriver.class, sparkOptions, commands);

        assertThat(run.succeeded()).contains("Wrote:");
        assertThat(run.err()).doesNotContain("DAGScheduler");
        for (Map.Entry<String, String> job : jobs.entrySet()) {
            assertSameAsLocal(job.getValue(), directory.resolve(job.getKey()));
        }
        assertThat(Files.readAllLines(directory.resolve("p.csv"))).hasSize(9001);
    }
}
