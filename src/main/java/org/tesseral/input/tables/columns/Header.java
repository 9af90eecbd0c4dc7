package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.util.List;
import java.util.Set;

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

    /** Whether the user chose a column for this role. */
    public boolean chooses(ColumnRole role) {
        return role.candidates(names).stream().anyMatch(chosen::contains);
    }

    /** What the user knows the column as. */
    public String label(int column) {
        return typed.get(column).isEmpty() ? names.get(column) : typed.get(column);
    }
}
