package org.tesseral.input.models;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.tesseral.input.models.formats.ReadSettings;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Destriping;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.text.Refusal;

/**
 * Which model to load, and what to do to it.
 *
 * @param model a file, a published model's name or {@code synthetic:N}; empty for the bundled model
 * @param series a directory, a glob or an archive of models, in place of {@code model}
 * @param epochs the dates of a series that is made from one time-variable model
 * @param epochIsForModel whether the user gave the epoch for the model alone, so that it is useless if that is static
 */
public record ModelRequest(
        Optional<String> model,
        ReadSettings reading,
        Stated stated,
        Changes changes,
        GeoidChoice geoid,
        Optional<String> series,
        List<Instant> epochs,
        boolean epochIsForModel) {
    /** EGM96 to degree 36, unchanged. */
    public static final ModelRequest BUNDLED = of(Options.of(List.of()));

    /**
     * What the user states about a file that does not say so itself.
     *
     * @param gm m³/s²
     * @param radius metres
     */
    record Stated(
            Optional<Double> gm, Optional<Double> radius, Optional<TideSystem> tideSystem, Optional<ModelKind> kind) {

        static Stated of(Options options) {
            return new Stated(
                    positive(options, ModelOptions.GM),
                    positive(options, ModelOptions.RADIUS),
                    options.find(ModelOptions.OWN_TIDE_SYSTEM),
                    options.find(ModelOptions.KIND));
        }
    }

    /**
     * What is done to the coefficients, in this order.
     *
     * @param replace tables of low-degree coefficients by month
     * @param minus a model to subtract, or {@code mean}
     * @param minusEpoch when that model is evaluated
     * @param minusTrend a file of rates per year
     * @param gaussian the distance in metres at which a Gaussian filter's weight is a half
     */
    record Changes(
            List<String> replace,
            Optional<TideSystem> tideSystem,
            Optional<String> minus,
            Optional<Instant> minusEpoch,
            Optional<ModelKind> minusKind,
            Optional<String> minusTrend,
            Optional<Destriping> destripe,
            Optional<Double> gaussian) {
        static Changes of(Options options) {
            return new Changes(
                    options.find(ModelOptions.REPLACE).orElse(List.of()),
                    options.find(ModelOptions.TIDE_SYSTEM),
                    options.find(ModelOptions.MINUS),
                    options.find(ModelOptions.MINUS_EPOCH),
                    options.find(ModelOptions.MINUS_KIND),
                    options.find(ModelOptions.MINUS_TREND),
                    options.find(ModelOptions.DESTRIPE),
                    positive(options, ModelOptions.GAUSSIAN));
        }

        Stated statedOfMinus() {
            return new Stated(Optional.empty(), Optional.empty(), Optional.empty(), minusKind);
        }

        boolean subtractsMean() {
            return minus.filter("mean"::equalsIgnoreCase).isPresent();
        }
    }

    /**
     * What turns the height anomaly into the geoid.
     *
     * @param terrain a file of heights
     * @param correction a file with NGA's correction set
     */
    record GeoidChoice(Optional<String> terrain, Optional<String> correction, Optional<GeoidLevel> level) {
        static GeoidChoice of(Options options) {
            if (options.has(ModelOptions.GEOID_OFFSET) && options.has(ModelOptions.W0)) {
                throw Refusal.CONFLICT.of(
                        "{--geoid-offset} and {--w0} both set the level of the geoid; give only one of them");
            }
            Optional<GeoidLevel> offset =
                    options.find(ModelOptions.GEOID_OFFSET).map(GeoidLevel.Offset::new);
            return new GeoidChoice(
                    options.find(ModelOptions.TERRAIN),
                    options.find(ModelOptions.GEOID_CORRECTION),
                    offset.or(() -> options.find(ModelOptions.W0).map(GeoidLevel.Potential::new)));
        }
    }

    public static ModelRequest of(Options options) {
        DegreeLimit degree =
                options.find(ModelOptions.DEGREE).map(DegreeLimit::exactly).orElse(DegreeLimit.NONE);
        return new ModelRequest(
                options.find(ModelOptions.MODEL),
                new ReadSettings(degree, options.find(ModelOptions.EPOCH), false),
                Stated.of(options),
                Changes.of(options),
                GeoidChoice.of(options),
                options.find(ModelOptions.SERIES),
                options.find(ModelOptions.EPOCHS).orElse(List.of()),
                options.has(ModelOptions.EPOCH));
    }

    /** All of one model, unchanged. */
    public static ModelRequest named(String model) {
        return of(Options.of(List.of(ModelOptions.GROUP)).with(ModelOptions.MODEL, model));
    }

    public Optional<Instant> epoch() {
        return reading.epoch();
    }

    /** Whether there are many dates, for {@link ModelSeries} to read. */
    public boolean isSeries() {
        return series.isPresent() || !epochs.isEmpty();
    }

    /** With exactly this degree, which the model must have. */
    public ModelRequest withDegree(int degree) {
        return with(reading.withLimit(DegreeLimit.exactly(degree)));
    }

    /** With a ceiling on the degree, unless an exact one was asked for. */
    public ModelRequest withDegreeAtMost(int degree) {
        return reading.limit().exact() ? this : with(reading.withLimit(DegreeLimit.atMost(degree)));
    }

    /** At an epoch that a job has anyway, such as the start of its orbits. */
    public ModelRequest at(Instant epoch) {
        return new ModelRequest(model, reading.at(epoch), stated, changes, geoid, series, epochs, false);
    }

    ModelRequest with(ReadSettings other) {
        return new ModelRequest(model, other, stated, changes, geoid, series, epochs, epochIsForModel);
    }

    private static Optional<Double> positive(Options options, Option<Double> option) {
        Optional<Double> value = options.find(option);
        if (value.isPresent() && !(value.get() > 0 && Double.isFinite(value.get()))) {
            throw Refusal.BAD_VALUE.of("%s must be above zero, but is %s", option, value.get());
        }
        return value;
    }
}
