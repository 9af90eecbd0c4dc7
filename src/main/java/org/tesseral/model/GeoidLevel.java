package org.tesseral.model;

import java.io.Serializable;

/** Which level surface is the geoid, where it is not the one with the reference's own potential. */
public sealed interface GeoidLevel extends Serializable {
    /** A constant in place of the zero-degree term, as NGA has it. */
    record Offset(double metres) implements GeoidLevel {}

    /**
     * The geoid's own potential.
     *
     * @param w0 m²/s²
     */
    record Potential(double w0) implements GeoidLevel {}
}
