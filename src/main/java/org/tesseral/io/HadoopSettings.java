package org.tesseral.io;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * Hadoop's settings for this JVM. An instance carries the driver's settings to an executor. They may hold secrets, so
 * they are never put among the system properties, which Spark's UI shows.
 */
public final class HadoopSettings implements Serializable {
    public static final String SPARK_PREFIX = "spark.hadoop.";

    private static final long serialVersionUID = 1L;
    private static final UUID THIS_JVM = UUID.randomUUID();

    private static @Nullable Configuration session;
    private static Map<String, String> given = Map.of();
    private static Map<String, String> laidOver = Map.of();
    private static @Nullable Configuration merged;
    private static Map<String, String> installed = Map.of();

    private final UUID origin = THIS_JVM;
    private final HashMap<String, String> values = new HashMap<>();

    private HadoopSettings(Configuration configuration) {
        for (Map.Entry<String, String> entry : configuration) {
            String[] sources = configuration.getPropertySources(entry.getKey());
            if (sources == null || !sources[0].endsWith("-default.xml")) {
                values.put(entry.getKey(), entry.getValue());
            }
        }
    }

    /** The driver's settings that differ from Hadoop's defaults. Executors may have no Hadoop files of their own. */
    public static HadoopSettings of(Configuration configuration) {
        return new HadoopSettings(configuration);
    }

    /** Makes these the settings of an executor. In the JVM that they came from, it does nothing. */
    public void install() {
        synchronized (HadoopSettings.class) {
            if (!origin.equals(THIS_JVM) && !installed.equals(values)) {
                Configuration configuration = new Configuration();
                values.forEach(configuration::set);
                use(configuration);
                installed = values;
            }
        }
    }

    /** Uses the configuration of a running Spark session from now on. */
    public static synchronized void use(Configuration running) {
        session = running;
        merged = null;
    }

    /** A command's own settings, by Hadoop's names. They win over all others, and replace the last command's. */
    public static synchronized void give(Map<String, String> settings) {
        given = Map.copyOf(settings);
    }

    /** The settings that Spark has, or will have once it starts. The object is shared, so do not change it. */
    public static synchronized Configuration configuration() {
        Map<String, String> more = new HashMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            String value = System.getProperty(key);
            if (key.startsWith(SPARK_PREFIX) && value != null) {
                more.put(key.substring(SPARK_PREFIX.length()), value);
            }
        }
        Configuration known = session;
        if (known != null) {
            // The session already has these from spark-submit, and its user may have changed them since.
            more.keySet().removeIf(key -> known.getRaw(key) != null);
        }
        more.putAll(given);
        if (merged == null || !more.equals(laidOver)) {
            merged = known == null ? new Configuration() : new Configuration(known);
            more.forEach(merged::set);
            laidOver = more;
        }
        return merged;
    }
}
