package org.tesseral;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobRequest;
import org.tesseral.engine.JobType;
import org.tesseral.engine.JobTypes;
import org.tesseral.engine.LocalRun;
import org.tesseral.engine.UnusedOptions;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.Quantity;
import org.tesseral.field.points.PointField;
import org.tesseral.input.models.ModelProvider;
import org.tesseral.job.points.PointOptions;
import org.tesseral.options.Caller;
import org.tesseral.options.Options;
import org.tesseral.text.Note;

/** Some quantities of a model, ready to be evaluated anywhere. The defaults are those of {@code grid} and {@code points}. */
public final class Field extends JobRequest implements Serializable {
    private static final long serialVersionUID = 2L;
    private static final Options OPTIONS = Options.of(Stream.of(JobTypes.GRID, JobTypes.POINTS)
            .flatMap(type -> type.allOptionGroups().stream())
            .toList());

    private final Model model;
    private final TreeMap<String, String> given;
    private final transient Options options;

    /** Made at first use, since one option may make sense only with a later one. */
    private transient @Nullable PointField points;

    private Field(Model model, Options options) {
        this.model = model;
        this.options = options;
        given = new TreeMap<>(options.texts());
    }

    /** The quantities are names or groups, such as {@code geoid} or {@code tensor}; none stands for {@code standard}. */
    public static Field of(Model model, String... quantities) {
        Field field = new Field(model, OPTIONS);
        return (quantities.length == 0 ? field : field.with("quantities", String.join(",", quantities))).checked();
    }

    /** With any option of {@code grid} or {@code points}, named without its dashes. One for the model loads it again. */
    public Field with(String name, String value) {
        return Model.takes(name)
                ? new Field(model.with(name, value), options)
                : new Field(model, Caller.JAVA.call(() -> options.with(name, value)));
    }

    /** With T taken from {@code wgs84}, {@code grs80}, {@code point-mass}, {@code oblate} or {@code none}. */
    public Field withReference(String name) {
        return with("reference", name).checked();
    }

    /** With geocentric latitudes, and heights above a sphere of this radius in metres. */
    public Field withSphere(double radius) {
        return with("surface", "sphere").with("radius", Double.toString(radius)).checked();
    }

    /** With the degrees below this one left out of T. */
    public Field withMinDegree(int degree) {
        return with("min-degree", Integer.toString(degree)).checked();
    }

    /** The names of the quantities, with groups spelled out, in the order of the values. */
    public List<String> quantities() {
        return pointField().spec().quantities().stream().map(Quantity::column).toList();
    }

    /** What the commands would print about these values, such as what the geoid leaves out. */
    public List<String> notes() {
        List<Note> unused = UnusedOptions.of(pointField().spec(), optionsFor(JobTypes.POINTS));
        return Stream.of(model.notes(), Caller.JAVA.render(pointField().notes()), Caller.JAVA.render(unused))
                .flatMap(List::stream)
                .toList();
    }

    /** The quantities at one point. Angles are in degrees; the height is in metres, as the option "heights" says. */
    public double[] at(double lat, double lon, double height) {
        return Arrays.stream(at(new double[] {lat}, new double[] {lon}, new double[] {height}))
                .mapToDouble(values -> values[0])
                .toArray();
    }

    /**
     * The values at many points, indexed by quantity and then by point. A thousand points a call sum at full speed, and
     * more are interpolated where that is cheaper, so give all at once. A value is NaN only where it needs a height that
     * the terrain's raster does not have.
     */
    public double[][] at(double[] lat, double[] lon, double[] height) {
        PointField field = pointField();
        model.requireOneDate();
        return Caller.JAVA.call(() -> field.evaluate(lat, lon, height));
    }

    /** Runs the {@code grid} job on all cores, without Spark. */
    public Result grid() {
        return run(JobTypes.GRID);
    }

    /** Runs the {@code points} job, on the table that the option {@code input} names. */
    public Result points() {
        return run(JobTypes.POINTS);
    }

    @Override
    protected Options optionsFor(JobType type) {
        return type.options().withValuesOf(model.options()).withValuesOf(options);
    }

    @Override
    protected ModelProvider models() {
        return request -> model.loaded();
    }

    private Result run(JobType type) {
        Options chosen = optionsFor(type);
        return new Result(Caller.JAVA.call(() -> LocalRun.of(type, chosen, () -> type.prepare(chosen, models()))));
    }

    private synchronized PointField pointField() {
        if (points == null) {
            points = Caller.JAVA.call(() -> PointOptions.field(optionsFor(JobTypes.POINTS), model.sample()));
        }
        return points;
    }

    private Field checked() {
        return Caller.JAVA.call(() -> {
            FieldOptions.checkSoFar(optionsFor(JobTypes.POINTS), model.sample());
            return this;
        });
    }

    private Object readResolve() {
        return new Field(model, OPTIONS.withAll(given));
    }
}
