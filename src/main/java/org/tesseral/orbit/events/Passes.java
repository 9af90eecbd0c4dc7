package org.tesseral.orbit.events;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.orbit.environment.EnvironmentTables;
import org.tesseral.orbit.environment.OrbitContext;
import org.tesseral.orbit.frames.Axes;
import org.tesseral.orbit.integration.Arc;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Note;

/** The passes of each orbit over some stations, and its contact with them all. */
public record Passes(List<Station> stations, List<Note> notes, Map<String, String> checksums) implements DetectorModel {
    /** More stations leave few arcs calm. */
    private static final int MOST_IN_LANES = 24;

    private static final TableSchema TABLE = new TableSchema(
            "passes",
            List.of(
                    Column.of("station_id", ColumnType.LONG, ""), Column.of("station", ColumnType.STRING, ""),
                    Column.of("rise_time", ColumnType.TIMESTAMP, "UTC"),
                            Column.of("set_time", ColumnType.TIMESTAMP, "UTC"),
                    Column.of("duration", ColumnType.DOUBLE, "s"), Column.of("max_time", ColumnType.TIMESTAMP, "UTC"),
                    Column.of("max_elevation", ColumnType.DOUBLE, "degree"),
                            Column.of("rise_azimuth", ColumnType.DOUBLE, "degree"),
                    Column.of("set_azimuth", ColumnType.DOUBLE, "degree"),
                            Column.of("min_range", ColumnType.DOUBLE, "m")));

    public Passes {
        stations = List.copyOf(stations);
        notes = List.copyOf(notes);
        checksums = Map.copyOf(checksums);
    }

    @Override
    public List<Column> summaryColumns() {
        return List.of(
                Column.optional("passes", ColumnType.LONG, ""),
                Column.optional("contact_fraction", ColumnType.DOUBLE, ""),
                Column.optional("longest_gap", ColumnType.DOUBLE, "s"));
    }

    @Override
    public Optional<TableSchema> table() {
        return Optional.of(TABLE);
    }

    @Override
    public double cost() {
        return 5e-8 + 1e-8 * stations.size();
    }

    @Override
    public LaneScalar calm(Ends arcs) {
        if (stations.size() > MOST_IN_LANES) {
            return arcs.way().times(0);
        }
        return stations.stream()
                .map(station -> station.calm(arcs))
                .reduce(LaneScalar::atMost)
                .orElse(arcs.way());
    }

    @Override
    public Detector start(
            Arc arc, OrbitContext orbit, EnvironmentTables environment, Consumer<List<Optional<?>>> rows) {
        return new PassDetector(
                stations, arc, orbit, new Axes.BodyFixed(environment.orientation(orbit.start.epoch())), rows);
    }
}
