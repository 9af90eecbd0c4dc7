package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.tesseral.engine.JobTypes;
import org.tesseral.io.Location;
import org.tesseral.options.Options;
import org.tesseral.plot.PlotOptions;
import org.tesseral.plot.Plots;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plot",
        description = "Draw a result: maps, ground tracks, heights and heat maps, as PNG files.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral plot out/grid",
            "  tesseral plot out/grid --quantities gravity_anomaly_sa --range -60:60 --output figures",
            "  tesseral plot out/sweep --orbits 0,12:14",
            "  tesseral plot out/sweep --quantities min_height,final_e --over a,i"
        })
final class PlotCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The result of a job.")
    private String directory = "";

    /** Picocli calls this while it builds the command. */
    @Spec
    void addOptions(CommandSpec command) {
        OptionSpecs.add(List.of(PlotOptions.GROUP), command);
    }

    @Override
    public Integer call() throws IOException {
        Options options = OptionSpecs.given(PlotOptions.DEFAULTS, spec);
        StoredResult result = StoredResult.open(directory);
        if (!draw(result, options, spec.commandLine().getOut())) {
            throw Refusal.MISSING.of("%s", nothingToDraw());
        }
        return ExitCode.OK;
    }

    /** What {@code --plot} does once a job's result is in place. */
    static void drawAfterJob(StoredResult result, PrintWriter out) throws IOException {
        if (!draw(result, PlotOptions.DEFAULTS, out)) {
            ExportCommand.print(Note.of("nothing-to-draw", "{--plot}: %s", nothingToDraw()), out);
        }
    }

    /** Returns whether there was anything to draw. */
    private static boolean draw(StoredResult result, Options options, PrintWriter out) throws IOException {
        List<Location> files = Plots.draw(result, JobTypes.of(result).pictures(), options);
        files.forEach(file -> out.println(ResultDescription.line("Drew", file.toString())));
        return !files.isEmpty();
    }

    private static Message nothingToDraw() {
        return Message.of("there is nothing to draw: the result has no stored states or points, and no sweep in which a"
                + " usual column varies. For orbits, name a summary column and axes, as in 'tesseral plot DIR"
                + " {--quantities} min_height {--over} a,i'");
    }
}
