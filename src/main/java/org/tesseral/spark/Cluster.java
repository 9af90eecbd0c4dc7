package org.tesseral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.engine.Platform;
import org.tesseral.engine.TaskFunction;
import org.tesseral.engine.Tasks;
import org.tesseral.spark.tasks.SparkTasks;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/**
 * Where a job runs, as far as Spark's settings tell before Spark starts.
 *
 * @param settings what spark-submit or the launcher was given, over Tesseral's defaults
 */
public record Cluster(Map<String, String> settings) implements Platform {
    static final String MASTER = "spark.master";
    static final String TASK_CPUS = "spark.task.cpus";

    private static final String INSTANCES = "spark.executor.instances";
    private static final Pattern EMBEDDED = Pattern.compile("local(?:\\[(\\*|[1-9]\\d{0,5})(?:\\s*,\\s*\\d+)?])?");
    private static final Pattern SIZE = Pattern.compile("(\\d{1,15})(?:([kmgt])b?|(b))?");

    public Cluster {
        settings = Map.copyOf(settings);
    }

    /**
     * Joins the given settings to those of spark-submit, which arrive as system properties, and of a host's context.
     *
     * @param threads for each task, if the user chose
     */
    public static Cluster of(Map<String, String> given, OptionalInt threads) {
        Map<String, String> settings = new TreeMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (key.startsWith("spark.")) {
                settings.put(key, System.getProperty(key));
            }
        }
        SparkRuntime.host()
                .ifPresent(host ->
                        Arrays.stream(host.getConf().getAll()).forEach(pair -> settings.put(pair._1(), pair._2())));
        settings.putAll(given);
        settings.putIfAbsent(MASTER, "local[*]");
        settings.putIfAbsent("spark.app.name", "Tesseral");
        settings.putIfAbsent("spark.ui.showConsoleProgress", "false");
        Cluster chosen = new Cluster(settings);
        if (chosen.isEmbedded()) {
            settings.putIfAbsent("spark.ui.enabled", "false");
            settings.putIfAbsent("spark.driver.host", "127.0.0.1");
            settings.putIfAbsent("spark.driver.bindAddress", "127.0.0.1");
            threads.ifPresent(
                    count -> settings.putIfAbsent(TASK_CPUS, Integer.toString(Math.min(count, chosen.cores()))));
            if (chosen.taskCpus() > chosen.cores()) {
                throw Refusal.CONFLICT.of(
                        "%s is %s, but %s has %s cores; lower it, or use {--threads}",
                        TASK_CPUS, chosen.taskCpus(), chosen.master(), chosen.cores());
            }
        } else if (!chosen.master().matches("yarn|[a-z0-9]+://.+|local-cluster\\[.+")) {
            throw Refusal.BAD_VALUE.of(
                    "{--master} %s is not understood; give local[N], spark://HOST:PORT, yarn or k8s://ADDRESS",
                    chosen.master());
        }
        return new Cluster(settings);
    }

    public String master() {
        return settings.getOrDefault(MASTER, "local[*]");
    }

    @Override
    public boolean isEmbedded() {
        return EMBEDDED.matcher(master()).matches();
    }

    /** Refuses a directory that would vanish with the driver's container. */
    public void checkOutput(String address) {
        if (driverIsRemote() && !address.matches("/.*|[^/]+:/.*")) {
            throw Refusal.CONFLICT.of(
                    "in cluster deploy mode, {--output} %s would lie in the driver's temporary directory; give an"
                            + " hdfs:// or other Hadoop URI",
                    address);
        }
    }

    /** YARN fails an application whose driver has made no context after 100 s, or ends without one. */
    public boolean mustStartAtOnce() {
        return driverIsRemote() && master().equals("yarn");
    }

    @Override
    public boolean growsWithTheWork() {
        return !isEmbedded() && allocatesDynamically() && coreLimit().isEmpty();
    }

    private boolean allocatesDynamically() {
        return Boolean.parseBoolean(
                settings.getOrDefault("spark.dynamicAllocation.enabled", "").strip());
    }

    private Optional<Integer> coreLimit() {
        String executors = allocatesDynamically() ? "spark.dynamicAllocation.maxExecutors" : INSTANCES;
        return count("spark.cores.max").or(() -> count(executors).map(count -> count * executorCores()));
    }

    private boolean driverIsRemote() {
        return "cluster".equals(settings.get("spark.submit.deployMode"));
    }

    @Override
    public int taskCpus() {
        return count(TASK_CPUS).orElse(1);
    }

    @Override
    public int slots() {
        return Math.max(1, cores() / taskCpus());
    }

    @Override
    public int slotsPerExecutor() {
        return isEmbedded() ? slots() : Math.max(1, executorCores() / taskCpus());
    }

    @Override
    public long executorHeap() {
        if (isEmbedded()) {
            return Runtime.getRuntime().maxMemory();
        }
        String text = settings.getOrDefault("spark.executor.memory", "1g");
        Matcher size = SIZE.matcher(text.strip().toLowerCase(Locale.ROOT));
        if (!size.matches()) {
            throw Refusal.BAD_VALUE.of("spark.executor.memory is '%s'; give a size such as 4g", text);
        }
        String unit = size.group(2) != null ? size.group(2) : size.group(3) != null ? "b" : "m";
        return Long.parseLong(size.group(1)) << (10 * "bkmgt".indexOf(unit));
    }

    @Override
    public Message heapRemedy(long gigabytes) {
        return isEmbedded()
                ? Message.of(
                        "add {--conf} spark.driver.memory=%sg, run fewer tasks at once ({--master} 'local[1]')",
                        gigabytes)
                : Message.of("add {--conf} spark.executor.memory=%sg, give each executor fewer cores", gigabytes);
    }

    /** A cluster that was not told how many cores to give may give more than its settings say. */
    @Override
    public int start() {
        if (isEmbedded()) {
            SparkRuntime.start(this);
            return slots();
        }
        return Math.max(slots(), SparkRuntime.context(this).defaultParallelism() / taskCpus());
    }

    @Override
    public boolean isStarting() {
        return SparkRuntime.isStarting();
    }

    @Override
    public void awaitStart() {
        SparkRuntime.context(this);
    }

    @Override
    public <S extends Serializable> Running submit(
            String description, S shared, TaskFunction function, List<List<Tasks.Task<S>>> stages) throws IOException {
        return SparkTasks.submit(SparkRuntime.context(this), description, shared, function, stages);
    }

    private int cores() {
        Matcher embedded = EMBEDDED.matcher(master());
        if (embedded.matches()) {
            String count = Optional.ofNullable(embedded.group(1)).orElse("1");
            return count.equals("*") ? Runtime.getRuntime().availableProcessors() : Integer.parseInt(count);
        }
        return coreLimit()
                .orElseGet(() -> count(INSTANCES)
                                .or(() -> count("spark.dynamicAllocation.maxExecutors"))
                                .orElse(2)
                        * executorCores());
    }

    private int executorCores() {
        return count("spark.executor.cores").orElse(1);
    }

    private Optional<Integer> count(String key) {
        Optional<String> text = Optional.ofNullable(settings.get(key)).map(String::strip);
        if (key.equals(TASK_CPUS) && text.isPresent() && !text.get().matches("[1-9]\\d{0,4}")) {
            throw Refusal.BAD_VALUE.of("%s is '%s'; give a whole number from 1", key, text.get());
        }
        // Spark judges the others. Zero and the largest int are its ways of saying "no set number".
        return text.filter(value -> value.matches("[1-9]\\d{0,4}")).map(Integer::valueOf);
    }
}
