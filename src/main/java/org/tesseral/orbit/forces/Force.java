package org.tesseral.orbit.forces;

/** A term of the acceleration of one thread's orbits. */
public interface Force {
    /** Takes in the orbit of a new lane. */
    default void admit(int lane) {}

    /** Adds to the lanes' accelerations, and to their step limits if it has any. */
    void add();
}
