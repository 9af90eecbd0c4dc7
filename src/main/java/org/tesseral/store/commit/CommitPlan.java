package org.tesseral.store.commit;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.tesseral.job.RunOptions;
import org.tesseral.options.Options;
import org.tesseral.result.Json;
import org.tesseral.result.Metadata;

/**
 * What a draft is a draft of: all that a later run needs to go on with it.
 *
 * @param protocol see {@link #PROTOCOL}; the first drafts had none
 * @param pieces the number of units that the job was asked for; asking again gives the same units
 * @param cut a checksum of the units' costs, to confirm that
 * @param overwrite whether the job may replace a result
 * @param folders the names of the tables of this job and of whatever it replaces
 */
public record CommitPlan(
        int protocol, Metadata metadata, int pieces, String cut, boolean overwrite, List<String> folders) {
    /** Raise it whenever a draft's layout or the bits of any job change, so that two programs never share a result. */
    static final int PROTOCOL = 2;

    public CommitPlan {
        Objects.requireNonNull(metadata, "metadata");
        folders = List.copyOf(Objects.requireNonNullElse(folders, List.of()));
    }

    /** How another job differs from the planned one, in phrases; empty if it would give the same bits. */
    List<String> differences(Metadata other, Options options) {
        if (protocol != PROTOCOL || !metadata.version().equals(other.version())) {
            return List.of("another release of Tesseral began it, whose values may differ in their last digits");
        }
        List<String> found = differences(metadata, other, options);
        if (!found.isEmpty()) {
            return found;
        }
        JsonObject before = Json.GSON.toJsonTree(metadata).getAsJsonObject();
        JsonObject now = Json.GSON.toJsonTree(other).getAsJsonObject();
        return Stream.of("model", "details", "tables")
                .filter(key -> !Objects.equals(before.get(key), now.get(key)))
                .map(key -> "its " + key + (key.endsWith("s") ? " have" : " has") + " changed")
                .toList();
    }

    /** How a job asks for something else than an earlier one did, whichever release ran that. */
    static List<String> differences(Metadata earlier, Metadata other, Options options) {
        if (!earlier.command().equals(other.command())) {
            return List.of("it was a job of " + earlier.command());
        }
        List<String> found =
                new ArrayList<>(options.excluding(RunOptions.WITHOUT_TRACE).changesFrom(earlier.options()));
        if (found.isEmpty() && !earlier.model().checksum().equals(other.model().checksum())) {
            found.add("its model has changed");
        }
        if (found.isEmpty() && !earlier.inputs().equals(other.inputs())) {
            found.add("its inputs have changed");
        }
        return found;
    }
}
