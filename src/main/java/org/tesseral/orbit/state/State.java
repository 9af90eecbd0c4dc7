package org.tesseral.orbit.state;

import org.tesseral.orbit.math.Vectors;

/** A position in metres and a velocity in metres per second. */
public record State(double x, double y, double z, double vx, double vy, double vz) implements Start {
    public static State of(double[] six) {
        return new State(six[0], six[1], six[2], six[3], six[4], six[5]);
    }

    public double[] toArray() {
        return new double[] {x, y, z, vx, vy, vz};
    }

    /** Metres between the two positions. */
    public double distanceTo(State other) {
        return Vectors.norm(x - other.x, y - other.y, z - other.z);
    }
}
