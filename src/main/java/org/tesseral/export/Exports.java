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
import org.tesseral.text.BadInputException;
import org.tesseral.text.Names;

/** Converts a result to one file of another format. */
public final class Exports {
    private Exports() {}

    /**
     * Writes the file whole or not at all, and returns what the user should know about it.
     *
     * @param possible the formats that the result's job declares
     * @param asked if empty, the file's name decides
     */
    public static List<String> write(
            StoredResult result,
            List<ExportFormat> possible,
            ExportSelection selection,
            Optional<ExportFormat> asked,
            Location file,
            boolean overwrite)
            throws IOException {
        ExportFormat format = asked.or(() -> ExportFormat.ofFile(file.name()))
                .orElseThrow(() -> new BadInputException("the name " + file.name()
                        + " does not tell the format; add --format with one of " + names(possible)));
        checkFits(result, possible, selection, format);
        result.checkOutside(file);
        checkFree(file, overwrite);
        List<String> notes = new ArrayList<>();
        selection
                .dateIn(result)
                .filter(date -> !selection.epoch().equals(Optional.of(date)))
                .ifPresent(date -> notes.add("The file holds the series' date " + date + "."));
        FormatWriter writer = format.prepare(result, selection);
        WholeFile.write(file, writer);
        notes.addAll(writer.notes());
        return notes;
    }

    static void checkFree(Location file, boolean overwrite) throws IOException {
        if (file.exists() && !file.isDirectory() && !overwrite) {
            throw new BadInputException(file + " exists; add --overwrite to replace it, or choose another --output");
        }
    }

    private static void checkFits(
            StoredResult result, List<ExportFormat> possible, ExportSelection selection, ExportFormat format) {
        String command = result.metadata().command();
        boolean orbits = OrbitChoice.appliesTo(result);
        if (!possible.contains(format)) {
            throw new BadInputException(Names.of(format) + " cannot hold the result of " + command
                    + "; choose a --format from " + names(possible));
        }
        if (format != ExportFormat.CSV && SeriesLayout.of(result.metadata()).regions() != null) {
            throw new BadInputException(
                    Names.of(format) + " holds a grid, and this result has means over regions; use --format csv");
        }
        if (!orbits && !(selection.orbits().isEmpty() && selection.table().isEmpty())) {
            throw new BadInputException(
                    "--orbits and --table are for orbits, and this is a " + command + " result; leave them out");
        }
        if (orbits
                && format != ExportFormat.CSV
                && !(selection.quantities().isEmpty() && selection.table().isEmpty())) {
            throw new BadInputException(Names.of(format) + " has fixed contents; leave out --quantities and --table");
        }
    }

    private static String names(List<ExportFormat> formats) {
        return formats.stream().map(Names::of).collect(Collectors.joining(", "));
    }
}
