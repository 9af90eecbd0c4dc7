package org.tesseral.input.tables;

import java.nio.charset.Charset;
import java.util.Optional;
import org.tesseral.input.tables.columns.ColumnChoices;

/**
 * What the user says about a table that the table may not say itself.
 *
 * @param encoding for text that does not mark its own
 */
public record TableFormat(Optional<Charset> encoding, ColumnChoices columns) {
    /** With every column known by its heading. */
    public static TableFormat of(Optional<Charset> encoding) {
        return new TableFormat(encoding, ColumnChoices.NONE);
    }
}
