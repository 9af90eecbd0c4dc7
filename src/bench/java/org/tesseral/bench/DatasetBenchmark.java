package org.tesseral.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.spark.Datasets;

/**
 * The processor time of a twelve-quantity 5′ grid as a Spark table, every column of which is summed. The same program
 * runs on the present classes and on the last release's.
 */
public final class DatasetBenchmark {
    private static final int WARM_UPS = 2;
    private static final int ROUNDS = 3;

    private DatasetBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        String classPath = System.getProperty("java.class.path");
        double now = seconds(classPath, 2190);
        double release = seconds("target/bench-classes" + File.pathSeparator + Release.LAST.classPath(), 2190);
        Report.ratio("Twelve quantities at 5' as a table / the last release's", now, release, "CPU s", "at most 1.05");
        Report.ratio(
                "    the same rows from degree 8, with next to no sums over degree",
                seconds(classPath, 8),
                release,
                "CPU s",
                "");
    }

    private static double seconds(String classPath, int degree) throws IOException, InterruptedException {
        return Timing.reported(
                "sh",
                "-c",
                "exec \"$@\" 2>/dev/null",
                "sh",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@conf/java.options",
                "-XX:+UseParallelGC",
                "-Xmx3g",
                "-cp",
                classPath,
                Query.class.getName(),
                "synthetic:" + degree);
    }

    /** Prints the processor seconds of each round, which loads no model but broadcasts it. */
    public static final class Query {
        private Query() {}

        public static void main(String[] args) {
            SparkSession spark = SparkSession.builder()
                    .master("local[2]")
                    .config("spark.ui.enabled", false)
                    .config("spark.driver.host", "127.0.0.1")
                    .getOrCreate();
            OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
            Field field = Field.of(Model.load(args[0]), "standard");
            for (int round = -WARM_UPS; round < ROUNDS; round++) {
                long start = system.getProcessCpuTime();
                Dataset<Row> grid = Datasets.grid(spark, field, 5.0 / 60);
                grid.selectExpr(Arrays.stream(grid.columns())
                                .map(column -> "sum(" + column + ")")
                                .toArray(String[]::new))
                        .first();
                if (round >= 0) {
                    System.out.println((system.getProcessCpuTime() - start) / 1e9);
                }
            }
            spark.stop();
        }
    }
}
