package org.tesseral.input.tables.text;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.tesseral.text.Names;

/** What separates the cells of a text table, in the order in which they are tried. */
public enum Separator {
    COMMA(','),
    SEMICOLON(';'),
    TAB('\t'),
    BAR('|'),
    /** Any run of spaces and tabs. */
    SPACES(' ');

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    char character() {
        return character;
    }

    String plural() {
        return Names.of(this) + (this == SPACES ? "" : "s");
    }

    boolean occursIn(String line) {
        return this == SPACES || line.indexOf(character) >= 0;
    }

    /** The cells of one line, without the space around them; none if its quotes do not close. */
    List<String> split(String line) {
        Cells cells = new Cells();
        try {
            new CellScanner(new StringReader(line), this, line.length() + 1).next(cells);
            return List.copyOf(cells);
        } catch (IOException brokenQuotes) {
            return List.of();
        }
    }
}
