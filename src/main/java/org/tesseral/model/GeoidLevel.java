package org.tesseral.model;

import java.io.Serializable;

/** Chooses which level surface is the geoid. By default it is the one that has the potential of the reference field. */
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
