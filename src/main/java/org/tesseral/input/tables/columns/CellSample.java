package org.tesseral.input.tables.columns;

import java.util.List;

/** A look at what a column holds, for when its heading leaves that in doubt. Each call may read the table. */
@FunctionalInterface
public interface CellSample {
    int MOST_ROWS = 100_000;
    int MOST_VALUES = 100;

    /** The distinct cells in the column's first rows, as text and without the missing ones, up to those limits. */
    List<String> distinct(int column);
}
