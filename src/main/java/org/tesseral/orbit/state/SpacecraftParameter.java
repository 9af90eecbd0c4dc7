package org.tesseral.orbit.state;

/** What drag and radiation pressure need to know of a spacecraft. */
public enum SpacecraftParameter {
    /** Kilograms. */
    MASS,
    /** The cross-section, in square metres. */
    AREA,
    /** The drag coefficient. */
    CD,
    /** The radiation pressure coefficient: 1 absorbs all light. */
    CR
}
