package org.tesseral.export;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tesseral.model.BadInputException;
import org.tesseral.model.Names;
import org.tesseral.store.Place;
import org.tesseral.store.Result;
import org.tesseral.store.WholeFile;

/** Converts a result to one file of another format. */
public final class Exports {
    private Exports() {}

    /**
     * Writes the file whole or not at all, and returns what the user should know about it.
     *
     * @param asked if empty, the file's name decides
     */
    public static List<String> write(
            Result result, Selection selection, Optional<ExportFormat> asked, Place file, boolean overwrite)
            throws IOException {
        ExportFormat format = asked.or(() -> ExportFormat.ofFile(file.name()))
                .orElseThrow(() -> new BadInputException("the name " + file.name()
                        + " does not tell the format; add --format with one of " + formatsFor(result)));
        checkFits(result, selection, format);
        WholeFile.checkOutside(result, file);
        if (file.exists() && !file.isDirectory() && !overwrite) {
            throw new BadInputException(file + " exists; add --overwrite to replace it, or choose another --output");
        }
        FormatWriter writer = format.prepare(result, selection);
        WholeFile.write(file, writer);
        return writer.notes();
    }

    private static void checkFits(Result result, Selection selection, ExportFormat format) {
        String command = result.metadata().command();
        boolean orbits = command.equals("orbits");
        if (!format.takes(result)) {
            throw new BadInputException(Names.of(format) + " cannot hold the result of " + command
                    + "; choose a --format from " + formatsFor(result));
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

    private static String formatsFor(Result result) {
        return Arrays.stream(ExportFormat.values())
                .filter(format -> format.takes(result))
                .map(Names::of)
                .collect(Collectors.joining(", "));
    }
}
