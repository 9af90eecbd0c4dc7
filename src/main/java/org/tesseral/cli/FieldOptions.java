package org.tesseral.cli;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.Reference;
import org.tesseral.field.Surface;
import org.tesseral.input.Units;
import org.tesseral.model.Spelling;
import org.tesseral.store.ColumnType;
import picocli.CommandLine.Option;

/** What {@code grid} and {@code points} compute, and how they store it. */
final class FieldOptions {
    @Option(
            names = "--quantities",
            paramLabel = "NAMES",
            defaultValue = "standard",
            description = "Quantities such as geoid or t_rr, or the groups standard, gradient, hessian, vector, tensor"
                    + " and all, separated by commas. Default: standard.")
    private String quantities = "";

    @Option(
            names = "--surface",
            paramLabel = "SURFACE",
            description = "ellipsoid (geodetic latitudes) or sphere (geocentric). Default: ellipsoid for the Earth.")
    private @Nullable String surface;

    @Option(names = "--radius", paramLabel = "LENGTH", description = "The sphere's radius. Default: the model's.")
    private @Nullable String radius;

    @Option(
            names = "--height",
            paramLabel = "LENGTH",
            defaultValue = "0",
            description = "The height above the surface, such as 250km. Default: 0.")
    private String height = "";

    @Option(
            names = "--reference",
            paramLabel = "FIELD",
            description = "What is taken from the potential to give T: wgs84, grs80, point-mass, oblate or none."
                    + " Default: wgs84 for the Earth, else point-mass.")
    private @Nullable String reference;

    @Option(
            names = "--min-degree",
            paramLabel = "N",
            defaultValue = "0",
            description = "The lowest degree kept in T. Default: 0.")
    private int minDegree;

    @Option(
            names = "--rotation-rate",
            paramLabel = "RATE",
            description = "The body's rotation, in degrees per second. Default: its own, if it is known.")
    private @Nullable String rotationRate;

    @Option(
            names = "--precision",
            paramLabel = "TYPE",
            defaultValue = "double",
            description = "double or float, for the stored quantities. Default: double.")
    private String precision = "";

    /** The choices, checked as far as they can be without the model. */
    FieldSpec.Builder spec() {
        return FieldSpec.builder()
                .quantities(Arrays.stream(quantities.split("[,\\s]+"))
                        .filter(name -> !name.isEmpty())
                        .toList())
                .surface(surface == null ? null : Spelling.choice("--surface", surface, Surface.values()))
                .reference(reference == null ? null : Spelling.choice("--reference", reference, Reference.values()))
                .radius(ModelOptions.parsed("--radius", radius, Units::length).orElse(null))
                .rotationRate(ModelOptions.parsed("--rotation-rate", rotationRate, Units::angle)
                        .orElse(null))
                .minDegree(minDegree);
    }

    /** In metres. */
    double height() {
        return ModelOptions.parsed("--height", height, Units::length).orElseThrow();
    }

    ColumnType precision() {
        return Spelling.choice("--precision", precision, new ColumnType[] {ColumnType.DOUBLE, ColumnType.FLOAT});
    }
}
