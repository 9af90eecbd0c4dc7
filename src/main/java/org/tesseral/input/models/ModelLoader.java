package org.tesseral.input.models;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.input.models.download.CacheFiles;
import org.tesseral.input.models.download.Downloads;
import org.tesseral.input.models.download.PublishedModel;
import org.tesseral.input.models.parsing.ErrorSpectrum;
import org.tesseral.input.models.parsing.ModelFile;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.GravityModel;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.model.processing.GaussianFilter;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Reads the model of a request, and changes it as the request says. */
public final class ModelLoader {
    private final ModelSources sources;

    /**
     * Coefficients with their errors, and the time of their data.
     *
     * @param relief whether they are heights or the like, so that the model's constants mean nothing
     */
    public record Described(
            GravityModel model, Optional<ErrorSpectrum> errors, Optional<DataSpan> span, boolean relief) {}

    ModelLoader(ModelSources sources) {
        this.sources = sources;
    }

    /** Loads with the user's cache; a download reports its progress on standard error. */
    public static GravityModel load(ModelRequest request) {
        return new ModelLoader(userSources()).read(request);
    }

    /** The same with the time of the model's data. */
    public static Described loadDated(ModelRequest request) {
        return new ModelLoader(userSources()).read(request, false);
    }

    /** Loads any spherical harmonics, with their standard deviations. That is slower, since it passes the cache by. */
    public static Described loadWithErrors(ModelRequest request) {
        return new ModelLoader(userSources()).read(request, true);
    }

    static ModelSources userSources() {
        Path cache = CacheFiles.defaultDirectory();
        Downloads downloads = new Downloads(
                PublishedModel.ALL,
                Downloads.ICGEM,
                cache.resolve("models"),
                Duration.ofSeconds(1),
                System.err::println);
        return new ModelSources(new ParsedCache(cache.resolve("parsed"), ParsedCache.SMALLEST_FILE), downloads);
    }

    GravityModel read(ModelRequest request) {
        return read(request, false).model();
    }

    private Described read(ModelRequest request, boolean withErrors) {
        if (request.isSeries()) {
            throw Refusal.BAD_VALUE.of(
                    "{--series} and {--epochs} give many models, and this takes one; use grid, or points with {--input}");
        }
        ModelChanges changes = new ModelChanges(sources, request);
        if (changes.subtractsMean()) {
            throw Refusal.BAD_VALUE.of("{--minus} mean is the mean over many dates; give {--series} or {--epochs}");
        }
        ModelFiles.Checked read = request.model()
                .map(model -> withErrors
                        ? sources.readWithErrors(model, request.degree(), request.epoch())
                        : sources.read(model, request.degree(), request.epoch()))
                .orElseGet(() -> ModelSources.bundled(request.degree(), withErrors));
        String label = request.model().orElse("the bundled EGM96");
        if (withErrors
                && Solution.isRelief(read.file())
                && request.changes().isEmpty()
                && request.tideSystem().isEmpty()) {
            return relief(read, request.degree().within(read.file().degree(), label));
        }
        Solution first = Solution.of(read, label, request, Optional.empty());
        GravityModel model = changes.corrected(first);
        if (request.model().isEmpty()) {
            model = model.withNote(Note.of(
                    "name-me",
                    "This is the bundled EGM96, which ends at degree 36; choose another model with {--model}."));
        }
        Optional<ErrorSpectrum> errors = first.errors();
        boolean trend = request.changes().minusTrend().isPresent();
        if (request.changes().minus().isPresent()) {
            Solution second = changes.subtrahend(model, request.epoch(), withErrors);
            model = Adjustments.subtract(model, second.model());
            errors = Stream.concat(errors.stream(), second.errors().stream()).reduce(ErrorSpectrum::plus);
            if (trend) {
                model = changes.detrended(model, first.date("--minus-trend"), second.date("--minus-trend"));
            }
        } else if (trend) {
            throw Refusal.MISSING.of(
                    "{--minus-trend} needs two dates or more; give {--series}, {--epochs}, or another month as"
                            + " {--minus}");
        }
        model = changes.filtered(model, true);
        if (errors.isPresent() && request.changes().gaussian().isPresent()) {
            double angle = request.changes().gaussian().getAsDouble() / model.radius();
            errors = Optional.of(errors.get().weighted(GaussianFilter.weights(model.degree(), angle)));
        }
        return new Described(model, errors, first.span(), false);
    }

    private static Described relief(ModelFiles.Checked read, int degree) {
        ModelFile file = read.file();
        String name = file.header().name();
        GravityModel model =
                GravityModel.of(name, 1, 1, file.coefficients()).describedAs(name, read.checksum(), file.notes());
        return new Described(model.truncated(degree), file.errors(), read.span(), true);
    }
}
