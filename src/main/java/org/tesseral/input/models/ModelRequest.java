package org.tesseral.input.models;

import java.time.Instant;
import java.util.Optional;
import java.util.OptionalDouble;
import org.tesseral.model.TideSystem;
import org.tesseral.text.BadInputException;

/**
 * Which model to load, and what to do to it.
 *
 * @param model a file, a published model's name or {@code synthetic:N}; empty for the bundled model
 * @param gm m³/s², for a file that does not state it
 * @param radius metres, for a file that does not state it
 * @param modelTideSystem the system that the file is in, if it does not say
 * @param epoch when a time-variable model is evaluated
 * @param tideSystem the system to convert to
 * @param minus a model to subtract
 * @param gaussian the distance in metres at which a Gaussian filter's weight is a half
 * @param terrain a file of heights as spherical harmonics, for the geoid
 */
public record ModelRequest(
        Optional<String> model,
        DegreeLimit degree,
        OptionalDouble gm,
        OptionalDouble radius,
        Optional<TideSystem> modelTideSystem,
        Optional<Instant> epoch,
        Optional<TideSystem> tideSystem,
        Optional<String> minus,
        OptionalDouble gaussian,
        Optional<String> terrain) {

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

        public Builder gm(double value) {
            gm = positive("--model-gm", value);
            return this;
        }

        public Builder radius(double value) {
            radius = positive("--model-radius", value);
            return this;
        }

        public Builder modelTideSystem(TideSystem value) {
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

        public Builder minus(String value) {
            minus = Optional.of(value);
            return this;
        }

        public Builder gaussian(double value) {
            gaussian = positive("--gaussian", value);
            return this;
        }

        public Builder terrain(String value) {
            terrain = Optional.of(value);
            return this;
        }

        public ModelRequest build() {
            return new ModelRequest(
                    model, degree, gm, radius, modelTideSystem, epoch, tideSystem, minus, gaussian, terrain);
        }

        private static OptionalDouble positive(String option, double value) {
            if (!(value > 0 && Double.isFinite(value))) {
                throw new BadInputException(option + " must be above zero, but is " + value);
            }
            return OptionalDouble.of(value);
        }

        private static Optional<TideSystem> known(String option, TideSystem value) {
            if (value == TideSystem.UNKNOWN) {
                throw new BadInputException(option + " must be tide-free, zero-tide or mean-tide");
            }
            return Optional.of(value);
        }
    }
}
