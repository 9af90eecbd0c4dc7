package org.tesseral;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.result.StoredNames;
import org.tesseral.text.Names;
import org.tesseral.text.Refusal;

/** An orbit that has been propagated. */
public final class Trajectory {
    private final List<Sample> samples;
    private final boolean impacted;
    private final String message;

    private final Table summary;
    private final List<String> notes;

    /** From a job of one orbit. Without stored states, its one sample is the last. */
    Trajectory(Result result, boolean sampled) {
        summary = result.table(StoredNames.SUMMARY);
        if (summary.rows() != 1) {
            throw Refusal.CONFLICT.of(
                    "a trajectory is one orbit, and these options give %s; for a Result of them all, pass the start"
                            + " as a row of an array",
                    summary.rows());
        }
        String status = summary.strings(StoredNames.STATUS)[0];
        message = summary.strings(StoredNames.MESSAGE)[0];
        if (status.equals(Names.of(OrbitSummary.Status.INVALID))) {
            throw Refusal.BAD_VALUE.of("%s", message);
        }
        if (status.equals(Names.of(OrbitSummary.Status.FAILED))) {
            throw new ArithmeticException(message);
        }
        impacted = status.equals(Names.of(OrbitSummary.Status.IMPACTED));
        samples = samplesOf(sampled ? result.table(StoredNames.STATES) : summary);
        notes = result.notes();
    }

    private static List<Sample> samplesOf(Table table) {
        @Nullable Instant[] times = table.times("time");
        double[][] c = Stream.of("elapsed", "x", "y", "z", "vx", "vy", "vz", "lat", "lon", "height")
                .map(table::doubles)
                .toArray(double[][]::new);
        return IntStream.range(0, times.length)
                .mapToObj(i -> new Sample(
                        Objects.requireNonNull(times[i]),
                        c[0][i],
                        c[1][i],
                        c[2][i],
                        c[3][i],
                        c[4][i],
                        c[5][i],
                        c[6][i],
                        c[7][i],
                        c[8][i],
                        c[9][i]))
                .toList();
    }

    /** In the order propagated, from the start to the end. */
    public List<Sample> samples() {
        return samples;
    }

    public Sample last() {
        return samples.get(samples.size() - 1);
    }

    /** Whether the orbit ended early, at the surface or by re-entry; {@link #last} then says when and where. */
    public boolean impacted() {
        return impacted;
    }

    /** Why the orbit ended early, or a caution about it; otherwise empty. */
    public String message() {
        return message;
    }

    /** Its row of the {@code summary} table. */
    public Table summary() {
        return summary;
    }

    /** The cautions that the command would print. */
    public List<String> notes() {
        return notes;
    }
}
