package org.tesseral.input.terrain;

import java.io.Serializable;

/**
 * Equally spaced coordinates, in the order that a file stores its nodes.
 *
 * @param first degrees
 * @param step degrees, of either sign
 */
record RasterAxis(double first, double step, long count) implements Serializable {
    double least() {
        return first + (count - 1) * Math.min(step, 0);
    }

    double greatest() {
        return first + (count - 1) * Math.max(step, 0);
    }
}
