package org.tesseral.input.models;

import java.util.Optional;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.options.Option;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;

/** Whether coefficients are a body's field, or what is left once another field is taken from it. */
enum ModelKind {
    WHOLE,
    RESIDUAL;

    /** Degree 2 of a residual field is smaller than this. That of the roundest body, the Sun, is five times larger. */
    private static final double LARGEST_CHANGE = 2e-8;

    /** For a body that has no name here, a C̄₂₀ above this is taken to be that of a whole field. */
    private static final double SMALLEST_FLATTENING_ELSEWHERE = 1e-3;

    /** An Earth with a C̄₂₀ below this has had its normal field taken out. */
    private static final double NO_FLATTENING = 1e-6;

    /**
     * Gives a file's C̄₀₀ the value that its kind calls for. Producers leave that term out, or write 0 or 1 for it, whatever
     * the kind, so the size of degree 2 is looked at too.
     *
     * @param given what the user says
     * @param option the option that says it for this file
     * @return a note, where there was a doubt
     */
    static Optional<Note> resolve(ModelFile file, Body body, Optional<ModelKind> given, Option<ModelKind> option) {
        Coefficients coefficients = file.coefficients();
        double c00 = coefficients.c(0, 0);
        double c20 = coefficients.c(2, 0);
        double size = Math.sqrt(coefficients.degreeVariance(2));
        boolean central = Math.abs(c00) >= 0.5;
        boolean flattened =
                body == Body.OTHER ? Math.abs(c20) > SMALLEST_FLATTENING_ELSEWHERE : body.hasFlattening(c20);
        boolean smallDegreeTwo = (size > 0 && size < LARGEST_CHANGE)
                || (body == Body.EARTH && c20 != 0 && Math.abs(c20) < NO_FLATTENING);
        ModelKind kind =
                given.orElse(central || (file.listsDegreeZero() ? flattened : !smallDegreeTwo) ? WHOLE : RESIDUAL);
        if (central != (kind == WHOLE)) {
            coefficients.set(0, 0, c00 + (central ? -1 : 1), 0);
        }
        Message doubt;
        if (given.isPresent() || (kind == RESIDUAL && file.listsDegreeZero())) {
            return Optional.empty();
        } else if (kind == RESIDUAL) {
            doubt = Message.of(
                    "has no term of degree 0 and next to no flattening, so it is taken as a residual field; if it is not");
        } else if (file.listsDegreeZero() && !central) {
            doubt = Message.of(
                    "has 0 for its term of degree 0, but a whole body's flattening, so it is taken as a whole field; if it is not");
        } else if (smallDegreeTwo || (body == Body.EARTH && size > 0 && c20 == 0 && !central)) {
            doubt = Message.of("lacks the body's flattening, but is taken as a whole field; if it is a residual one");
        } else {
            return Optional.empty();
        }
        String other = Names.of(kind == WHOLE ? RESIDUAL : WHOLE);
        return Optional.of(Note.of(
                "guessed-model-kind", "%s %s, give %s %s.", file.header().name(), doubt, option, other));
    }
}
