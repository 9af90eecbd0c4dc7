package org.tesseral.field.grid;

/** Where a grid's values lie. */
public enum Registration {
    /** On the grid lines, edges and poles included. */
    NODE,
    /** At the centres of the cells. */
    CELL
}
