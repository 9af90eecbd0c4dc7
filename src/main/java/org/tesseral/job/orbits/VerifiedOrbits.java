package org.tesseral.job.orbits;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.sweep.Draw;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * Which of a job's orbits are propagated a second time, more finely. A sample has one in each hundred, at a seeded place.
 *
 * @param first the orbit that is taken from the first hundred
 */
record VerifiedOrbits(Extent extent, long seed, long first) implements Serializable {
    static final String COLUMN = "position_error";

    /** The names in the tallies. */
    static final String VERIFIED = "verified";

    static final String BEYOND_TOLERANCE = "beyond_tolerance";

    private static final int BLOCK = 100;

    enum Extent {
        SAMPLE,
        ALL,
        NONE
    }

    /** From the first hundred it takes an orbit that can start, so that even a small job verifies one. */
    public static VerifiedOrbits of(Extent extent, long seed, long count, OrbitSource source, Propagator propagator) {
        List<Long> starting = new ArrayList<>();
        Iterator<InitialOrbit> orbits = source.orbits(0, extent == Extent.SAMPLE ? Math.min(count, BLOCK) : 0)
                .iterator();
        for (long id = 0; orbits.hasNext(); id++) {
            if (propagator.fault(orbits.next()).isEmpty()) {
                starting.add(id);
            }
        }
        return new VerifiedOrbits(extent, seed, starting.isEmpty() ? 0 : starting.get(place(seed, 0, starting.size())));
    }

    boolean has(long id) {
        return switch (extent) {
            case ALL -> true;
            case NONE -> false;
            case SAMPLE -> id < BLOCK ? id == first : id % BLOCK == place(seed, id / BLOCK, BLOCK);
        };
    }

    private static int place(long seed, long block, int size) {
        return Math.floorMod(Draw.of(seed + 1, block).key(), size);
    }

    /** The value of the column. */
    static OptionalDouble error(OrbitSummary orbit) {
        return orbit.verification().stream()
                .mapToDouble(OrbitSummary.Verification::error)
                .findFirst();
    }

    static void tally(OrbitSummary orbit, Tallies tallies) {
        orbit.verification().ifPresent(found -> {
            tallies.count(VERIFIED, 1);
            if (!found.isKept()) {
                tallies.count(BEYOND_TOLERANCE, 1);
            }
            if (Double.isFinite(found.error())) {
                tallies.peak(COLUMN, found.error());
            }
        });
    }

    static Optional<Note> warning(Tallies tallies) {
        Map<String, Long> counts = tallies.counts();
        return Optional.ofNullable(counts.get(BEYOND_TOLERANCE))
                .map(beyond -> Note.warning(
                        "tolerance-missed",
                        "%s of %s verified orbits missed what {--tolerance} promises for their span%s; see their"
                                + " message. Flybys, re-entries and other chaotic orbits magnify every error: lower {--tolerance},"
                                + " and check with {--verify} all.",
                        Messages.count(beyond),
                        Messages.count(counts.getOrDefault(VERIFIED, beyond)),
                        Optional.ofNullable(tallies.peaks().get(COLUMN))
                                .map(worst -> " (the worst position_error is " + Distances.text(worst) + ")")
                                .orElse("")));
    }
}
