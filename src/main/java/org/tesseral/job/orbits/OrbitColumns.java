package org.tesseral.job.orbits;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tesseral.orbit.OrbitSummary;
import org.tesseral.orbit.OrbitSummary.Outcome;
import org.tesseral.orbit.PropagationSettings;
import org.tesseral.orbit.events.DetectorModel;
import org.tesseral.orbit.events.Lighting;
import org.tesseral.orbit.events.Nodes;
import org.tesseral.orbit.events.SummaryColumn;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.OrbitSample;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Names;

/** The columns of an orbits result, each with the function that gives its value. */
final class OrbitColumns {
    private static final Column ORBIT_ID = Column.of(StoredNames.ORBIT_ID, ColumnType.LONG, "");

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

    /** A number that every {@code T} has. */
    record Measure<T>(String name, String unit, ToDoubleFunction<T> value) {}

    private OrbitColumns() {}

    /** The tables of a job, as they are stored. The labels tell where each orbit came from, and end the summary. */
    static List<TableSchema> tables(PropagationSettings settings, StateQuantities quantities, List<Column> labels) {
        List<TableSchema> tables = new ArrayList<>();
        if (settings.span().sample() != null) {
            Column time = Column.of(StoredNames.TIME, ColumnType.TIMESTAMP, "UTC");
            Stream<Column> sample = SAMPLE_FIELDS.stream().map(m -> Column.of(m.name(), ColumnType.DOUBLE, m.unit()));
            tables.add(numbered(StoredNames.STATES, Stream.concat(Stream.of(time), sample), quantities.columns()));
        }
        tables.add(numbered(
                StoredNames.SUMMARY,
                summaryFields(settings.detectors()).stream().map(SummaryColumn::column),
                labels));
        for (DetectorModel detector : settings.detectors()) {
            detector.table().ifPresent(table -> tables.add(numbered(table.name(), Stream.empty(), table.columns())));
        }
        return tables;
    }

    private static TableSchema numbered(String name, Stream<Column> first, List<Column> last) {
        return new TableSchema(
                name,
                Stream.concat(Stream.concat(Stream.of(ORBIT_ID), first), last.stream())
                        .toList());
    }

    /** The columns of {@code summary} between the orbit's number and its labels. */
    static List<SummaryColumn<OrbitSummary>> summaryFields(List<DetectorModel> detectors) {
        Function<OrbitSummary, Optional<OrbitSample>> last = part(Outcome::last);
        Function<OrbitSummary, Optional<Spacecraft>> craft = orbit -> Optional.of(orbit.spacecraft());
        List<SummaryColumn<OrbitSummary>> fields = new ArrayList<>();
        fields.add(text(StoredNames.NAME, OrbitSummary::name));
        fields.add(text(StoredNames.STATUS, orbit -> Names.of(orbit.status())));
        fields.add(text(StoredNames.MESSAGE, OrbitSummary::message));
        fields.add(new SummaryColumn<>(
                Column.of(StoredNames.EPOCH, ColumnType.TIMESTAMP, "UTC"), orbit -> Optional.of(orbit.epoch())));
        ELEMENTS.forEach(m -> fields.add(number(m.name(), m.unit(), OrbitSummary::initial, m.value())));
        fields.add(number("mass", "kg", craft, Spacecraft::mass));
        fields.add(number("area", "m2", craft, Spacecraft::area));
        fields.add(number("cd", "", craft, Spacecraft::cd));
        fields.add(number("cr", "", craft, Spacecraft::cr));
        fields.add(new SummaryColumn<>(
                Column.optional("time", ColumnType.TIMESTAMP, "UTC"),
                orbit -> last.apply(orbit).map(OrbitSample::time)));
        SAMPLE_FIELDS.forEach(m -> fields.add(number(m.name(), m.unit(), last, m.value())));
        ELEMENTS.forEach(m -> fields.add(number("final_" + m.name(), m.unit(), part(Outcome::elements), m.value())));
        fields.add(number("min_height", "m", OrbitSummary::outcome, Outcome::minHeight));
        fields.add(number("max_height", "m", OrbitSummary::outcome, Outcome::maxHeight));
        Nodes.COLUMNS.forEach(column -> fields.add(column.within(found(Nodes.class))));
        fields.add(
                SummaryColumn.ifKnown("jacobi_drift", "", Outcome::jacobiDrift).within(OrbitSummary::outcome));
        fields.add(number(
                "time_to_reentry",
                "s",
                orbit -> last.apply(orbit).filter(sample -> orbit.status() == OrbitSummary.Status.IMPACTED),
                OrbitSample::elapsed));
        Lighting.COLUMNS.forEach(column -> fields.add(column.within(found(Lighting.class))));
        fields.add(new SummaryColumn<>(
                Column.optional("evaluations", ColumnType.LONG, ""),
                orbit -> orbit.outcome().map(Outcome::evaluations)));
        fields.add(SummaryColumn.ifKnown(VerifiedOrbits.COLUMN, "m", VerifiedOrbits::error));
        for (DetectorModel detector : detectors) {
            detector.summaryColumns().forEach(column -> fields.add(column.within(part(Outcome::findings))));
        }
        return fields;
    }

    private static SummaryColumn<OrbitSummary> text(String name, Function<OrbitSummary, String> value) {
        return new SummaryColumn<>(Column.of(name, ColumnType.STRING, ""), orbit -> Optional.of(value.apply(orbit)));
    }

    /** Null where the part is missing, or has no such number, as a parabola has no semi-major axis. */
    private static <T> SummaryColumn<OrbitSummary> number(
            String name, String unit, Function<OrbitSummary, Optional<T>> part, ToDoubleFunction<T> value) {
        return SummaryColumn.number(name, unit, value).within(part);
    }

    private static <T> Function<OrbitSummary, Optional<T>> part(Function<Outcome, T> part) {
        return orbit -> orbit.outcome().map(part);
    }

    private static <T> Function<OrbitSummary, Optional<T>> found(Class<T> type) {
        return orbit -> orbit.outcome().flatMap(outcome -> outcome.findings().of(type));
    }
}
