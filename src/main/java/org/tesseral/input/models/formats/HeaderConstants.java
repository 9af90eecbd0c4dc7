package org.tesseral.input.models.formats;

import java.util.List;
import java.util.Optional;
import org.tesseral.io.Lines;
import org.tesseral.model.Body;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * GM and the radius from a line of bare numbers. Producers differ on their sequence and on kilometres, so physics decides:
 * a known body's constants, or else the density, GM/(G 4πR³/3).
 *
 * <p>The density tells the sequence. It cannot tell the unit, being the same in km and km³/s² as in m and m³/s², but in
 * kilometres a radius written in metres gives a body larger than any with a solid surface, or than any at all.
 *
 * @param gm m³/s²
 * @param radius metres
 * @param guessed whether the unit is not the format's own, or the other would do as well
 */
public record HeaderConstants(double gm, double radius, boolean guessed) {
    public static final String GUESSED_UNIT = "guessed-unit";

    /** kg/m³: comets have 400, and iron 8000. */
    private static final double LIGHTEST = 100;

    private static final double DENSEST = 25_000;

    /** Kilometres: a little over the Earth's. Only the giant planets are larger, and each is known by its GM. */
    private static final double LARGEST_SOLID = 7000;

    /** km³/s², of the giant planets and the Sun. */
    private static final List<Double> GIANTS = List.of(1.26687e8, 3.7931e7, 5.794e6, 6.835e6, 1.32712e11);

    /** SHADR has the radius first and is in kilometres; the others have GM first and are in metres. */
    static HeaderConstants of(List<Double> numbers, boolean shadr, Lines lines) {
        for (int turn = 0; turn < 2; turn++) {
            int gmAt = shadr ? 1 - turn : turn;
            double gm = numbers.get(gmAt);
            double radius = numbers.get(1 - gmAt);
            for (double gmUnit : new double[] {1, 1e9}) {
                for (double unit : new double[] {1, 1e3}) {
                    if (Body.withGm(gm * gmUnit).hasRadius(radius * unit)) {
                        return new HeaderConstants(gm * gmUnit, radius * unit, false);
                    }
                }
            }
        }
        for (int turn = 0; turn < 2; turn++) {
            int gmAt = shadr ? 1 - turn : turn;
            double gm = numbers.get(gmAt);
            double radius = numbers.get(1 - gmAt);
            if (isPlausible(gm, radius)) {
                boolean giant = GIANTS.stream().anyMatch(known -> Math.abs(gm / known - 1) < 0.01);
                boolean kilometres = giant || (shadr && radius < LARGEST_SOLID);
                boolean guessed = !giant && (radius < LARGEST_SOLID || shadr);
                return kilometres
                        ? new HeaderConstants(gm * 1e9, radius * 1e3, guessed)
                        : new HeaderConstants(gm, radius, guessed);
            }
        }
        double gm = numbers.get(shadr ? 1 : 0);
        double radius = numbers.get(shadr ? 0 : 1);
        if (isPlausible(gm * 1e9, radius) || isPlausible(gm, radius * 1e3)) {
            return isPlausible(gm * 1e9, radius)
                    ? new HeaderConstants(gm * 1e9, radius, true)
                    : new HeaderConstants(gm, radius * 1e3, true);
        }
        if (gm == 1 && radius == 1) {
            return new HeaderConstants(1, 1, false);
        }
        if (shadr || (numbers.size() == 4 && numbers.get(2) >= 1)) {
            return shadr ? new HeaderConstants(gm * 1e9, radius * 1e3, true) : new HeaderConstants(gm, radius, true);
        }
        throw lines.error("it is not clear which of these numbers is GM, and in what unit; remove the line, and give"
                + " {--model-gm} and {--model-radius}");
    }

    /** Whether some body could have these constants, in metres. */
    public static boolean isPlausible(double gm, double radius) {
        return density(gm, radius) > LIGHTEST && density(gm, radius) < DENSEST;
    }

    /** kg/m³, within the reference sphere. */
    public static double density(double gm, double radius) {
        return gm / Body.NEWTON / (4 * Math.PI / 3 * radius * radius * radius);
    }

    Optional<Note> note(String model) {
        return guessed
                ? Optional.of(Note.of(
                        GUESSED_UNIT,
                        "%s does not state its units, and is taken to have a radius of %s km and a GM of %s m^3/s^2; {--model-radius} and"
                                + " {--model-gm} choose the other unit.",
                        model,
                        Messages.plain(radius / 1000),
                        (float) gm))
                : Optional.empty();
    }
}
