package org.tesseral.field;

import java.util.List;
import java.util.stream.Stream;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.options.Usage;
import org.tesseral.table.ColumnType;
import org.tesseral.text.CommaList;
import org.tesseral.text.Message;
import org.tesseral.text.Units;

/** The options that say what is computed on a grid or at points. */
public final class FieldOptions {
    public static final Option<List<String>> QUANTITIES = Option.of(
                    "quantities",
                    "NAMES",
                    "Quantities such as geoid or t_rr, or the groups standard, gradient, hessian, vector, tensor"
                            + " and all, separated by commas.",
                    FieldOptions::quantityNames)
            .withDefault("standard")
            .withChoices(Quantity.names());
    public static final Option<Double> HEIGHT = Option.of(
                    "height", "LENGTH", "The height above the surface, such as 250km.", Units::length)
            .withDefault("0")
            .mattersOnly(
                    Message.of("for a quantity that changes with height"),
                    job -> FieldOptions.hasQuantityBeside(
                            job, Quantity.GEOID, Quantity.WATER_HEIGHT, Quantity.TERRAIN_HEIGHT));
    public static final Option<Surface> SURFACE = Option.choice(
            "surface",
            "SURFACE",
            "ellipsoid (geodetic latitudes), sphere (geocentric) or terrain (the land of --terrain, and the geoid at sea)."
                    + " Default: ellipsoid for the Earth.",
            List.of(Surface.values()));
    public static final Option<Double> RADIUS =
            Option.of("radius", "LENGTH", "The sphere's radius. Default: the model's.", Units::length);
    public static final Option<Reference> REFERENCE = Option.choice(
            "reference",
            "FIELD",
            "What is taken from the potential to give T: wgs84, grs80, point-mass, oblate or none."
                    + " Default: wgs84 for the Earth, else point-mass.",
            List.of(Reference.values()));
    public static final Option<Integer> MIN_DEGREE = Option.<Integer>of(
                    "min-degree", "N", "The lowest degree kept in T.", Units::whole)
            .withDefault("0")
            .mattersOnly(
                    Message.of("for the disturbing potential and what is derived from it"),
                    job -> job.is("surface", "terrain")
                            || FieldOptions.hasQuantityBeside(
                                    job,
                                    Quantity.NORMAL_GRAVITY,
                                    Quantity.POTENTIAL,
                                    Quantity.GRAVITATION,
                                    Quantity.GRAVITY,
                                    Quantity.GRAVITY_POTENTIAL));
    public static final Option<Double> ROTATION_RATE = Option.of(
                    "rotation-rate",
                    "RATE",
                    "The body's rotation, in degrees per second. Default: its own, if it is known.",
                    Units::angle)
            .mattersOnly(
                    Message.of("for quantities that include the centrifugal force, such as gravity or geoid"),
                    FieldOptions::needsRotation);
    public static final Option<ColumnType> PRECISION = Option.choice(
                    "precision",
                    "TYPE",
                    "double or float, for the stored quantities.",
                    List.of(ColumnType.DOUBLE, ColumnType.FLOAT))
            .withDefault("double");

    static final Option<PointMethod> METHOD = Option.choice(
                    "method",
                    "METHOD",
                    "How points and grids on terrain are summed: direct, interpolated (to 1e-9 of each quantity's peak)"
                            + " or auto, the cheaper.",
                    List.of(PointMethod.values()))
            .withDefault("auto")
            .mattersOnly(
                    Message.of("for points, and for a grid on {--surface} terrain"),
                    job -> !job.hasDetail("on_terrain", "false"));

    public static final OptionGroup GROUP = OptionGroup.of(
            "Quantities", QUANTITIES, HEIGHT, SURFACE, RADIUS, REFERENCE, MIN_DEGREE, ROTATION_RATE, PRECISION, METHOD);

    /** These options, with none given. */
    public static final Options DEFAULTS = Options.of(List.of(GROUP));

    private FieldOptions() {}

    public static FieldSpec spec(Options options, GravityModel model) {
        return new FieldChoices(options, model, false).spec();
    }

    /** Refuses options that do not suit the model. A missing rotation or terrain is allowed, since it may still be given. */
    public static void checkSoFar(Options options, GravityModel model) {
        new FieldChoices(options, model, true).spec();
    }

    /** Replaces each group by its members, except {@code all}, whose members depend on the model. */
    private static List<String> quantityNames(String text) {
        return CommaList.names(text.replaceAll("\\s", ",")).stream()
                .flatMap(name -> name.equals(Quantity.ALL)
                        ? Stream.of(name)
                        : Quantity.named(name).stream().map(Quantity::column))
                .distinct()
                .toList();
    }

    private static boolean hasQuantityBeside(Usage job, Quantity... these) {
        return job.columns().stream()
                .flatMap(column -> Quantity.withColumn(column).stream())
                .anyMatch(quantity -> !List.of(these).contains(quantity));
    }

    /** Whether the job needs the centrifugal force: for gravity, for the normal field's own, or for a level surface. */
    private static boolean needsRotation(Usage job) {
        return job.is("surface", "terrain")
                || job.is("heights", "sea-level")
                || job.hasColumn(
                        "gravity",
                        "gravity_potential",
                        "normal_gravity",
                        "geoid",
                        "height_anomaly",
                        "gravity_disturbance",
                        "gravity_anomaly",
                        "deflection_north",
                        "deflection_east",
                        "bouguer_anomaly");
    }
}
