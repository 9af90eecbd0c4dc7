package org.tesseral.plot;

import static org.tesseral.result.StoredNames.SUMMARY;

import java.util.Map;
import org.tesseral.input.orbits.SweepText;
import org.tesseral.store.StoredResult;

/**
 * How the orbits of a result fall into combinations of the swept values. Those of one combination have consecutive ids.
 *
 * @param satellites the number in each draw, which is one unless the sweep is of constellations
 */
record Combinations(long count, long draws, long satellites) {
    static Combinations of(StoredResult result) {
        Map<String, String> options = result.metadata().options();
        long draws = Long.parseLong(options.getOrDefault("draws", "1").strip());
        long satellites = options.containsKey("walker")
                ? SweepText.walker(options.get("walker")).satellites()
                : 1;
        return new Combinations(result.totals().rows(SUMMARY) / (draws * satellites), draws, satellites);
    }

    /** The number of orbits in each combination. */
    long size() {
        return draws * satellites;
    }
}
