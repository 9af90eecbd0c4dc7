package org.tesseral.job.orbits;

import java.util.Optional;
import org.tesseral.model.Body;
import org.tesseral.orbit.Distances;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.State;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/** Marks and counts the orbits that have left the central body, and now go round the Sun or, from the Moon, the Earth. */
final class Escapes {
    private static final String TALLY = "escaped";

    private Escapes() {}

    /**
     * An orbit has escaped if it ends outside the body's Hill sphere on an open path, or outside twice that radius on any.
     * Halo orbits about the Lagrange points are neither.
     */
    static OrbitSummary review(OrbitSummary orbit, Body body, Tallies tallies) {
        if (orbit.status() != OrbitSummary.Status.COMPLETED) {
            return orbit;
        }
        OrbitSummary.Outcome end = orbit.outcome().orElseThrow();
        State state = end.last().state();
        double distance = Vectors.norm(state.x(), state.y(), state.z());
        if (!(distance > hillRadius(body) * (end.elements().e() >= 1 ? 1 : 2))) {
            return orbit;
        }
        tallies.count(TALLY, 1);
        return orbit.withCaution("escaped to %s, and ends %s away".formatted(newOrbit(body), Distances.text(distance)));
    }

    static Optional<Note> warning(Body body, Tallies tallies) {
        return Optional.ofNullable(tallies.counts().get(TALLY))
                .map(count -> Note.warning(
                        "escaped",
                        "%s of the orbits escaped to %s; see their message. Their elements and heights still refer to the central body, and the forces leave out the other planets.",
                        Messages.count(count),
                        newOrbit(body)));
    }

    private static String newOrbit(Body body) {
        return body == Body.MOON ? "an orbit about the Earth or the Sun" : "a solar orbit";
    }

    /** a (m/3M)^⅓ in metres, for a body of mass m at the mean distance a from the mass M that it goes round. */
    private static double hillRadius(Body body) {
        return switch (body) {
            case EARTH -> 1.50e9;
            case MOON -> 6.15e7;
            case MARS -> 1.08e9;
            case VENUS -> 1.01e9;
            case MERCURY -> 2.21e8;
            case OTHER -> Double.POSITIVE_INFINITY;
        };
    }
}
