package org.tesseral;

import java.io.Serializable;
import java.time.Instant;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.LocalRun;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.input.models.ModelSeries;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.text.Refusal;

/** A body's gravity field as spherical-harmonic coefficients. */
public final class Model implements Serializable {
    private static final long serialVersionUID = 1L;

    private static final Options OPTIONS =
            Options.of(List.of(ModelOptions.GROUP, ModelOptions.CHANGES, ModelOptions.DATES));

    private final TreeMap<String, String> given;

    /** Of a series, one date's. It is read at first use, since one option may make sense only with a later one. */
    private @Nullable GravityModel sample;

    private Model(Options options) {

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
        return sample().name();
    }

    public int degree() {
        return sample().degree();
    }

    /** The gravitational parameter, in m³/s². */
    public double gm() {
        return sample().gm();
    }

    /** The reference radius, in metres. */
    public double radius() {
        return sample().radius();
    }

    /** What the commands would print about this model, such as that its tide system is not stated. */
    public List<String> notes() {
        return Caller.JAVA.render(sample().notes());
    }

    /** Runs the {@code spectrum} job: a row for each degree. */
    public Result spectrum() {
        JobType type = JobTypes.SPECTRUM;
        requireOneDate();
        Options chosen = type.options().withValuesOf(options());
        return new Result(Caller.JAVA.call(
                () -> LocalRun.of(type, chosen, () -> type.prepare(chosen, ModelProvider.FILES))));
    }

    @Override
    public String toString() {
        return name() + " to degree " + degree();
    }

    /** The one model, for what takes no series. */
    GravityModel loaded() {
        requireOneDate();
        return sample();
    }

    synchronized GravityModel sample() {
        if (sample == null) {
            sample = Caller.JAVA.call(() -> {
                ModelRequest request = ModelRequest.of(options());
                return request.isSeries() ? ModelSeries.open(request).sample() : ModelLoader.load(request);
            });
        }
        return sample;
    }

    void requireOneDate() {
        if (ModelOptions.DATES.options().stream().anyMatch(option -> given.containsKey(option.name()))) {
            throw Refusal.CONFLICT.of("this model is a series of many dates; Field's grid() and points() take those");
        }
    }

    /** An executor may have no access to the files. */
    private Object writeReplace() {
        sample();
        return this;
    }

    /** What it was loaded with. */
    Options options() {
        return OPTIONS.withAll(given);
    }

    /** Whether an option of a field is its model's. */
    static boolean takes(String option) {
        return OPTIONS.named(option).isPresent();
    }

    /** The same with one more option, to be loaded again. */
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
            Model model = new Model(options);
            model.sample();
            return model;
        }
    }
}
