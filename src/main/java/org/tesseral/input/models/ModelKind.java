package org.tesseral.input.models;

import java.util.Optional;
import org.tesseral.input.models.parsing.ModelFile;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.text.Note;

/** Whether coefficients are a body's field, or what is left once another field is taken from it. */
public enum ModelKind {
    WHOLE,
    RESIDUAL;

    /** Degree 2 changes by less, with time or from one model to another. The roundest body, the Sun, has five times this. */
    private static final double LARGEST_CHANGE = 2e-8;

    /** Asteroids and planets have more, and two models of one differ by less. */
    private static final double SMALLEST_FLATTENING_ELSEWHERE = 1e-3;

    /** An Earth with a C̄₂₀ below this has had its normal field taken out. */
    private static final double NO_FLATTENING = 1e-6;

    /**
     * Gives a file's C̄₀₀ the value that its kind calls for. Producers leave that term out, or write 0 or 1 for it, whatever
     * the kind, so degree 2 is asked too.
     *
     * @param given what the user says
     * @return a note, where there was a doubt
     */
    static Optional<Note> settle(ModelFile file, Body body, Optional<ModelKind> given) {
        Coefficients coefficients = file.coefficients();
        double c00 = coefficients.c(0, 0);
        double c20 = coefficients.c(2, 0);
        double size = Math.sqrt(coefficients.degreeVariance(2));
        boolean central = Math.abs(c00) >= 0.5;
        boolean flattened =
                body == Body.OTHER ? Math.abs(c20) > SMALLEST_FLATTENING_ELSEWHERE : body.hasFlattening(c20);
        boolean slight = (size > 0 && size < LARGEST_CHANGE)
                || (body == Body.EARTH && c20 != 0 && Math.abs(c20) < NO_FLATTENING);
        ModelKind kind = given.orElse(central || (file.listsDegreeZero() ? flattened : !slight) ? WHOLE : RESIDUAL);
        if (central != (kind == WHOLE)) {
            coefficients.set(0, 0, c00 + (central ? -1 : 1), 0);
        }
        String name = file.header().name();
        if (given.isPresent()) {
            return Optional.empty();
        }
        if (kind == RESIDUAL) {
            return file.listsDegreeZero()
                    ? Optional.empty()
                    : Optional.of(Note.of(
                            "name-me",
                            "%s has no term of degree 0 and next to no flattening, so it is taken as a residual field; if it"
                                    + " is not, give {--model-kind} whole.",
                            name));
        }
        if (file.listsDegreeZero() && !central) {
            return Optional.of(Note.of(
                    "name-me",
                    "%s has 0 for its term of degree 0, but a whole body's flattening, so it is taken as a whole"
                            + " field; if it is not, give {--model-kind} residual.",
                    name));
        }
        return slight || (body == Body.EARTH && size > 0 && c20 == 0 && !central)
                ? Optional.of(Note.of(
                        "name-me",
                        "%s lacks the body's flattening, but is taken as a whole field; if it is a residual one, give"
                                + " {--model-kind} residual.",
                        name))
                : Optional.empty();
    }
}
