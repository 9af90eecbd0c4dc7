package org.tesseral.input.orbits;

import java.io.IOException;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.input.tables.InputTable;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.model.Body;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** Initial orbits from a table, a catalogue or CCSDS messages, recognised by content and streamed in their order. */
public final class OrbitFiles implements OrbitInput {
    private final String name;
    private final InputTable input;
    private final Conversion conversion;

    private OrbitFiles(String name, InputTable input, Conversion conversion) {
        this.name = name;
        this.input = input;
        this.conversion = conversion;
    }

    /**
     * Opens a file or a directory of table parts.
     *
     * @param encoding for text that does not mark its own
     * @param body what the orbits are to go round
     * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
     */
    public static OrbitFiles at(String pathOrUri, Optional<Charset> encoding, Body body, Optional<Instant> epoch) {
        return new OrbitFiles(pathOrUri, InputTable.at(pathOrUri, encoding), new Conversion(body, epoch, true));
    }

    /** The same files, with no spacecraft guessed from the B* of mean elements. */
    public OrbitFiles withoutBallisticGuess() {
        return new OrbitFiles(name, input, new Conversion(conversion.body(), conversion.epoch(), false));
    }

    /** SHA-256, in hexadecimal. */
    public String checksum() {
        return input.checksum();
    }

    /** Reads the whole file, any number of times. A bad entry becomes an invalid orbit; a bad file is refused. */
    @Override
    public Summary read(Consumer<InitialOrbit> action) {
        Entries entries = new Entries(name, conversion, action);
        Optional<TextFile> text = input.onlyText();
        try {
            if (text.isEmpty() || !readCatalogue(text.get(), entries)) {
                input.forEachPart(OrbitTable.LAYOUT, rows -> OrbitTable.read(rows, entries));
            }
        } catch (IOException e) {
            throw Messages.unreadable(name, e);
        }
        if (entries.count() == 0) {
            throw new BadInputException(name + " holds no orbits; it should be a table, or a TLE, OMM or OPM file");
        }
        List<String> notes = new ArrayList<>(input.notes());
        notes.addAll(entries.notes());
        return new Summary(entries.count(), notes);
    }

    /** False if the text is none of the catalogue formats. */
    private static boolean readCatalogue(TextFile file, Entries entries) throws IOException {
        String start = file.start();
        try (RecordReader text = file.open()) {
            if (XmlMessages.recognises(start)) {
                XmlMessages.read(text, start, entries);
            } else if (JsonMessages.recognises(start)) {
                JsonMessages.read(text, entries);
            } else if (KvnMessages.recognises(start)) {
                KvnMessages.read(text, entries);
            } else if (TwoLineElements.recognises(start)) {
                TwoLineElements.read(text, entries);
            } else {
                return false;
            }
            return true;
        }
    }
}
