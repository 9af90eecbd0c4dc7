package org.tesseral.field;

import java.util.List;

/** How a quantity follows from some components. */
record Formula(List<Component> needs, Body body) {
    /** Computes the nodes from one index up to another, which all lie at the same site. */
    interface Body {
        void fill(Site site, double[][] bySlot, int from, int to, double[] out);
    }
}
