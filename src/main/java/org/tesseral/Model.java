package org.tesseral;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;

/** A body's gravity field as spherical-harmonic coefficients. */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final Options OPTIONS = Options.of(List.of(ModelOptions.GROUP, ModelOptions.CHANGES));

    private final GravityModel loaded;
    private final TreeMap<String, String> given;

    private Model(Options options) {
        loaded = Caller.JAVA.call(
                () -> ModelLoader.load(ModelOptions.request(options).build()));
        given = new TreeMap<>(options.texts());
    }

    /** EGM96 to degree 36, which comes with Tesseral. */
    public static Model bundled() {
        return loader().load();
    }

    /** Loads all of what {@code --model} takes: a path or Hadoop URI, a published name, or {@code synthetic:N}. */
    public static Model load(String source) {
        return loader(source).load();
    }

    /** For a model that is to be cut short or converted, or that needs a date or its constants. */
    public static Loader loader(String source) {
        return loader().with(ModelOptions.MODEL.name(), source);
    }

    /** The same for the bundled model, unless the option {@code model} names another. */
    public static Loader loader() {
        return new Loader();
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
        return Caller.JAVA.reword(loaded.notes());
    }

    @Override
    public String toString() {
        return name() + " to degree " + degree();
    }

    GravityModel loaded() {
        return loaded;
    }

    /** What it was loaded with. */
    Options options() {
        return OPTIONS.withAll(given);
    }

    static boolean takes(String option) {
        return OPTIONS.named(option).isPresent();
    }

    /** Loads it again with one more option. */
    Model with(String name, String value) {
        return new Model(Caller.JAVA.call(() -> options().with(name, value)));
    }

    /** Collects the options for loading a model. Unlike the rest of the library it is mutable. */
    public static final class Loader {
        private Options options = OPTIONS;

        private Loader() {}

        /** With any of the commands' options for a model, named without its dashes. */
        public Loader with(String name, String value) {
            options = Caller.JAVA.call(() -> options.with(name, value));
            return this;
        }

        /** The highest degree to keep, which the model must have. */
        public Loader degree(int degree) {
            return with("degree", Integer.toString(degree));
        }

        /** The date at which a time-variable model is evaluated. */
        public Loader epoch(Instant epoch) {
            return with("epoch", epoch.toString());
        }

        /** GM in m³/s² and the reference radius in metres, for a table without a header. */
        public Loader constants(double gm, double radius) {
            return with("model-gm", Double.toString(gm)).with("model-radius", Double.toString(radius));
        }

        /** Converts to {@code tide-free}, {@code zero-tide} or {@code mean-tide}. */
        public Loader tideSystem(String name) {
            return with("tide-system", name);
        }

        public Model load() {
            return new Model(options);
        }
    }
}
