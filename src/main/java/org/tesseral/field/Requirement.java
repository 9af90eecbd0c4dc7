package org.tesseral.field;

import java.util.function.Predicate;
import org.tesseral.model.Body;
import org.tesseral.text.Message;
import org.tesseral.text.Refusal;

/**
 * Something that a quantity needs of the model or the options. A quantity whose requirement is unmet is refused if it is
 * asked for by name, and left out of the group {@code all}.
 *
 * @param reason continues a sentence that starts with the quantity's name
 */
record Requirement(Predicate<FieldChoices> isUnmet, Refusal code, Message reason) {
    static final Requirement REFERENCE = new Requirement(
            choices -> choices.reference() == Reference.NONE,
            Refusal.CONFLICT,
            Message.of("is that of a reference field; choose a {--reference} other than none"));

    /** T must be small beside the whole potential. */
    static final Requirement SMALL_T = new Requirement(
            FieldChoices::keepsCentralTerm,
            Refusal.CONFLICT,
            Message.of("is measured from a reference field; choose a {--reference} other than none"));

    static final Requirement TERRAIN = new Requirement(
            FieldChoices::lacksTerrain, Refusal.MISSING, Message.of("needs the heights of the land; give {--terrain}"));

    static final Requirement EARTH = new Requirement(
            choices -> choices.model().body() != Body.EARTH,
            Refusal.UNSUPPORTED,
            Message.of("uses the Earth's load Love numbers, and this is a model of another body"));

    static Requirement wholeField(String instead) {
        Message reason = Message.of("has no meaning for the difference of two models; ask for %s", instead);
        return new Requirement(choices -> choices.model().isDifference(), Refusal.CONFLICT, reason);
    }

    static Requirement rotation(String instead) {
        Message reason = Message.of("needs the body's rotation; give {--rotation-rate}, or ask for %s", instead);
        return new Requirement(FieldChoices::lacksRotation, Refusal.MISSING, reason);
    }

    void check(FieldChoices choices, Object subject) {
        if (isUnmet.test(choices)) {
            throw code.of("%s %s", subject, reason);
        }
    }
}
