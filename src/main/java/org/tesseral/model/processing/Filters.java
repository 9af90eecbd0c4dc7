package org.tesseral.model.processing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tesseral.text.Units;

/** Names the filters that a job applied, in the same words for its summary, its titles and the headers of its exports. */
public final class Filters {
    private Filters() {}

    /** A phrase for each filter among a result's recorded options, such as {@code Gaussian 300km}. */
    public static List<String> describe(Map<String, String> options) {
        List<String> phrases = new ArrayList<>();
        int lowest = Units.whole(options.getOrDefault("min-degree", "0"));
        if (lowest > 0) {
            phrases.add("from degree " + lowest);
        }
        if (options.containsKey("destripe")) {
            phrases.add("destriped " + Destriping.parse(options.get("destripe")));
        }
        if (options.containsKey("gaussian")) {
            phrases.add("Gaussian " + options.get("gaussian"));
        }
        return phrases;
    }
}
