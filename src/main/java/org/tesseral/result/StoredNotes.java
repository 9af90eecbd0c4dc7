package org.tesseral.result;

import com.google.gson.JsonObject;
import java.util.List;
import org.tesseral.text.Note;

/**
 * How the metadata stores notes. The key {@code notes} has their texts as the command printed them, for people and other
 * programs. The key {@code note_details} has their codes, levels and arguments, so that any front end can show them again.
 */
final class StoredNotes {
    private static final String TEXTS = "notes";
    private static final String DETAILS = "note_details";

    private StoredNotes() {}

    /** Gives the metadata both keys, for writing. */
    static JsonObject split(JsonObject metadata, List<Note> notes) {
        metadata.add(DETAILS, metadata.get(TEXTS));
        metadata.add(
                TEXTS, Json.GSON.toJsonTree(notes.stream().map(Note::toString).toList()));
        return metadata;
    }

    /** The reverse, for reading. Results from before version 0.3.0 have only the texts. */
    static JsonObject merge(JsonObject metadata) {
        metadata.add(
                TEXTS,
                metadata.has(DETAILS)
                        ? metadata.remove(DETAILS)
                        : Json.GSON.toJsonTree(metadata.getAsJsonArray(TEXTS).asList().stream()
                                .map(text -> Note.of("earlier-release", "%s", text.getAsString()))
                                .toList()));
        return metadata;
    }
}
