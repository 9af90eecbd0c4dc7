package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.input.points.PointTable;

@Tag("cluster")
class StandaloneTest {
    private static Standalone cluster;

    @TempDir
    Path directory;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        cluster = Standalone.start(Shell.in(home), "4.3.0");
    }

    @AfterAll
    static void stop() throws Exception {
        cluster.close();
    }

    @Test
    void everyJobEqualsLocalModeToTheBitUnderKryo() throws Exception {
        Jobs.assertAllMatchLocalMode(cluster, Standalone.KRYO, directory);
    }

    @Test
    void terrainJobsEqualLocalModeToTheBitUnderKryo() throws Exception {
        Path raster = Files.writeString(directory.resolve("hills.asc"), """
                ncols 3
                nrows 3
                xllcenter 10
                yllcenter 45
                cellsize 1
                NODATA_value -9999
                1000 3000 -200
                2000 4000 500
                -9999 100 200
                """);
        Path points = Files.write(
                directory.resolve("points.csv"),
                Stream.concat(
                                Stream.of("lat,lon"),
                                IntStream.range(0, 5000)
                                        .mapToObj(i -> (45 + i % 97 / 50.0) + "," + (10 + i % 89 / 40.0)))
                        .toList());
        String terrain = " --model synthetic:60 --surface terrain --quantities gravity,bouguer_anomaly --partitions 2"
                + " --terrain " + raster;
        Map<Path, String> jobs = Map.of(
                directory.resolve("grid"), "grid --region 9.5/12/45/47 --step 0.05" + terrain,
                directory.resolve("points"), "points --input " + points + terrain);
        List<String> commands = new ArrayList<>();
        jobs.forEach((out, job) -> commands.add(job + " --output " + out));

        assertThat(cluster.submitDriver(CommandsDriver.class, Standalone.KRYO, commands)
                        .succeeded())
                .contains("--terrain has no height for");
        for (Path out : jobs.keySet()) {
            Jobs.assertSameAsLocal(jobs.get(out), out);
        }
    }

    @Test
    void executorsReadALargeParquetTableInItsOrder() throws Exception {
        Path table = Files.createDirectory(directory.resolve("table"));
        Path out = directory.resolve("out");
        Duck.rows("COPY (SELECT i % 90 lat, i % 360 lon, i % 1000 height, i id FROM range(" + PointTable.MANY_ROWS
                + ") t(i)) TO '" + table.resolve("a.parquet") + "' (ROW_GROUP_SIZE 100000)");
        String job = "points --degree 2 --quantities t_r --partitions 3 --input ";
        List<String> settings = new ArrayList<>(Standalone.KRYO);
        settings.addAll(Standalone.settings("spark.hadoop.fs.watched.impl=" + WatchedFiles.class.getName()));

        cluster.submitDriver(CommandsDriver.class, settings, List.of(job + "watched://" + table + " --output " + out))
                .succeeded();
        assertThat(table.toFile().list()).contains("_task-0", "_task-1", "_task-2");
        Run.ok(Jobs.words(job + table + " --output " + directory.resolve("local"))
                .toArray());
        assertThat(Duck.number("SELECT count(*) FROM (SELECT *, row_number() OVER () - 1 place FROM " + Duck.table(out)
                        + ") JOIN " + Duck.table(directory.resolve("local")) + " USING (id, lat, lon, height, t_r)"
                        + " WHERE id = place"))
                .isEqualTo(PointTable.MANY_ROWS);
    }

    @Test
    void failedSlowAndKilledTasksLeaveEveryRowOnce() throws Exception {
        List<String> speculation = Standalone.settings(
                "spark.serializer=org.apache.spark.serializer.KryoSerializer",
                "spark.speculation=true",
                "spark.speculation.efficiency.enabled=false",
                "spark.speculation.quantile=0.75",
                "spark.speculation.multiplier=1.5");

        cluster.submitDriver(FaultsDriver.class, speculation, List.of(directory))
                .succeeded();

        for (FaultsDriver.Fault fault : FaultsDriver.Fault.values()) {
            assertThat(directory.resolve(fault + ".struck")).exists();
            Jobs.assertSameAsLocal(FaultsDriver.GRID, directory.resolve(fault.name()));
        }
    }

    @Test
    void aKilledDriverLeavesTheOldResultAndResumeFinishesTheNew() throws Exception {
        Path out = directory.resolve("out");
        String job = "grid --model synthetic:360 --step 0.1 --region 0/0.2/-90/90";
        Run.ok("grid", "--step", 30, "--output", out);
        List<List<Object>> old = Duck.all(out);

        try (Shell.Started driver =
                cluster.submit(List.of(), Jobs.words(job + " --partitions 40 --overwrite --output " + out))) {
            driver.await(() -> finishedUnits() > 0);
            assertThat(Run.refused(Jobs.words(job + " --resume --output " + out).toArray()))
                    .contains("another job is writing");
            assertThat(Run.refused("grid", "--output", out)).contains("another job is writing");
        }
        assertThat(Duck.all(out)).isEqualTo(old);
        assertThat(Run.refused(
                        Jobs.words(job + " --height 1 --resume --output " + out).toArray()))
                .contains("--height was 0 and is now 1");

        // This time through the launcher, which must ship the jar itself.
        Run resumed = cluster.shell()
                .run(
                        Shell.CHECKOUT.resolve("bin/tesseral"),
                        List.of("--master", cluster.url()),
                        Jobs.words(job + " --resume --output " + out));

        assertThat(resumed.succeeded()).contains("5,403 rows");
        assertThat(resumed.err()).contains("Resuming at");
        assertThat(directory.toFile().list()).containsExactly("out");
        Jobs.assertSameAsLocal(job, out);
    }

    private long finishedUnits() {
        File[] drafts = directory.resolve(".out.unfinished").toFile().listFiles();
        return Stream.ofNullable(drafts)
                .flatMap(Stream::of)
                .filter(draft -> Files.exists(draft.toPath().resolve("done")))
                .mapToLong(draft -> new File(draft, "done").list().length)
                .sum();
    }
}
