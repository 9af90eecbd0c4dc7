package org.tesseral.plot;

import java.util.Map;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.store.StoredResult;

/**
 * How the orbits of a result fall into combinations of the swept values. The orbits of one follow each other.
 *
 * @param satellites in each draw; one unless the sweep is of constellations
 */
record Combinations(long count, long draws, long satellites) {
    static Combinations of(StoredResult result) {
        Map<String, String> options = result.metadata().options();
        long draws = Long.parseLong(options.getOrDefault("draws", "1").strip());
        long satellites = options.containsKey("walker")
                ? SweepText.walker(options.get("walker")).satellites()
                : 1;
        return new Combinations(result.totals().rows("summary") / (draws * satellites), draws, satellites);
    }

    /** The orbits in each. */
    long size() {
        return draws * satellites;
    }
}
