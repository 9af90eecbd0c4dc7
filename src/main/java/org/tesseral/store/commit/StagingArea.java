package org.tesseral.store.commit;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tesseral.io.Checksums;
import org.tesseral.io.IoWork;
import org.tesseral.io.Location;
import org.tesseral.job.Threads;
import org.tesseral.result.Json;
import org.tesseral.result.Totals;
import org.tesseral.store.Unfinished;
import org.tesseral.table.TableSchema;

/**
 * The directory in which one job's result grows until it is whole.
 *
 * <pre>
 * plan.json   what is being computed, and how it is cut into units
 * scratch/    the job's input, and files being written, each under a name of its own
 * tables/     finished parts
 * done/       a commit record for each unit whose parts are all finished, and what it sent to the next stage
 * </pre>
 *
 * Every attempt at a unit writes the same rows under the same names, and only whole files count. So retried,
 * speculative and resumed attempts need no coordination: whichever file stays, each row is there once.
 *
 * @param output where the result is to lie
 */
public record StagingArea(Location directory, Location output) implements Serializable {
    private static final int UNITS_CHECKED_AT_ONCE = 8;

    CommitProtocol protocol() {
        return output.movesAtomically() ? new DirectoryRename(this) : new FileByFile(this);
    }

    Location plan() {
        return directory.child(Unfinished.PLAN);
    }

    /** Goes with the staging area, and is emptied when a job resumes. */
    public Location scratch() {
        return directory.child("scratch");
    }

    Location tables() {
        return directory.child("tables");
    }

    Location records() {
        return directory.child("done");
    }

    Location record(int unit) {
        return records().child(Integer.toString(unit));
    }

    Location checkpoint(int unit) {
        return records().child(unit + ".sent");
    }

    /** What a finished unit sent to the next stage. */
    public byte[] readCheckpoint(int unit) throws IOException {
        try (InputStream in = checkpoint(unit).open()) {
            return in.readAllBytes();
        }
    }

    /** Whether this machine sees the staging area. */
    public boolean exists() throws IOException {
        return protocol().isOpen();
    }

    /** Empty if it is damaged. */
    Optional<CommitPlan> readPlan() throws IOException {
        return parse(plan().readText(), CommitPlan::fromJson);
    }

    /** The units that have a commit record. */
    public List<Integer> finishedUnits() throws IOException {
        return records().list().stream()
                .filter(name -> name.matches("\\d{1,9}"))
                .map(Integer::valueOf)
                .toList();
    }

    /**
     * The commit records of the units whose files all match their checksums. Everything else is deleted, since a crash of
     * the machine can leave a file cut short or full of zeros under its final name.
     */
    public List<CommitRecord> salvage(List<TableSchema> stored) throws IOException {
        List<IoWork<Optional<CommitRecord>>> checks = finishedUnits().stream()
                .<IoWork<Optional<CommitRecord>>>map(unit -> () -> salvage(unit))
                .toList();
        List<CommitRecord> intact = Threads.runAll(UNITS_CHECKED_AT_ONCE, checks).stream()
                .flatMap(Optional::stream)
                .toList();
        protocol().keepOnly(Totals.sum(intact.stream().map(CommitRecord::totals).toList()), stored);
        for (Location file : scratch().children()) {
            file.delete();
        }
        return intact;
    }

    private Optional<CommitRecord> salvage(int unit) throws IOException {
        Optional<CommitRecord> found = parse(record(unit).readText(), CommitRecord.class);
        if (found.isPresent() && found.get().unit() == unit && isIntact(found.get())) {
            return found;
        }
        record(unit).delete();
        checkpoint(unit).delete();
        return Optional.empty();
    }

    private boolean isIntact(CommitRecord record) throws IOException {
        Location file = checkpoint(record.unit());
        return protocol().isIntact(record)
                && (record.checkpoint() == null
                        || (file.exists() && Checksums.crc32cOf(file).equals(record.checkpoint())));
    }

    /** Empty for what a crash or a bad disk left of a record. */
    static <T> Optional<T> parse(String json, Class<T> type) {
        return parse(json, text -> Json.GSON.fromJson(text, type));
    }

    private static <T> Optional<T> parse(String json, Function<String, T> reader) {
        try {
            return Optional.ofNullable(reader.apply(json));
        } catch (RuntimeException damaged) {
            return Optional.empty();
        }
    }
}
