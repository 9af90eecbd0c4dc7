package org.tesseral.bench;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.tesseral.spark.Cluster;

/** What any Spark job costs: Spark starts with Tesseral's settings, counts two numbers and stops. */
public final class EmptySparkJob {
    private EmptySparkJob() {}

    public static void main(String[] args) {
        System.setProperty("log4j2.configurationFile", "org/tesseral/cli/log4j2.properties");
        SparkConf conf = new SparkConf();
        Cluster.of(Map.of("spark.master", "local[2]"), OptionalInt.empty())
                .settings()
                .forEach(conf::set);
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            spark.parallelize(List.of(1, 2), 2).count();
        }
    }
}
