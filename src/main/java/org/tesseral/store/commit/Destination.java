package org.tesseral.store.commit;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.io.Failures;
import org.tesseral.io.Location;
import org.tesseral.options.Options;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.result.Totals;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/**
 * The output directory of a job, which gets its result whole or not at all.
 *
 * <p>The result grows in a staging area, where Parquet readers do not look, and a {@link CommitProtocol} puts it in place. From
 * {@link #begin} to {@link #release} the job holds a {@link Claim}, which keeps other jobs off the staging area.
 */
public final class Destination {
    /** A finished result up to this size is read in full before it is kept; that takes about a second. */
    private static final long MOST_BYTES_CHECKED = 1_000_000_000;

    private final Location directory;
    private final StagingAreas areas;
    private final boolean resume;
    private final boolean overwrite;
    private Optional<Claim> claim = Optional.empty();

    private Destination(StagingAreas areas, boolean overwrite, boolean resume) {
        this.directory = areas.output();
        this.areas = areas;
        this.overwrite = overwrite;
        this.resume = resume;
    }

    /** Checks that a job may write to this local path or Hadoop URI. */
    public static Destination at(String address, boolean overwrite, boolean resume) throws IOException {
        Location directory = Location.absolute(address);
        Optional<StagingAreas> areas = StagingAreas.beside(directory);
        if (areas.isEmpty() || directory.isMountPoint()) {
            throw Refusal.BAD_VALUE.of("{--output} %s is the root of a file system; name a directory in it", address);
        }
        Destination destination = new Destination(areas.get(), overwrite, resume);
        if (!areas.get().recoverUnlessInUse(resume) && !destination.takesOver()) {
            throw destination.occupied();
        }
        if (!destination.mayBeFinished()) {
            destination.checkMayWrite();
        }
        return destination;
    }

    public Location directory() {
        return directory;
    }

    /** Whether the job may turn out to have nothing to do. */
    public boolean mayBeFinished() throws IOException {
        return resume && Manifest.isAt(directory) && areas.unfinished().isEmpty();
    }

    /** The result that an earlier run of the same job left, if the job was asked to resume and that is sound. */
    public Optional<StoredResult> finished(Metadata metadata, Options options) throws IOException {
        if (!mayBeFinished()) {
            return Optional.empty();
        }
        try {
            StoredResult result = StoredResult.open(directory.toString());
            List<Message> differences = CommitPlan.differences(result.metadata(), metadata, options);
            if (!differences.isEmpty()) {
                throw Refusal.OUTPUT_IN_USE.of(
                        "%s exists and holds the result of another job: %s; add {--overwrite} to replace it, or choose"
                                + " another {--output}",
                        directory, Message.join(", ", differences));
            }
            if (overwrite && result.metadata().formatVersion() < metadata.formatVersion()) {
                return Optional.empty();
            }
            if (result.totals().bytes() <= MOST_BYTES_CHECKED) {
                result.check();
            } else {
                result.checkSizes();
            }
            return Optional.of(result);
        } catch (BadInputException notThisJobs) {
            if (!overwrite) {
                throw notThisJobs;
            }
            checkMayWrite();
            return Optional.empty();
        }
    }

    /** The plan that this job goes on with, if it resumes one. It must be a plan for the same values. */
    public Optional<CommitPlan> resumedPlan(Metadata metadata, Options options) throws IOException {
        Optional<StagingArea> staging = resume ? areas.unfinished() : Optional.empty();
        if (staging.isEmpty()) {
            return Optional.empty();
        }
        CommitPlan plan = planOf(staging.get());
        List<Message> differences = plan.differences(metadata, options);
        if (!differences.isEmpty()) {
            throw cannotResume("%s", Message.join(", ", differences));
        }
        return Optional.of(plan);
    }

    /** The staging area to write to: the resumed one, or else a new one that takes the place of any others. */
    public StagingArea begin(Metadata metadata, int pieces, String cut) throws IOException {
        try {
            claim = Optional.of(Claim.take(areas.directory(), takesOver()).orElseThrow(this::occupied));
        } catch (IOException e) {
            throw cannotWrite(e);
        }
        try {
            // Another job may have come and gone while this one read its input.
            areas.recover();
            Set<String> folders = new TreeSet<>(checkMayWrite());
            Optional<StagingArea> resumed = resume ? areas.unfinished() : Optional.empty();
            if (resumed.isPresent()) {
                if (!planOf(resumed.get()).cut().equals(cut)) {
                    throw cannotResume("its work was divided differently");
                }
                return resumed.get();
            }
            metadata.tables().forEach(table -> folders.add(table.name()));
            return beginAfresh(
                    new CommitPlan(CommitPlan.PROTOCOL, metadata, pieces, cut, overwrite, List.copyOf(folders)));
        } catch (IOException | RuntimeException e) {
            release();
            throw e;
        }
    }

    private StagingArea beginAfresh(CommitPlan plan) throws IOException {
        StagingArea staging = areas.fresh();
        try {
            for (StagingArea other : areas.all()) {
                other.protocol().remove(plan.folders());
            }
            staging.protocol().begin(plan);
            return staging;
        } catch (IOException e) {
            if (staging.directory().exists()) {
                staging.directory().delete();
            }
            throw cannotWrite(e);
        }
    }

    /** Makes the staging area the result, given the commit records of all its units. */
    public StoredResult commit(StagingArea staging, Metadata planned, List<CommitRecord> records) throws IOException {
        if (!owns(staging)) {
            throw overtaken();
        }
        Metadata metadata = planned.withKernel(
                records.stream().map(CommitRecord::kernel).distinct().sorted().collect(Collectors.joining(",")));
        List<CommitRecord> all = withEmptyTables(staging, metadata, records);
        Totals totals = Totals.sum(all.stream().map(CommitRecord::totals).toList());
        if (totals.parts().stream().map(part -> part.in(directory)).distinct().count()
                < totals.parts().size()) {
            throw new IllegalStateException("two units wrote a part of the same name");
        }
        StoredResult result = new StoredResult(directory, metadata, totals);
        List<String> folders = checkMayWrite(planOf(staging).overwrite(), true);
        List<CommitRecord.Waiting> waiting =
                all.stream().flatMap(record -> record.waiting().stream()).toList();
        boolean published;
        try {
            published = staging.protocol().publish(result, waiting, folders);
        } catch (LostPartsException lost) {
            for (CommitRecord record : records.stream().filter(lost::touches).toList()) {
                staging.record(record.unit()).delete();
            }
            throw lost;
        }
        staging.protocol().remove(folders);
        release();
        if (!published) {
            throw overtaken();
        }
        return result;
    }

    /** Whether the staging area is still this job's. */
    public boolean owns(StagingArea staging) throws IOException {
        return claim.isPresent() && claim.get().isHeld() && staging.exists();
    }

    /** Stops a job that is known to have lost its place, without a request to the file system. */
    public void checkNotOvertaken() {
        if (claim.isPresent() && claim.get().isLost()) {
            throw overtaken();
        }
    }

    /** Deletes this job's staging area. */
    public void discard(StagingArea staging) throws IOException {
        staging.protocol().remove(planOf(staging).folders());
    }

    /** Lets another job go on with the staging area, if it is still there. */
    public void release() {
        claim.ifPresent(Claim::release);
        claim = Optional.empty();
    }

    /** The error for a job whose staging area has gone. */
    public BadInputException overtaken() {
        return Refusal.OUTPUT_IN_USE.of(
                "another job took over %s while this one ran, and this one wrote nothing; give each job its own"
                        + " {--output}",
                directory);
    }

    private boolean takesOver() {
        return overwrite && !resume;
    }

    /** With {@code --overwrite} alone the plan need not be readable, so that a damaged one can be got rid of. */
    private List<String> checkMayWrite() throws IOException {
        Optional<StagingArea> unfinished = takesOver() ? Optional.empty() : areas.unfinished();
        if (unfinished.isPresent() && !resume) {
            throw Refusal.OUTPUT_IN_USE.of(
                    "a job for %s stopped before it finished; add {--resume} to go on with it, or {--overwrite} to"
                            + " start again",
                    directory);
        }
        return checkMayWrite(unfinished.isPresent() && planOf(unfinished.get()).overwrite(), unfinished.isPresent());
    }

    /** Returns the tables that the output may hold. */
    private List<String> checkMayWrite(boolean permittedEarlier, boolean underWay) throws IOException {
        boolean permitted = overwrite || permittedEarlier;
        // On an object store, a commit that was cut short may have left half a description.
        boolean holdsResult = (underWay && !directory.movesAtomically())
                ? Replacement.resultAt(directory).isPresent()
                : Manifest.isAt(directory);
        if (holdsResult && !permitted) {
            throw exists(" exists and holds a result");
        }
        List<String> folders = areas.checkOutput();
        if (!permitted
                && !underWay
                && directory.exists()
                && !(resume && directory.list().isEmpty())) {
            throw exists(" exists");
        }
        return folders;
    }

    /** A table with no rows still gets a part, from which readers learn its columns. */
    private static List<CommitRecord> withEmptyTables(
            StagingArea staging, Metadata metadata, List<CommitRecord> records) throws IOException {
        Set<String> filled = records.stream()
                .flatMap(record -> record.totals().parts().stream())
                .map(Totals.Part::table)
                .collect(Collectors.toSet());
        try (UnitOutput output = new UnitOutput(staging, metadata, () -> {})) {
            for (TableSchema table : metadata.tables()) {
                if (!filled.contains(table.name())) {
                    output.openPart(table.name(), 0).close();
                }
            }
            return Stream.concat(records.stream(), Stream.of(output.keep(records.size(), null)))
                    .toList();
        }
    }

    private CommitPlan planOf(StagingArea staging) throws IOException {
        return staging.readPlan().orElseThrow(() -> cannotResume("%s is damaged", staging.plan()));
    }

    private BadInputException exists(String what) {
        return Refusal.OUTPUT_IN_USE.of(
                "%s%s; add {--overwrite} to replace it, or choose another {--output}", directory, what);
    }

    private BadInputException occupied() {
        return Refusal.OUTPUT_IN_USE.of(
                "another job is writing to %s%s",
                directory,
                resume
                        ? Message.of("; wait for it to end, or choose another {--output}")
                        : Message.of(
                                "; if it has stopped, add {--resume} to go on with it, or {--overwrite} to start again"));
    }

    private BadInputException cannotWrite(IOException cause) {
        return Refusal.NO_ACCESS.of(
                cause, "cannot write beside %s (%s); choose another {--output}", directory, Failures.describe(cause));
    }

    @FormatMethod
    private BadInputException cannotResume(String reason, Object... arguments) {
        return Refusal.OUTPUT_IN_USE.of(
                "cannot resume the job for %s: %s; run it as it was, or start again with {--overwrite} in place"
                        + " of {--resume}",
                directory, Message.of(reason, arguments));
    }
}
