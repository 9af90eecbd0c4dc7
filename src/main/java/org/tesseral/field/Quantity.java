package org.tesseral.field;

import static org.tesseral.field.Requirement.EARTH;
import static org.tesseral.field.Requirement.REFERENCE;
import static org.tesseral.field.Requirement.SMALL_T;
import static org.tesseral.field.Requirement.TERRAIN;
import static org.tesseral.field.Requirement.rotation;
import static org.tesseral.field.Requirement.wholeField;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** A quantity that can be computed, with its title, unit, groups and requirements. {@link Formulas} has its formula. */
public enum Quantity {
    DISTURBING_POTENTIAL("Disturbing potential", "m2/s2", "standard"),
    T_R("Radial derivative of T", "m/s2", "standard gradient"),
    T_LAT("Latitude derivative of T", "m2/s2", "standard gradient"),
    T_LON("Longitude derivative of T", "m2/s2", "standard gradient"),
    T_RR("Second radial derivative of T", "1/s2", "standard hessian"),
    T_LATLAT("Second latitude derivative of T", "m2/s2", "standard hessian"),
    T_LONLON("Second longitude derivative of T", "m2/s2", "standard hessian"),
    T_RLAT("Radial-latitude derivative of T", "m/s2", "standard hessian"),
    T_RLON("Radial-longitude derivative of T", "m/s2", "standard hessian"),
    T_LATLON("Latitude-longitude derivative of T", "m2/s2", "standard hessian"),
    GRAVITY_DISTURBANCE_SA("Gravity disturbance, spherical approximation", "mGal", "standard"),
    GRAVITY_ANOMALY_SA("Gravity anomaly, spherical approximation", "mGal", "standard"),
    POTENTIAL("Gravitational potential", "m2/s2", ""),
    GRAVITATION("Gravitation", "mGal", "", wholeField("gravity_disturbance")),
    GRAVITY("Gravity", "mGal", "", wholeField("gravity_disturbance"), rotation("gravitation")),
    HEIGHT_ANOMALY("Height anomaly", "m", "", SMALL_T),
    GEOID("Geoid height", "m", "", SMALL_T),
    GRAVITY_DISTURBANCE("Gravity disturbance", "mGal", "", SMALL_T),
    GRAVITY_ANOMALY("Gravity anomaly", "mGal", "", SMALL_T),
    DEFLECTION_NORTH("Deflection of the vertical, north", "arcsec", "", SMALL_T),
    DEFLECTION_EAST("Deflection of the vertical, east", "arcsec", "", SMALL_T),
    T_N("Gradient of T, north", "mGal", "vector"),
    T_E("Gradient of T, east", "mGal", "vector"),
    T_U("Gradient of T, up", "mGal", "vector"),
    T_NN("Gradient tensor, north-north", "Eotvos", "tensor"),
    T_EE("Gradient tensor, east-east", "Eotvos", "tensor"),
    T_UU("Gradient tensor, up-up", "Eotvos", "tensor"),
    T_NE("Gradient tensor, north-east", "Eotvos", "tensor"),
    T_NU("Gradient tensor, north-up", "Eotvos", "tensor"),
    T_EU("Gradient tensor, east-up", "Eotvos", "tensor"),
    WATER_HEIGHT("Equivalent water height", "m", "", EARTH),
    GRAVITY_POTENTIAL("Gravity potential", "m2/s2", "", wholeField("potential"), rotation("potential")),
    NORMAL_GRAVITY("Normal gravity", "mGal", "", REFERENCE),
    TERRAIN_HEIGHT("Terrain height", "m", "", TERRAIN),
    BOUGUER_ANOMALY("Bouguer anomaly", "mGal", "", TERRAIN, wholeField("gravity_anomaly_sa"));

    /** The group of every quantity that the model and the options allow. */
    static final String ALL = "all";

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    final List<Requirement> requirements;

    private final String title;
    private final String unit;
    private final String groups;

    Quantity(String title, String unit, String groups, Requirement... requirements) {
        this.title = title;
        this.unit = unit;
        this.groups = groups;
        this.requirements = List.of(requirements);
    }

    public String column() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String title() {
        return title;
    }

    /** The unit in ASCII. Derivatives in an angle are per radian. */
    public String unit() {
        return unit;
    }

    boolean usesNormalGravity() {
        return requirements.contains(SMALL_T) || requirements.contains(REFERENCE);
    }

    public static Optional<Quantity> withColumn(String column) {
        return Arrays.stream(values()).filter(q -> q.column().equals(column)).findFirst();
    }

    /** The groups and then the columns: all that may be asked for. */
    public static List<String> names() {
        List<String> names = new ArrayList<>();
        Arrays.stream(values()).flatMap(Quantity::groups).distinct().forEach(names::add);
        names.add(ALL);
        Arrays.stream(values()).map(Quantity::column).forEach(names::add);
        return names;
    }

    /** The quantity with this column name, or the members of this group. */
    public static List<Quantity> named(String name) {
        List<Quantity> found = Arrays.stream(values())
                .filter(q -> q.column().equals(name) || q.groups().anyMatch(name::equals))
                .toList();
        if (found.isEmpty()) {
            throw Refusal.BAD_VALUE.of(
                    "there is no quantity '%s'.%s The names are %s",
                    name, Spelling.hint(name, names()), String.join(", ", names()));
        }
        return found;
    }

    private Stream<String> groups() {
        return groups.isEmpty() ? Stream.empty() : Arrays.stream(groups.split(" "));
    }
}
