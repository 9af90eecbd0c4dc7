package org.tesseral.store;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.tesseral.model.BadInputException;

/**
 * The directory that a job is aimed at, which gets its result whole or not at all.
 *
 * <p>The result grows in {@code .NAME.unfinished/ID} beside the directory, where Parquet readers do not look, and is
 * renamed into place at the end. Each job has an ID of its own, so the files of two jobs never meet. A result that is
 * being replaced waits in the draft between the two renames, and {@link #at} brings it back after a crash there.
 */
public final class Destination {
    private static final String REPLACED = "replaced";

    private final Place directory;
    private final Place drafts;
    private final boolean resume;
    private final boolean overwrite;

    private Destination(Place directory, Place drafts, boolean overwrite, boolean resume) {
        this.directory = directory;
        this.drafts = drafts;
        this.overwrite = overwrite;
        this.resume = resume;
    }

    /** Checks that a job may write to this local path or Hadoop URI. */
    public static Destination at(String address, boolean overwrite, boolean resume) throws IOException {
        Place directory = Place.of(address);
        Optional<Place> beside = draftsOf(directory);
        if (beside.isEmpty() || directory.isMountPoint()) {
            throw new BadInputException(
                    "--output " + address + " is the root of a file system; name a directory in it");
        }
        Place drafts = beside.get();
        Destination destination = new Destination(directory, drafts, overwrite, resume);
        destination.restoreReplaced();
        Optional<Plan> unfinished = destination.unfinishedPlan();
        if (unfinished.isPresent() && !resume && !overwrite) {
            throw new BadInputException("another job is writing to " + directory + ", or stopped before it finished;"
                    + " add --resume to go on with it, or --overwrite to start again");
        }
        Replacement.check(
                directory, overwrite || unfinished.map(Plan::overwrite).orElse(false));
        return destination;
    }

    static boolean hasDraft(Place directory) throws IOException {
        Optional<Place> drafts = draftsOf(directory);
        return drafts.isPresent()
                && drafts.get().isDirectory()
                && !drafts.get().list().isEmpty();
    }

    private static Optional<Place> draftsOf(Place directory) {
        return directory.parent().map(parent -> parent.child("." + directory.name() + ".unfinished"));
    }

    public Place directory() {
        return directory;
    }

    /** The plan that this job goes on with, if it resumes one. It must be a plan for the same values. */
    public Optional<Plan> resumedPlan(Metadata metadata) throws IOException {
        Optional<Plan> plan = resume ? unfinishedPlan() : Optional.empty();
        List<String> differences =
                plan.map(found -> found.differences(metadata)).orElse(List.of());
        if (!differences.isEmpty()) {
            throw cannotResume(String.join(", ", differences));
        }
        return plan;
    }

    /** The draft to write to: the resumed one, or else a new one that takes the place of any others. */
    public Draft begin(Metadata metadata, int pieces, String cut) throws IOException {
        Optional<Plan> resumed = resumedPlan(metadata);
        if (resumed.isPresent()) {
            if (!resumed.get().cut().equals(cut)) {
                throw cannotResume("its work was cut differently");
            }
            return unfinishedDraft().orElseThrow(this::overtaken);
        }
        Draft draft = new Draft(drafts.child(UUID.randomUUID().toString()));
        try {
            if (overwrite) {
                for (Draft other : allDrafts()) {
                    remove(other);
                }
            }
            draft.scratch().createDirectories();
            draft.receipts().createDirectories();
            for (Table table : metadata.tables()) {
                draft.tables().child(table.name()).createDirectories();
            }
            draft.plan().publishText(Json.GSON.toJson(new Plan(metadata, pieces, cut, overwrite)), draft.scratch());
        } catch (IOException e) {
            if (draft.directory().exists()) {
                discard(draft);
            }
            throw new BadInputException(
                    "cannot write beside " + directory + " (" + Failures.describe(e) + "); choose another --output", e);
        }
        return draft;
    }

    /** Makes the draft the result, given the receipts of all its units. */
    public Result commit(Draft draft, Metadata planned, List<Receipt> receipts) throws IOException {
        if (!draft.exists()) {
            throw overtaken();
        }
        Metadata metadata = planned.withKernel(
                receipts.stream().map(Receipt::kernel).distinct().sorted().collect(Collectors.joining(",")));
        Totals totals = withEmptyTables(
                draft,
                metadata,
                Totals.sum(receipts.stream().map(Receipt::totals).toList()));
        checkComplete(draft, metadata, totals);
        Result result = new Result(directory, metadata, totals);

        Replacement.check(directory, overwrite || readPlan(draft).overwrite());
        Place description = draft.tables().child(Metadata.FILE);
        description.delete();
        if (directory.movesAtomically()) {
            description.publishText(result.toJson(), draft.scratch());
        }
        swapIn(draft);
        if (!directory.movesAtomically()) {
            // Where the files arrive one by one, this one says that the last has.
            directory.child(Metadata.FILE).publishText(result.toJson(), draft.scratch());
        }
        discard(draft);
        return result;
    }

    /** Deletes a draft. */
    public void discard(Draft draft) throws IOException {
        remove(draft);
        if (drafts.isDirectory() && drafts.list().isEmpty()) {
            drafts.delete();
        }
    }

    /** The error for a job whose draft has gone. */
    public BadInputException overtaken() {
        return new BadInputException("another job took over " + directory
                + " while this one ran, and this one wrote nothing; give each job its own --output");
    }

    private void swapIn(Draft draft) throws IOException {
        Place replaced = draft.directory().child(REPLACED);
        if (directory.exists()) {
            replaced.delete();
            directory.moveTo(replaced);
        }
        try {
            if (!draft.tables().moveTo(directory)) {
                discard(draft);
                throw overtaken();
            }
        } catch (IOException e) {
            restoreReplaced();
            throw e;
        }
    }

    /** Renames first, so that tasks still at work find no directory to add to while it is being emptied. */
    private void remove(Draft draft) throws IOException {
        Place doomed = drafts.child("discarded-" + UUID.randomUUID());
        if (draft.directory().exists()) {
            draft.plan().delete();
            boolean moved = directory.movesAtomically() && draft.directory().moveTo(doomed);
            (moved ? doomed : draft.directory()).delete();
        }
    }

    private void restoreReplaced() throws IOException {
        for (Draft draft : allDrafts()) {
            Place replaced = draft.directory().child(REPLACED);
            if (draft.plan().exists() && replaced.exists()) {
                if (draft.exists()) {
                    replaced.moveTo(directory);
                } else if (Result.isAt(directory)) {
                    remove(draft);
                }
            }
        }
    }

    /** A table with no rows still gets a part, from which readers learn its columns. */
    private static Totals withEmptyTables(Draft draft, Metadata metadata, Totals totals) throws IOException {
        try (UnitOutput output = new UnitOutput(draft, metadata, () -> {})) {
            for (Table table : metadata.tables()) {
                if (totals.partsOf(table.name()).isEmpty()) {
                    output.openPart(table.name(), 0).close();
                }
            }
            return Totals.sum(List.of(totals, output.publish()));
        }
    }

    private static void checkComplete(Draft draft, Metadata metadata, Totals totals) throws IOException {
        for (Table table : metadata.tables()) {
            Place folder = draft.tables().child(table.name());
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

    private List<Draft> allDrafts() throws IOException {
        List<Draft> all = new ArrayList<>();
        if (drafts.isDirectory()) {
            drafts.list().forEach(name -> all.add(new Draft(drafts.child(name))));
        }
        return all;
    }

    private Optional<Draft> unfinishedDraft() throws IOException {
        for (Draft draft : allDrafts()) {
            if (draft.directory().isDirectory() && draft.plan().exists() && draft.exists()) {
                return Optional.of(draft);
            }
        }
        return Optional.empty();
    }

    /** With {@code --overwrite} alone the plan is not read, so that a damaged one can be got rid of. */
    private Optional<Plan> unfinishedPlan() throws IOException {
        Optional<Draft> draft = overwrite && !resume ? Optional.empty() : unfinishedDraft();
        return draft.isPresent() ? Optional.of(readPlan(draft.get())) : Optional.empty();
    }

    private Plan readPlan(Draft draft) throws IOException {
        String json = draft.plan().readText();
        try {
            return Optional.ofNullable(Json.GSON.fromJson(json, Plan.class)).orElseThrow();
        } catch (RuntimeException e) {
            throw cannotResume(draft.plan() + " is damaged");
        }
    }

    private BadInputException cannotResume(String reason) {
        return new BadInputException("cannot resume the job for " + directory + ": " + reason
                + "; run it as it was, or start again with --overwrite in place of --resume");
    }
}
