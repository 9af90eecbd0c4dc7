package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.engine.JobTypes;
import org.tesseral.io.Location;
import org.tesseral.plot.PlotOptions;
import org.tesseral.plot.Plots;
import org.tesseral.plot.draw.Interval;
import org.tesseral.store.StoredResult;
import org.tesseral.text.BadInputException;
import org.tesseral.text.CommaList;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plot",
        description = "Draw a result: maps, ground tracks, heights and heat maps, as PNG files.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral plot out/grid",
            "  tesseral plot out/grid --quantities gravity_anomaly_sa --range -60:60 --output figures",
            "  tesseral plot out/sweep --orbits 0,12:14",
            "  tesseral plot out/sweep --quantities min_height,final_e --over a,i"
        })
final class PlotCommand implements Callable<Integer> {
    private static final String NOTHING_TO_DRAW = "there is nothing to draw: the result has no stored states or"
            + " points, and no sweep in which a usual column varies. For orbits, name a summary column and axes, as in"
            + " 'tesseral plot DIR --quantities min_height --over a,i'";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The result of a job.")
    private String directory = "";

    @Option(names = "--output", paramLabel = "DIR", description = "Where the pictures go (default: DIR/_plots).")
    private @Nullable String output;

    @Option(
            names = "--quantities",
            completionCandidates = Candidates.Quantities.class,
            paramLabel = "NAMES",
            description = "Quantities or groups to map (default: all); for orbits, summary columns to draw.")
    private String quantities = "";

    @Option(
            names = "--range",
            paramLabel = "LOW:HIGH",
            description = "The ends of the colour scale, in the quantity's unit (default: from the values).")
    private @Nullable String range;

    @Option(
            names = "--orbits",
            paramLabel = "LIST",
            description = "Up to 8 orbits to draw: ids, ranges FROM:TO, or names (default: all, or 4 of many).")
    private String orbits = "";

    @Option(
            names = "--over",
            paramLabel = "X[,Y]",
            description = "Summary columns for the axes of a sweep (default: the first two swept).")
    private String over = "";

    @Option(names = "--width", paramLabel = "PIXELS", description = "Width of a picture (default: ${DEFAULT-VALUE}).")
    private int width = PlotOptions.DEFAULT_PIXELS;

    @Override
    public Integer call() throws IOException {
        PlotOptions options = new PlotOptions(
                Optional.ofNullable(output),
                CommaList.names(quantities),
                CommaList.names(over),
                CommaList.items(orbits),
                Optional.ofNullable(range).map(PlotCommand::interval),
                width);
        StoredResult result = StoredResult.open(directory);
        List<Location> files = Plots.draw(result, JobTypes.of(result).pictures(), options);
        if (files.isEmpty()) {
            throw Refusal.BAD_VALUE.of("%s", NOTHING_TO_DRAW);
        }
        files.forEach(file -> spec.commandLine().getOut().println(ResultDescription.line("Drew", file.toString())));
        return ExitCode.OK;
    }

    /** What {@code --plot} does once a job's result is in place. */
    static void drawAfterJob(StoredResult result, PrintWriter out) throws IOException {
        List<Location> files = Plots.draw(result, JobTypes.of(result).pictures(), PlotOptions.DEFAULTS);
        if (files.isEmpty()) {
            out.println(ResultDescription.line("Note", "--plot: " + NOTHING_TO_DRAW));
        }
        files.forEach(file -> out.println(ResultDescription.line("Drew", file.toString())));
    }

    private static Interval interval(String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw Refusal.BAD_VALUE.of("{--range}: '%s' is not LOW:HIGH, such as -50:50", text);
        }
        try {
            return new Interval(Units.number(ends[0]), Units.number(ends[1]));
        } catch (BadInputException e) {
            throw Refusal.BAD_VALUE.of(e, "{--range}: %s", e.getMessage());
        }
    }
}
