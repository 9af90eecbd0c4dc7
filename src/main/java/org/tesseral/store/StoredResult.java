package org.tesseral.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tesseral.io.IoWork;
import org.tesseral.io.Location;
import org.tesseral.job.Threads;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/** A finished result on disk. */
public record StoredResult(Location directory, Metadata metadata, Totals totals) {

    private static final int FILES_AT_ONCE = 8;
    private static final int MOST_NAMED = 20;

    /** Whether an address refers to a result, finished or not, and not to a single file. */
    public static boolean isMeant(String address) throws IOException {
        Location place = Location.absolute(address);
        return place.isDirectory() || Unfinished.isAt(place);
    }

    /** Opens the result at a local path or Hadoop URI. */
    public static StoredResult open(String address) throws IOException {
        Location directory = Location.absolute(address);
        if (!Manifest.isAt(directory)) {
            throw Refusal.MISSING.of("%s %s", address, whyNoResult(directory));
        }
        Manifest manifest = Manifest.read(directory);
        return new StoredResult(directory, manifest.metadata(), manifest.totals());
    }

    private static Message whyNoResult(Location directory) throws IOException {
        if (Unfinished.isAt(directory)) {
            return Message.of("is unfinished: its job is still running, or stopped and can go on with {--resume}");
        }
        Location parent = directory.parent().orElse(directory);
        if (directory.exists() && Manifest.isAt(parent)) {
            return Message.of("is only a part of a result; give %s", parent);
        }
        return Message.of(
                "%s; give the {--output} directory of a finished job",
                directory.exists() ? "is not a Tesseral result: it has no " + Metadata.FILE : "does not exist");
    }

    /** Streams the named columns of a table, in row order. */
    public TableReader read(String table, List<String> columns) {
        TableSchema stored = metadata.table(table);
        return new TableReader(
                directory,
                totals.partsOf(table),
                columns.stream().distinct().map(stored::column).toList());
    }

    /** Whether the parts have checksums, which those of format 1 have not. */
    public boolean hasChecksums() {
        return totals.parts().stream().allMatch(part -> part.crc32c() != null);
    }

    /** Refuses a result with a part that is missing or not of its size. */
    public void checkSizes() throws IOException {
        refuseFaults(part -> () -> part.faultOfSize(part.in(directory)));
    }

    /** Reads every byte, and refuses a result that is not as it was written. */
    public void check() throws IOException {
        refuseFaults(part -> () -> part.fault(part.in(directory)));
        if (!hasChecksums()) {
            for (TableSchema table : metadata.tables()) {
                read(table.name(), table.columns().stream().map(Column::name).toList())
                        .forEach(batch -> {});
            }
        }
    }

    /** Refuses the result if any part fails the test, and lists the damaged files so that all can be restored. */
    private void refuseFaults(Function<Totals.Part, IoWork<Optional<String>>> test) throws IOException {
        List<Totals.Part> parts = totals.parts();
        List<Optional<String>> faults =
                Threads.runAll(FILES_AT_ONCE, parts.stream().map(test).toList());
        List<String> damaged = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(i -> faults.get(i).map(fault -> parts.get(i).in(directory) + " is damaged: " + fault).stream())
                .toList();
        if (!damaged.isEmpty()) {
            throw Refusal.DAMAGED.of(
                    "%s%s; restore %s, or run the job again with {--overwrite}",
                    String.join("\n", damaged.subList(0, Math.min(damaged.size(), MOST_NAMED))),
                    damaged.size() > MOST_NAMED ? ", and so are " + (damaged.size() - MOST_NAMED) + " more" : "",
                    damaged.size() == 1 ? "it" : "them");
        }
    }

    /** The text of {@code _tesseral.json}. */
    public String toJson() {
        return new Manifest(metadata, totals).toJson();
    }

    /** Refuses an output inside the result, where a foreign file would stop Spark and pandas from reading it. */
    public void checkOutside(Location output) {
        String inside = directory + "/";
        String path = output + "/";
        if (path.startsWith(inside) && (!path.startsWith(inside + "_") || path.startsWith(inside + Metadata.FILE))) {
            throw Refusal.BAD_VALUE.of(
                    "%s lies among the result's own files, where it would get in the way of their readers; choose an"
                            + " {--output} outside %s",
                    output, directory);
        }
    }
}
