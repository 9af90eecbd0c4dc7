package org.tesseral.export;

import java.util.List;
import org.tesseral.io.WholeFile;
import org.tesseral.text.Note;

/** A result, checked and ready to be written in one format. */
interface FormatWriter extends WholeFile.Content {
    /** What the user should know about the file, once it is written. */
    default List<Note> notes() {
        return List.of();
    }
}
