package org.tesseral.orbit;

import java.time.Instant;
import java.util.ArrayDeque;
import org.tesseral.orbit.events.Step;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.BodyOrientation;
import org.tesseral.orbit.frames.GeodeticConverter;
import org.tesseral.orbit.math.Vectors;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.State;
import org.tesseral.time.LeapSeconds;

/** Takes one orbit's samples from its steps, and keeps them packed until it is that orbit's turn to deliver. */
final class Sampler {
    /** The elapsed time, the state, the latitude, the longitude and the height. */
    private static final int FIELDS = 10;

    private static final int CHUNK = 64;

    /** A regular sample this close to the end, in seconds, would share the last one's timestamp, and gives way. */
    private static final double SAME_INSTANT = 1e-6;

    private final Instant epoch;
    private final BodyOrientation orientation;
    private final Axes output;
    private final GeodeticConverter geodetic;
    private final double[] toBody = new double[9];
    private final double[] position = new double[3];
    private final double[] state = new double[6];
    private final ArrayDeque<double[]> chunks = new ArrayDeque<>();
    private double[] filling = {};
    private int held;
    private long taken;

    Sampler(Instant epoch, BodyOrientation orientation, Axes output, GeodeticConverter geodetic) {
        this.epoch = epoch;
        this.orientation = orientation;
        this.output = output;
        this.geodetic = geodetic;
    }

    /** How many whole multiples of the spacing, zero included, come before the end of a span. */
    static long regularSamples(double span, double spacing) {
        return Math.max(span > 0 ? 1 : 0, (long) Math.ceil((span - SAME_INSTANT) / spacing));
    }

    /** The samples taken and not yet delivered. */
    int held() {
        return held;
    }

    /**
     * Takes the regular samples of the latest step that come before a time, unless so many are held first.
     *
     * @param spacing seconds, with the sign of the propagation
     * @return whether it took them all
     */
    boolean takeUntil(Step step, double time, double spacing, int room) {
        for (long due = regularSamples(Math.abs(time), Math.abs(spacing)); taken < due; taken++) {
            if (held >= room) {
                return false;
            }
            // Adding zero keeps the first sample of a backward propagation from being at −0.
            double elapsed = taken * spacing + 0.0;
            keep(elapsed, step.stateAt(elapsed));
        }
        return true;
    }

    void keep(double elapsed, double[] inertial) {
        if (held % CHUNK == 0) {
            filling = new double[CHUNK * FIELDS];
            chunks.add(filling);
        }
        pack(elapsed, inertial, filling, held++ % CHUNK * FIELDS);
    }

    /** A sample that is not kept. */
    OrbitSample describe(double elapsed, double[] inertial) {
        double[] row = new double[FIELDS];
        pack(elapsed, inertial, row, 0);
        return unpack(row, 0);
    }

    /** Hands over all that is held, or only the chunks that are full. */
    void deliver(OrbitSink sink, boolean all) {
        while (held >= CHUNK || (all && held > 0)) {
            double[] chunk = chunks.remove();
            int count = Math.min(held, CHUNK);
            for (int i = 0; i < count; i++) {
                sink.sample(unpack(chunk, i * FIELDS));
            }
            held -= count;
        }
    }

    private void pack(double elapsed, double[] inertial, double[] row, int at) {
        orientation.toBody(elapsed, toBody);
        Vectors.rotate(toBody, inertial, position);
        geodetic.locate(position, row, at + 7);
        System.arraycopy(inertial, 0, state, 0, 6);
        output.fromInertial(elapsed, state);
        row[at] = elapsed;
        System.arraycopy(state, 0, row, at + 1, 6);
    }

    private OrbitSample unpack(double[] row, int at) {
        return new OrbitSample(
                LeapSeconds.utcMicrosAfter(epoch, row[at]),
                row[at],
                new State(row[at + 1], row[at + 2], row[at + 3], row[at + 4], row[at + 5], row[at + 6]),
                row[at + 7],
                row[at + 8],
                row[at + 9]);
    }
}
