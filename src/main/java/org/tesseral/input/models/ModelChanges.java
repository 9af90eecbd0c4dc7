package org.tesseral.input.models;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.parsing.DegreeLimit;
import org.tesseral.input.models.parsing.Heap;
import org.tesseral.input.models.parsing.ModelTime;
import org.tesseral.input.series.DataSpan;
import org.tesseral.input.series.Replacements;
import org.tesseral.io.Checksums;
import org.tesseral.model.Body;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Adjustments;
import org.tesseral.model.processing.GaussianFilter;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * What a request does to its model, or to each of a series, in this order: replace coefficients, convert the tide
 * system, subtract a model and then a trend, destripe, and smooth. The files that it names are read once.
 */
final class ModelChanges {
    /** The Earth's fastest rate is 2 × 10⁻¹¹ a year, and no term of a field of degree 2 is as small as this. */
    private static final double FASTEST_RATE = 1e-8;

    /** Metres: far more than any zero-degree term, and less than a number of centimetres typed as metres. */
    private static final double LARGEST_EARTH_OFFSET = 10;

    private final ModelSources sources;
    private final ModelRequest request;
    private final ModelRequest.Changes changes;
    private final List<Replacements> replacements;
    private ModelFiles.@Nullable Checked rates;
    private @Nullable EpochReader subtrahendFile;

    ModelChanges(ModelSources sources, ModelRequest request) {
        this.sources = sources;
        this.request = request;
        changes = request.changes();
        if (changes.minusEpoch().isPresent() && (changes.minus().isEmpty() || subtractsMean())) {
            throw Refusal.BAD_VALUE.of("{--minus-epoch} is the date of a time-variable {--minus}; name that model too");
        }
        replacements = changes.replace().stream().map(Replacements::read).toList();
        if (replacements.stream().map(Replacements::subject).distinct().count() < replacements.size()) {
            throw Refusal.BAD_VALUE.of(
                    "two {--replace} files give the same coefficients: %s; keep one TN-13 and one TN-14",
                    String.join(", ", changes.replace()));
        }
    }

    boolean subtractsMean() {
        return changes.minus().filter("mean"::equalsIgnoreCase).isPresent();
    }

    /** The steps that concern one solution alone. They work in place. */
    GravityModel corrected(Solution solution) {
        GravityModel model = replaced(solution);
        return request.tideSystem()
                .map(system -> Adjustments.convert(model, system))
                .orElse(model);
    }

    private GravityModel replaced(Solution solution) {
        GravityModel model = solution.model();
        if (!replacements.isEmpty()
                && solution.span().filter(span -> !span.isShort()).isPresent()) {
            throw Refusal.CONFLICT.of(
                    "%s is a mean over %s days, and {--replace} is for monthly solutions; leave it out",
                    solution.label(), solution.span().get().length().toDays());
        }
        for (Replacements table : replacements) {
            table.apply(model, solution.date("--replace"), solution.label());
            model = model.withChange(
                    Note.of("name-me", "%s takes %s.", model.name(), table.description()),
                    Checksums.ofText(model.checksum() + " replace " + table.checksum()));
        }
        return model;
    }

    /** The model of {@code --minus}, for the first model at its epoch. If it is a month, it is corrected alike. */
    Solution subtrahend(GravityModel first, Optional<Instant> epoch, boolean withErrors) {
        Heap.require("The difference", first.degree(), 2);
        String path = changes.minus().orElseThrow();
        ModelRequest.Builder builder = ModelRequest.of(path).degreeAtMost(first.degree());
        if (request.degree().exact()) {
            builder.degree(first.degree());
        }
        changes.minusEpoch().or(() -> epoch).ifPresent(builder::epoch);
        ModelRequest other = builder.build();
        ModelFiles.Checked read;
        if (request.isSeries()) {
            subtrahendFile = subtrahendFile == null ? new EpochReader(sources, path, other.degree()) : subtrahendFile;
            read = subtrahendFile.at(other.epoch().orElseThrow());
        } else {
            read = withErrors
                    ? sources.readWithErrors(path, other.degree(), other.epoch())
                    : sources.read(path, other.degree(), other.epoch());
        }
        Solution solution = Solution.of(read, path, other, Optional.of(first));
        GravityModel model = solution.model();
        if (changes.minusEpoch().isPresent() && !model.timeDependence().varies()) {
            throw Refusal.BAD_VALUE.of("%s does not vary with time; leave out {--minus-epoch}", path);
        }
        if (!replacements.isEmpty()
                && solution.span().filter(DataSpan::isShort).isPresent()
                && !model.timeDependence().varies()) {
            // Two months of one producer are in one system, whether or not they say which.
            TideSystem system = model.tideSystem() == TideSystem.UNKNOWN
                    ? request.modelTideSystem().orElse(TideSystem.UNKNOWN)
                    : model.tideSystem();
            model = replaced(new Solution(model.withTideSystem(system), path, solution.span(), solution.errors()));
        } else if (!replacements.isEmpty()) {
            model = model.withNote(
                    Note.of("name-me", "%s is no monthly solution, so {--replace} leaves it as it is.", model.name()));
        }
        return new Solution(model, path, solution.span(), solution.errors());
    }

    /** Takes the rates of {@code --minus-trend} from a model of one date, in place, counting from another. */
    GravityModel detrended(GravityModel model, Instant date, Instant origin) {
        String path = changes.minusTrend().orElseThrow();
        if (rates == null) {
            rates = sources.read(path, new DegreeLimit(model.degree(), false), Optional.empty());
        }
        Coefficients perYear = rates.file().coefficients();
        double size = perYear.rootMeanSquare(4);
        if (size > FASTEST_RATE || rates.file().timeVariable()) {
            throw Refusal.BAD_VALUE.of(
                    "%s does not hold rates of Stokes coefficients a year, which are below 1e-10: its first degrees"
                            + " come to %s; change {--minus-trend}",
                    path, (float) size);
        }
        model.coefficients().add(-ModelTime.yearsSince(origin, Optional.of(date)), perYear);
        return model.withChange(
                Note.of(
                        "name-me",
                        "The rates a year of %s are subtracted, counting from %s.",
                        rates.file().header().name(),
                        origin.truncatedTo(ChronoUnit.SECONDS)),
                Checksums.ofText(model.checksum() + " trend " + rates.checksum()));
    }

    /** The last steps, in place. The geoid's correction comes before the smoothing, which applies to it too. */
    GravityModel filtered(GravityModel given, boolean withGeoid) {
        GravityModel model = given;
        if (changes.destripe().isPresent()) {
            if (!model.isDifference()) {
                throw Refusal.BAD_VALUE.of(
                        "{--destripe} would take the static field of %s for stripes; subtract that first, with {--minus}"
                                + " mean or {--minus} MODEL",
                        model.name());
            }
            changes.destripe().get().apply(model.coefficients());
            model = model.withNote(Note.of(
                    "name-me",
                    "The field is destriped with %s.",
                    changes.destripe().get()));
        }
        model = withGeoid ? withGeoid(model) : model.withGeoidCorrection(null);
        return changes.gaussian().isPresent()
                ? GaussianFilter.apply(model, changes.gaussian().getAsDouble())
                : model;
    }

    private GravityModel withGeoid(GravityModel given) {
        ModelRequest.GeoidChoice geoid = request.geoid();
        if (given.isDifference()
                && (geoid.correction().isPresent() || geoid.level().isPresent())) {
            throw Refusal.BAD_VALUE.of(
                    "the geoid's level and correction cancel in the difference of two models; leave out"
                            + " {--geoid-offset}, {--w0} and {--geoid-correction}");
        }

        if (given.body() == Body.EARTH
                && geoid.level().orElse(null) instanceof GeoidLevel.Offset offset
                && !(Math.abs(offset.metres()) < LARGEST_EARTH_OFFSET)) {
            throw Refusal.TOO_LARGE.of(
                    "{--geoid-offset} is %s m, but a zero-degree term is a metre or two at most; give it in metres,"
                            + " as in -0.53",
                    offset.metres());
        }
        GravityModel model = geoid.terrain()
                .map(path -> TerrainLoader.attach(given, path, sources))
                .orElse(given);
        if (geoid.correction().isPresent()) {
            if (model.geoidCorrection() instanceof GeoidCorrection.Terrain) {
                throw Refusal.DAMAGED.of(
                        "{--geoid-correction} and a {--terrain} of spherical harmonics both correct the geoid over land;"
                                + " give only one of them, or the terrain as a raster");
            }
            model = NgaCorrection.attach(model, geoid.correction().get(), sources);
        }
        return geoid.level().map(model::withGeoidLevel).orElse(model);
    }
}
