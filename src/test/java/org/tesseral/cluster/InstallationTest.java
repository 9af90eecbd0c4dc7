package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Duck;
import org.tesseral.Run;
import org.tesseral.result.Version;

/** The ways in which people get Tesseral: a clone, the archive, and a dependency in sbt. */
@Tag("cluster")
class InstallationTest {
    private static final Path LAUNCHER = Shell.CHECKOUT.resolve("bin/tesseral");
    private static final String SBT_VERSION = "1.11.7";

    @TempDir
    Path directory;

    @Test
    void aFreshCloneBuildsItselfAndAnArchiveThatRunsAnywhere() throws Exception {
        Shell shell = Shell.in(directory);
        Path clone = directory.resolve("a clone");
        shell.run("git", "clone", "-q", "file://" + Shell.CHECKOUT, clone).succeeded();
        Path link = Files.createSymbolicLink(directory.resolve("link"), Path.of("a clone/bin/tesseral"));

        Run first = shell.run(link, "@" + clone.resolve("jobs/quick-look.args"));
        assertThat(first.succeeded()).contains("on the vector-");
        assertThat(first.err()).contains("Building").doesNotContain("WARN");
        assertThat(directory.resolve("out/quick-look/_plots")).isNotEmptyDirectory();
        assertThat(shell.run(link, "--version").err()).isEmpty();

        String name = "tesseral-" + Version.NUMBER;
        Shell.in(clone)
                .run("mvn", "-B", "-q", "-Pdist", "-Dmaven.test.skip", "package")
                .succeeded();
        shell.run("tar", "xzf", clone.resolve("target/" + name + ".tar.gz")).succeeded();
        Files.setLastModifiedTime(clone.resolve("pom.xml"), FileTime.from(Instant.now()));
        try (Shell.Started stale = shell.start(link, "--version")) {
            stale.await(() -> Files.readString(stale.err()).contains("Building"));
        }

        Files.move(clone, directory.resolve("gone"));
        shell.run(directory.resolve(name + "/bin/tesseral"), "grid", "--step", 10, "--output", "unpacked")
                .succeeded();
        Jobs.assertSameAsLocal("grid --step 10", directory.resolve("unpacked"));
        assertSparkSqlWorksFrom(directory.resolve(name));
    }

    /** The archive leaves out some of Spark's jars. */
    private void assertSparkSqlWorksFrom(Path archive) throws Exception {
        assertThat(archive.resolve("lib/spark")).isDirectoryNotContaining("glob:**/rocksdb*");
        Path program = Files.writeString(directory.resolve("Query.java"), """
                class Query {
                    public static void main(String[] args) throws Exception {
                        try (var spark = org.apache.spark.sql.SparkSession.builder().master("local[2]").getOrCreate()) {
                            spark.sql("CREATE TEMPORARY VIEW g USING tesseral OPTIONS (job 'grid', step '10')");
                            spark.sql("SELECT lat, lon FROM g JOIN parquet.`unpacked` USING (lat, lon) ORDER BY lon").write().parquet("sorted");
                        }
                    }
                }
                """);
        Shell.in(directory)
                .with("SPARK_LOCAL_IP", "127.0.0.1")
                .run(
                        List.of("java", "@" + archive.resolve("conf/java.options"), "-XX:TieredStopAtLevel=1"),
                        List.of(
                                "-cp",
                                archive.resolve("lib/tesseral.jar") + ":" + archive.resolve("lib/spark") + "/*",
                                program))
                .succeeded();
        assertThat(Duck.number("SELECT count(*) FROM " + Duck.table(directory.resolve("sorted"))))
                .isEqualTo(684);
    }

    @Test
    void theProductionGridFitsInOneGigabyteAndNotInAQuarter() throws Exception {
        Shell shell = Shell.in(directory);
        List<String> job = Jobs.words("grid --model synthetic:2190 --step 5arcmin --master local[2] --output out");

        assertThat(shell.run(LAUNCHER, job, "--conf", "spark.driver.memory=256m")
                        .wasRefused())
                .contains("of heap");
        shell.run(LAUNCHER, job, "--conf", "spark.driver.memory=1g").succeeded();

        assertThat(Duck.number("SELECT count(*) FROM " + Duck.table(directory.resolve("out"))))
                .isEqualTo(2161 * 4320);
    }

    @Test
    void aWriteThatTheSystemRefusesGivesOneMessageAndLeavesNothing() throws Exception {
        Shell shell = Shell.in(directory);
        shell.run(LAUNCHER, "--version").succeeded();

        Run run = shell.run("bash", "-c", "ulimit -f 4000; exec \"$0\" grid --step 0.2 --output out", LAUNCHER);

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("File too large", "Nothing was written").doesNotContain("\tat ");
        assertThat(directory.resolve("out")).doesNotExist();
    }

    @Test
    void anSbtBuildRunsTheLibraryFromTheInstalledArtifact() throws Exception {
        Shell maven = Shell.in(Shell.CHECKOUT);
        Path repository = directory.resolve("repository");
        maven.run(
                        List.of("mvn", "-B", "-q", "install:install-file", "-Dfile=" + Shell.JAR),
                        List.of("-DpomFile=dependency-reduced-pom.xml", "-DlocalRepositoryPath=" + repository))
                .succeeded();
        maven.run(
                        List.of("mvn", "-B", "-q", "dependency:copy", "-DoutputDirectory=" + directory),
                        "-Dartifact=org.scala-sbt:sbt-launch:" + SBT_VERSION)
                .succeeded();
        Path project = directory.resolve("project");
        maven.run("cp", "-R", "deploy/sbt-example", project).succeeded();
        Path repositories = Files.writeString(directory.resolve("repositories"), "[repositories]\nmaven-central\n");

        Run sbt = Shell.in(project)
                .run(
                        List.of("java", "-XX:TieredStopAtLevel=1", "-Dsbt.version=" + SBT_VERSION),
                        List.of("-Dsbt.repository.config=" + repositories, "-Dmaven.repo.local=" + repository),
                        List.of("-Dsbt.ci=true", "-Dsbt.server.autostart=false"),
                        List.of("-jar", directory.resolve("sbt-launch-" + SBT_VERSION + ".jar"), "run"));

        assertThat(sbt.succeeded()).contains("684 nodes");
    }
}
