package org.tesseral.cluster;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Timestamp;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.tesseral.cli.Main;
import org.tesseral.io.Location;
import org.tesseral.io.PendingUpload;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.store.Unfinished;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;

/**
 * Runs jobs to the tests' S3 server, as a notebook would: in a session of its own, which alone knows the server and its
 * keys. The arguments are the server's port, a local directory, and the names of the trials.
 */
public final class S3Driver {
    static final String BUCKET = "results";
    static final String KEY = "made-up-key";
    static final String SECRET = "made-up-secret";

    private static final String ROOT = "s3a://" + BUCKET + "/";

    /** Two jobs that replace each other's results in turn. Each has two units. */
    private static final List<String> JOBS = List.of(grid(0), grid(1000));

    private final SparkSession spark;
    private final FaultyLink link;
    private final Path directory;
    private final Map<String, List<String>> localRows = new HashMap<>();

    private S3Driver(SparkSession spark, FaultyLink link, Path directory) {
        this.spark = spark;
        this.link = link;
        this.directory = directory;
    }

    private static String grid(int height) {
        return "grid --degree 4 --step 3 --region 0/3/-3/90 --quantities geoid,t_rr --partitions 2 --height " + height;
    }

    /** With these, the connector calls no other address. */
    static Map<String, String> settings(int port) {
        return Map.of(
                "fs.s3a.endpoint",
                "http://127.0.0.1:" + port,
                "fs.s3a.endpoint.region",
                "us-east-1",
                "fs.s3a.path.style.access",
                "true",
                "fs.s3a.aws.credentials.provider",
                "org.apache.hadoop.fs.s3a.SimpleAWSCredentialsProvider",
                "fs.s3a.access.key",
                KEY,
                "fs.s3a.secret.key",
                SECRET);
    }

    public static void main(String[] args) throws IOException {
        try (FaultyLink link = new FaultyLink(Integer.parseInt(args[0]));
                SparkSession spark = SparkSession.builder()
                        .config("spark.sql.shuffle.partitions", 2)
                        .getOrCreate()) {
            settings(link.port()).forEach(spark.sparkContext().hadoopConfiguration()::set);
            S3Driver driver = new S3Driver(spark, link, Path.of(args[1]));
            for (String trial : List.of(args).subList(2, args.length)) {
                driver.run(trial.split(":", -1));
            }
            Main.main(new String[] {"grid", "--step", "30", "--output", args[1] + "/guest"});
            try {
                Main.main(new String[] {"grid", "--step", "0"});
                throw new AssertionError("a step of 0 was taken");
            } catch (IllegalStateException expected) {
                // The JVM is still here.
            }
            check(!spark.sparkContext().isStopped(), "the host's context was stopped");
            check(!System.getProperties().toString().contains(SECRET), "the secret is among the system properties");
        }
    }

    private void run(String[] trial) throws IOException {
        switch (trial[0]) {
            case "die" -> dieInTheCommit();
            case "resume" -> finish(JOBS.get(1) + " --overwrite --resume", JOBS.get(1), "killed");
            case "expired" -> resumeAfterTheUploadsWereDropped();
            case "jobs" -> everyJobAndCodec();
            case "slow" -> withLatency(Integer.parseInt(trial[1]));
            default -> atEachWrite(FaultyLink.Fault.valueOf(trial[0]), trial[1], Integer.parseInt(trial[2]));
        }
    }

    /** When the new parts have appeared, and the old result still counts. */
    private void dieInTheCommit() throws IOException {
        link.strike(FaultyLink.Fault.KILLED, writeNumber("killed", "PUT .*" + Metadata.FILE + ".*"));
        command(JOBS.get(1) + " --overwrite", ROOT + "killed/out");
    }

    /** As a bucket's rule would drop them. */
    private void resumeAfterTheUploadsWereDropped() throws IOException {
        link.strike(FaultyLink.Fault.CUT, writeNumber("expired", "POST .*uploadId=.*"));
        check(
                command(JOBS.get(1) + " --overwrite", ROOT + "expired/out")
                        .orElse("")
                        .contains("the commit"),
                "the commit was not cut");
        link.mend();
        PendingUpload.abandonAllIn(Location.of(ROOT + "expired/out"));
        List<String> writes = finish(JOBS.get(1) + " --resume", JOBS.get(1), "expired");
        check(writes.stream().anyMatch(line -> line.contains("?uploads")), "nothing was computed again:  " + writes);
    }

    /** Leaves a result, and gives the number of the first such write of a job that overwrites it. */
    private int writeNumber(String place, String pattern) throws IOException {
        finish(JOBS.get(0), JOBS.get(0), place);
        List<String> writes = finish(JOBS.get(0) + " --overwrite", JOBS.get(0), place);
        return 1
                + (int) writes.stream()
                        .takeWhile(line -> !line.matches(pattern))
                        .count();
    }

    /**
     * Strikes every {@code stride}th write of a job, and then runs it again.
     *
     * @param way {@code resume} or {@code restart} for a job that replaces a result; {@code fresh} resumes one that does not
     */
    private void atEachWrite(FaultyLink.Fault fault, String way, int stride) throws IOException {
        boolean fresh = way.equals("fresh");
        String flags = fresh ? "" : " --overwrite";
        String name = fault + "-" + way;
        finish(JOBS.get(0), JOBS.get(0), name);
        int cases = 0;
        int failures = 0;
        for (int write = 1 + stride / 2; ; write += stride) {
            String old = JOBS.get(cases % 2);
            String job = JOBS.get(++cases % 2);
            String place = fresh ? name + write : name;
            link.strike(fault, write);
            boolean failed = command(job + flags, ROOT + place + "/out").isPresent();
            List<String> writes = link.writes();
            link.mend();
            String where = name + " at write " + write + " of " + writes;
            if (fault == FaultyLink.Fault.CUT) {
                check(
                        writes.stream().limit(write - 1L).noneMatch(line -> line.startsWith("COPY")),
                        "a copy in " + where);
            }
            if (!fresh) {
                StoredResult left = StoredResult.open(ROOT + place + "/out");
                boolean isOld = rows(left).equals(local(old));
                check(isOld ? failed : rows(left).equals(local(job)), "neither result is whole after " + where);
                check(
                        !isOld || fault == FaultyLink.Fault.CUT || holdsOnlyItsParts(left),
                        "a mix is left after " + where);
            }
            failures += failed ? 1 : 0;
            if (writes.size() < write) {
                check(!failed && failures > 0, "the faults had no effect, or a sound run failed: " + where);
                System.out.println(name + ": " + (cases - 1) + " faults in " + writes.size() + " writes, " + failures
                        + " failed the job");
                return;
            }
            try {
                finish(job + flags + (way.equals("restart") ? "" : " --resume"), job, place);
            } catch (IllegalStateException e) {
                throw new IllegalStateException("after " + where, e);
            }
        }
    }

    private void withLatency(int runs) throws IOException {
        String job = "grid --degree 8 --step 0.7 --region 0/1.4/-89.6/89.6 --quantities geoid";
        link.delayBy(20);
        for (int run = 0; run < runs; run++) {
            finish(job + " --overwrite", job, "slow" + run / 2);
        }
        link.delayBy(0);
        System.out.println("slow: " + runs + " runs");
    }

    /** Spark's own reader must find the rows that the local run has, in every encoding and codec. */
    private void everyJobAndCodec() throws IOException {
        Path points = Files.writeString(
                directory.resolve("points.csv"),
                IntStream.range(0, 300)
                        .mapToObj(i -> (i % 7 == 0 ? "" : "line " + i / 50) + "," + i % 3 + "," + i + "," + (i % 2 == 0)
                                + "\n")
                        .collect(Collectors.joining("", "name,lat,lon,even\n", "")));
        for (String job : List.of(
                "points --quantities geoid --precision float --compression snappy --input " + points,
                "orbits --degree 2 --a 7000km --i 0:30:10 --duration 1h --partitions 2 --compression zstd",
                JOBS.get(0))) {
            String name = job.substring(0, job.indexOf(' '));
            List<String> writes = finish(job, job, name);
            check(writes.stream().noneMatch(line -> line.startsWith("COPY")), "a part was copied: " + writes);
            StoredResult result = StoredResult.open(ROOT + name + "/out");
            List<String> read = new ArrayList<>();
            for (TableSchema table : result.metadata().tables()) {
                spark.read()
                        .parquet(result.directory().child(table.name()).toString())
                        .collectAsList()
                        .forEach(row -> read.add(text(row)));
            }
            check(
                    read.stream()
                            .sorted()
                            .toList()
                            .equals(local(job).stream().sorted().toList()),
                    "Spark reads other rows of " + job);
        }
        // A part of several pieces, and a file of another kind.
        check(
                command("grid --degree 2 --step 0.25 --region -180/180/10/40 --partitions 1", ROOT + "large")
                        .isEmpty(),
                "a large part failed");
        StoredResult large = StoredResult.open(ROOT + "large");
        check(
                large.totals().parts().stream().anyMatch(part -> part.bytes() > 9 << 20),
                "the parts are too small to tell");
        large.check();
        check(command("export " + ROOT + "points/out", ROOT + "points.csv").isEmpty(), "the export failed");
        check(Location.of(ROOT + "points.csv").readText().lines().count() == 301, "the export is not whole");
    }

    /** Runs a command that must leave the local run's rows and nothing else, and returns its writes. */
    private List<String> finish(String command, String job, String place) throws IOException {
        List<String> expected = local(job);
        link.mend();
        Optional<String> failure = command(command, ROOT + place + "/out");
        List<String> writes = link.writes();
        check(failure.isEmpty(), command + ": " + failure.orElse(""));
        StoredResult result = StoredResult.open(ROOT + place + "/out");
        check(rows(result).equals(expected), command + " gave other rows than the local run");
        check(holdsOnlyItsParts(result), command + " left other parts");
        check(!Unfinished.isAt(result.directory()), command + " left a draft");
        return writes;
    }

    private static boolean holdsOnlyItsParts(StoredResult result) throws IOException {
        List<Location> found = new ArrayList<>();
        for (TableSchema table : result.metadata().tables()) {
            result.directory().child(table.name()).children().stream()
                    .filter(file -> file.name().endsWith(".parquet"))
                    .forEach(found::add);
        }
        return found.size() == result.totals().parts().size();
    }

    private List<String> local(String job) throws IOException {
        if (!localRows.containsKey(job)) {
            String output = directory.resolve(UUID.randomUUID().toString()).toString();
            command(job, output).ifPresent(failure -> check(false, failure));
            localRows.put(job, rows(StoredResult.open(output)));
        }
        return localRows.get(job);
    }

    /** What a failed command printed. */
    private static Optional<String> command(String words, String output) {
        StringWriter printed = new StringWriter();
        int status = Main.run(
                new PrintWriter(printed), new PrintWriter(printed), (words + " --output " + output).split(" "));
        check(!printed.toString().contains("internal error"), printed.toString());
        return status == 0 ? Optional.empty() : Optional.of(printed.toString());
    }

    /** The text of a double tells its bits. */
    private static List<String> rows(StoredResult result) throws IOException {
        List<String> rows = new ArrayList<>();
        for (TableSchema table : result.metadata().tables()) {
            List<String> names = table.columns().stream().map(Column::name).toList();
            result.read(table.name(), names)
                    .forEach(batch -> IntStream.range(0, batch.rows())
                            .mapToObj(row -> names.stream()
                                    .map(name -> batch.isNull(name, row)
                                            ? "null"
                                            : batch.column(name).text(row).toString())
                                    .collect(Collectors.joining(",")))
                            .forEach(rows::add));
        }
        return rows;
    }

    private static String text(Row row) {
        return IntStream.range(0, row.length())
                .mapToObj(row::get)
                .map(value -> value instanceof Timestamp time ? time.toInstant() : value)
                .map(String::valueOf)
                .collect(Collectors.joining(","));
    }

    private static void check(boolean holds, String failure) {
        if (!holds) {
            throw new IllegalStateException(failure);
        }
    }
}
