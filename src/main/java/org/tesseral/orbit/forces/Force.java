package org.tesseral.orbit.forces;

/** A term of the acceleration, for one thread. */
public interface Force {
    /** Adds to the acceleration of the first {@code count} lanes, and to their haste if it limits the step. */
    void addTo(Lane[] lanes, int count);
}
