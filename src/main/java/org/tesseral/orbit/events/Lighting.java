package org.tesseral.orbit.events;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The orbit against the Sun. An eclipse lasts while the body hides the Sun's centre.
 *
 * @param shadowFraction the share of the propagation in eclipse, from 0 to 1
 * @param longestEclipse seconds
 * @param initialNodeTime the mean local time of the ascending node, in hours; empty for an equatorial orbit,
 *     and about other bodies than the Earth
 */
public record Lighting(
        double shadowFraction, double longestEclipse, OptionalDouble initialNodeTime, OptionalDouble finalNodeTime) {
    public static final List<SummaryColumn<Lighting>> COLUMNS = List.of(
            SummaryColumn.number("shadow_fraction", "", Lighting::shadowFraction),
            SummaryColumn.number("longest_eclipse", "s", Lighting::longestEclipse),
            SummaryColumn.ifKnown("ltan", "h", Lighting::initialNodeTime),
            SummaryColumn.ifKnown("final_ltan", "h", Lighting::finalNodeTime));
}
