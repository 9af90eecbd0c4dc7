package org.tesseral.store.commit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tesseral.io.Failures;
import org.tesseral.io.Location;
import org.tesseral.job.Json;
import org.tesseral.job.Metadata;
import org.tesseral.options.Options;
import org.tesseral.store.StoredResult;
import org.tesseral.store.Totals;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;

/**
 * The directory that a job is aimed at, which gets its result whole or not at all.
 *
 * <p>The result grows in {@code .NAME.unfinished/ID} beside the directory, where Parquet readers do not look, and is
 * renamed into place at the end. Each job has an ID of its own, so the files of two jobs never meet. A result that is
 * being replaced waits in the draft between the two renames, and {@link #at} brings it back after a crash there.
 */
public final class Destination {
    private static final String REPLACED = "replaced";

    private final Location directory;
    private final Location drafts;
    private final boolean resume;
    private final boolean overwrite;

    private Destination(Location directory, Location drafts, boolean overwrite, boolean resume) {
        this.directory = directory;
        this.drafts = drafts;
        this.overwrite = overwrite;
        this.resume = resume;
    }

    /** Checks that a job may write to this local path or Hadoop URI. */
    public static Destination at(String address, boolean overwrite, boolean resume) throws IOException {
        Location directory = Location.absolute(address);
        Optional<Location> beside = draftsOf(directory);
        if (beside.isEmpty() || directory.isMountPoint()) {
            throw new BadInputException(
                    "--output " + address + " is the root of a file system; name a directory in it");
        }
        Location drafts = beside.get();
        Destination destination = new Destination(directory, drafts, overwrite, resume);
        destination.restoreReplaced();
        Optional<CommitPlan> unfinished = destination.unfinishedPlan();
        if (unfinished.isPresent() && !resume && !overwrite) {
            throw new BadInputException("another job is writing to " + directory + ", or stopped before it finished;"
                    + " add --resume to go on with it, or --overwrite to start again");
        }
        Replacement.check(
                directory, overwrite || unfinished.map(CommitPlan::overwrite).orElse(false));
        return destination;
    }

    public static boolean hasDraft(Location directory) throws IOException {
        Optional<Location> drafts = draftsOf(directory);
        return drafts.isPresent()
                && drafts.get().isDirectory()
                && !drafts.get().list().isEmpty();
    }

    private static Optional<Location> draftsOf(Location directory) {
        return directory.parent().map(parent -> parent.child("." + directory.name() + ".unfinished"));
    }

    public Location directory() {
        return directory;
    }

    /** The plan that this job goes on with, if it resumes one. It must be a plan for the same values. */
    public Optional<CommitPlan> resumedPlan(Metadata metadata, Options options) throws IOException {
        Optional<CommitPlan> plan = resume ? unfinishedPlan() : Optional.empty();
        List<String> differences =
                plan.map(found -> found.differences(metadata, options)).orElse(List.of());
        if (!differences.isEmpty()) {
            throw cannotResume(String.join(", ", differences));
        }
        return plan;
    }

    /** The draft to write to: the resumed one, or else a new one that takes the place of any others. */
    public StagingArea begin(Metadata metadata, int pieces, String cut) throws IOException {
        Optional<CommitPlan> resumed = resume ? unfinishedPlan() : Optional.empty();
        if (resumed.isPresent()) {
            if (!resumed.get().cut().equals(cut)) {
                throw cannotResume("its work was cut differently");
            }
            return unfinishedDraft().orElseThrow(this::overtaken);
        }
        StagingArea staging = new StagingArea(drafts.child(UUID.randomUUID().toString()));
        try {
            if (overwrite) {
                for (StagingArea other : allDrafts()) {
                    remove(other);
                }
            }
            staging.scratch().createDirectories();
            staging.receipts().createDirectories();
            for (TableSchema table : metadata.tables()) {
                staging.tables().child(table.name()).createDirectories();
            }
            staging.plan()
                    .publishText(Json.GSON.toJson(new CommitPlan(metadata, pieces, cut, overwrite)), staging.scratch());
        } catch (IOException e) {
            if (staging.directory().exists()) {
                discard(staging);
            }
            throw new BadInputException(
                    "cannot write beside " + directory + " (" + Failures.describe(e) + "); choose another --output", e);
        }
        return staging;
    }

    /** Makes the draft the result, given the receipts of all its units. */
    public StoredResult commit(StagingArea staging, Metadata planned, List<CommitRecord> receipts) throws IOException {
        if (!staging.exists()) {
            throw overtaken();
        }
        Metadata metadata = planned.withKernel(
                receipts.stream().map(CommitRecord::kernel).distinct().sorted().collect(Collectors.joining(",")));
        Totals totals = withEmptyTables(
                staging,
                metadata,
                Totals.sum(receipts.stream().map(CommitRecord::totals).toList()));
        checkComplete(staging, metadata, totals);
        StoredResult result = new StoredResult(directory, metadata, totals);

        Replacement.check(directory, overwrite || readPlan(staging).overwrite());
        Location description = staging.tables().child(Metadata.FILE);
        description.delete();
        if (directory.movesAtomically()) {
            description.publishText(result.toJson(), staging.scratch());
        }
        swapIn(staging);
        if (!directory.movesAtomically()) {
            // Where the files arrive one by one, this one says that the last has.
            directory.child(Metadata.FILE).publishText(result.toJson(), staging.scratch());
        }
        discard(staging);
        return result;
    }

    /** Deletes a draft. */
    public void discard(StagingArea staging) throws IOException {
        remove(staging);
        if (drafts.isDirectory() && drafts.list().isEmpty()) {
            drafts.delete();
        }
    }

    /** The error for a job whose draft has gone. */
    public BadInputException overtaken() {
        return new BadInputException("another job took over " + directory
                + " while this one ran, and this one wrote nothing; give each job its own --output");
    }

    private void swapIn(StagingArea staging) throws IOException {
        Location replaced = staging.directory().child(REPLACED);
        if (directory.exists()) {
            replaced.delete();
            directory.moveTo(replaced);
        }
        try {
            if (!staging.tables().moveTo(directory)) {
                discard(staging);
                throw overtaken();
            }
        } catch (IOException e) {
            restoreReplaced();
            throw e;
        }
    }

    /** Renames first, so that tasks still at work find no directory to add to while it is being emptied. */
    private void remove(StagingArea staging) throws IOException {
        Location doomed = drafts.child("discarded-" + UUID.randomUUID());
        if (staging.directory().exists()) {
            staging.plan().delete();
            boolean moved = directory.movesAtomically() && staging.directory().moveTo(doomed);
            (moved ? doomed : staging.directory()).delete();
        }
    }

    private void restoreReplaced() throws IOException {
        for (StagingArea staging : allDrafts()) {
            Location replaced = staging.directory().child(REPLACED);
            if (staging.plan().exists() && replaced.exists()) {
                if (staging.exists()) {
                    replaced.moveTo(directory);
                } else if (StoredResult.isAt(directory)) {
                    remove(staging);
                }
            }
        }
    }

    /** A table with no rows still gets a part, from which readers learn its columns. */
    private static Totals withEmptyTables(StagingArea staging, Metadata metadata, Totals totals) throws IOException {
        try (UnitOutput output = new UnitOutput(staging, metadata, () -> {})) {
            for (TableSchema table : metadata.tables()) {
                if (totals.partsOf(table.name()).isEmpty()) {
                    output.openPart(table.name(), 0).close();
                }
            }
            return Totals.sum(List.of(totals, output.publish()));
        }
    }

    private static void checkComplete(StagingArea staging, Metadata metadata, Totals totals) throws IOException {
        for (TableSchema table : metadata.tables()) {
            Location folder = staging.tables().child(table.name());
            Set<String> unclaimed = new HashSet<>(folder.list());
            for (Totals.Part part : totals.partsOf(table.name())) {
                if (!unclaimed.remove(part.file())) {
                    throw new IOException(folder.child(part.file()) + " is missing, or two units wrote it");
                }
            }
            if (unclaimed.stream().anyMatch(name -> name.endsWith(".parquet"))) {
                throw new IOException(folder + " holds parts that no unit wrote");
            }
        }
    }

    private List<StagingArea> allDrafts() throws IOException {
        List<StagingArea> all = new ArrayList<>();
        if (drafts.isDirectory()) {
            drafts.list().forEach(name -> all.add(new StagingArea(drafts.child(name))));
        }
        return all;
    }

    private Optional<StagingArea> unfinishedDraft() throws IOException {
        for (StagingArea staging : allDrafts()) {
            if (staging.directory().isDirectory() && staging.plan().exists() && staging.exists()) {
                return Optional.of(staging);
            }
        }
        return Optional.empty();
    }

    /** With {@code --overwrite} alone the plan is not read, so that a damaged one can be got rid of. */
    private Optional<CommitPlan> unfinishedPlan() throws IOException {
        Optional<StagingArea> staging = overwrite && !resume ? Optional.empty() : unfinishedDraft();
        return staging.isPresent() ? Optional.of(readPlan(staging.get())) : Optional.empty();
    }

    private CommitPlan readPlan(StagingArea staging) throws IOException {
        String json = staging.plan().readText();
        try {
            return Optional.ofNullable(Json.GSON.fromJson(json, CommitPlan.class))
                    .orElseThrow();
        } catch (RuntimeException e) {
            throw cannotResume(staging.plan() + " is damaged");
        }
    }

    private BadInputException cannotResume(String reason) {
        return new BadInputException("cannot resume the job for " + directory + ": " + reason
                + "; run it as it was, or start again with --overwrite in place of --resume");
    }
}
