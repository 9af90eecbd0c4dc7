package org.tesseral.input.orbits;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.input.orbits.ccsds.ItcMessages;
import org.tesseral.input.orbits.ccsds.JsonMessages;
import org.tesseral.input.orbits.ccsds.KvnMessages;
import org.tesseral.input.orbits.ccsds.XmlMessages;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableFormat;
import org.tesseral.io.FileSource;
import org.tesseral.io.Location;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.io.XmlElements;
import org.tesseral.model.Body;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.sweep.InitialOrbit;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.result.StoredNames;
import org.tesseral.result.Totals;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * Initial orbits from a table, a catalogue, CCSDS messages, precise orbits or an earlier result, recognised by content
 * and streamed in their order.
 */
public final class OrbitFiles implements OrbitInput {
    private final String name;
    private final InputTable input;
    private final boolean choosesColumns;
    private final Optional<Metadata> earlier;
    private final Conversion conversion;

    private OrbitFiles(
            String name, InputTable input, boolean choosesColumns, Optional<Metadata> earlier, Conversion conversion) {
        this.name = name;
        this.input = input;
        this.choosesColumns = choosesColumns;
        this.earlier = earlier;
        this.conversion = conversion;
    }

    /** Opens a file, a directory of table parts or a result, for orbits about the Earth at their own dates. */
    public static OrbitFiles at(String pathOrUri, TableFormat format) {
        Optional<Metadata> whole = checkedResult(pathOrUri);
        InputTable table = InputTable.at(
                whole.isPresent()
                        ? Location.of(pathOrUri).child(StoredNames.SUMMARY).toString()
                        : pathOrUri,
                format);
        Optional<Metadata> earlier = whole.or(() -> table.metadata().filter(OrbitFiles::isOfOrbits));
        if (earlier.isPresent() && !format.columns().isEmpty()) {
            throw Refusal.CONFLICT.of(
                    "%s is a result of orbits, whose columns are known; leave out {--columns}", pathOrUri);
        }
        return new OrbitFiles(
                pathOrUri,
                table,
                !format.columns().isEmpty(),
                earlier,
                new Conversion(Body.EARTH, Optional.empty(), true, Optional.empty()));
    }

    /** The metadata, if this is the directory of an orbits result. Orbits must not start from a damaged summary. */
    private static Optional<Metadata> checkedResult(String pathOrUri) {
        Location place = FileSource.of(pathOrUri).file();
        try {
            Optional<Manifest> result = Manifest.isAt(place) ? Optional.of(Manifest.read(place)) : Optional.empty();
            for (Totals.Part part :
                    result.map(own -> own.totals().partsOf(StoredNames.SUMMARY)).orElse(List.of())) {
                if (part.fault(part.in(place)).isPresent()) {
                    throw Refusal.DAMAGED.of(
                            "%s is missing or damaged; restore it, or run that job again", part.in(place));
                }
            }
            return result.map(Manifest::metadata).filter(OrbitFiles::isOfOrbits);
        } catch (IOException e) {
            throw Messages.unreadable(pathOrUri, e);
        }
    }

    private static boolean isOfOrbits(Metadata result) {
        return result.command().equals("orbits");
    }

    /**
     * The same files for another body or date.
     *
     * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
     */
    public OrbitFiles about(Body body, Optional<Instant> epoch) {
        return with(new Conversion(body, epoch, conversion.guessesSpacecraft(), Optional.empty()));
    }

    /** The same files for a propagator, whose body, epoch and atmosphere apply. */
    public OrbitFiles propagatedBy(Propagator propagator) {
        Optional<Instant> epoch =
                Optional.ofNullable(propagator.settings().span().commonEpoch());
        return with(new Conversion(
                propagator.model().body(), epoch, conversion.guessesSpacecraft(), Optional.of(propagator)));
    }

    /** The same files, with no spacecraft guessed from the B* of mean elements. */
    public OrbitFiles withoutBallisticGuess() {
        return with(new Conversion(conversion.body(), conversion.epoch(), false, conversion.propagator()));
    }

    private OrbitFiles with(Conversion other) {
        return new OrbitFiles(name, input, choosesColumns, earlier, other);
    }

    /** The metadata of the job that made these files, if they belong to a result of orbits. */
    public Optional<Metadata> earlierResult() {
        return earlier;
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
                readTable(entries);
            }
        } catch (IOException e) {
            throw Messages.unreadable(name, e);
        }
        if (entries.count() == 0) {
            throw Refusal.UNSUPPORTED.of(
                    "%s holds no orbits; it should be a table, or a TLE, OMM, OPM, OEM, CDM, ITC or SP3 file", name);
        }
        List<Note> notes = new ArrayList<>(input.notes());
        notes.addAll(entries.notes());
        return new Summary(entries.count(), notes);
    }

    private void readTable(Entries entries) throws IOException {
        ResultTable stored = new ResultTable(input, earlier, summaryBeside(), entries);
        input.forEachPart(OrbitTable.LAYOUT, rows -> {
            if (ResultTable.recognises(rows.header())) {
                stored.read(rows);
            } else {
                OrbitTable.read(rows, entries);
            }
        });
    }

    /** The result's summary, if the input is a table of states, or one of its parts, that still lies in its result. */
    private Optional<InputTable> summaryBeside() throws IOException {
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        Location place = Location.absolute(name);
        Optional<Location> summary = (place.isDirectory() ? Optional.of(place) : place.parent())
                .filter(table -> table.name().equals(StoredNames.STATES))
                .map(table -> table.sibling(StoredNames.SUMMARY));
        if (summary.isEmpty() || !summary.get().isDirectory()) {
            return Optional.empty();
        }
        return Optional.of(InputTable.at(summary.get().toString(), TableFormat.of(Optional.empty())))
                .filter(table -> table.metadata().map(Metadata::options).equals(earlier.map(Metadata::options)));
    }

    /** False if the text is none of the catalogue formats. */
    private boolean readCatalogue(TextFile file, Entries entries) throws IOException {
        String start = file.start();
        MessageOrbits messages = new MessageOrbits(entries);
        try (RecordReader text = file.open()) {
            if (XmlElements.recognises(start)) {
                XmlMessages.read(text, start, name, messages::accept);
            } else if (JsonMessages.recognises(start)) {
                JsonMessages.read(text, name, messages::accept);
            } else if (KvnMessages.recognises(start)) {
                KvnMessages.read(text, name, messages::accept);
            } else if (Sp3Orbits.recognises(start)) {
                Sp3Orbits.read(text, entries);
            } else if (ItcMessages.recognises(start)) {
                String fileName = file.source()
                        .member()
                        .orElse(file.source().file().name())
                        .replaceFirst(".*/", "");
                ItcMessages.read(text, fileName, messages::accept);
                if (!ItcMessages.namesItsFrame(fileName)) {
                    entries.note(Note.of(
                            "assumed-frame",
                            "Only the name of a modified ITC file states its frame, and %s does not; the format's usual EME2000 is assumed.",
                            fileName));
                }
            } else if (TwoLineElements.recognises(start)) {
                TwoLineElements.read(text, entries);
            } else {
                return false;
            }
        }
        messages.finish();
        if (choosesColumns) {
            throw Refusal.CONFLICT.of(
                    "%s is no table, and its fields have fixed meanings; leave out {--columns}", name);
        }
        return true;
    }
}
