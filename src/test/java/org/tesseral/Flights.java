package org.tesseral;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.orbit.state.State;

/** Flights through the library, with their options written as on a command line. */
public final class Flights {
    private static final Model BUNDLED = Model.bundled();

    private Flights() {}

    /** The words are names and values in turn, parted by spaces; each {@code %s} stands for the next of the values. */
    public static Result fly(String words, Object... values) {
        Iterator<Object> more = List.of(values).iterator();
        String[] parts = words.strip().split("\\s+", -1);
        Flight flight = Flight.of(BUNDLED);
        for (int i = 0; i < parts.length; i += 2) {
            flight = flight.with(
                    parts[i].substring(2),
                    parts[i + 1].equals("%s") ? more.next().toString() : parts[i + 1]);
        }
        return flight.orbits();
    }

    /** The summary of a flight that stores no states. */
    public static Table summary(String words, Object... values) {
        return fly("--sample none " + words, values).table("summary");
    }

    /** A table's states, a row of six for each. */
    public static double[][] states(Table table) {
        double[][] columns =
                Stream.of("x", "y", "z", "vx", "vy", "vz").map(table::doubles).toArray(double[][]::new);
        return IntStream.range(0, table.rows())
                .mapToObj(row -> Arrays.stream(columns)
                        .mapToDouble(column -> column[row])
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Metres between the positions of two states. */
    public static double distance(double[] one, double[] other) {
        return State.of(one).distanceTo(State.of(other));
    }
}
