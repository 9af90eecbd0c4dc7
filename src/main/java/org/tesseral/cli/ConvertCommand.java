package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.export.Gfc;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.Location;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.options.Usage;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "convert",
        description = "Write a model, as the options leave it, to an ICGEM .gfc file.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  tesseral convert --model gmm3_120_sha.tab --degree 60 --output mars.gfc",
            "  tesseral convert --model eigen-6s.gfc --epoch 2012-07-01 --tide-system zero-tide --output july.gfc"
        })
final class ConvertCommand implements Callable<Integer> {

    private static final Option<String> OUTPUT = Option.path("output", "FILE", "The file to write. Required.");
    private static final Option<Boolean> OVERWRITE =
            Option.flag("overwrite", "Replace the file, once the new one is complete.");
    static final List<OptionGroup> OWN_OPTIONS = List.of(OptionGroup.of("Output", OUTPUT, OVERWRITE));

    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "MODEL", description = "The model, in place of --model.")
    private @Nullable String model;

    @Override
    public Integer call() throws IOException {
        Options options = OptionSpecs.given(Options.of(OWN_OPTIONS), spec);
        Location file = Location.absolute(
                options.find(OUTPUT).orElseThrow(() -> Refusal.MISSING.of("give the file to write as {--output}")));
        Options ofModel = ModelArgument.options(spec, model);
        ModelLoader.Described read = ModelLoader.loadDated(ModelRequest.of(ofModel.without(ModelOptions.GEOID)));
        List<Note> notes = new ArrayList<>(Gfc.write(read.model(), read.span(), file, options.get(OVERWRITE)));
        notes.addAll(new Usage(ofModel, Set.of(), Map.of()).unusedOptions());
        PrintWriter out = spec.commandLine().getOut();
        out.println(ResultDescription.line(
                "Model", read.model().name() + " to degree " + read.model().degree()));
        ExportCommand.report(file, notes, out);
        return ExitCode.OK;
    }
}
