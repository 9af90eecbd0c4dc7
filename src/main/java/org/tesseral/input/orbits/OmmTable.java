package org.tesseral.input.orbits;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.tesseral.input.tables.Dimension;
import org.tesseral.input.tables.Field;
import org.tesseral.input.tables.FoundField;
import org.tesseral.input.tables.Rows;
import org.tesseral.model.BadInputException;

/** OMM as CelesTrak and Space-Track write it in CSV: a row for each object, under the standard's keywords. */
final class OmmTable {
    static final Field MEAN_MOTION = Field.of("MEAN_MOTION", Dimension.NUMBER);

    private static final Field BSTAR = Field.of("BSTAR", Dimension.NUMBER);
    private static final Field THEORY = Field.of("MEAN_ELEMENT_THEORY", Dimension.OTHER);
    private static final Field EPOCH = Field.of("EPOCH", Dimension.OTHER);

    static final List<Field> NUMERIC = List.of(
            MEAN_MOTION,
            BSTAR,
            Field.of("ECCENTRICITY", Dimension.NUMBER),
            Field.of("INCLINATION", Dimension.ANGLE),
            Field.of("RA_OF_ASC_NODE", Dimension.ANGLE),
            Field.of("ARG_OF_PERICENTER", Dimension.ANGLE),
            Field.of("MEAN_ANOMALY", Dimension.ANGLE));

    private static final List<String> OPTIONAL = List.of(
            "OBJECT_NAME", "OBJECT_ID", "NORAD_CAT_ID", "CENTER_NAME", "REF_FRAME", "TIME_SYSTEM", "EPHEMERIS_TYPE");

    private OmmTable() {}

    /** Space-Track adds a semi-major axis to its mean elements, which must not pass for an osculating one. */
    static boolean recognises(List<String> headings, boolean couldBeOsculating) {
        return MEAN_MOTION.isIn(headings) && (!couldBeOsculating || BSTAR.isIn(headings) || THEORY.isIn(headings));
    }

    static void read(Rows rows, Entries entries) throws IOException {
        List<FoundField> numbers =
                NUMERIC.stream().map(field -> required(field, rows)).toList();
        required(EPOCH, rows);
        List<FoundField> texts = Stream.concat(
                        Stream.of(EPOCH, THEORY), OPTIONAL.stream().map(name -> Field.of(name, Dimension.OTHER)))
                .flatMap(field -> field.find(rows).stream())
                .toList();
        while (rows.next()) {
            CcsdsMessage message = new CcsdsMessage();
            texts.forEach(found -> message.put(found.field().name(), rows.text(found.column())));
            try {
                rows.checkShape();
                numbers.forEach(found -> message.put(found.field().name(), String.valueOf(found.number(rows))));
            } catch (BadInputException e) {
                entries.addInvalid(message.name(), rows.place(), String.valueOf(e.getMessage()));
                continue;
            }
            message.addTo(entries, rows.place());
        }
    }

    private static FoundField required(Field field, Rows rows) {
        return field.find(rows)
                .orElseThrow(() -> new BadInputException(rows.file() + " holds mean elements, but has no column "
                        + field.name() + "; add it, or give osculating elements with a in place of the mean motion"));
    }
}
