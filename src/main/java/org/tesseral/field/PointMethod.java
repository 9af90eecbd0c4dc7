package org.tesseral.field;

/** How points, and the nodes of a grid on terrain, are summed. */
public enum PointMethod {
    /** Whichever is cheaper. Points that lie apart from the rest are summed directly in any case. */
    AUTO,
    /** The whole series at each point. */
    DIRECT,
    /** Interpolation from grids at a few heights, accurate to 10⁻⁹ of each quantity's largest value. */
    INTERPOLATED
}
