package org.tesseral;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;
import org.tesseral.model.Spelling;
import org.tesseral.model.TideSystem;

/** A body's gravity field as spherical-harmonic coefficients. */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1L;

    final GravityModel loaded;

    private Model(GravityModel loaded) {
        this.loaded = loaded;
    }

    /** EGM96 to degree 36, which comes with Tesseral. */
    public static Model bundled() {
        return new Model(ModelLoader.load(ModelRequest.bundled().build()));
    }

    /** Loads all of what {@code --model} takes: a path or Hadoop URI, a published name, or {@code synthetic:N}. */
    public static Model load(String source) {
        return loader(source).load();
    }

    /** For a model that is to be cut short or converted, or that needs a date or its constants. */
    public static Loader loader(String source) {
        return new Loader(source);
    }

    public String name() {
        return loaded.name();
    }

    public int degree() {
        return loaded.degree();
    }

    /** The gravitational parameter, in m³/s². */
    public double gm() {
        return loaded.gm();
    }

    /** The reference radius, in metres. */
    public double radius() {
        return loaded.radius();
    }

    /** What the commands would print about this model, such as that its tide system is not stated. */
    public List<String> notes() {
        return loaded.notes();
    }

    @Override
    public String toString() {
        return name() + " to degree " + degree();
    }

    /** Collects the options for loading a model. Unlike the rest of the library it is mutable. */
    public static final class Loader {
        private final ModelRequest.Builder request;

        private Loader(String source) {
            request = ModelRequest.of(source);
        }

        /** The highest degree to keep, which the model must have. */
        public Loader degree(int degree) {
            request.degree(degree);
            return this;
        }

        /** The date at which a time-variable model is evaluated. */
        public Loader epoch(Instant epoch) {
            request.epoch(epoch);
            return this;
        }

        /** GM in m³/s² and the reference radius in metres, for a table without a header. */
        public Loader constants(double gm, double radius) {
            request.gm(gm).radius(radius);
            return this;
        }

        /** Converts to {@code tide-free}, {@code zero-tide} or {@code mean-tide}. */
        public Loader tideSystem(String name) {
            TideSystem[] known = {TideSystem.TIDE_FREE, TideSystem.ZERO_TIDE, TideSystem.MEAN_TIDE};
            request.tideSystem(Spelling.choice("tide system", name, known));
            return this;
        }

        public Model load() {
            return new Model(ModelLoader.load(request.build()));
        }
    }
}
