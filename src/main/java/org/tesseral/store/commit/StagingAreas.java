package org.tesseral.store.commit;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import org.tesseral.io.Location;
import org.tesseral.store.Unfinished;

/**
 * The hidden directory {@code .NAME.unfinished} beside an output, with a staging area for each job that began to
 * write it.
 */
record StagingAreas(Location directory, Location output) {
    /** Empty for the root of a file system. */
    static Optional<StagingAreas> beside(Location output) {
        return Unfinished.beside(output).map(directory -> new StagingAreas(directory, output));
    }

    /** Each has a name of its own, so the files of two jobs never meet. */
    StagingArea fresh() {
        return new StagingArea(directory.child(UUID.randomUUID().toString()), output);
    }

    /** All of them, including what is left of any that were being set up or removed. */
    List<StagingArea> all() throws IOException {
        if (!directory.isDirectory()) {
            return List.of();
        }
        List<StagingArea> all = new ArrayList<>();
        for (Location entry : directory.children()) {
            if (!entry.name().startsWith(Claim.PREFIX) && entry.isDirectory()) {
                all.add(new StagingArea(entry, output));
            }
        }
        return all;
    }

    /** The one that a job could go on with. */
    Optional<StagingArea> unfinished() throws IOException {
        for (StagingArea staging : all()) {
            if (staging.exists()) {
                return Optional.of(staging);
            }
        }
        return Optional.empty();
    }

    /** Refuses an output that holds files of any other origin, and names the tables that it may hold. */
    List<String> checkOutput() throws IOException {
        Set<String> staged = new TreeSet<>();
        boolean hasStagingArea = false;
        for (StagingArea staging : all()) {
            if (staging.exists()) {
                hasStagingArea = true;
                staging.readPlan().ifPresent(plan -> staged.addAll(plan.folders()));
            }
        }
        return List.copyOf(Replacement.checkHoldsNothingElse(output, staged, hasStagingArea));
    }

    /** Mends what killed jobs left half done. No job may be running. */
    void recover() throws IOException {
        for (StagingArea staging : all()) {
            if (staging.plan().exists()) {
                staging.protocol()
                        .recover(staging.readPlan().map(CommitPlan::folders).orElse(List.of()));
            } else {
                staging.directory().delete();
            }
        }
    }

    /**
     * Calls {@link #recover} unless a job is running here, and returns whether it did. Where there are no staging areas, nothing is written.
     *
     * @param watch whether to take up to half a minute over a job on another machine, or just to assume that it runs
     */
    boolean recoverUnlessInUse(boolean watch) throws IOException {
        if (!directory.isDirectory()) {
            return true;
        }
        Optional<Claim> claim = Claim.isTaken(directory, watch) ? Optional.empty() : Claim.take(directory, false);
        if (claim.isPresent()) {
            try {
                recover();
            } finally {
                claim.get().release();
            }
        }
        return claim.isPresent();
    }
}
