package org.tesseral.orbit.events;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.orbit.environment.LaneOrientation;
import org.tesseral.orbit.lanes.LaneCondition;
import org.tesseral.orbit.lanes.LaneScalar;
import org.tesseral.orbit.lanes.LaneVector;
import org.tesseral.result.StoredNames;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Note;

/** The passes of each orbit over some stations, and its contact with them all. */
public record Passes(List<Station> stations, List<Note> notes, Map<String, String> checksums) implements DetectorModel {
    /** The speed within a step is less than this many times the greater of the speeds at its ends. */
    static final double SPEED_MARGIN = 1.25;

    /** With more stations than this, so few steps are uneventful that screening them does not pay. */
    private static final int MOST_IN_LANES = 24;

    static final TableSchema TABLE = new TableSchema(
            StoredNames.PASSES,
            List.of(
                    Column.of(StoredNames.STATION_ID, ColumnType.LONG, ""),
                            Column.of(StoredNames.STATION, ColumnType.STRING, ""),
                    Column.of(StoredNames.RISE_TIME, ColumnType.TIMESTAMP, "UTC"),
                            Column.of(StoredNames.SET_TIME, ColumnType.TIMESTAMP, "UTC"),
                    Column.of("duration", ColumnType.DOUBLE, "s"), Column.of("max_time", ColumnType.TIMESTAMP, "UTC"),
                    Column.of("max_elevation", ColumnType.DOUBLE, "degree"),
                            Column.of("rise_azimuth", ColumnType.DOUBLE, "degree"),
                    Column.of("set_azimuth", ColumnType.DOUBLE, "degree"),
                            Column.of("min_range", ColumnType.DOUBLE, "m")));

    /**
     * One orbit's contact with all the stations together.
     *
     * @param fraction the share of the time in which some station sees it
     * @param longestGap the longest time in which none does, in seconds
     */
    record Contact(long passes, double fraction, double longestGap) {}

    /**
     * The ends of the latest steps on the body's axes.
     *
     * @param velocity relative to those axes
     * @param way an upper bound on the path covered in the step, in metres
     */
    record OverGround(StepEnds ends, LaneVector place, LaneVector velocity, LaneScalar way) {}

    public Passes {
        stations = List.copyOf(stations);
        notes = List.copyOf(notes);
        checksums = Map.copyOf(checksums);
    }

    @Override
    public List<SummaryColumn<Findings>> summaryColumns() {
        return Stream.of(
                        new SummaryColumn<Contact>(
                                Column.optional("passes", ColumnType.LONG, ""),
                                contact -> Optional.of(contact.passes())),
                        SummaryColumn.number("contact_fraction", "", Contact::fraction),
                        SummaryColumn.number("longest_gap", "s", Contact::longestGap))
                .map(column -> column.<Findings>within(findings -> findings.of(Contact.class)))
                .toList();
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
    public Screen addTo(StepEnds ends) {
        LaneOrientation orientation = new LaneOrientation(ends.orbits, ends.tables, ends.time.atEnd());
        LaneVector relative = ends.velocity.plus(ends.pole.cross(ends.position).times(-ends.orbits.spin));
        StepEnds.Trace speed = ends.trace(relative.normSquared().sqrt());
        LaneScalar way =
                speed.atStart().max(speed.atEnd()).times(ends.span.abs()).times(SPEED_MARGIN);
        OverGround steps = new OverGround(ends, orientation.toBody(ends.position), orientation.toBody(relative), way);
        LaneCondition uneventful = stations.size() > MOST_IN_LANES
                ? ends.orbits.lanes.constant(0).isPositive()
                : stations.stream()
                        .map(station -> station.uneventful(steps))
                        .reduce(way.isPositive(), LaneCondition::and);
        return Screen.recording(uneventful, step -> new PassDetector(stations, step));
    }
}
