package org.tesseral.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.spi.ToolProvider;
import org.tesseral.Run;

/** A master and two workers of one core each, from deploy/standalone. */
record Standalone(Shell shell, Path home, String url) implements AutoCloseable {
    private static final Path SCRIPT = Shell.CHECKOUT.resolve("deploy/standalone");

    /** JUnit would warn of each link to one of Spark's jars that it deletes. */
    private static final Logger CLEAN_UP_LOG = Logger.getLogger("org.junit.jupiter.engine.extension");

    static {
        CLEAN_UP_LOG.setLevel(Level.SEVERE);
    }

    /** Holds the tasks back until both executors are there. */
    static final List<String> TWO_EXECUTORS =
            settings("spark.cores.max=2", "spark.executor.cores=1", "spark.scheduler.minRegisteredResourcesRatio=1");

    /** Kryo at its strictest: what passes this passes plain Kryo too. */
    static final List<String> KRYO = settings(
            "spark.serializer=org.apache.spark.serializer.KryoSerializer", "spark.kryo.registrationRequired=true");

    static Standalone start(Shell shell, String sparkVersion) throws Exception {
        Path home = shell.directory().resolve("spark");
        return new Standalone(
                shell,
                home,
                shell.run(SCRIPT, "start", home, sparkVersion).succeeded().strip());
    }

    static List<String> settings(String... pairs) {
        return List.of(pairs).stream()
                .flatMap(pair -> List.of("--conf", pair).stream())
                .toList();
    }

    Path submitScript() {
        return home.resolve("bin/spark-submit");
    }

    /** Submits the jar as a user does. */
    Shell.Started submit(List<String> sparkOptions, List<?> arguments) throws Exception {
        return shell.start(submitScript(), TWO_EXECUTORS, sparkOptions, Shell.JAR, arguments);
    }

    /** Submits one of the tests' own drivers, with the jar beside it. */
    Run submitDriver(Class<?> main, List<String> sparkOptions, List<?> arguments) throws Exception {
        List<String> secret = settings("spark.hadoop.fs.test.secret.key=" + CommandsDriver.SECRET);
        return shell.run(submitScript(), TWO_EXECUTORS, secret, sparkOptions, driver(main, home), arguments);
    }

    /** What spark-submit needs to run such a driver, whose jar is made in a directory. */
    static List<Object> driver(Class<?> main, Path directory) {
        return List.of("--jars", Shell.JAR, "--class", main.getName(), driversJar(directory));
    }

    static Path driversJar(Path directory) {
        Path drivers = directory.resolve("drivers.jar");
        String[] pack = {"cf", drivers.toString(), "-C", "target/test-classes", "org/tesseral/cluster"};
        assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, pack))
                .isZero();
        return drivers;
    }

    @Override
    public void close() throws Exception {
        shell.run(SCRIPT, "stop", home).succeeded();
    }
}
