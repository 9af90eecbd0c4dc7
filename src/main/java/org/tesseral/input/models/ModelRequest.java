package org.tesseral.input.models;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.input.models.parsing.DegreeLimit;
import org.tesseral.model.GeoidLevel;
import org.tesseral.model.TideSystem;
import org.tesseral.model.processing.Destriping;
import org.tesseral.text.Refusal;

/**
 * Which model to load, and what to do to it.
 *
 * @param model a file, a published model's name or {@code synthetic:N}; empty for the bundled model
 * @param gm m³/s², for a file that does not state it
 * @param radius metres, for a file that does not state it
 * @param modelTideSystem the system that the file is in, if it does not say
 * @param epoch when a time-variable model is evaluated
 * @param tideSystem the system to convert to
 * @param kind what the user says of a file that leaves it in doubt
 * @param series models in place of {@code model}, as a directory, a glob or an archive
 * @param epochs the dates of a series made from one time-variable model
 */
public record ModelRequest(
        Optional<String> model,
        DegreeLimit degree,
        OptionalDouble gm,
        OptionalDouble radius,
        Optional<TideSystem> modelTideSystem,
        Optional<Instant> epoch,
        Optional<TideSystem> tideSystem,
        Optional<ModelKind> kind,
        Changes changes,
        GeoidChoice geoid,
        Optional<String> series,
        List<Instant> epochs) {

    /**
     * What is done to the coefficients, in this order.
     *
     * @param replace files of coefficients by month
     * @param minus a model to subtract, or {@code mean}
     * @param minusEpoch when that model is evaluated
     * @param minusTrend a file of rates a year
     * @param gaussian the distance in metres at which a Gaussian filter's weight is a half
     */
    public record Changes(
            List<String> replace,
            Optional<String> minus,
            Optional<Instant> minusEpoch,
            Optional<String> minusTrend,
            Optional<Destriping> destripe,
            OptionalDouble gaussian) {
        boolean isEmpty() {
            return replace.isEmpty()
                    && minus.isEmpty()
                    && minusTrend.isEmpty()
                    && destripe.isEmpty()
                    && gaussian.isEmpty();
        }
    }

    /**
     * What turns the height anomaly into the geoid.
     *
     * @param terrain a file of heights
     * @param correction a file of NGA's
     */
    public record GeoidChoice(Optional<String> terrain, Optional<String> correction, Optional<GeoidLevel> level) {}

    /** The same for one date of a time-variable model. */
    ModelRequest at(Instant date) {
        return new ModelRequest(
                model,
                degree,
                gm,
                radius,
                modelTideSystem,
                Optional.of(date),
                tideSystem,
                kind,
                changes,
                geoid,
                series,
                List.of());
    }

    /** Whether there are many dates, for {@link ModelSeries} to read. */
    public boolean isSeries() {
        return series.isPresent() || !epochs.isEmpty();
    }

    public static Builder of(String model) {
        return new Builder(Optional.of(model));
    }

    /** EGM96 to degree 36. */
    public static Builder bundled() {
        return new Builder(Optional.empty());
    }

    /** Collects a request; see the record for units. */
    public static final class Builder {
        private final Optional<String> model;
        private DegreeLimit degree = DegreeLimit.NONE;
        private OptionalDouble gm = OptionalDouble.empty();
        private OptionalDouble radius = OptionalDouble.empty();
        private Optional<TideSystem> modelTideSystem = Optional.empty();
        private Optional<Instant> epoch = Optional.empty();
        private Optional<TideSystem> tideSystem = Optional.empty();
        private Optional<String> minus = Optional.empty();
        private OptionalDouble gaussian = OptionalDouble.empty();
        private Optional<String> terrain = Optional.empty();
        private Optional<ModelKind> kind = Optional.empty();
        private List<String> replace = List.of();
        private Optional<Instant> minusEpoch = Optional.empty();
        private Optional<String> minusTrend = Optional.empty();
        private Optional<Destriping> destripe = Optional.empty();
        private Optional<String> correction = Optional.empty();
        private Optional<GeoidLevel> level = Optional.empty();
        private Optional<String> series = Optional.empty();
        private List<Instant> epochs = List.of();

        private Builder(Optional<String> model) {
            this.model = model;
        }

        /** Exactly this degree, which the model must have. */
        public Builder degree(int value) {
            degree = new DegreeLimit(value, true);
            return this;
        }

        /** A ceiling for when no exact degree is asked for. */
        public Builder degreeAtMost(int value) {
            degree = degree.exact() ? degree : new DegreeLimit(value, false);
            return this;
        }

        Builder gm(double value) {
            gm = positive("--model-gm", value);
            return this;
        }

        Builder radius(double value) {
            radius = positive("--model-radius", value);
            return this;
        }

        Builder modelTideSystem(TideSystem value) {
            modelTideSystem = known("--model-tide-system", value);
            return this;
        }

        public Builder epoch(Instant value) {
            epoch = Optional.of(value);
            return this;
        }

        public Builder tideSystem(TideSystem value) {
            tideSystem = known("--tide-system", value);
            return this;
        }

        Builder minus(String value) {
            minus = Optional.of(value);
            return this;
        }

        Builder gaussian(double value) {
            gaussian = positive("--gaussian", value);
            return this;
        }

        Builder terrain(String value) {
            terrain = Optional.of(value);
            return this;
        }

        Builder kind(ModelKind value) {
            kind = Optional.of(value);
            return this;
        }

        Builder replace(List<String> value) {
            replace = List.copyOf(value);
            return this;
        }

        Builder minusEpoch(Instant value) {
            minusEpoch = Optional.of(value);
            return this;
        }

        Builder minusTrend(String value) {
            minusTrend = Optional.of(value);
            return this;
        }

        Builder destripe(Destriping value) {
            destripe = Optional.of(value);
            return this;
        }

        Builder geoidCorrection(String value) {
            correction = Optional.of(value);
            return this;
        }

        Builder geoidLevel(GeoidLevel value) {
            level = Optional.of(value);
            return this;
        }

        Builder series(String value) {
            series = Optional.of(value);
            return this;
        }

        Builder epochs(List<Instant> value) {
            epochs = List.copyOf(value);
            return this;
        }

        public ModelRequest build() {
            return new ModelRequest(
                    model,
                    degree,
                    gm,
                    radius,
                    modelTideSystem,
                    epoch,
                    tideSystem,
                    kind,
                    new Changes(replace, minus, minusEpoch, minusTrend, destripe, gaussian),
                    new GeoidChoice(terrain, correction, level),
                    series,
                    epochs);
        }

        private static OptionalDouble positive(String option, double value) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw Refusal.BAD_VALUE.of("%s must be above zero, but is %s", option, value);
            }
            return OptionalDouble.of(value);
        }

        private static Optional<TideSystem> known(String option, TideSystem value) {
            if (value == TideSystem.UNKNOWN) {
                throw Refusal.BAD_VALUE.of("%s must be tide-free, zero-tide or mean-tide", option);
            }
            return Optional.of(value);
        }
    }
}
