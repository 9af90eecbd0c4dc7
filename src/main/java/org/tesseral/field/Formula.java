package org.tesseral.field;

import java.util.List;
import java.util.stream.Stream;

/** How a quantity follows from some components. */
record Formula(List<Component> needs, Body body) {
    /** Computes the nodes from one index up to another, which all lie at the same site. */
    interface Body {
        void fill(Site site, double[][] bySlot, int from, int to, double[] out);
    }

    /** This formula followed by a change of its result, which may read further components. */
    Formula then(List<Component> more, Body change) {
        List<Component> all = Stream.concat(needs.stream(), more.stream()).toList();
        return new Formula(all, (site, bySlot, from, to, out) -> {
            body.fill(site, bySlot, from, to, out);
            change.fill(site, bySlot, from, to, out);
        });
    }
}
