package org.tesseral.input.models;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.input.series.DataSpan;
import org.tesseral.input.series.Replacements;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.model.processing.Destriping;
import org.tesseral.model.processing.GaussianFilter;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Applies a request's changes to its model, or to each model of a series, in this order: replace coefficients, convert
 * the tide system, subtract a model and then a trend, destripe, and smooth. The files that they need are read once.
 */
final class ModelChanges {
    /** Per year. The Earth's fastest rate is 2 × 10⁻¹¹, and the low degrees of any static field are far above this. */
    private static final double FASTEST_RATE = 1e-8;

    private final ModelSources sources;
    private final ModelRequest request;
    private final ModelRequest.Changes changes;
    private final List<Replacements> replacements;
    private final EpochReader subtrahendByEpoch;
    private ModelFiles.@Nullable Parsed rates;

    ModelChanges(ModelSources sources, ModelRequest request) {
        this.sources = sources;
        this.request = request;
        changes = request.changes();
        if (changes.minusEpoch().isPresent() && (changes.minus().isEmpty() || changes.subtractsMean())) {
            throw Refusal.MISSING.of("{--minus-epoch} is the date of a time-variable {--minus}; name that model too");
        }
        if (changes.minusKind().isPresent() && (changes.minus().isEmpty() || changes.subtractsMean())) {
            throw Refusal.MISSING.of("{--minus-kind} is the kind of a {--minus} model; name that model too");
        }
        subtrahendByEpoch = new EpochReader(sources, changes.minus().orElse(""));
        replacements = changes.replace().stream().map(Replacements::read).toList();
        List<String> replaced =
                replacements.stream().flatMap(table -> table.names().stream()).toList();
        if (Set.copyOf(replaced).size() < replaced.size()) {
            throw Refusal.CONFLICT.of(
                    "two {--replace} files give the same coefficients: %s; keep one of them",
                    String.join(", ", changes.replace()));
        }
    }

    /** Replaces coefficients and converts the tide system, in place. These steps need no other solution. */
    GravityModel corrected(Solution solution) {
        GravityModel model = replaced(solution);
        return changes.tideSystem()
                .map(system -> Adjustments.convert(model, system))
                .orElse(model);
    }

    private GravityModel replaced(Solution solution) {
        GravityModel model = solution.model();
        Optional<DataSpan> longSpan = solution.span().filter(span -> !span.isShort());
        if (!replacements.isEmpty() && longSpan.isPresent()) {
            throw Refusal.CONFLICT.of(
                    "%s is a mean over %s days, and {--replace} is for monthly solutions; leave it out",
                    solution.label(), longSpan.get().length().toDays());
        }
        for (Replacements table : replacements) {
            model = table.apply(model, solution.span(ModelOptions.REPLACE), solution.label());
        }
        return model;
    }

    /** Once every solution has been corrected: refuses those that a table had no row for, and gives the tables' notes. */
    List<Note> concludeReplacements() {
        return Replacements.conclude(replacements);
    }

    /** Reads the model of {@code --minus} to suit the first model. If it is a month, it gets the same replacements. */
    Solution subtrahend(GravityModel first, ReadSettings ofFirst) {
        Coefficients.requireRoom("The difference", first.degree(), 2);
        String path = changes.minus().orElseThrow();
        ReadSettings reading = changes.minusEpoch()
                .map(ofFirst::at)
                .orElse(ofFirst)
                .withLimit(new DegreeLimit(first.degree(), ofFirst.limit().exact()));
        ModelFiles.Parsed read = request.isSeries() ? subtrahendByEpoch.read(reading) : sources.read(path, reading);
        Solution solution = Solution.of(read, path, reading, changes.statedOfMinus(), Optional.of(first));
        GravityModel model = solution.model();
        boolean varies = model.timeDependence().varies();
        if (changes.minusEpoch().isPresent() && !varies) {
            throw Refusal.CONFLICT.of("%s does not vary with time; leave out {--minus-epoch}", path);
        }
        if (replacements.isEmpty()) {
            return solution;
        }
        if (varies || solution.span().filter(DataSpan::isShort).isEmpty()) {
            return solution.with(model.withNote(Note.of(
                    "model-not-replaced",
                    "%s is no monthly solution, so {--replace} leaves it as it is.",
                    model.name())));
        }
        // Two months of one producer are in one tide system, whether or not they say which.
        if (model.tideSystem() == TideSystem.UNKNOWN) {
            model = model.withTideSystem(request.stated().tideSystem().orElse(TideSystem.UNKNOWN));
        }
        return solution.with(replaced(solution.with(model)));
    }

    /** Subtracts, in place, what the rates of {@code --minus-trend} add up to between the origin and the model's date. */
    GravityModel detrended(GravityModel model, Instant date, Instant origin) {
        String path = changes.minusTrend().orElseThrow();
        if (rates == null) {
            rates = sources.read(path, ReadSettings.upTo(model.degree()));
        }
        ModelFile file = rates.file();
        Coefficients perYear = file.coefficients().resized(file.coefficients().degree());
        double size = perYear.rootMeanSquare(perYear.degree());
        if (size > FASTEST_RATE || file.timeVariable()) {
            throw Refusal.BAD_VALUE.of(
                    "%s does not hold rates of Stokes coefficients a year, which are below 1e-10: its coefficients"
                            + " come to %s; change {--minus-trend}",
                    path, (float) size);
        }
        double gm = file.header().gm().orElse(0);
        if (Body.withGm(gm) == model.body() && model.body() != Body.OTHER) {
            Adjustments.rescale(perYear, gm, file.header().radius().orElse(model.radius()), model, 1);
        }
        model.coefficients().add(-DataSpan.yearsBetween(origin, date), perYear);
        return model.withInput("trend", rates.checksum())
                .withNotes(file.notes())
                .withNote(Note.of(
                        "model-processed",
                        "The rates a year of %s are subtracted, counting from %s.",
                        file.header().name(),
                        origin.truncatedTo(ChronoUnit.SECONDS)));
    }

    /** Destripes and smooths, in place. The geoid's correction is attached in between, so that it is smoothed too. */
    GravityModel filtered(GravityModel given, boolean withGeoid) {
        GravityModel model = given;
        if (changes.destripe().isPresent()) {
            if (!model.isDifference()) {
                throw Refusal.CONFLICT.of(
                        "{--destripe} would take the static field of %s for stripes; subtract that first, with"
                                + " {--minus} mean or {--minus} MODEL",
                        model.name());
            }
            Destriping filter = changes.destripe().get();
            filter.apply(model.coefficients());
            model = model.withNote(Note.of("model-processed", "The field is destriped with %s.", filter));
        }
        model = withGeoid ? GeoidInputs.attach(model, request.geoid(), sources) : model.withGeoidCorrection(null);
        return changes.gaussian().isPresent()
                ? GaussianFilter.apply(model, changes.gaussian().get())
                : model;
    }
}
