package org.tesseral;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.PointSynthesis;
import org.tesseral.field.PointWorker;
import org.tesseral.field.Quantity;
import org.tesseral.field.Reference;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Spelling;

/** Some quantities of a model, ready to be evaluated anywhere. The defaults are those of the {@code points} command. */
public final class Field implements Serializable {
    private static final long serialVersionUID = 1L;

    /** What the user chose; null leaves a choice to the model's body. */
    private record Choices(
            List<String> quantities,
            @Nullable Reference reference,
            @Nullable Double sphere,
            int minDegree) implements Serializable {}

    final Model model;
    final transient FieldSpec spec;

    private final Choices choices;
    private final transient PointSynthesis synthesis;

    /** Workers own large tables, so each is kept for the next call. */
    private final transient Queue<PointWorker> idle = new ConcurrentLinkedQueue<>();

    private Field(Model model, Choices choices) {
        this.model = model;
        this.choices = choices;
        spec = FieldSpec.builder()
                .quantities(choices.quantities())
                .reference(choices.reference())
                .radius(choices.sphere())
                .minDegree(choices.minDegree())
                .build(model.loaded);
        synthesis = new PointSynthesis(model.loaded, spec);
    }

    /** The quantities are names or groups, such as {@code geoid} or {@code tensor}; none stands for {@code standard}. */
    public static Field of(Model model, String... quantities) {
        return new Field(
                model, new Choices(quantities.length == 0 ? List.of("standard") : List.of(quantities), null, null, 0));
    }

    /** With T taken from {@code wgs84}, {@code grs80}, {@code point-mass}, {@code oblate} or {@code none}. */
    public Field withReference(String name) {
        Reference reference = Spelling.choice("reference", name, Reference.values());
        return new Field(model, new Choices(choices.quantities(), reference, choices.sphere(), choices.minDegree()));
    }

    /** With geocentric latitudes, and heights above a sphere of this radius in metres. */
    public Field withSphere(double radius) {
        return new Field(model, new Choices(choices.quantities(), choices.reference(), radius, choices.minDegree()));
    }

    /** With the degrees below this one left out of T. */
    public Field withMinDegree(int degree) {
        return new Field(model, new Choices(choices.quantities(), choices.reference(), choices.sphere(), degree));
    }

    /** The names of the quantities, with groups spelled out, in the order of the values. */
    public List<String> quantities() {
        return spec.quantities().stream().map(Quantity::column).toList();
    }

    /** What the commands would print about these values, such as what the geoid leaves out. */
    public List<String> notes() {
        return Stream.concat(model.notes().stream(), spec.notes().stream()).toList();
    }

    /** The quantities at one point. The angles are in degrees and the height is in metres. */
    public double[] at(double lat, double lon, double height) {
        return Arrays.stream(at(new double[] {lat}, new double[] {lon}, new double[] {height}))
                .mapToDouble(values -> values[0])
                .toArray();
    }

    /** The values at many points, indexed by quantity and then by point. A thousand points a call reach full speed. */
    public double[][] at(double[] lat, double[] lon, double[] height) {
        PointWorker waiting = idle.poll();
        PointWorker worker = waiting != null ? waiting : synthesis.worker(Kernel.best());
        double[][] values = worker.evaluate(lat, lon, height);
        idle.add(worker);
        return values;
    }

    private Object readResolve() {
        return new Field(model, choices);
    }
}
