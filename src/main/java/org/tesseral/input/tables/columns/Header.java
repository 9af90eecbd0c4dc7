package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.util.List;
import java.util.Set;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * The names of a table's columns.
 *
 * @param typed as the file has them; empty texts where it has no header
 * @param names the same, but that a column which the user chose has the name that the user gave it
 * @param chosen the places of those, from 0
 */
public record Header(List<String> typed, List<String> names, Set<Integer> chosen) implements Serializable {
    public Header {
        typed = List.copyOf(typed);
        names = List.copyOf(names);
        chosen = Set.copyOf(chosen);
    }

    public boolean isChosen(int column) {
        return chosen.contains(column);
    }

    /** Whether the user gave the column's unit, as in height_ft=3. One that is taken from the file stands in brackets. */
    public boolean hasChosenUnit(int column) {
        return isChosen(column) && !names.get(column).endsWith("]");
    }

    /** Whether the user chose a column for this role. */
    public boolean chooses(ColumnRole role) {
        return role.candidates(names).stream().anyMatch(chosen::contains);
    }

    /** The refusal of a table in which these columns, two or more, could all be the same thing. */
    public BadInputException ambiguous(String file, List<Integer> columns, String role) {
        return Refusal.AMBIGUOUS.of(
                "%s: both %s and %s could be %s; choose one with {--columns}",
                file, quoted(columns.get(0)), quoted(columns.get(1)), role);
    }

    /** The label, for a message. */
    public String quoted(int column) {
        return Messages.quote(label(column));
    }

    /** The heading in the file, or the user's name for a column that has none. */
    public String label(int column) {
        return typed.get(column).isEmpty() ? names.get(column) : typed.get(column);
    }
}
