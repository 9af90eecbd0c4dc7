package org.tesseral.orbit.sweep;

import java.util.Locale;
import java.util.Optional;
import org.tesseral.orbit.state.SpacecraftParameter;

/** What a sweep can vary, from the one that changes slowest along the orbits' numbers to the one that changes fastest.  */
public enum SweepParameter {
    A(
            "m",
            "The semi-major axis, such as 7000km; negative for a hyperbola. VALUES are a value, a list,"
                    + " FROM:TO:STEP, uniform(LO,HI) or normal(MEAN,SD); lists and ranges multiply out."),
    HEIGHT("m", "In place of --a: the semi-major axis less the equatorial radius, such as 500km."),
    PERIGEE("m", "In place of --a: the perigee's height above the equatorial radius."),
    APOGEE("m", "The apogee's; with --perigee, in place of --e too."),
    E("", "The eccentricity. Default: 0."),
    I("degree", "The inclination, in degrees, or sun-synchronous. Default: 0."),
    RAAN("degree", "The ascending node's right ascension. Default: 0."),
    LTAN("h", "In place of --raan: the ascending node's mean local time, in hours, such as 10.5 or 10:30."),
    ARGP("degree", "The argument of perigee. Default: 0."),
    TRUE_ANOMALY("degree", "The true anomaly. Default: 0."),
    MEAN_ANOMALY("degree", "The mean anomaly, instead of the true."),
    MASS("kg", "The spacecraft's mass in kg. Default: 1000."),
    AREA("m2", "Its cross-section in m^2. Default: 10."),
    CD("", "Its drag coefficient. Default: 2.2."),
    CR("", "Its radiation pressure coefficient. Default: 1.3.");

    final String unit;

    /** The help of its option. */
    public final String help;

    SweepParameter(String unit, String help) {
        this.unit = unit;
        this.help = help;
    }

    /** Its name in the summary's columns. */
    String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it is a height above the equatorial radius. */
    public boolean isHeight() {
        return this == HEIGHT || this == PERIGEE || this == APOGEE;
    }

    /** Whether it sets the size of the orbit. */
    public boolean givesSize() {
        return this == A || isHeight();
    }

    /** The spacecraft's property of the same name; empty for the orbital elements, which come before those. */
    public Optional<SpacecraftParameter> ofSpacecraft() {
        return compareTo(MASS) < 0 ? Optional.empty() : Optional.of(SpacecraftParameter.valueOf(name()));
    }
}
