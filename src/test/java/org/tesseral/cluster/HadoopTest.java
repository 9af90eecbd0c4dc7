package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Run;
import org.tesseral.io.Location;

/** Models, tables, job files and results on HDFS, from standalone and YARN clusters. */
@Tag("cluster")
class HadoopTest {
    private static Shell.Started hadoop;
    private static Shell yarn;
    private static Path yarnSpark;
    private static Standalone standalone;
    private static Location hdfs;

    @TempDir
    Path directory;

    @BeforeAll
    static void start(@TempDir Path home) throws Exception {
        Shell shell = Shell.in(home);
        yarnSpark = home.resolve("yarn-spark");
        shell.run(Shell.CHECKOUT.resolve("deploy/spark-home"), yarnSpark, "4.3.0", "hadoop")
                .succeeded();
        hadoop = shell.start(
                yarnSpark.resolve("bin/spark-class"),
                "-XX:TieredStopAtLevel=1",
                Shell.CHECKOUT.resolve("src/test/resources/cluster/MiniHadoop.java"),
                home);
        standalone = Standalone.start(shell, "4.3.0");
        hadoop.await(() -> Files.readString(hadoop.out()).matches("(?s).*hdfs://.*\n"));
        hdfs = Location.absolute(Files.readString(hadoop.out()).strip() + "/");
        yarn = shell.with("HADOOP_CONF_DIR", home.resolve("conf"));

        upload("points.csv", Files.readString(Jobs.pointsFile(home)));
        upload("fleet.csv", "name,a_km,e,i\none,7000,0.01,51\ntwo,26600,0.7,63\n");
        try (InputStream model = Run.class.getResourceAsStream("/org/tesseral/input/models/egm96-to-36.gfc")) {
            upload("model.gfc", new String(model.readAllBytes()));
        }
    }

    @AfterAll
    static void stop() throws Exception {
        try (Standalone spark = standalone;
                Shell.Started daemons = hadoop) {
            daemons.process().getOutputStream().close();
        }
    }

    @Test
    void standaloneInClientMode() throws Exception {
        String grid = jobFile("grid", "grid --step 4");
        String orbits = jobFile("orbits", "orbits --duration 1h --input " + hdfs.child("fleet.csv"));
        Run.ok("grid", "--step", 30, "--output", hdfs.child("grid"));
        List<String> commands = List.of(
                grid + " --overwrite --output " + hdfs.child("grid"), orbits + " --output " + hdfs.child("orbits"));

        standalone.submitDriver(CommandsDriver.class, List.of(), commands).succeeded();

        assertSameAsLocal(grid, "grid");
        assertSameAsLocal(orbits, "orbits");
        assertThat(Run.ok("info", hdfs.child("orbits"))).contains("states");
    }

    @Test
    void standaloneInClusterMode() throws Exception {
        String job = pointsJob();
        List<String> options = Standalone.settings(
                "spark.submit.deployMode=cluster",
                "spark.cores.max=1",
                "spark.standalone.submit.waitAppCompletion=true");

        standalone
                .submit(options, List.of(job, "--output", hdfs.child("remote")))
                .finish()
                .succeeded();

        assertSameAsLocal(job, "remote");
    }

    @Test
    void yarnInClientMode() throws Exception {
        String job = pointsJob();
        onYarn("client", Standalone.KRYO, job, "--output", hdfs.child("client"));
        assertSameAsLocal(job, "client");
    }

    @Test
    void yarnInClusterModeWithInputThatTakesLongerThanYarnWaits() throws Exception {
        int patience = Integer.getInteger("yarn.seconds", 25);
        Path points = Jobs.pointsFile(directory);
        List<String> options = new ArrayList<>(
                List.of("--jars", Standalone.driversJar(directory).toString()));
        options.addAll(Standalone.settings(
                "spark.yarn.am.waitTime=" + patience + "s",
                "spark.hadoop.fs.slow.impl=" + SlowFiles.class.getName(),
                "spark.hadoop.fs.slow.seconds=" + (patience + patience / 3)));
        String job = jobFile("slow", "points");
        onYarn("cluster", options, job, "--input", "slow://" + points, "--output", hdfs.child("cluster"));
        assertSameAsLocal(job + " --input " + points, "cluster");
    }

    @Test
    void exportInYarnClusterMode() throws Exception {
        Run.ok("grid", "--step", 30, "--output", hdfs.child("coarse"));
        onYarn("cluster", List.of(), "export", hdfs.child("coarse"), "--output", hdfs.child("coarse.csv"));
        assertThat(hdfs.child("coarse.csv").readText().lines()).hasSize(1 + 7 * 12);
    }

    private static void onYarn(String mode, List<String> sparkOptions, Object... command) throws Exception {
        List<String> options = Standalone.settings(
                "spark.yarn.jars=local:" + yarnSpark.resolve("jars") + "/*",
                "spark.yarn.appMasterEnv.SPARK_LOCAL_IP=127.0.0.1",
                "spark.executorEnv.SPARK_LOCAL_IP=127.0.0.1",
                "spark.ui.enabled=false",
                "spark.yarn.maxAppAttempts=1");
        yarn.run(
                        yarnSpark.resolve("bin/spark-submit"),
                        List.of(
                                "--master",
                                "yarn",
                                "--deploy-mode",
                                mode,
                                "--num-executors",
                                mode.equals("client") ? 2 : 1),
                        options,
                        sparkOptions,
                        Shell.JAR,
                        List.of(command))
                .succeeded();
    }

    @Test
    void aFullFileSystemGivesOneMessageAndNoResult() throws Exception {
        Location output = hdfs.child("small/grid");

        // HDFS charges a whole block for each file that is open.
        List<String> smallBlocks =
                Standalone.settings("spark.hadoop.dfs.blocksize=1m", "spark.hadoop.dfs.replication=1");

        Run run = standalone
                .submit(smallBlocks, List.of("grid", "--output", output))
                .finish();

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).containsPattern("tesseral: the job failed: .*quota.*Nothing was written");
        assertThat(run.err()).doesNotContain("\tat ");
        assertThat(output.exists()).isFalse();
    }

    private static String pointsJob() throws IOException {
        return jobFile("points", "points --input " + hdfs.child("points.csv"));
    }

    private static String jobFile(String name, String command) throws IOException {
        upload(name + ".args", command + "\n--model " + hdfs.child("model.gfc"));
        return "@" + hdfs.child(name + ".args");
    }

    private static void upload(String name, String text) throws IOException {
        try (OutputStream out = hdfs.child(name).create()) {
            out.write(text.getBytes());
        }
    }

    private void assertSameAsLocal(String command, String result) throws IOException {
        download(hdfs.child(result), directory.resolve(result));
        Jobs.assertSameAsLocal(command, directory.resolve(result));
    }

    private static void download(Location source, Path target) throws IOException {
        if (source.isDirectory()) {
            Files.createDirectory(target);
            for (String name : source.list()) {
                download(source.child(name), target.resolve(name));
            }
        } else {
            try (InputStream in = source.open()) {
                Files.copy(in, target);
            }
        }
    }
}
