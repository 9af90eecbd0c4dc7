package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobTypes;
import org.tesseral.export.ExportFormat;
import org.tesseral.export.ExportSelection;
import org.tesseral.export.Exports;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.io.Location;
import org.tesseral.store.StoredResult;
import org.tesseral.text.CommaList;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Convert a result to GeoTIFF, netCDF, ICGEM's gdf, PROJ's gtx, CSV, CCSDS OEM or GeoJSON.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral export out/grid --format geotiff --output grid.tif",
            "  tesseral export out/grid --quantities gravity_anomaly_sa --output anomaly.gdf",
            "  tesseral export out/sweep --format oem --orbits 12 --output orbit-12.oem",
            "  tesseral export out/sweep --table summary --output summary.csv"
        })
final class ExportCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The result of a job.")
    private String directory = "";

    @Option(
            names = "--format",
            completionCandidates = Candidates.Formats.class,
            paramLabel = "F",
            description =
                    "For grids geotiff, netcdf, gdf, gtx or csv; for points and spectra csv; for orbits oem, geojson or csv"
                            + " (default: from the file's name).")
    private @Nullable String format;

    @Option(names = "--output", required = true, paramLabel = "FILE", description = "The file to write.")
    private String output = "";

    @Option(names = "--overwrite", description = "Replace the file, once the new one is complete.")
    private boolean overwrite;

    @Option(
            names = "--quantities",
            completionCandidates = Candidates.Quantities.class,
            paramLabel = "NAMES",
            description = "Quantities or groups; for orbits as CSV, columns (default: all).")
    private String quantities = "";

    @Option(names = "--orbits", paramLabel = "LIST", description = "Ids, ranges FROM:TO, or names (default: all).")
    private String orbits = "";

    @Option(
            names = "--table",
            completionCandidates = Candidates.Tables.class,
            paramLabel = "NAME",
            description =
                    "For orbits as CSV: states, summary or another of its tables (default: states, if there are any).")
    private @Nullable String table;

    @Option(names = "--epoch", paramLabel = "DATE", description = "Of a series, only the date nearest to this one.")
    private @Nullable String epoch;

    @Override
    public Integer call() throws IOException {
        ExportSelection selection = new ExportSelection(
                CommaList.names(quantities),
                CommaList.items(orbits),
                Optional.ofNullable(table),
                Optional.ofNullable(epoch).map(ModelOptions.EPOCH::parse));
        Optional<ExportFormat> chosen =
                Optional.ofNullable(format).map(name -> Spelling.choice("--format", name, ExportFormat.values()));
        Location file = Location.absolute(output);
        StoredResult result = StoredResult.open(directory);
        List<Note> notes = Exports.write(result, JobTypes.of(result).exports(), selection, chosen, file, overwrite);
        report(file, notes, spec.commandLine().getOut());
        return ExitCode.OK;
    }

    static void report(Location file, List<Note> notes, PrintWriter out) throws IOException {
        out.println(ResultDescription.line("Wrote", file + " (" + Messages.bytes(file.size()) + ")"));
        notes.forEach(note -> out.println(ResultDescription.line(note.label(), note.toString())));
    }
}
