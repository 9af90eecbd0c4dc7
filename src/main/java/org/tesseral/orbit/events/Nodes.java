package org.tesseral.orbit.events;

import java.util.List;
import java.util.OptionalDouble;

/**
 * Means from the first ascending node to the last, on the body's equator of date. Comparing like places on the orbit
 * cancels the short-period terms. They need two ascending nodes or more, on an orbit that is not equatorial.
 *
 * @param period seconds
 * @param nodeDrift degrees per day
 * @param perigeeDrift degrees per day; empty for a nearly circular orbit
 */
public record Nodes(double period, double nodeDrift, OptionalDouble perigeeDrift) {
    public static final List<SummaryColumn<Nodes>> COLUMNS = List.of(
            SummaryColumn.number("node_drift", "degree/day", Nodes::nodeDrift),
            SummaryColumn.ifKnown("perigee_drift", "degree/day", Nodes::perigeeDrift),
            SummaryColumn.number("nodal_period", "s", Nodes::period));
}
