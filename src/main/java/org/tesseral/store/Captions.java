package org.tesseral.store;

import static java.util.Map.entry;

import java.util.Locale;
import java.util.Map;
import org.tesseral.field.Quantity;
import org.tesseral.orbit.sweep.Sweep;
import org.tesseral.table.Column;

/** What columns are called in pictures and exports. A column that is not listed goes by its own name. */
public final class Captions {
    private static final String FINAL = "final_";

    private static final Map<String, String> ORBIT_TITLES = Map.ofEntries(
            entry("a", "semi-major axis"),
            entry("e", "eccentricity"),
            entry("i", "inclination"),
            entry("raan", "right ascension of the node"),
            entry("argp", "argument of perigee"),
            entry("perigee", "perigee height"),
            entry("apogee", "apogee height"),
            entry("elapsed", "time since the start"),
            entry("min_height", "lowest height"),
            entry("max_height", "greatest height"),
            entry("node_drift", "drift of the node"),
            entry("perigee_drift", "drift of the perigee"),
            entry("time_to_reentry", "time to re-entry"),
            entry("shadow_fraction", "share of time in shadow"),
            entry("jacobi_drift", "drift of the Jacobi constant"),
            entry("ltan", "local time of the ascending node"),
            entry("cd", "drag coefficient"),
            entry("cr", "reflectivity coefficient"));

    private static final Map<String, String> SYMBOLS = Map.ofEntries(
            entry("disturbing_potential", "T"),
            entry("t_r", "∂T/∂r"),
            entry("t_lat", "∂T/∂φ"),
            entry("t_lon", "∂T/∂λ"),
            entry("t_rr", "∂²T/∂r²"),
            entry("t_latlat", "∂²T/∂φ²"),
            entry("t_lonlon", "∂²T/∂λ²"),
            entry("t_rlat", "∂²T/∂r∂φ"),
            entry("t_rlon", "∂²T/∂r∂λ"),
            entry("t_latlon", "∂²T/∂φ∂λ"),
            entry("gravity_disturbance_sa", "δg"),
            entry("gravity_disturbance", "δg"),
            entry("gravity_anomaly_sa", "Δg"),
            entry("gravity_anomaly", "Δg"),
            entry("potential", "V"),
            entry("gravity", "g"),
            entry("gravity_potential", "W"),
            entry("normal_gravity", "γ"),
            entry("height_anomaly", "ζ"),
            entry("geoid", "N"),
            entry("deflection_north", "ξ"),
            entry("deflection_east", "η"),
            entry("a", "a"),
            entry("e", "e"),
            entry("i", "i"),
            entry("height", "height"),
            entry("perigee", "perigee"),
            entry("apogee", "apogee"),
            entry("ltan", "LTAN"),
            entry("mass", "mass"),
            entry("area", "area"),
            entry("cd", "Cd"),
            entry("cr", "Cr"),
            entry("raan", "Ω"),
            entry("argp", "ω"),
            entry("true_anomaly", "f"),
            entry("mean_anomaly", "M"));

    private Captions() {}

    /** Words that can stand as a title. */
    public static String title(Column column) {
        String name = bare(column);
        String base = name.startsWith(FINAL) ? name.substring(FINAL.length()) : name;
        String words = (base.equals(name) ? "" : "final ") + ORBIT_TITLES.getOrDefault(base, base.replace('_', ' '));
        return Quantity.withColumn(name)
                .map(Quantity::title)
                .orElse(words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** The customary symbol, or else the title. */
    public static String symbol(Column column) {
        return SYMBOLS.getOrDefault(bare(column), title(column));
    }

    /** The name without the prefix that marks a swept value as given, so that both forms get one caption. */
    private static String bare(Column column) {
        return column.name().startsWith(Sweep.GIVEN) ? column.name().substring(Sweep.GIVEN.length()) : column.name();
    }
}
