package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.OrbitSummary.Lighting;
import org.tesseral.orbit.OrbitSummary.Nodes;
import org.tesseral.orbit.OrbitSummary.Outcome;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Names;

/** The columns of an orbits result, each with the way to its value. */
public final class OrbitColumns {
    static final Column ORBIT_ID = Column.of("orbit_id", ColumnType.LONG, "");
    static final Column TIME = Column.of("time", ColumnType.TIMESTAMP, "UTC");

    /** What follows the orbit's number and the time in {@code states}. */
    public static final List<Measure<OrbitSample>> SAMPLE_FIELDS = List.of(
            new Measure<>("elapsed", "s", OrbitSample::elapsed),
            new Measure<>("x", "m", sample -> sample.state().x()),
            new Measure<>("y", "m", sample -> sample.state().y()),
            new Measure<>("z", "m", sample -> sample.state().z()),
            new Measure<>("vx", "m/s", sample -> sample.state().vx()),
            new Measure<>("vy", "m/s", sample -> sample.state().vy()),
            new Measure<>("vz", "m/s", sample -> sample.state().vz()),
            new Measure<>("lat", "degree", OrbitSample::lat),
            new Measure<>("lon", "degree", OrbitSample::lon),
            new Measure<>("height", "m", OrbitSample::height));

    private static final List<Measure<Elements>> ELEMENTS = List.of(
            new Measure<>("a", "m", Elements::a),
            new Measure<>("e", "", Elements::e),
            new Measure<>("i", "degree", Elements::i),
            new Measure<>("raan", "degree", Elements::raan),
            new Measure<>("argp", "degree", Elements::argp),
            new Measure<>("true_anomaly", "degree", Elements::trueAnomaly),
            new Measure<>("mean_anomaly", "degree", Elements::meanAnomaly));

    /** What follows the orbit's number in {@code summary}. */
    public static final List<Field> SUMMARY_FIELDS = summaryFields();

    public static final TableSchema STATES = states();
    public static final TableSchema SUMMARY = summary();

    /** A number that every {@code T} has. */
    public record Measure<T>(String name, String unit, ToDoubleFunction<T> value) {}

    /** A summary column. Its value is a String, an Instant, a Long or a finite Double, as the column's type says. */
    public record Field(Column column, Function<OrbitSummary, Optional<?>> value) {}

    private OrbitColumns() {}

    private static TableSchema states() {
        List<Column> columns = new ArrayList<>(List.of(ORBIT_ID, TIME));
        SAMPLE_FIELDS.forEach(field -> columns.add(Column.of(field.name(), ColumnType.DOUBLE, field.unit())));
        return new TableSchema("states", columns);
    }

    private static TableSchema summary() {
        List<Column> columns = new ArrayList<>(List.of(ORBIT_ID));
        SUMMARY_FIELDS.forEach(field -> columns.add(field.column()));
        return new TableSchema("summary", columns);
    }

    private static List<Field> summaryFields() {
        Function<OrbitSummary, Optional<OrbitSample>> last =
                orbit -> orbit.outcome().map(Outcome::last);
        Function<OrbitSummary, Optional<Nodes>> nodes = orbit -> orbit.outcome().flatMap(Outcome::nodes);
        Function<OrbitSummary, Optional<Lighting>> lighting =
                orbit -> orbit.outcome().flatMap(Outcome::lighting);
        List<Field> fields = new ArrayList<>();
        fields.add(text("name", OrbitSummary::name));
        fields.add(text("status", orbit -> Names.of(orbit.status())));
        fields.add(text("message", OrbitSummary::message));
        fields.add(new Field(Column.of("epoch", ColumnType.TIMESTAMP, "UTC"), orbit -> Optional.of(orbit.epoch())));
        ELEMENTS.forEach(m -> fields.add(number(m.name(), m.unit(), OrbitSummary::initial, m.value())));
        fields.add(
                number("mass", "kg", Optional::of, orbit -> orbit.spacecraft().mass()));
        fields.add(
                number("area", "m2", Optional::of, orbit -> orbit.spacecraft().area()));
        fields.add(number("cd", "", Optional::of, orbit -> orbit.spacecraft().cd()));
        fields.add(number("cr", "", Optional::of, orbit -> orbit.spacecraft().cr()));
        fields.add(new Field(
                Column.optional("time", ColumnType.TIMESTAMP, "UTC"),
                orbit -> last.apply(orbit).map(OrbitSample::time)));
        SAMPLE_FIELDS.forEach(m -> fields.add(number(m.name(), m.unit(), last, m.value())));
        ELEMENTS.forEach(m -> fields.add(
                number("final_" + m.name(), m.unit(), orbit -> orbit.outcome().map(Outcome::elements), m.value())));
        fields.add(number("min_height", "m", OrbitSummary::outcome, Outcome::minHeight));
        fields.add(number("max_height", "m", OrbitSummary::outcome, Outcome::maxHeight));
        fields.add(number("node_drift", "degree/day", nodes, Nodes::nodeDrift));
        fields.add(ifKnown("perigee_drift", "degree/day", nodes, Nodes::perigeeDrift));
        fields.add(number("nodal_period", "s", nodes, Nodes::period));
        fields.add(ifKnown("jacobi_drift", "", OrbitSummary::outcome, Outcome::jacobiDrift));
        fields.add(number(
                "time_to_reentry",
                "s",
                orbit -> last.apply(orbit).filter(sample -> orbit.status() == OrbitSummary.Status.IMPACTED),
                OrbitSample::elapsed));
        fields.add(number("shadow_fraction", "", lighting, Lighting::shadowFraction));
        fields.add(number("longest_eclipse", "s", lighting, Lighting::longestEclipse));
        fields.add(ifKnown("ltan", "h", lighting, Lighting::initialNodeTime));
        fields.add(ifKnown("final_ltan", "h", lighting, Lighting::finalNodeTime));
        fields.add(new Field(
                Column.optional("evaluations", ColumnType.LONG, ""),
                orbit -> orbit.outcome().map(Outcome::evaluations)));
        return List.copyOf(fields);
    }

    private static Field text(String name, Function<OrbitSummary, String> value) {
        return new Field(Column.of(name, ColumnType.STRING, ""), orbit -> Optional.of(value.apply(orbit)));
    }

    /** Null where the part is missing, or has no such number, as a parabola has no semi-major axis. */
    private static <T> Field number(
            String name, String unit, Function<OrbitSummary, Optional<T>> part, ToDoubleFunction<T> value) {
        return new Field(
                Column.optional(name, ColumnType.DOUBLE, unit),
                orbit -> part.apply(orbit).map(value::applyAsDouble).filter(Double::isFinite));
    }

    private static <T> Field ifKnown(
            String name, String unit, Function<OrbitSummary, Optional<T>> part, Function<T, OptionalDouble> value) {
        return number(
                name,
                unit,
                orbit -> part.apply(orbit).map(value).filter(OptionalDouble::isPresent),
                OptionalDouble::getAsDouble);
    }
}
