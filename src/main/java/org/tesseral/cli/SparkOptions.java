package org.tesseral.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.io.HadoopSettings;
import org.tesseral.spark.Cluster;
import org.tesseral.spark.SparkRuntime;
import org.tesseral.text.Refusal;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The options about Spark itself, which may stand before or after the command. */
final class SparkOptions {
    static final String VERBOSE = "--verbose";

    private static final String MASTER = "--master";
    private static final String CONF = "--conf";
    private static final String LOG_SETTINGS = "log4j2.configurationFile";
    private static final String LOG_LEVEL = "spark.log.level";
    private static final String DEPLOY_MODE = "spark.submit.deployMode";

    private final Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = MASTER,
            paramLabel = "URL",
            scope = ScopeType.INHERIT,
            description =
                    "Where Spark runs, such as local[4] or spark://host:7077 (default: all local cores, and for a small job no Spark).")
    private @Nullable String master;

    @Option(names = VERBOSE, scope = ScopeType.INHERIT, description = "Show Spark's own log.")
    private boolean verbose;

    @Option(
            names = CONF,
            paramLabel = "KEY=VALUE",
            scope = ScopeType.INHERIT,
            description = "A Spark setting, such as spark.driver.memory=8g. May be repeated.")
    void addSettings(List<String> given) {
        for (String setting : given) {
            String[] sides = setting.split("=", 2);
            if (sides.length < 2 || !sides[0].startsWith("spark.")) {
                throw Refusal.BAD_VALUE.of("'%s' is not a Spark setting; write it as spark.KEY=VALUE", setting);
            }
            settings.put(sides[0], sides[1]);
        }
    }

    static SparkOptions of(CommandSpec command) {
        return (SparkOptions)
                Objects.requireNonNull(command.root().mixins().get("spark")).userObject();
    }

    /** Passes on what Hadoop and the log must know before any file, even a job file, is opened. */
    static void announce(List<String> words) {
        Map<String, String> hadoop = new LinkedHashMap<>();
        for (int i = 0; i < words.size(); i++) {
            String word = words.get(i);
            String setting =
                    word.equals(CONF) && i + 1 < words.size() ? words.get(i + 1) : word.replace(CONF + "=", "");
            String[] sides = setting.split("=", 2);
            if (word.startsWith(CONF) && sides.length == 2 && sides[0].startsWith(HadoopSettings.SPARK_PREFIX)) {
                hadoop.put(sides[0].substring(HadoopSettings.SPARK_PREFIX.length()), sides[1]);
            }
        }
        HadoopSettings.give(hadoop);
        if (!isSubmitted() && System.getProperty(LOG_SETTINGS) == null) {
            System.setProperty(LOG_SETTINGS, "org/tesseral/cli/log4j2.properties");
        }
        System.setProperty("tesseral.log", words.contains(VERBOSE) ? "info" : "off");
        SparkRuntime.followHost();
    }

    /**
     * If the words look like a job that will run, loads in the background what it needs first, while they are parsed.
     * That is Spark if they name a master, and else Parquet's writer.
     */
    static void preloadFor(List<String> words) {
        if (words.stream().noneMatch(word -> word.startsWith("--output"))
                || words.contains("--dry-run")
                || JobTypes.ALL.stream().map(JobType::name).noneMatch(words::contains)) {
            return;
        }
        if (isSubmitted() || words.stream().anyMatch(word -> word.startsWith(MASTER))) {
            SparkRuntime.preload();
        } else if (!SparkRuntime.isGuest()
                && words.stream().noneMatch(word -> word.equals(VERBOSE) || word.startsWith(CONF))) {
            // Log4j takes a quarter of a small job's time to start, and nothing is going to be logged.
            System.setProperty("slf4j.internal.verbosity", "ERROR");
            System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
            Thread loader = new Thread(SparkOptions::loadParquet, "parquet-start");
            loader.setDaemon(true);
            loader.start();
        }
    }

    private static void loadParquet() {
        try {
            Class.forName("org.apache.parquet.hadoop.ParquetFileWriter");
            Class.forName("org.apache.parquet.hadoop.metadata.ParquetMetadata");
        } catch (ClassNotFoundException | LinkageError e) {
            // The job meets the same failure when it writes, and reports it.
        }
    }

    /** Starts Spark before any command where the cluster would take a driver without it for dead. */
    void reportToCluster() {
        if ("cluster".equals(System.getProperty(DEPLOY_MODE))) {
            Cluster cluster = cluster(OptionalInt.empty());
            if (cluster.mustStartAtOnce()) {
                SparkRuntime.start(cluster);
            }
        }
    }

    /** Then spark-submit has started the log already, and only Spark's own setting changes it. */
    private static boolean isSubmitted() {
        return System.getProperty(DEPLOY_MODE) != null;
    }

    /** Whether the user named a master, gave a setting that only Spark reads, or called from a program that runs Spark. */
    boolean asksForSpark() {
        return master != null
                || Stream.concat(settings.keySet().stream(), System.getProperties().stringPropertyNames().stream())
                        .anyMatch(key -> key.startsWith("spark.")
                                && !key.equals("spark.driver.memory")
                                && !key.startsWith(HadoopSettings.SPARK_PREFIX))
                || SparkRuntime.isGuest();
    }

    Cluster cluster(OptionalInt threads) {
        Map<String, String> all = new LinkedHashMap<>(settings);
        if (master != null) {
            all.put("spark.master", master);
        }
        // A driver on the cluster keeps its log, since nobody watches its terminal.
        if (!verbose && "client".equals(System.getProperty(DEPLOY_MODE))) {
            all.putIfAbsent(LOG_LEVEL, System.getProperty(LOG_LEVEL, "OFF"));
        }
        return Cluster.of(all, threads);
    }
}
