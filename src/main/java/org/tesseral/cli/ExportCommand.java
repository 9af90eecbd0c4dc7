package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.tesseral.engine.JobTypes;
import org.tesseral.export.Export;
import org.tesseral.export.ExportOptions;
import org.tesseral.io.Location;
import org.tesseral.options.Options;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Convert a result to GeoTIFF, netCDF, ICGEM's gdf, PROJ's gtx, CSV, CCSDS OEM or GeoJSON.",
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

    /** Picocli calls this while it builds the command. */
    @Spec
    void addOptions(CommandSpec command) {
        OptionSpecs.add(List.of(ExportOptions.GROUP), command);
    }

    @Override
    public Integer call() throws IOException {
        Options options = OptionSpecs.given(ExportOptions.DEFAULTS, spec);
        StoredResult result = StoredResult.open(directory);
        List<Note> notes = Export.write(result, JobTypes.of(result).exports(), options);
        report(ExportOptions.file(options), notes, spec.commandLine().getOut());
        return ExitCode.OK;
    }

    static void report(Location file, List<Note> notes, PrintWriter out) throws IOException {
        out.println(ResultDescription.line("Wrote", file + " (" + Messages.bytes(file.size()) + ")"));
        notes.forEach(note -> print(note, out));
    }

    static void print(Note note, PrintWriter out) {
        out.println(ResultDescription.line(note.label(), note.toString()));
    }
}
