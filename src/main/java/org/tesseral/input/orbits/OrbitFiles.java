package org.tesseral.input.orbits;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.TableFormat;
import org.tesseral.io.Location;
import org.tesseral.io.RecordReader;
import org.tesseral.io.TextFile;
import org.tesseral.model.Body;
import org.tesseral.orbit.Propagator;
import org.tesseral.orbit.sweep.InitialOrbit;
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
    private final Optional<EarlierFlight> earlier;
    private final Conversion conversion;

    private OrbitFiles(
            String name,
            InputTable input,
            boolean choosesColumns,
            Optional<EarlierFlight> earlier,
            Conversion conversion) {
        this.name = name;
        this.input = input;
        this.choosesColumns = choosesColumns;
        this.earlier = earlier;
        this.conversion = conversion;
    }

    /** Opens a file, a directory of table parts or a result, for orbits about the Earth at their own dates. */
    public static OrbitFiles at(String pathOrUri, TableFormat format) {
        Optional<EarlierFlight> whole = EarlierFlight.ofResult(pathOrUri);
        whole.ifPresent(flight -> flight.checkSummary(Location.of(pathOrUri).child("summary")));
        InputTable table = InputTable.at(
                whole.isPresent() ? Location.of(pathOrUri).child("summary").toString() : pathOrUri, format);
        Optional<EarlierFlight> earlier = whole.or(() -> EarlierFlight.ofTable(table, pathOrUri));
        if (earlier.isPresent() && !format.columns().isEmpty()) {
            throw Refusal.BAD_VALUE.of(
                    "%s is a result of orbits, whose columns are known; leave out {--columns}", pathOrUri);
        }
        return new OrbitFiles(
                pathOrUri,
                table,
                !format.columns().isEmpty(),
                earlier,
                new Conversion(Body.EARTH, Optional.empty(), true, Optional.empty()));
    }

    /**
     * The same files for another body or date.
     *
     * @param epoch the date that SGP4 takes mean elements to; empty for each one's own
     */
    public OrbitFiles about(Body body, Optional<Instant> epoch) {
        return with(new Conversion(body, epoch, conversion.guessesSpacecraft(), Optional.empty()));
    }

    /** The same files for a flight, whose body, date and air they follow. */
    public OrbitFiles flownBy(Propagator flight) {
        return with(new Conversion(
                flight.model().body(),
                Optional.ofNullable(flight.settings().span().commonEpoch()),
                conversion.guessesSpacecraft(),
                Optional.of(flight)));
    }

    /** The same files, with no spacecraft guessed from the B* of mean elements. */
    public OrbitFiles withoutBallisticGuess() {
        return with(new Conversion(conversion.body(), conversion.epoch(), false, conversion.flight()));
    }

    private OrbitFiles with(Conversion other) {
        return new OrbitFiles(name, input, choosesColumns, earlier, other);
    }

    /** The job that made them, if they are a result's. */
    public Optional<EarlierFlight> earlierFlight() {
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
            throw Refusal.BAD_VALUE.of(
                    "%s holds no orbits; it should be a table, or a TLE, OMM, OPM, OEM, CDM or SP3 file", name);
        }
        List<Note> notes = new ArrayList<>(input.notes());
        notes.addAll(entries.notes());
        return new Summary(entries.count(), notes);
    }

    private void readTable(Entries entries) throws IOException {
        FlownTable flown = new FlownTable(input, earlier, summaryBeside(), entries);
        input.forEachPart(OrbitTable.LAYOUT, rows -> {
            if (FlownTable.recognises(rows.header())) {
                flown.read(rows);
            } else {
                OrbitTable.read(rows, entries);
            }
        });
    }

    /** Of a result's states, or of one of their parts, while they lie in that result. */
    private Optional<InputTable> summaryBeside() throws IOException {
        if (earlier.isEmpty()) {
            return Optional.empty();
        }
        Location place = Location.absolute(name);
        Optional<Location> summary = (place.isDirectory() ? Optional.of(place) : place.parent())
                .filter(table -> table.name().equals("states"))
                .map(table -> table.sibling("summary"));
        if (summary.isEmpty() || !summary.get().isDirectory()) {
            return Optional.empty();
        }
        return Optional.of(InputTable.at(summary.get().toString(), TableFormat.of(Optional.empty())))
                .filter(table -> EarlierFlight.ofTable(table, name).equals(earlier));
    }

    /** False if the text is none of the catalogue formats. */
    private boolean readCatalogue(TextFile file, Entries entries) throws IOException {
        String start = file.start();
        try (RecordReader text = file.open()) {
            if (XmlMessages.recognises(start)) {
                XmlMessages.read(text, start, entries);
            } else if (JsonMessages.recognises(start)) {
                JsonMessages.read(text, entries);
            } else if (KvnMessages.recognises(start)) {
                KvnMessages.read(text, entries);
            } else if (Sp3Orbits.recognises(start)) {
                Sp3Orbits.read(text, entries);
            } else if (TwoLineElements.recognises(start)) {
                TwoLineElements.read(text, entries);
            } else {
                return false;
            }
        }
        if (choosesColumns) {
            throw Refusal.UNSUPPORTED.of(
                    "%s is no table, and its fields have fixed meanings; leave out {--columns}", name);
        }
        return true;
    }
}
