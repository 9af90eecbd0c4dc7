package org.tesseral.input.orbits;

import static org.tesseral.result.StoredNames.COMPLETED;
import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.EPOCH;
import static org.tesseral.result.StoredNames.LON;
import static org.tesseral.result.StoredNames.MESSAGE;
import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATE;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.TIME;

import java.io.IOException;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.orbit.frames.ReferenceFrame;
import org.tesseral.orbit.state.Spacecraft;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;
import org.tesseral.time.LeapSeconds;

/**
 * The {@code summary} or {@code states} of an orbits result, as it was stored or as another program wrote it again. Each
 * row starts an orbit at the row's own time, so a summary's orbits go on from their last states.
 */
final class ResultTable {

    private static final List<String> LABELS = List.of(InitialOrbit.NORAD_ID, "constellation", "plane", "slot", "draw");

    /** Degrees; far above the rounding of a longitude in text, and far below a millisecond's turn of most bodies. */
    private static final double SAME_LONGITUDE = 1e-5;

    private static final int ROWS_TO_TELL_THE_FRAME = 100;

    /** Seconds. Timestamps are rounded to microseconds. */
    private static final double SAME_TIME = 1e-5;

    private final InputTable table;
    private final Optional<Metadata> result;
    private final Optional<InputTable> summary;
    private final Entries entries;

    /** For states: the names and spacecraft from the summary, each for the orbits from that number on. */
    private final NavigableMap<Long, InitialOrbit> identities = new TreeMap<>();

    private boolean started;
    private @Nullable ReferenceFrame frame;

    /** The epoch of the orbit that the latest row belongs to. */
    private Optional<Instant> orbitEpoch = Optional.empty();

    /** The summary, if any, is the one beside a table of states. It gives the orbits' names and spacecraft. */
    ResultTable(InputTable table, Optional<Metadata> result, Optional<InputTable> summary, Entries entries) {
        this.table = table;
        this.result = result;
        this.summary = summary;
        this.entries = entries;
    }

    static boolean recognises(Header header) {
        return header.chosen().isEmpty()
                && header.names().containsAll(STATE)
                && header.names().containsAll(List.of(ORBIT_ID, TIME, ELAPSED));
    }

    void read(Rows rows) throws IOException {
        Cells cells = new Cells(rows);
        if (!started) {
            begin(cells);
            started = true;
        }
        while (rows.next()) {
            InitialOrbit identity;
            try {
                rows.checkShape();
                Map.Entry<Long, InitialOrbit> known = identities.floorEntry((long) cells.number(ORBIT_ID));
                identity = known == null ? identity(cells) : known.getValue();
            } catch (BadInputException e) {
                entries.addInvalid(cells.text(NAME), rows.place(), e);
                continue;
            }
            entries.add(identity.name(), identity.labels(), rows::place, () -> orbit(cells, identity));
        }
    }

    private void begin(Cells cells) {
        if (!cells.has(STATUS)) {
            entries.note(Note.of(
                    "starts-from-states",
                    "Each row of the states starts an orbit at its own time. To go on from each orbit's last state,"
                            + " give the result's directory."));
            summary.ifPresent(beside -> beside.forEachPart(OrbitTable.LAYOUT, this::learnIdentities));
        }
        if (result.isPresent()) {
            frame = ReferenceFrame.valueOf(
                    result.get().details(OrbitLayout.class).frame().toUpperCase(Locale.ROOT));
        } else if (!cells.has("frame") && cells.has(LON) && followsItsLongitudes()) {
            frame = ReferenceFrame.ITRF;
            entries.note(Note.of(
                    "assumed-frame",
                    "The input's x and y follow its longitudes, so its states are taken as fixed to the body (itrf)."));
        } else if (!cells.has("frame")) {
            entries.note(Note.of(
                    "assumed-frame",
                    "This copy of a result does not name its frame, so that of {--frame} is taken. The result's own"
                            + " directory names it."));
        }
    }

    private void learnIdentities(Rows rows) throws IOException {
        Cells cells = new Cells(rows);
        while (rows.next()) {
            InitialOrbit identity = identity(cells);
            if (identities.isEmpty() || !identity.equals(identities.lastEntry().getValue())) {
                identities.put((long) cells.number(ORBIT_ID), identity);
            }
        }
    }

    private boolean followsItsLongitudes() {
        List<Boolean> agreements = new ArrayList<>();
        table.forEachPart(OrbitTable.LAYOUT, rows -> {
            Cells cells = new Cells(rows);
            while (agreements.size() < ROWS_TO_TELL_THE_FRAME && rows.next()) {
                if (Stream.of("x", "y", LON).allMatch(name -> cells.find(name).isPresent())) {
                    double angle = Math.toDegrees(Math.atan2(cells.number("y"), cells.number("x")));
                    agreements.add(Math.abs(Math.IEEEremainder(angle - cells.number(LON), 360)) < SAME_LONGITUDE);
                }
            }
        });
        return !agreements.isEmpty() && !agreements.contains(false);
    }

    /** An orbit's name, labels and spacecraft. What the earlier job merely assumed is left to this one's options. */
    private InitialOrbit identity(Cells cells) {
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        for (SpacecraftParameter parameter : SpacecraftParameter.values()) {
            String name = Names.of(parameter);
            boolean typed = result.filter(earlier -> earlier.options().containsKey(name))
                    .isPresent();
            cells.find(name)
                    .filter(value -> typed
                            || !Spacecraft.DEFAULT
                                    .with(Map.of(parameter, value))
                                    .equals(Spacecraft.DEFAULT))
                    .ifPresent(value -> spacecraft.put(parameter, value));
        }
        // A mass or an area that B* or a file gave makes sense only with the coefficients that it came with.
        if (spacecraft.containsKey(SpacecraftParameter.AREA)) {
            cells.find("cd").ifPresent(cd -> spacecraft.put(SpacecraftParameter.CD, cd));
        }
        Map<String, Object> labels = new HashMap<>(InitialOrbit.objectId(cells.text(InitialOrbit.OBJECT_ID)));
        LABELS.forEach(label -> cells.find(label).ifPresent(value -> labels.put(label, value.longValue())));
        return new InitialOrbit(cells.text(NAME), new Start.Invalid(Message.EMPTY), null, null, spacecraft)
                .withLabels(labels);
    }

    private InitialOrbit orbit(Cells cells, InitialOrbit identity) {
        String status = cells.text(STATUS);
        if (!status.isEmpty() && !status.equals(COMPLETED)) {
            throw Refusal.BAD_VALUE.of("the earlier job left it %s (%s)", status, cells.text(MESSAGE));
        }
        Instant time = Dates.utc(cells.text(TIME));
        double elapsed = cells.number(ELAPSED);
        if (cells.has(EPOCH)) {
            orbitEpoch = Optional.of(Dates.utc(cells.text(EPOCH)));
        } else if (elapsed == 0) {
            orbitEpoch = Optional.of(time);
        }
        // A timestamp stands at midnight during a leap second, and only the elapsed time tells where in it a state is.
        double early = orbitEpoch
                .filter(start -> LeapSeconds.secondsBetween(time.minusSeconds(1), time) > 1
                        && time.get(ChronoField.NANO_OF_SECOND) == 0)
                .map(start -> LeapSeconds.secondsBetween(start, time) - elapsed)
                .filter(seconds -> seconds > SAME_TIME && seconds < 1 + SAME_TIME)
                .orElse(0.0);
        State state = State.of(STATE.stream().mapToDouble(cells::number).toArray());
        ReferenceFrame axes = cells.text("frame").isEmpty()
                ? frame
                : FrameNames.parse(cells.text("frame"), entries.conversion().body());
        return entries.outOfLeapSecond(identity.withStart(state, axes).withEpoch(time), early);
    }

    /** The present row, by the exact names of a result's columns. */
    private static final class Cells {
        private final Rows rows;
        private final Map<String, Integer> places = new HashMap<>();

        Cells(Rows rows) {
            this.rows = rows;
            rows.headings().forEach(name -> places.put(name, rows.headings().indexOf(name)));
        }

        boolean has(String name) {
            return places.containsKey(name);
        }

        String text(String name) {
            Integer place = places.get(name);
            return place == null ? "" : rows.text(place);
        }

        Optional<Double> find(String name) {
            return Optional.ofNullable(places.get(name))
                    .filter(place -> !rows.isEmpty(place))
                    .flatMap(place -> rows.number(place, false));
        }

        double number(String name) {
            return find(name)
                    .orElseThrow(() -> Refusal.BAD_VALUE.of("%s %s is not a number", name, Messages.quote(text(name))));
        }
    }
}
