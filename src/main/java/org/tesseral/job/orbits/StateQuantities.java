package org.tesseral.job.orbits;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.Places;
import org.tesseral.field.Quantity;
import org.tesseral.field.points.PointField;
import org.tesseral.model.Body;
import org.tesseral.model.GravityModel;
import org.tesseral.options.Option;
import org.tesseral.options.Options;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.frames.Rotation;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.BadInputException;
import org.tesseral.text.CommaList;
import org.tesseral.text.Refusal;

/** The columns that {@code --quantities} adds to {@code states}: the elements, and the field at the spacecraft. */
record StateQuantities(boolean elements, @Nullable PointField field) implements Serializable {
    private static final String ELEMENTS = "elements";
    private static final String NONE = "none";

    static final Option<List<String>> OPTION = Option.of(
                    "quantities",
                    "NAMES",
                    "More columns of the states: elements, or any of the field's at the spacecraft, such as tensor.",
                    StateQuantities::names)
            .withDefault(NONE)
            .withChoices(Stream.concat(Stream.of(ELEMENTS), Quantity.names().stream())
                    .toList());

    private static List<String> names(String text) {
        return CommaList.names(text.replaceAll("\\s", ",")).stream()
                .filter(name -> !name.equals(NONE))
                .flatMap(name -> name.equals(ELEMENTS) ? Stream.of(name) : FieldOptions.QUANTITIES.parse(name).stream())
                .distinct()
                .toList();
    }

    static StateQuantities of(Options options, Propagator propagator) {
        List<String> names = options.get(OPTION);
        if (!names.isEmpty() && propagator.settings().span().sample() == null) {
            throw Refusal.CONFLICT.of(
                    "{--quantities} adds columns to the states, and {--sample} none stores none; leave one of them out");
        }
        List<String> ofField =
                names.stream().filter(name -> !name.equals(ELEMENTS)).toList();
        GravityModel model = propagator.model();
        Double rate = model.body() != Body.EARTH && propagator.rotation() instanceof Rotation.Uniform turn
                ? turn.rate()
                : null;
        return new StateQuantities(names.contains(ELEMENTS), ofField.isEmpty() ? null : fieldOf(ofField, rate, model));
    }

    private static PointField fieldOf(List<String> names, @Nullable Double rate, GravityModel model) {
        Options options = FieldOptions.DEFAULTS.with(FieldOptions.QUANTITIES, String.join(",", names));
        Options turning = rate == null ? options : options.with(FieldOptions.ROTATION_RATE, rate.toString());
        return new PointField(model, FieldOptions.spec(turning, model));
    }

    List<Column> columns() {
        List<Column> columns = new ArrayList<>();
        if (elements) {
            OrbitColumns.ELEMENTS.forEach(m -> columns.add(Column.optional(m.name(), ColumnType.DOUBLE, m.unit())));
        }
        if (field != null) {
            field.spec()
                    .columns(ColumnType.DOUBLE)
                    .forEach(column -> columns.add(Column.optional(column.name(), column.type(), column.unit())));
        }
        return columns;
    }

    /** The values by column and sample, for a run of one orbit's samples in this frame; NaN stands for a null. */
    List<double[]> values(List<OrbitSample> samples, Axes frame, double gm) {
        List<double[]> columns = new ArrayList<>();
        if (elements) {
            List<Elements> osculating =
                    samples.stream().map(sample -> elements(sample, frame, gm)).toList();
            OrbitColumns.ELEMENTS.forEach(
                    m -> columns.add(osculating.stream().mapToDouble(m.value()).toArray()));
        }
        if (field != null) {
            columns.addAll(fieldAt(field, samples));
        }
        return columns;
    }

    private static Elements elements(OrbitSample sample, Axes frame, double gm) {
        double[] state = sample.state().toArray();
        frame.toInertial(sample.elapsed(), state, /* velocityIsRelative= */ true);
        return frame.elements(sample.elapsed(), state, gm);
    }

    private static List<double[]> fieldAt(PointField field, List<OrbitSample> samples) {
        int[] valid = IntStream.range(0, samples.size())
                .filter(i -> reaches(field, samples.get(i)))
                .toArray();
        Function<ToDoubleFunction<OrbitSample>, double[]> column = value ->
                Arrays.stream(valid).mapToObj(samples::get).mapToDouble(value).toArray();
        double[][] found = valid.length == 0
                ? new double[field.spec().columns(ColumnType.DOUBLE).size()][0]
                : field.evaluate(
                        column.apply(OrbitSample::lat),
                        column.apply(OrbitSample::lon),
                        column.apply(OrbitSample::height));
        return Arrays.stream(found)
                .map(values -> Places.spread(values, valid, samples.size()))
                .toList();
    }

    private static boolean reaches(PointField field, OrbitSample sample) {
        try {
            field.synthesis().check(sample.lat(), sample.lon(), sample.height());
            return true;
        } catch (BadInputException beyondItsHeights) {
            return false;
        }
    }
}
