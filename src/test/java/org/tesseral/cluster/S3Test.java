package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Run;

/**
 * Results on an S3 server on loopback. By default Spark 3.5 meets a sample of the faults; with {@code -Ds3=all} both
 * Sparks meet every one, which takes some minutes and a download of 700 MB. {@code -Ds3=4} does that for one Spark.
 */
@Tag("cluster")
class S3Test {
    private static final String CHOICE = System.getProperty("s3", "");
    private static final boolean ALL = !CHOICE.isEmpty();
    private static final List<String> SAMPLE =
            List.of("CUT:resume:4", "DENIED:resume:5", "CUT:fresh:7", "CUT:restart:9", "slow:2");
    private static final List<String> EVERY_FAULT = List.of(
            "CUT:resume:1", "DENIED:resume:1", "CUT:fresh:1", "CUT:restart:2", "UNANSWERED:resume:2", "slow:20");

    @TempDir
    Path directory;

    @ParameterizedTest
    @ValueSource(strings = {"3.5.10", "4.3.0"})
    void whateverWriteFailsTheNextRunEndsWithTheLocalRows(String version) throws Exception {
        assumeTrue(CHOICE.equals("all") || version.startsWith(ALL ? CHOICE : "3"));
        // Nothing here runs for long enough to repay the optimising compiler.
        Shell shell = Shell.in(directory)
                .with("AWS_EC2_METADATA_DISABLED", true)
                .with("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
        Path spark = directory.resolve("spark");
        shell.run(Shell.CHECKOUT.resolve("deploy/spark-home"), spark, version, "s3")
                .succeeded();
        try (Shell.Started server = startServer(shell)) {
            server.await(() -> Files.readString(server.out()).matches("(?s).*port \\d+\n"));
            String port = Files.readString(server.out())
                    .replaceFirst("(?s).*port ", "")
                    .strip();
            List<Object> submit = new ArrayList<>(List.of(spark.resolve("bin/spark-submit"), "--master", "local[8]"));
            submit.addAll(Standalone.settings("spark.serializer=org.apache.spark.serializer.KryoSerializer"));
            submit.addAll(Standalone.settings("spark.ui.enabled=false", "spark.log.level=OFF"));
            submit.addAll(Standalone.driver(S3Driver.class, directory));
            submit.addAll(List.of(port, directory));

            Run killed = shell.run(submit, "die");
            assertThat(killed.status()).as(killed.err()).isEqualTo(FaultyLink.KILLED_STATUS);
            String report = shell.start(submit, "resume", "expired", "jobs", ALL ? EVERY_FAULT : SAMPLE)
                    .finish(ALL ? 30 : 5)
                    .succeeded();
            assertThat(report).contains("CUT-resume: ", "DENIED-resume: ", "slow: ");
            System.out.print(report);
            if (!version.startsWith("3")) {
                theLauncherWritesThereWithTheManualsJars(shell, spark, port);
            }
        }
    }

    private static void theLauncherWritesThereWithTheManualsJars(Shell shell, Path spark, String port)
            throws Exception {
        String jars = Pattern.compile("-Dartifact=\\S+:(\\S+):(\\S+)")
                .matcher(Files.readString(Path.of("docs/clusters.md")))
                .results()
                .map(artifact -> spark.resolve("jars/" + artifact.group(1) + "-" + artifact.group(2) + ".jar")
                        .toString())
                .collect(Collectors.joining(":"));
        List<Object> command = new ArrayList<>(List.of(Shell.CHECKOUT.resolve("bin/tesseral"), "grid", "--step", 10));
        command.addAll(List.of("--output", "s3a://" + S3Driver.BUCKET + "/launched"));
        S3Driver.settings(Integer.parseInt(port))
                .forEach((key, value) -> command.addAll(Standalone.settings("spark.hadoop." + key + "=" + value)));
        assertThat(shell.run(command).wasRefused()).contains("TESSERAL_JARS");
        assertThat(shell.with("TESSERAL_JARS", jars).run(command).succeeded()).contains("684 rows");
    }

    private Shell.Started startServer(Shell shell) throws Exception {
        Path resources = Shell.CHECKOUT.resolve("src/test/resources/cluster");
        Path jars = directory.resolve("server.classpath");
        shell.run(
                        "mvn",
                        "-B",
                        "-q",
                        "-f",
                        resources.resolve("s3-server.xml"),
                        "dependency:build-classpath",
                        "-Dmdep.outputFile=" + jars)
                .succeeded();
        return shell.start(
                List.of("java", "-cp", Files.readString(jars).strip()),
                List.of(resources.resolve("MiniS3.java"), S3Driver.BUCKET, S3Driver.KEY, S3Driver.SECRET));
    }
}
