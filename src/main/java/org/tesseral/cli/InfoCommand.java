package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Refusal;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "info",
        description = "Describe a model or a result.",
        footerHeading = "%nExamples:%n",
        footer = {"  tesseral info GGM05C.gfc.zip", "  tesseral info out/geoid"})
final class InfoCommand implements Callable<Integer> {

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL|DIR",
            description = "A model as --model takes it, or the directory of a result.")
    private @Nullable String subject;

    @Option(names = "--check", description = "Read all of a result, and verify its checksums.")
    private boolean check;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (subject != null && StoredResult.isMeant(subject)) {
            StoredResult result = StoredResult.open(subject);
            ResultDescription.info(result).forEach(out::println);
            if (check) {
                out.println(ResultDescription.checked(result));
            }
        } else if (check) {
            throw Refusal.CONFLICT.of(
                    "{--check} is for the directory of a result; a model is checked whenever it is read");
        } else {
            ModelLoader.Described read = ModelArgument.load(spec, subject);
            out.println(ModelDescription.of(read.model(), read.span()).stripTrailing());
        }
        return ExitCode.OK;
    }
}
