package org.tesseral.orbit.forces;

/** A term of one orbit's acceleration. */
public interface Force {
    /** Adds to the acceleration of its lane, and to the step limit if it has one. */
    void add();
}
