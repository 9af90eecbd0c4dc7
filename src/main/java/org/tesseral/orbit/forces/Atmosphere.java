package org.tesseral.orbit.forces;

import java.io.Serializable;
import java.util.Locale;
import org.tesseral.text.BadInputException;

/**
 * The air that drag meets, with the Sun's activity held steady.
 *
 * @param flux the 10.7 cm solar flux, in solar flux units
 * @param ap the planetary geomagnetic index
 */
public record Atmosphere(Model model, double flux, double ap) implements Serializable {
    private static final double MODERATE_AP = 15;
    public static final Atmosphere DEFAULT = of(Model.FAST, "moderate");

    public enum Model {
        /** A table of NRLMSISE-00's yearly mean, by height and by the angle from the afternoon bulge. */
        FAST,
        /** The full model, through Orekit. */
        NRLMSISE00
    }

    public Atmosphere {
        if (!(flux >= 50 && flux <= 400)) {
            throw new BadInputException("a solar flux of " + flux + " is outside the atmosphere's range; give"
                    + " --solar-activity as low, moderate, high, or an F10.7 from 50 to 400");
        }
    }

    /** From {@code low}, {@code moderate}, {@code high}, or a solar flux. */
    public static Atmosphere of(Model model, String activity) {
        return switch (activity.strip().toLowerCase(Locale.ROOT)) {
            case "low" -> new Atmosphere(model, 65, 0);
            case "moderate", "medium" -> new Atmosphere(model, 140, MODERATE_AP);
            case "high" -> new Atmosphere(model, 250, 45);
            default -> new Atmosphere(model, flux(activity), MODERATE_AP);
        };
    }

    private static double flux(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    "--solar-activity is low, moderate, high, or an F10.7 flux such as 150, not '" + text + "'", e);
        }
    }
}
