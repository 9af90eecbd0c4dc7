package org.tesseral.input.tables.columns;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** A cursor over the rows of one file. Errors about a cell do not name the row: {@link #place} does. */
public interface Rows extends Closeable {
    String file();

    Header header();

    /** The names of the columns, with the user's choices in place. */
    default List<String> headings() {
        return header().names();
    }

    /** The names of the columns that the file has and the header lacks, since they cannot be read. */
    default List<String> unread() {
        return List.of();
    }

    /** The lines above the header and the rows. */
    default List<String> title() {
        return List.of();
    }

    /** The names or codes of the coordinate systems that the file states outside its rows. */
    List<String> coordinateSystems() throws IOException;

    /** The name in a well-known text (WKT). A map projection has none here, since it says nothing of latitudes. */
    static List<String> geographicName(String wkt) {
        String[] pieces = wkt.split("\"", 3);
        return pieces.length < 3 || pieces[0].contains("PROJ") ? List.of() : List.of(pieces[1]);
    }

    /** Moves to the next row that holds anything; false at the end. */
    boolean next() throws IOException;

    /** Refuses a row whose cells do not line up with the headings, or that is a spreadsheet's total. */
    default void checkShape() {}

    /** The current line or row, for messages. */
    String place();

    /** The ways in which programs write a missing value. */
    List<String> MISSING_WORDS = List.of("", "NA", "N/A", "#N/A", "NaN", "nan", "NULL", "null");

    boolean isEmpty(int column);

    default boolean isMissing(int column) {
        return MISSING_WORDS.contains(text(column));
    }

    /** The cell as text, without the space around it; empty if the cell is. A stored date is in ISO 8601. */
    String text(int column);

    /**
     * The cell's number, or empty if it holds something else.
     *
     * @param isAngle whether a mark in it can only be the decimal one
     */
    Optional<Double> number(int column, boolean isAngle);

    /** A fast form of {@link #number} for a cell that can be read in only one way. It gives NaN for any other. */
    double plainNumber(int column, boolean isAngle);
}
