package org.tesseral.cluster;

import java.io.PrintWriter;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.tesseral.cli.Main;
import org.tesseral.io.HadoopSettings;
import org.tesseral.spark.SparkRuntime;

/** Runs each argument as a command, all in one Spark application, which spares the tests many starts. */
public final class CommandsDriver {
    /** The tests' clusters have a Hadoop setting with this value. */
    static final String SECRET = "not-for-the-system-properties";

    private CommandsDriver() {}

    public static void main(String[] commands) {
        try {
            for (String command : commands) {
                if (Main.run(new PrintWriter(System.out), new PrintWriter(System.err), command.split(" ")) != 0) {
                    throw new IllegalStateException(command);
                }
            }
            checkExecutorsShowNoSecret();
        } finally {
            SparkRuntime.stop();
        }
    }

    private static void checkExecutorsShowNoSecret() {
        JavaSparkContext spark = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate());
        List<String> found = spark.parallelize(List.of(1, 2), 2)
                .map(task -> HadoopSettings.configuration().get("fs.test.secret.key") + " "
                        + System.getProperties().toString().contains(SECRET))
                .collect();
        if (!found.contains(SECRET + " false") || found.stream().anyMatch(text -> text.endsWith("true"))) {
            throw new IllegalStateException("the secret as a setting, and whether it is a property: " + found);
        }
    }
}
