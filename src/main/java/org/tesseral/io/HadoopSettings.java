package org.tesseral.io;

import org.apache.hadoop.conf.Configuration;

/** Hadoop's settings as Spark will have them, since input is checked before Spark starts. */
public final class HadoopSettings {
    private static final String SPARK_PREFIX = "spark.hadoop.";

    private HadoopSettings() {}

    public static Configuration configuration() {
        Configuration configuration = new Configuration();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith(SPARK_PREFIX)) {
                configuration.set(key.substring(SPARK_PREFIX.length()), System.getProperty(key));
            }
        }
        return configuration;
    }
}
