package org.tesseral.input.models;

import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.ErrorSpectrum;
import org.tesseral.model.GravityModel;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.model.processing.GaussianFilter;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Reads the model of a request, and changes it as the request says. */
public final class ModelLoader {
    private ModelLoader() {}

    /**
     * A model with what else its file gives.
     *
     * @param span the period of its data
     * @param topography whether the coefficients are heights or the like, so that GM and the radius mean nothing
     */
    public record Described(
            GravityModel model, Optional<ErrorSpectrum> errors, Optional<DataSpan> span, boolean topography) {}

    /** Loads with the user's cache. A download reports its progress on standard error. */
    public static GravityModel load(ModelRequest request) {
        return loadDated(request).model();
    }

    /** The same, with the period of the model's data. */
    public static Described loadDated(ModelRequest request) {
        return load(request, ModelSources.ofUser());
    }

    /** Loads any spherical harmonics with their standard deviations. This is slower, since it cannot use the cache. */
    public static Described loadWithErrors(ModelRequest request) {
        return loadDated(request.with(new ReadSettings(request.reading().limit(), request.epoch(), true)));
    }

    static Described load(ModelRequest request, ModelSources sources) {
        if (request.isSeries()) {
            throw Refusal.CONFLICT.of(
                    "{--series} and {--epochs} give many models, and this takes one; use grid, or points with {--input}");
        }
        ModelChanges steps = new ModelChanges(sources, request);
        ModelRequest.Changes changes = request.changes();
        if (changes.subtractsMean()) {
            throw Refusal.MISSING.of("{--minus} mean is the mean over many dates; give {--series} or {--epochs}");
        }
        ReadSettings reading = request.reading();
        ModelFiles.Parsed read =
                request.model().map(name -> sources.read(name, reading)).orElseGet(() -> ModelSources.bundled(reading));
        String label = request.model().orElse(ModelSources.BUNDLED);
        if (reading.withErrors() && read.file().isTopography() && changes.equals(ModelRequest.BUNDLED.changes())) {
            return topography(read, reading.limit().within(read.file().degree(), label));
        }
        Solution first = Solution.of(read, label, reading, request.stated(), Optional.empty());
        GravityModel model = steps.corrected(first);
        if (request.model().isEmpty()) {
            model = model.withNote(Note.of(
                    "built-in-model",
                    "This is the bundled EGM96, which ends at degree 36; choose another model with {--model}."));
        }
        boolean usesEpoch = model.timeDependence().varies();
        Optional<ErrorSpectrum> errors = first.errors();
        if (changes.minus().isPresent()) {
            Solution second = steps.subtrahend(model, reading);
            usesEpoch |= second.model().timeDependence().varies()
                    && changes.minusEpoch().isEmpty();
            model = Adjustments.subtract(model, second.model());
            errors = Stream.concat(errors.stream(), second.errors().stream()).reduce(ErrorSpectrum::plus);
            if (changes.minusTrend().isPresent()) {
                model = steps.detrended(
                        model, first.date(ModelOptions.MINUS_TREND), second.date(ModelOptions.MINUS_TREND));
            }
        } else if (changes.minusTrend().isPresent()) {
            throw Refusal.MISSING.of(
                    "{--minus-trend} needs two dates or more; give {--series}, {--epochs}, or another month as {--minus}");
        }
        if (request.epochIsForModel() && !usesEpoch) {
            model = model.withNote(ModelOptions.EPOCH.unused(Message.of("for a model that varies with time")));
        }
        model = steps.filtered(model.withNotes(steps.concludeReplacements()), true);
        if (errors.isPresent() && changes.gaussian().isPresent()) {
            double angle = changes.gaussian().get() / model.radius();
            errors = Optional.of(errors.get().weighted(GaussianFilter.weights(model.degree(), angle)));
        }
        return new Described(model, errors, first.span(), false);
    }

    private static Described topography(ModelFiles.Parsed read, int degree) {
        ModelFile file = read.file();
        String name = file.header().name();
        GravityModel model =
                GravityModel.of(name, 1, 1, file.coefficients()).describedAs(name, read.checksum(), file.notes());
        return new Described(model.truncated(degree), file.errors(), read.span(), true);
    }
}
