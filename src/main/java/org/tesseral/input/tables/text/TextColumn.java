package org.tesseral.input.tables.text;

import java.util.List;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/** Infers the type of a text column that is copied to the result. Both decimal marks are tried on each cell. */
public final class TextColumn {
    private final int place;
    private final Numeral numeral = new Numeral();
    private CellKind withPoint = CellKind.MISSING;
    private CellKind withComma = CellKind.MISSING;
    private boolean hasComma;
    private long filled;
    private long reals;
    private String firstText = "";
    private CellKind kind = CellKind.TEXT;
    private char mark = '.';

    public TextColumn(int place) {
        this.place = place;
    }

    /** Inspects the current row, and returns about how many bytes its value takes. */
    public int observe(TextRows rows) {
        Cells cells = rows.cells();
        int length = cells.end(place) - cells.start(place);
        if (length == 0) {
            return 0;
        }
        filled++;
        boolean commaTable = rows.mark() == DecimalMark.COMMA;
        CellKind point = commaTable && withPoint == CellKind.TEXT ? withPoint : CellKind.of(cells, place, '.', numeral);
        CellKind comma = point;
        if (commaTable || withComma != CellKind.TEXT) {
            comma = CellKind.of(cells, place, ',', numeral);
            hasComma |= comma == CellKind.REAL && numeral.hasMark();
        }
        withPoint = withPoint.with(point);
        withComma = withComma.with(comma);
        CellKind usual = commaTable ? comma : point;
        reals += usual == CellKind.REAL ? 1 : 0;
        if (usual == CellKind.TEXT && firstText.isEmpty()) {
            firstText = Messages.quote(cells.get(place)) + " on " + rows.place();
        }
        return usual == CellKind.TEXT ? Integer.BYTES + length : Long.BYTES;
    }

    public boolean isEmpty() {
        return filled == 0;
    }

    /** Chooses the type once all rows have been observed, given the decimal mark of the table's coordinates. */
    public ColumnType settle(String heading, DecimalMark table, List<Note> notes) {
        String name = "The column " + Messages.quote(heading);
        boolean shown = table == DecimalMark.POINT || table == DecimalMark.COMMA;
        boolean comma = table == DecimalMark.COMMA;
        CellKind usual = comma ? withComma : withPoint;
        CellKind other = comma ? withPoint : withComma;
        if (usual == CellKind.TEXT && other == CellKind.REAL) {
            comma = !comma;
            usual = other;
            if (shown) {
                notes.add(Note.of(
                        "column-type",
                        "%s is read with a decimal %s, unlike the coordinates.",
                        name,
                        comma ? "comma" : "point"));
            }
        } else if (usual == CellKind.TEXT && 2 * reals > filled && !firstText.isEmpty()) {
            notes.add(Note.of("column-type", "%s is kept as text, since %s is no number.", name, firstText));
        } else if (!shown && usual != CellKind.TEXT && other != CellKind.TEXT && hasComma) {
            usual = CellKind.TEXT;
            notes.add(Note.of(
                    "column-type",
                    "%s is kept as text, since nothing shows whether its commas mark decimals or thousands.",
                    name));
        }
        kind = usual;
        mark = comma ? ',' : '.';
        return kind.type();
    }

    /** Adds the present row's value; false if the cell is not of the type that was settled. */
    public boolean copy(TextRows rows, ColumnSink values) {
        Cells cells = rows.cells();
        if (kind == CellKind.TEXT || kind == CellKind.MISSING) {
            if (rows.isEmpty(place)) {
                values.addNull();
            } else {
                values.addString(cells.get(place));
            }
            return true;
        }
        CellKind found = CellKind.of(cells, place, mark, numeral);
        if (found == CellKind.MISSING) {
            values.addNull();
        } else if (kind == CellKind.BOOLEAN) {
            values.addBoolean(cells.is(place, "true", true));
        } else if (kind == CellKind.REAL) {
            values.addDouble(numeral.value());
        } else {
            values.addLong(numeral.wholeValue());
        }
        return kind.with(found) == kind;
    }
}
