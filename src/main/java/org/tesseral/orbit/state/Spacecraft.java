package org.tesseral.orbit.state;

import java.io.Serializable;
import java.util.Map;
import java.util.Optional;

/**
 * A sphere, as far as drag and radiation are concerned.
 *
 * @param mass kilograms
 * @param area the cross-section, in square metres
 */
public record Spacecraft(double mass, double area, double cd, double cr) implements Serializable {
    public static final Spacecraft DEFAULT = new Spacecraft(1000, 10, 2.2, 1.3);

    /** In m²/kg; a sheet of the thinnest sail film has a third of this. */
    private static final double MAX_AREA_TO_MASS = 1000;

    private static final double MAX_COEFFICIENT = 100;

    /** This spacecraft, with the given parameters in place of its own. */
    public Spacecraft with(Map<SpacecraftParameter, Double> stated) {
        return new Spacecraft(
                stated.getOrDefault(SpacecraftParameter.MASS, mass),
                stated.getOrDefault(SpacecraftParameter.AREA, area),
                stated.getOrDefault(SpacecraftParameter.CD, cd),
                stated.getOrDefault(SpacecraftParameter.CR, cr));
    }

    public Optional<String> fault() {
        if (!(mass > 0 && Double.isFinite(mass))) {
            return Optional.of("the mass " + mass + " kg is not a positive number");
        }
        if (!(area >= 0 && area <= MAX_AREA_TO_MASS * mass)) {
            return Optional.of("the area " + area + " m^2 is negative, or more than 1000 m^2 for each kg");
        }
        if (!(cd >= 0 && cd <= MAX_COEFFICIENT && cr >= 0 && cr <= MAX_COEFFICIENT)) {
            return Optional.of("cd = " + cd + " and cr = " + cr + " must both be from 0 to 100");
        }
        return Optional.empty();
    }
}
