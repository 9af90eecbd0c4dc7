package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.OrbitSummary.Outcome;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.events.SummaryColumn;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Names;

/** The columns of an orbits result, each with the way to its value. */
final class OrbitColumns {
    static final Column ORBIT_ID = Column.of(StoredNames.ORBIT_ID, ColumnType.LONG, "");
    static final Column TIME = Column.of("time", ColumnType.TIMESTAMP, "UTC");

    /** What follows the orbit's number and the time in {@code states}. */
    static final List<Measure<OrbitSample>> SAMPLE_FIELDS = List.of(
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

    static final List<Measure<Elements>> ELEMENTS = List.of(
            new Measure<>("a", "m", Elements::a),
            new Measure<>("e", "", Elements::e),
            new Measure<>("i", "degree", Elements::i),
            new Measure<>("raan", "degree", Elements::raan),
            new Measure<>("argp", "degree", Elements::argp),
            new Measure<>("true_anomaly", "degree", Elements::trueAnomaly),
            new Measure<>("mean_anomaly", "degree", Elements::meanAnomaly));

    /** What follows the orbit's number in {@code summary}. */
    static final List<SummaryColumn<OrbitSummary>> SUMMARY_FIELDS = summaryFields();

    static final TableSchema STATES = states();

    /** A number that every {@code T} has. */
    record Measure<T>(String name, String unit, ToDoubleFunction<T> value) {}

    private OrbitColumns() {}

    static TableSchema states(StateQuantities quantities) {
        return new TableSchema(
                STATES.name(),
                Stream.concat(STATES.columns().stream(), quantities.columns().stream())
                        .toList());
    }

    /** A detector's table as it is stored. */
    static TableSchema numbered(TableSchema table) {
        return new TableSchema(
                table.name(),
                Stream.concat(Stream.of(ORBIT_ID), table.columns().stream()).toList());
    }

    private static TableSchema states() {
        List<Column> columns = new ArrayList<>(List.of(ORBIT_ID, TIME));
        SAMPLE_FIELDS.forEach(field -> columns.add(Column.of(field.name(), ColumnType.DOUBLE, field.unit())));
        return new TableSchema(StoredNames.STATES, columns);
    }

    static TableSchema summary(List<DetectorModel> detectors, OrbitLabels labels) {
        List<Column> columns = new ArrayList<>(List.of(ORBIT_ID));
        SUMMARY_FIELDS.forEach(field -> columns.add(field.column()));
        columns.add(VerifiedOrbits.COLUMN);
        detectors.forEach(detector -> detector.summaryColumns().forEach(field -> columns.add(field.column())));
        columns.addAll(labels.columns());
        return new TableSchema(StoredNames.SUMMARY, columns);
    }

    private static List<SummaryColumn<OrbitSummary>> summaryFields() {
        Function<OrbitSummary, Optional<OrbitSample>> last =
                orbit -> orbit.outcome().map(Outcome::last);
        Function<OrbitSummary, Optional<Nodes>> nodes = orbit -> orbit.outcome().flatMap(Outcome::nodes);
        Function<OrbitSummary, Optional<Lighting>> lighting =
                orbit -> orbit.outcome().flatMap(Outcome::lighting);
        List<SummaryColumn<OrbitSummary>> fields = new ArrayList<>();
        fields.add(text(StoredNames.NAME, OrbitSummary::name));
        fields.add(text(StoredNames.STATUS, orbit -> Names.of(orbit.status())));
        fields.add(text(StoredNames.MESSAGE, OrbitSummary::message));
        fields.add(new SummaryColumn<>(
                Column.of(StoredNames.EPOCH, ColumnType.TIMESTAMP, "UTC"), orbit -> Optional.of(orbit.epoch())));
        ELEMENTS.forEach(m -> fields.add(number(m.name(), m.unit(), OrbitSummary::initial, m.value())));
        fields.add(
                number("mass", "kg", Optional::of, orbit -> orbit.spacecraft().mass()));
        fields.add(
                number("area", "m2", Optional::of, orbit -> orbit.spacecraft().area()));
        fields.add(number("cd", "", Optional::of, orbit -> orbit.spacecraft().cd()));
        fields.add(number("cr", "", Optional::of, orbit -> orbit.spacecraft().cr()));
        fields.add(new SummaryColumn<>(
                Column.optional("time", ColumnType.TIMESTAMP, "UTC"),
                orbit -> last.apply(orbit).map(OrbitSample::time)));
        SAMPLE_FIELDS.forEach(m -> fields.add(number(m.name(), m.unit(), last, m.value())));
        ELEMENTS.forEach(m -> fields.add(
                number("final_" + m.name(), m.unit(), orbit -> orbit.outcome().map(Outcome::elements), m.value())));
        fields.add(number("min_height", "m", OrbitSummary::outcome, Outcome::minHeight));
        fields.add(number("max_height", "m", OrbitSummary::outcome, Outcome::maxHeight));
        Nodes.COLUMNS.forEach(column -> fields.add(column.within(nodes)));
        fields.add(ifKnown("jacobi_drift", "", OrbitSummary::outcome, Outcome::jacobiDrift));
        fields.add(number(
                "time_to_reentry",
                "s",
                orbit -> last.apply(orbit).filter(sample -> orbit.status() == OrbitSummary.Status.IMPACTED),
                OrbitSample::elapsed));
        Lighting.COLUMNS.forEach(column -> fields.add(column.within(lighting)));
        fields.add(new SummaryColumn<>(
                Column.optional("evaluations", ColumnType.LONG, ""),
                orbit -> orbit.outcome().map(Outcome::evaluations)));
        return List.copyOf(fields);
    }

    private static SummaryColumn<OrbitSummary> text(String name, Function<OrbitSummary, String> value) {
        return new SummaryColumn<>(Column.of(name, ColumnType.STRING, ""), orbit -> Optional.of(value.apply(orbit)));
    }

    /** Null where the part is missing, or has no such number, as a parabola has no semi-major axis. */
    private static <T> SummaryColumn<OrbitSummary> number(
            String name, String unit, Function<OrbitSummary, Optional<T>> part, ToDoubleFunction<T> value) {
        return SummaryColumn.number(name, unit, value).within(part);
    }

    private static <T> SummaryColumn<OrbitSummary> ifKnown(
            String name, String unit, Function<OrbitSummary, Optional<T>> part, Function<T, OptionalDouble> value) {
        return SummaryColumn.ifKnown(name, unit, value).within(part);
    }
}
