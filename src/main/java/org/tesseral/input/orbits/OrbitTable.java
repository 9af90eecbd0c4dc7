package org.tesseral.input.orbits;

import static org.tesseral.input.tables.columns.Dimension.ANGLE;
import static org.tesseral.input.tables.columns.Dimension.LENGTH;
import static org.tesseral.input.tables.columns.Dimension.NUMBER;
import static org.tesseral.input.tables.columns.Dimension.OTHER;
import static org.tesseral.input.tables.columns.Dimension.SPEED;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.orbit.math.Trig;
import org.tesseral.orbit.state.Elements;
import org.tesseral.orbit.state.SpacecraftParameter;
import org.tesseral.orbit.state.Start;
import org.tesseral.orbit.state.State;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import org.tesseral.time.UtcDate;

/** A table with one orbit to a row, as osculating elements or as a state. */
final class OrbitTable {
    private static final ColumnRole A = ColumnRole.of("a", LENGTH, "sma", "semimajoraxis", "semimajor");
    private static final ColumnRole E = ColumnRole.of("e", NUMBER, "ecc", "eccentricity");
    private static final ColumnRole I = ColumnRole.of("i", ANGLE, "inc", "incl", "inclination");
    private static final ColumnRole RAAN = ColumnRole.of(
            "raan",
            ANGLE,
            "node",
            "ascendingnode",
            "raofascnode",
            "rightascension",
            "rightascensionofascendingnode",
            "rightascensionoftheascendingnode");
    private static final ColumnRole ARGP = ColumnRole.of(
            "argp",
            ANGLE,
            "aop",
            "argper",
            "argperigee",
            "argofperigee",
            "argofpericenter",
            "argumentofperigee",
            "argumentofperiapsis",
            "argumentofpericenter",
            "argumentofpericentre",
            "w");
    private static final ColumnRole TRUE_ANOMALY = ColumnRole.of("true_anomaly", ANGLE, "ta", "nu");
    private static final ColumnRole MEAN_ANOMALY = ColumnRole.of("mean_anomaly", ANGLE, "ma");
    private static final List<ColumnRole> ELEMENTS = List.of(A, E, I, RAAN, ARGP, TRUE_ANOMALY, MEAN_ANOMALY);
    private static final List<ColumnRole> STATE = List.of(
            ColumnRole.of("x", LENGTH, "rx"),
            ColumnRole.of("y", LENGTH, "ry"),
            ColumnRole.of("z", LENGTH, "rz"),
            ColumnRole.of("vx", SPEED, "xdot"),
            ColumnRole.of("vy", SPEED, "ydot"),
            ColumnRole.of("vz", SPEED, "zdot"));
    private static final Map<SpacecraftParameter, ColumnRole> SPACECRAFT = new EnumMap<>(Map.of(
            SpacecraftParameter.MASS, ColumnRole.of("mass", Dimension.MASS),
            SpacecraftParameter.AREA, ColumnRole.of("area", Dimension.AREA, "crosssection"),
            SpacecraftParameter.CD, ColumnRole.of("cd", NUMBER, "dragcoefficient"),
            SpacecraftParameter.CR, ColumnRole.of("cr", NUMBER, "radiationcoefficient", "reflectivity")));
    private static final ColumnRole NAME = ColumnRole.of("name", OTHER, "objectname", "satellite", "satname");
    private static final ColumnRole NORAD_ID =
            ColumnRole.of("norad_id", OTHER, "noradcatid", "norad", "satnum", "catalognumber");
    private static final ColumnRole FRAME = ColumnRole.of("frame", OTHER, "refframe");
    private static final ColumnRole CENTRE = ColumnRole.of("center_name", OTHER, "centrename", "centralbody");

    /** Columns that would change the meaning of the others, and that are not read. */
    private static final ColumnRole QUALIFIER = ColumnRole.of(
            "ref_frame_epoch",
            OTHER,
            "frameepoch",
            "equinox",
            "meanelementtheory",
            "elementtype",
            "anomalytype",
            "unit",
            "units");

    private static final List<ColumnRole> NUMERIC = Stream.of(ELEMENTS, STATE, List.copyOf(SPACECRAFT.values()))
            .flatMap(List::stream)
            .toList();

    static final Layout LAYOUT = new Layout(
            Stream.concat(NUMERIC.stream(), OmmTable.NUMERIC.stream()).toList(),
            Stream.of(List.of(NAME, FRAME, NORAD_ID, CENTRE), EpochColumn.ROLES, OmmTable.TEXTS)
                    .flatMap(List::stream)
                    .toList(),
            headings -> A.isIn(headings) || hasState(headings) || OmmTable.MEAN_MOTION.isIn(headings),
            "a, e, i, raan, argp and true_anomaly or mean_anomaly, or else x, y, z, vx, vy and vz"
                    + " (TLE, OMM, OPM, OEM, CDM, ITC and SP3 files are read too)");

    private final Rows rows;
    private final Entries entries;
    private final Map<ColumnRole, FoundColumn> columns = new HashMap<>();

    private final Optional<EpochColumn> epoch;

    /** These detect radians: the largest angle with no unit so far, and how many had two decimals or more. */
    private double widestAngle;

    private long fractionalAngles;

    /** For a cursor on its first row. Where the user chose a state's columns or the elements', the others are left out. */
    private OrbitTable(Rows rows, Entries entries) {
        this.rows = rows;
        this.entries = entries;
        List<ColumnRole> passedOver =
                hasState(rows.headings()) && STATE.stream().anyMatch(rows.header()::chooses)
                        ? ELEMENTS
                        : rows.header().chooses(A) ? STATE : List.of();
        Stream.concat(NUMERIC.stream(), Stream.of(NAME, FRAME, NORAD_ID, CENTRE))
                .filter(field -> !passedOver.contains(field))
                .forEach(field -> field.find(rows).ifPresent(found -> columns.put(field, found)));
        epoch = EpochColumn.in(rows);
    }

    static void read(Rows rows, Entries entries) throws IOException {
        if (OmmTable.recognises(rows.headings(), A.isIn(rows.headings()) || hasState(rows.headings()))) {
            OmmTable.read(rows, entries);
            return;
        }
        if (!rows.next()) {
            return;
        }
        OrbitTable table = new OrbitTable(rows, entries);
        table.checkColumns();
        do {
            String name = table.text(NAME).orElse("");
            entries.add(name, Entries.noradId(table.text(NORAD_ID).orElse("")), rows::place, () -> table.orbit(name));
        } while (rows.next());
        if (table.widestAngle <= Trig.TURN && table.fractionalAngles >= 2) {
            entries.note(Note.warning(
                    "assumed-unit",
                    "No angle of the input is above 2 pi. They are taken as degrees; if they are radians, say so in"
                            + " the headings, as in i_rad."));
        }
    }

    private static boolean hasState(List<String> headings) {
        return STATE.stream().allMatch(field -> field.isIn(headings));
    }

    private void checkColumns() {
        List<String> unused = new ArrayList<>();
        for (int i = 0; i < rows.headings().size(); i++) {
            int place = i;
            String heading = rows.headings().get(i);
            if ((!heading.isEmpty() || !rows.isEmpty(i))
                    && columns.values().stream().noneMatch(found -> found.column() == place)
                    && epoch.stream().flatMap(EpochColumn::columns).noneMatch(column -> column == place)) {
                unused.add(heading.isEmpty() ? "column " + (i + 1) : Messages.quote(heading));
            }
        }
        List<String> all = Stream.concat(unused.stream(), rows.unread().stream().map(Messages::quote))
                .toList();
        if (!all.isEmpty()) {
            entries.note(
                    Note.of("unused-column", "These columns of the input are not used: %s.", String.join(", ", all)));
        }
        for (int place : QUALIFIER.candidates(rows.headings())) {
            entries.note(Note.warning(
                    "unused-column",
                    "The column %s may change what the input's numbers mean, but it is not read.",
                    Messages.quote(rows.headings().get(place))));
        }

        warnOfLookalikes();
        if (columns.containsKey(A)) {
            checkElements(unused);
        } else {
            checkStateUnits();
        }
    }

    private void warnOfLookalikes() {
        List<Integer> used = Stream.concat(
                        columns.values().stream().map(FoundColumn::column),
                        epoch.stream().flatMap(EpochColumn::columns))
                .toList();
        List<ColumnRole> missing = new ArrayList<>(SPACECRAFT.values());
        missing.add(FRAME);
        missing.addAll(columns.containsKey(A) ? ELEMENTS : List.of());
        missing.addAll(epoch.isEmpty() ? List.of(EpochColumn.EPOCH) : List.of());
        missing.removeAll(columns.keySet());
        if (columns.containsKey(TRUE_ANOMALY) || columns.containsKey(MEAN_ANOMALY)) {
            missing.removeAll(List.of(TRUE_ANOMALY, MEAN_ANOMALY));
        }
        Lookalikes.warnings(rows.header(), used, missing, true).forEach(entries::noteEach);
    }

    private void checkElements(List<String> unused) {
        if (columns.keySet().containsAll(STATE)) {
            throw Refusal.AMBIGUOUS.of(
                    "%s has both elements and a state, which may disagree; keep one set of columns, or choose one"
                            + " with {--columns}",
                    rows.file());
        }
        if (columns.containsKey(TRUE_ANOMALY) && columns.containsKey(MEAN_ANOMALY)) {
            entries.note(Note.of("unused-column", "Where the input has both anomalies, the true one is used."));
        }
        List<String> absent = Stream.of(
                        E, I, RAAN, ARGP, columns.containsKey(MEAN_ANOMALY) ? MEAN_ANOMALY : TRUE_ANOMALY)
                .filter(field -> !columns.containsKey(field))
                .map(ColumnRole::name)
                .toList();
        // Omega and M may be either of two things, and are too likely to be the missing element to pass over.
        Optional<String> doubtful = unused.stream()
                .filter(heading -> heading.matches("(?iu)'(omega|ω|om|m|f|anomaly)(\\P{L}.*)?'"))
                .findFirst();
        if (!absent.isEmpty() && doubtful.isPresent()) {
            throw Refusal.AMBIGUOUS.of(
                    "%s: the column %s is ambiguous; name it raan, argp, true_anomaly or mean_anomaly",
                    rows.file(), doubtful.get());
        }
        if (!absent.isEmpty()) {
            entries.note(Note.of(
                    "assumed-elements", "The input has no column for %s; zero is used.", String.join(", ", absent)));
        }
    }

    private void checkStateUnits() {
        List<FoundColumn> state = STATE.stream().map(columns::get).toList();
        Optional<FoundColumn> bare =
                state.stream().filter(found -> !found.hasUnit()).findFirst();
        if (bare.isPresent() && state.stream().anyMatch(found -> found.factor() != 1)) {
            throw Refusal.MISSING.of(
                    "%s: some columns of the state are not in metres, and %s has no unit; give each its unit, as in"
                            + " x_km and vx [km/s]",
                    rows.file(), bare.get().field().name());
        }
    }

    private InitialOrbit orbit(String name) {
        rows.checkShape();
        text(CENTRE)
                .ifPresent(centre ->
                        FrameNames.checkCentre(centre, entries.conversion().body()));
        Map<SpacecraftParameter, Double> spacecraft = new EnumMap<>(SpacecraftParameter.class);
        SPACECRAFT.forEach((parameter, field) -> {
            if (text(field).isPresent()) {
                spacecraft.put(parameter, number(field));
            }
        });
        Optional<UtcDate> date = epoch.flatMap(column -> column.date(entries));
        InitialOrbit orbit = new InitialOrbit(
                name,
                start(),
                date.map(UtcDate::instant).orElse(null),
                text(FRAME)
                        .map(frame ->
                                FrameNames.parse(frame, entries.conversion().body()))
                        .orElse(null),
                spacecraft);
        return entries.outOfLeapSecond(orbit, date.map(UtcDate::early).orElse(0.0));
    }

    private Start start() {
        if (!columns.containsKey(A)) {
            return State.of(STATE.stream().mapToDouble(this::number).toArray());
        }
        boolean mean = columns.containsKey(MEAN_ANOMALY) && text(TRUE_ANOMALY).isEmpty();
        return new Elements(
                number(A),
                number(E),
                number(I),
                number(RAAN),
                number(ARGP),
                number(mean ? MEAN_ANOMALY : TRUE_ANOMALY),
                mean ? Elements.Anomaly.MEAN : Elements.Anomaly.TRUE);
    }

    /** Zero for a column that the table does not have. */
    private double number(ColumnRole field) {
        FoundColumn found = columns.get(field);
        if (found == null) {
            return 0;
        }
        double value = found.number(rows);
        if (field.dimension() == ANGLE && !found.hasUnit()) {
            widestAngle = Math.max(widestAngle, Math.abs(value));
            fractionalAngles += Math.abs(value * 10 - Math.rint(value * 10)) > 1e-9 ? 1 : 0;
        }
        return value;
    }

    private Optional<String> text(ColumnRole field) {
        return Optional.ofNullable(columns.get(field))
                .map(found -> rows.text(found.column()))
                .filter(text -> !text.isEmpty());
    }
}
