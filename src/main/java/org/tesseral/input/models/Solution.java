package org.tesseral.input.models;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.ErrorSpectrum;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.TimeDependence;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.options.Option;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * One gravity solution as its file has it, completed by what the user states about it.
 *
 * @param label names the file in messages
 * @param span the period of its data, or the epoch at which it was evaluated
 */
record Solution(GravityModel model, String label, Optional<DataSpan> span, Optional<ErrorSpectrum> errors) {
    /** The code of the note that gives the epoch of a time-variable model. */
    static final String EVALUATED = "model-epoch";

    /**
     * Checks a file, and decides its constants, tide system and kind.
     *
     * @param first the model that this one is to be subtracted from, if it is
     */
    static Solution of(
            ModelFiles.Parsed read,
            String label,
            ReadSettings reading,
            ModelRequest.Stated stated,
            Optional<GravityModel> first) {
        ModelFile file = read.file();
        String name = file.header().name();
        Coefficients coefficients = file.coefficients();
        if (file.isTopography()) {
            Message advice = GeoidInputs.resemblesCorrection(coefficients)
                    ? Message.of("NGA's correction set goes to {--geoid-correction}")
                    : Message.of("a terrain model goes to {--terrain}");
            throw Refusal.UNSUPPORTED.of(
                    "%s is not a gravity model, whose coefficient of degree 0 would be 1; %s", label, advice);
        }
        if (file.header().content() == ModelFile.Content.RATES) {
            throw Refusal.UNSUPPORTED.of("%s holds only rates a year, and no field; it goes to {--minus-trend}", label);
        }
        List<Note> notes = new ArrayList<>(file.notes());
        ModelConstants constants = ModelConstants.of(file, label, stated, first, notes);
        Body body = Body.withGm(constants.gm());
        ModelKind.resolve(file, body, stated.kind(), first.isPresent() ? ModelOptions.MINUS_KIND : ModelOptions.KIND)
                .ifPresent(notes::add);
        checkC20(coefficients.c(2, 0), body, label, notes);
        TideSystem tideSystem = tideSystem(file.header().tideSystem(), stated.tideSystem(), label);
        Optional<Instant> epoch = reading.epoch().filter(given -> file.timeVariable());
        if (epoch.isPresent()) {
            notes.add(Note.of(EVALUATED, "%s varies with time, and is evaluated at %s.", name, epoch.get()));
        } else if (file.timeVariable()) {
            notes.add(Note.of(
                    "static-part",
                    "%s varies with time, but only its static part is used; give {--epoch} to add the rest.",
                    name));
        }
        if (tideSystem == TideSystem.UNKNOWN && body == Body.EARTH && coefficients.c(0, 0) > 0.5) {
            notes.add(Note.of(Adjustments.UNKNOWN_TIDE_SYSTEM, "%s does not state its tide system.", name));
        }
        TimeDependence time = new TimeDependence(file.timeVariable(), epoch.orElse(null));
        GravityModel.Origin origin = new GravityModel.Origin(name, read.checksum(), notes, time, null);
        GravityModel model =
                new GravityModel(origin, constants.gm(), constants.radius(), tideSystem, coefficients, file.geoid());
        int degree = reading.limit().within(file.degree(), label);
        return new Solution(
                model.truncated(degree), label, epoch.map(DataSpan::at).or(read::span), file.errors());
    }

    Solution with(GravityModel changed) {
        return new Solution(changed, label, span, errors);
    }

    Instant date(Option<?> neededBy) {
        return span(neededBy).middle();
    }

    /** The period of the data. A solution that has none is refused in the name of the option that needs it. */
    DataSpan span(Option<?> neededBy) {
        String advice = model.timeDependence().varies()
                ? "give the model an epoch"
                : "its header gives none, so put one in its name, as in 2008-05 or 2008122-2008152";
        return span.orElseThrow(
                () -> Refusal.MISSING.of("%s has no date, which %s needs: %s", label, neededBy, advice));
    }

    /** A file that is not normalised, but does not say so, has a C₂₀ of √5 times the body's. J₂ has the other sign. */
    private static void checkC20(double c20, Body body, String label, List<Note> notes) {
        if (body.hasFlattening(Math.abs(c20) / -Math.sqrt(5)) || body.hasFlattening(-c20)) {
            String advice = c20 > 0
                    ? "if the file holds J2, change its sign"
                            + (body.hasFlattening(-c20) ? "" : " and divide it by the square root of 5")
                    : "if the file is not normalised, say so in its header";
            notes.add(Note.warning(
                    "implausible-model",
                    "The C20 of %s is %s, which is not this body's once normalised; %s.",
                    label,
                    c20,
                    advice));
        }
    }

    private static TideSystem tideSystem(TideSystem inFile, Optional<TideSystem> given, String label) {
        if (inFile != TideSystem.UNKNOWN && given.isPresent() && given.get() != inFile) {
            throw Refusal.CONFLICT.of(
                    "{--model-tide-system} is %s, but %s is %s; to convert it, use {--tide-system}",
                    Names.of(given.get()), label, Names.of(inFile));
        }
        return given.orElse(inFile);
    }
}
