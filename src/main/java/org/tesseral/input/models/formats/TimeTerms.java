package org.tesseral.input.models.formats;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.tesseral.model.Coefficients;
import org.tesseral.model.processing.Normalisation;

/**
 * The part of a model that depends on time, kept so that one reading of its file serves any number of epochs.
 *
 * @param fixed the rest of the model as the file has it, up to the highest degree that varies
 */
record TimeTerms(Coefficients fixed, List<Term> terms, boolean normalised) {

    /**
     * A row, and the factor by which it is multiplied at an epoch or when no epoch is given.
     *
     * @param isValue whether it is the coefficient's own value for an interval, and so has the weight 1 or 0
     */
    record Term(Collector.Row row, ToDoubleFunction<Optional<Instant>> weight, boolean isValue) {}

    /** Puts the values of an epoch into a model's low degrees. */
    void writeTo(Coefficients coefficients, Optional<Instant> epoch) {
        Coefficients low = fixed.resized(fixed.degree());
        for (Term term : terms) {
            Collector.Row row = term.row();
            double weight = term.weight().applyAsDouble(epoch);
            low.cosines(row.m())[row.n() - row.m()] += weight * row.c();
            low.sines(row.m())[row.n() - row.m()] += weight * row.s();
        }
        if (!normalised) {
            Normalisation.fromUnnormalised(low);
        }
        for (int m = 0; m <= low.degree(); m++) {
            System.arraycopy(low.cosines(m), 0, coefficients.cosines(m), 0, low.cosines(m).length);
            System.arraycopy(low.sines(m), 0, coefficients.sines(m), 0, low.sines(m).length);
        }
    }

    /** Whether as many coefficients have a value at one epoch as at the other. If not, one is outside the intervals. */
    boolean coversAlike(Instant one, Instant other) {
        return valuesAt(Optional.of(one)) == valuesAt(Optional.of(other));
    }

    private double valuesAt(Optional<Instant> epoch) {
        return terms.stream()
                .filter(Term::isValue)
                .mapToDouble(term -> term.weight().applyAsDouble(epoch))
                .sum();
    }
}
