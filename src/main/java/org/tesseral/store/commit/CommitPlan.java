package org.tesseral.store.commit;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tesseral.job.Json;
import org.tesseral.job.Metadata;
import org.tesseral.job.RunOptions;
import org.tesseral.options.Options;

/**
 * What a draft is a draft of: all that a later run needs to go on with it.
 *
 * @param pieces the number of units that the job was asked for; asking again gives the same units
 * @param cut a checksum of the units' costs, to confirm that
 * @param overwrite whether the job may replace a result
 */
public record CommitPlan(Metadata metadata, int pieces, String cut, boolean overwrite) {

    /** How another job differs from the planned one, in phrases; empty if it would give the same values. */
    List<String> differences(Metadata other, Options options) {
        List<String> found = new ArrayList<>();
        if (!metadata.version().equals(other.version()) || !metadata.command().equals(other.command())) {
            return List.of("it was a " + metadata.command() + " job of Tesseral " + metadata.version());
        }
        found.addAll(options.excluding(RunOptions.GROUP).changesFrom(metadata.options()));
        if (!found.isEmpty()) {
            return found;
        }
        JsonObject before = Json.GSON.toJsonTree(metadata).getAsJsonObject();
        JsonObject now = Json.GSON.toJsonTree(other).getAsJsonObject();
        for (String key : List.of("model", "inputs", "details", "tables")) {
            JsonElement value = before.get(key);
            if (!Objects.equals(value, now.get(key))) {
                found.add("its " + key + (key.endsWith("s") ? " have" : " has") + " changed");
            }
        }
        return found;
    }
}
