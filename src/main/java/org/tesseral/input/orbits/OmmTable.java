package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.input.orbits.ccsds.CcsdsMessage;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

/** OMM as CelesTrak and Space-Track write it in CSV: a row for each object, under the standard's keywords. */
final class OmmTable {
    static final ColumnRole MEAN_MOTION = ColumnRole.of("MEAN_MOTION", Dimension.NUMBER);

    private static final ColumnRole BSTAR = ColumnRole.of("BSTAR", Dimension.NUMBER);
    private static final ColumnRole THEORY = ColumnRole.of("MEAN_ELEMENT_THEORY", Dimension.OTHER);
    private static final ColumnRole EPOCH = ColumnRole.of("EPOCH", Dimension.OTHER);

    static final List<ColumnRole> NUMERIC = List.of(
            MEAN_MOTION,
            BSTAR,
            ColumnRole.of("ECCENTRICITY", Dimension.NUMBER),
            ColumnRole.of("INCLINATION", Dimension.ANGLE),
            ColumnRole.of("RA_OF_ASC_NODE", Dimension.ANGLE),
            ColumnRole.of("ARG_OF_PERICENTER", Dimension.ANGLE),
            ColumnRole.of("MEAN_ANOMALY", Dimension.ANGLE));

    private static final List<String> OPTIONAL = List.of(
            "OBJECT_NAME", "OBJECT_ID", "NORAD_CAT_ID", "CENTER_NAME", "REF_FRAME", "TIME_SYSTEM", "EPHEMERIS_TYPE");

    static final List<ColumnRole> TEXTS = Stream.concat(
                    Stream.of(EPOCH, THEORY), OPTIONAL.stream().map(name -> ColumnRole.of(name, Dimension.OTHER)))
            .toList();

    private OmmTable() {}

    /** Space-Track adds a semi-major axis to its mean elements, which must not pass for an osculating one. */
    static boolean recognises(List<String> headings, boolean couldBeOsculating) {
        return MEAN_MOTION.isIn(headings) && (!couldBeOsculating || BSTAR.isIn(headings) || THEORY.isIn(headings));
    }

    static void read(Rows rows, Entries entries) throws IOException {
        List<FoundColumn> numbers =
                NUMERIC.stream().map(field -> required(field, rows)).toList();
        required(EPOCH, rows);
        List<FoundColumn> texts =
                TEXTS.stream().flatMap(field -> field.find(rows).stream()).toList();
        Set<Integer> taken = Stream.concat(numbers.stream(), texts.stream())
                .map(FoundColumn::column)
                .collect(Collectors.toSet());
        // Any other column is read as the keyword of its name, except that a state beside the elements is left out.
        List<Integer> others = IntStream.range(0, rows.headings().size())
                .filter(column ->
                        !taken.contains(column) && !rows.headings().get(column).matches("(?i)|[xyz](.dot)?"))
                .boxed()
                .toList();
        MessageOrbits orbits = new MessageOrbits(entries);
        while (rows.next()) {
            CcsdsMessage message = new CcsdsMessage(CcsdsMessage.Kind.UNSTATED, rows.place());
            others.forEach(column -> message.put(rows.headings().get(column), rows.text(column)));
            texts.forEach(found -> message.put(found.field().name(), rows.text(found.column())));
            try {
                rows.checkShape();
                numbers.forEach(found -> message.put(found.field().name(), String.valueOf(found.number(rows))));
            } catch (BadInputException e) {
                entries.addInvalid(message.name(), rows.place(), e);
                continue;
            }
            orbits.accept(message);
        }
    }

    private static FoundColumn required(ColumnRole field, Rows rows) {
        return field.find(rows)
                .orElseThrow(() -> Refusal.MISSING.of(
                        "%s holds mean elements, but has no column %s; add it, or give osculating elements with a in"
                                + " place of the mean motion",
                        rows.file(), field.name()));
    }
}
