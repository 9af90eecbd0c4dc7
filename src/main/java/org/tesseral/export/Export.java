package org.tesseral.export;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.tesseral.io.Location;
import org.tesseral.io.WholeFile;
import org.tesseral.options.Options;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.OrbitChoice;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Names;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Converts a result to one file of another format. The format's writer is given this, for what to write and for its notes. */
public final class Export {
    /** A date outside the month asked for is taken only if it is this near, so that a missing month is refused. */
    private static final Duration NEAR = Duration.ofDays(10);

    final StoredResult result;

    /** The names that the options gave; an empty list stands for all. */
    final List<String> quantities;

    final List<String> orbits;
    final Optional<String> table;

    /** The one date of a series that was asked for, if any was. */
    final Optional<Instant> date;

    final List<Note> notes = new ArrayList<>();

    Export(StoredResult result, Options options) {
        this.result = result;
        quantities = options.find(ExportOptions.QUANTITIES).orElse(List.of());
        orbits = options.find(ExportOptions.ORBITS).orElse(List.of());
        table = options.find(ExportOptions.TABLE);
        date = options.find(ExportOptions.EPOCH).map(this::nearestDate);
    }

    /** Writes the file whole or not at all, in one of the formats that the result's job declares, and returns the notes. */
    public static List<Note> write(StoredResult result, List<ExportFormat> possible, Options options)
            throws IOException {
        Location file = ExportOptions.file(options);
        ExportFormat format = options.find(ExportOptions.FORMAT)
                .or(() -> ExportFormat.ofFile(file.name()))
                .orElseThrow(() -> Refusal.MISSING.of(
                        "the name %s does not tell the format; add {--format} with one of %s",
                        file.name(), names(possible)));
        Export export = new Export(result, options);
        export.checkFits(possible, format);
        result.checkOutside(file);
        checkFree(file, options.get(ExportOptions.OVERWRITE));
        WholeFile.write(file, format.writer.prepare(export));
        return export.notes;
    }

    static void checkFree(Location file, boolean overwrite) throws IOException {
        if (file.exists() && !file.isDirectory() && !overwrite) {
            throw Refusal.OUTPUT_IN_USE.of(
                    "%s exists; add {--overwrite} to replace it, or choose another {--output}", file);
        }
    }

    /** A date in the same month comes first, since the first of a month may be nearer to the middle of the month before. */
    private Instant nearestDate(Instant wanted) {
        Function<Instant, YearMonth> month = time -> YearMonth.from(time.atOffset(ZoneOffset.UTC));
        Function<Instant, Boolean> otherMonth = time -> !month.apply(time).equals(month.apply(wanted));
        Function<Instant, Duration> distance =
                time -> Duration.between(time, wanted).abs();
        Instant nearest = SeriesLayout.of(result.metadata()).times().stream()
                .min(Comparator.comparing(otherMonth).thenComparing(distance))
                .orElseThrow(() -> Refusal.CONFLICT.of(
                        "{--epoch} chooses a date of a series, and this result is none; leave it out"));
        if (otherMonth.apply(nearest) && distance.apply(nearest).compareTo(NEAR) > 0) {
            throw Refusal.BAD_VALUE.of(
                    "the series has no date near %s; the nearest is %s, so change {--epoch}", wanted, nearest);
        }
        if (!nearest.equals(wanted)) {
            notes.add(Note.of("export-contents", "The file holds the series' date %s.", nearest));
        }
        return nearest;
    }

    private void checkFits(List<ExportFormat> possible, ExportFormat format) {
        String command = result.metadata().command();
        String name = Names.of(format);
        boolean ofOrbits = OrbitChoice.appliesTo(result);
        if (!possible.contains(format)) {
            throw Refusal.CONFLICT.of(
                    "%s cannot hold the result of %s; choose a {--format} from %s", name, command, names(possible));
        }
        if (format != ExportFormat.CSV && SeriesLayout.of(result.metadata()).regions() != null) {
            throw Refusal.CONFLICT.of(
                    "%s holds a grid, and this result has means over regions; use {--format} csv", name);
        }
        if (!ofOrbits && !(orbits.isEmpty() && table.isEmpty())) {
            throw Refusal.CONFLICT.of(
                    "{--orbits} and {--table} are for orbits, and this is a %s result; leave them out", command);
        }
        if (ofOrbits && format != ExportFormat.CSV && !(quantities.isEmpty() && table.isEmpty())) {
            throw Refusal.CONFLICT.of("%s has fixed contents; leave out {--quantities} and {--table}", name);
        }
    }

    private static String names(List<ExportFormat> formats) {
        return formats.stream().map(Names::of).collect(Collectors.joining(", "));
    }
}
