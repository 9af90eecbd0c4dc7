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
import org.tesseral.text.Message;

/**
 * The description of the job that a staging area belongs to, with all that a later run needs to resume it.
 *
 * @param protocol see {@link #PROTOCOL}; the first staging areas had none
 * @param pieces the number of units that the job was asked for; asking again gives the same units
 * @param cut a checksum of the units' costs, which confirms that the work is divided as before
 * @param overwrite whether the job may replace a result
 * @param folders the names of the tables of this job and of whatever it replaces
 */
public record CommitPlan(
        int protocol, Metadata metadata, int pieces, String cut, boolean overwrite, List<String> folders) {
    /**
     * Raise it whenever a staging area's layout or the values of any job change, even by rounding, so that two
     * programs never share a result.
     */
    static final int PROTOCOL = 2;

    public CommitPlan {
        Objects.requireNonNull(metadata, "metadata");
        folders = List.copyOf(Objects.requireNonNullElse(folders, List.of()));
    }

    /** The metadata has the same form as in a result, so that a plan of an earlier release can be read too. */
    String toJson() {
        JsonObject json = Json.GSON.toJsonTree(this).getAsJsonObject();
        json.add("metadata", metadata.toJsonTree());
        return Json.GSON.toJson(json);
    }

    static CommitPlan fromJson(String text) {
        JsonObject json = Json.GSON.fromJson(text, JsonObject.class);
        json.add(
                "metadata",
                Json.GSON.toJsonTree(Metadata.fromJson(json.get("metadata").toString())));
        return Json.GSON.fromJson(json, CommitPlan.class);
    }

    /** How another job differs from the planned one, in phrases; empty if it would give bitwise identical values. */
    List<Message> differences(Metadata other, Options options) {
        if (protocol != PROTOCOL || !metadata.version().equals(other.version())) {
            return List.of(
                    Message.of("another release of Tesseral began it, whose values may differ in their last digits"));
        }
        List<Message> found = differences(metadata, other, options);
        if (!found.isEmpty()) {
            return found;
        }
        JsonObject before = Json.GSON.toJsonTree(metadata).getAsJsonObject();
        JsonObject now = Json.GSON.toJsonTree(other).getAsJsonObject();
        return Stream.of("model", "details", "tables")
                .filter(key -> !Objects.equals(before.get(key), now.get(key)))
                .map(key -> Message.of("its %s %s changed", key, key.endsWith("s") ? "have" : "has"))
                .toList();
    }

    /** How a job asks for something else than an earlier one did, whichever release ran that. */
    static List<Message> differences(Metadata earlier, Metadata other, Options options) {
        if (!earlier.command().equals(other.command())) {
            return List.of(Message.of("it was a job of %s", earlier.command()));
        }
        List<Message> found =
                new ArrayList<>(options.excluding(RunOptions.WITHOUT_TRACE).changesFrom(earlier.options()));
        if (found.isEmpty() && !earlier.model().checksum().equals(other.model().checksum())) {
            found.add(Message.of("its model has changed"));
        }
        if (found.isEmpty() && !earlier.inputs().equals(other.inputs())) {
            found.add(Message.of("its inputs have changed"));
        }
        return found;
    }
}
