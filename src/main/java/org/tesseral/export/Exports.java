package org.tesseral.export;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tesseral.io.Location;
import org.tesseral.io.WholeFile;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.OrbitChoice;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Converts a result to one file of another format. */
public final class Exports {
    private Exports() {}

    /**
     * Writes the file whole or not at all, and returns what the user should know about it.
     *
     * @param possible the formats that the result's job declares
     * @param asked if empty, the file's name decides
     */
    public static List<Note> write(
            StoredResult result,
            List<ExportFormat> possible,
            ExportSelection selection,
            Optional<ExportFormat> asked,
            Location file,
            boolean overwrite)
            throws IOException {
        ExportFormat format = asked.or(() -> ExportFormat.ofFile(file.name()))
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "the name %s does not tell the format; add {--format} with one of %s",
                        file.name(), names(possible)));
        checkFits(result, possible, selection, format);
        result.checkOutside(file);
        checkFree(file, overwrite);
        List<Note> notes = new ArrayList<>();
        selection
                .dateIn(result)
                .filter(date -> !selection.epoch().equals(Optional.of(date)))
                .ifPresent(date -> notes.add(Note.of("name-me", "The file holds the series' date %s.", date)));
        FormatWriter writer = format.prepare(result, selection);
        WholeFile.write(file, writer);
        notes.addAll(writer.notes());
        return notes;
    }

    static void checkFree(Location file, boolean overwrite) throws IOException {
        if (file.exists() && !file.isDirectory() && !overwrite) {
            throw Refusal.OUTPUT_IN_USE.of(
                    "%s exists; add {--overwrite} to replace it, or choose another {--output}", file);
        }
    }

    private static void checkFits(
            StoredResult result, List<ExportFormat> possible, ExportSelection selection, ExportFormat format) {
        String command = result.metadata().command();
        boolean orbits = OrbitChoice.appliesTo(result);
        if (!possible.contains(format)) {
            throw Refusal.BAD_VALUE.of(
                    "%s cannot hold the result of %s; choose a {--format} from %s",
                    Names.of(format), command, names(possible));
        }
        if (format != ExportFormat.CSV && SeriesLayout.of(result.metadata()).regions() != null) {
            throw Refusal.BAD_VALUE.of(
                    "%s holds a grid, and this result has means over regions; use {--format} csv", Names.of(format));
        }
        if (!orbits && !(selection.orbits().isEmpty() && selection.table().isEmpty())) {
            throw Refusal.BAD_VALUE.of(
                    "{--orbits} and {--table} are for orbits, and this is a %s result; leave them out", command);
        }
        if (orbits
                && format != ExportFormat.CSV
                && !(selection.quantities().isEmpty() && selection.table().isEmpty())) {
            throw Refusal.BAD_VALUE.of(
                    "%s has fixed contents; leave out {--quantities} and {--table}", Names.of(format));
        }
    }

    private static String names(List<ExportFormat> formats) {
        return formats.stream().map(Names::of).collect(Collectors.joining(", "));
    }
}
