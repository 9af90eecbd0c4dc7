package org.tesseral.input.models;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tesseral.input.models.parsing.ErrorSpectrum;
import org.tesseral.input.models.parsing.ModelFile;
import org.tesseral.input.models.parsing.ModelTime;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.TimeDependence;
import org.tesseral.text.Message;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * A model as its file has it, with the options that fill in what the file leaves out.
 *
 * @param label names the file in messages
 * @param span the time of its data, or the epoch at which it was evaluated
 */
record Solution(GravityModel model, String label, Optional<DataSpan> span, Optional<ErrorSpectrum> errors) {
    /** Whether coefficients are heights or the like, and not a gravity field. */
    static boolean isRelief(ModelFile file) {
        return file.header().topography() || Math.abs(file.coefficients().c(0, 0)) > 2;
    }

    /**
     * Checks a file, and settles its constants, tide system and kind.
     *
     * @param lender the model whose constants a table without any takes
     */
    static Solution of(ModelFiles.Checked read, String label, ModelRequest request, Optional<GravityModel> lender) {
        ModelFile file = read.file();
        ModelFile.Header header = file.header();
        if (isRelief(file)) {
            throw Refusal.BAD_VALUE.of(
                    "%s is not a gravity model, whose coefficient of degree 0 would be 1; %s",
                    label,
                    NgaCorrection.resembles(file.coefficients())
                            ? Message.of("NGA's correction set goes to {--geoid-correction}")
                            : Message.of("a terrain model goes to {--terrain}"));
        }
        List<Note> notes = new ArrayList<>(file.notes());
        ModelConstants constants = ModelConstants.of(file, label, request, lender, notes);
        Body body = Body.withGm(constants.gm());
        ModelKind.settle(file, body, request.kind()).ifPresent(notes::add);
        checkShape(file.coefficients(), body, label, notes);
        TideSystem tideSystem = tideSystem(header.tideSystem(), request.modelTideSystem(), label);
        if (file.timeVariable()) {
            notes.add(ModelTime.note(header.name(), request.epoch()));
        }
        if (tideSystem == TideSystem.UNKNOWN
                && body == Body.EARTH
                && file.coefficients().c(0, 0) > 0.5) {
            notes.add(Note.of("name-me", "%s does not state its tide system.", header.name()));
        }
        Optional<Instant> evaluated = request.epoch().filter(epoch -> file.timeVariable());
        GravityModel model = new GravityModel(
                header.name(),
                read.checksum(),
                constants.gm(),
                constants.radius(),
                tideSystem,
                file.coefficients(),
                file.geoid()
                        .map(geoid -> new GeoidCorrection.Published(geoid.correction()))
                        .orElse(null),
                notes,
                file.geoid().map(geoid -> new GeoidLevel.Offset(geoid.offset())).orElse(null),
                new TimeDependence(file.timeVariable(), evaluated.orElse(null)),
                null);
        return new Solution(
                model.truncated(request.degree().within(file.degree(), label)),
                label,
                evaluated.map(DataSpan::at).or(read::span),
                file.errors());
    }

    /** The mid-epoch, which an option needs. */
    Instant date(String option) {
        return span.map(DataSpan::middle)
                .orElseThrow(() -> Refusal.MISSING.of(
                        "%s has no date, which %s needs: %s",
                        label,
                        option,
                        model.timeDependence().varies()
                                ? "give the model an epoch"
                                : "its header gives none, so put one in its name, as in 2008-05 or 2008122-2008152"));
    }

    /** Coefficients that are not normalised, but do not say so, have a C₂₀ that is √5 times the body's. */
    private static void checkShape(Coefficients coefficients, Body body, String label, List<Note> notes) {
        double c20 = coefficients.c(2, 0);
        if (body.hasFlattening(Math.abs(c20) / -Math.sqrt(5)) || body.hasFlattening(-c20)) {
            notes.add(Note.of(
                    "name-me",
                    "The C20 of %s is %s, which is not this body's once normalised; %s",
                    label,
                    c20,
                    c20 > 0
                            ? "if the file holds J2, change its sign."
                            : "if the file is not normalised, say so in its header."));
        }
    }

    private static TideSystem tideSystem(TideSystem stated, Optional<TideSystem> given, String label) {
        if (stated != TideSystem.UNKNOWN && given.isPresent() && given.get() != stated) {
            throw Refusal.BAD_VALUE.of(
                    "{--model-tide-system} is %s, but %s is %s; to convert it, use {--tide-system}",
                    Names.of(given.get()), label, Names.of(stated));
        }
        return given.orElse(stated);
    }
}
