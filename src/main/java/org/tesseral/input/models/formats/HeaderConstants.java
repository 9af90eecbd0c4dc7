package org.tesseral.input.models.formats;

import java.util.List;
import org.tesseral.io.Lines;
import org.tesseral.model.Body;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * Finds GM and the radius in a header line of bare numbers. Producers differ in the order of the two, and in using
 * metres or kilometres. The constants of a known body settle both questions.
 *
 * <p>For any other body, the order is the one that gives a plausible density. The density is the same in either unit, so
 * the unit is the format's usual one, unless that would make a solid body larger than the Earth.
 *
 * @param gm m³/s²
 * @param radius metres
 * @param guessed whether the unit is not the format's own, or the other would do as well
 */
record HeaderConstants(double gm, double radius, boolean guessed) {
    /** Kilometres: a little over the Earth's. Only the giant planets are larger, and each is known by its GM. */
    private static final double LARGEST_SOLID = 7000;

    /** km³/s², of the giant planets and the Sun. */
    private static final List<Double> GIANTS = List.of(1.26687e8, 3.7931e7, 5.794e6, 6.835e6, 1.32712e11);

    /** SHADR has the radius first and is in kilometres; the others have GM first and are in metres. */
    static HeaderConstants of(List<Double> numbers, boolean shadr, Lines lines) {
        List<Integer> placesOfGm = shadr ? List.of(1, 0) : List.of(0, 1);
        for (int gmAt : placesOfGm) {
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
        for (int gmAt : placesOfGm) {
            double gm = numbers.get(gmAt);
            double radius = numbers.get(1 - gmAt);
            if (Body.isPlausible(gm, radius)) {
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
        if (Body.isPlausible(gm * 1e9, radius)) {
            return new HeaderConstants(gm * 1e9, radius, true);
        }
        if (Body.isPlausible(gm, radius * 1e3)) {
            return new HeaderConstants(gm, radius * 1e3, true);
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

    Note guessNote(String model) {
        return Note.of(
                ModelFiles.GUESSED_UNIT,
                "%s does not state its units, and is taken to have a radius of %s km and a GM of %s m^3/s^2;"
                        + " {--model-radius} and {--model-gm} choose the other unit.",
                model,
                Messages.plain(radius / 1000),
                (float) gm);
    }
}
