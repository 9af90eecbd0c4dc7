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
import org.tesseral.text.BadInputException;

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
            throw new BadInputException("--minus-epoch is the date of a time-variable --minus; name that model too");
        }
        replacements = changes.replace().stream().map(Replacements::read).toList();
        if (replacements.stream().map(Replacements::subject).distinct().count() < replacements.size()) {
            throw new BadInputException("two --replace files give the same coefficients: "
                    + String.join(", ", changes.replace()) + "; keep one TN-13 and one TN-14");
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
            throw new BadInputException(solution.label() + " is a mean over "
                    + solution.span().get().length().toDays()
                    + " days, and --replace is for monthly solutions; leave it out");
        }
        for (Replacements table : replacements) {
            table.apply(model, solution.date("--replace"), solution.label());
            model = model.withChange(
                    model.name() + " takes " + table.description() + ".",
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
            throw new BadInputException(path + " does not vary with time; leave out --minus-epoch");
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
            model = model.withNote(model.name() + " is no monthly solution, so --replace leaves it as it is.");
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
            throw new BadInputException(
                    path + " does not hold rates of Stokes coefficients a year, which are below 1e-10:"
                            + " its first degrees come to " + (float) size + "; change --minus-trend");
        }
        model.coefficients().add(-ModelTime.yearsSince(origin, Optional.of(date)), perYear);
        return model.withChange(
                "The rates a year of " + rates.file().header().name() + " are subtracted, counting from "
                        + origin.truncatedTo(ChronoUnit.SECONDS) + ".",
                Checksums.ofText(model.checksum() + " trend " + rates.checksum()));
    }

    /** The last steps, in place. The geoid's correction comes before the smoothing, which applies to it too. */
    GravityModel filtered(GravityModel given, boolean withGeoid) {
        GravityModel model = given;
        if (changes.destripe().isPresent()) {
            if (!model.isDifference()) {
                throw new BadInputException("--destripe would take the static field of " + model.name()
                        + " for stripes; subtract that first, with --minus mean or --minus MODEL");
            }
            changes.destripe().get().apply(model.coefficients());
            model = model.withNote(
                    "The field is destriped with " + changes.destripe().get() + ".");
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
            throw new BadInputException("the geoid's level and correction cancel in the difference of two models;"
                    + " leave out --geoid-offset, --w0 and --geoid-correction");
        }

        if (given.body() == Body.EARTH
                && geoid.level().orElse(null) instanceof GeoidLevel.Offset offset
                && !(Math.abs(offset.metres()) < LARGEST_EARTH_OFFSET)) {
            throw new BadInputException("--geoid-offset is " + offset.metres()
                    + " m, but a zero-degree term is a metre or two at most; give it in metres, as in -0.53");
        }
        GravityModel model = geoid.terrain()
                .map(path -> TerrainLoader.attach(given, path, sources))
                .orElse(given);
        if (geoid.correction().isPresent()) {
            if (model.geoidCorrection() instanceof GeoidCorrection.Terrain) {
                throw new BadInputException(
                        "--geoid-correction and a --terrain of spherical harmonics both correct the geoid over land; give only one of them, or the terrain as a raster");
            }
            model = NgaCorrection.attach(model, geoid.correction().get(), sources);
        }
        return geoid.level().map(model::withGeoidLevel).orElse(model);
    }
}
