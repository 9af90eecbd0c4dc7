package org.tesseral.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.store.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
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

    @Mixin
    private final FieldModelOptions model = new FieldModelOptions();

    @Parameters(
            arity = "0..1",
            paramLabel = "MODEL|DIR",
            description = "A model as --model takes it, or the directory of a result.")
    private @Nullable String subject;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = spec.commandLine().getOut();
        if (subject != null && Result.isMeant(subject)) {
            ResultDescription.info(Result.open(subject)).forEach(out::println);
        } else {
            ModelRequest.Builder request =
                    subject == null ? model.request() : model.requestFor(ModelRequest.of(subject));
            out.println(ModelDescription.of(ModelLoader.load(request.build())).stripTrailing());
        }
        return ExitCode.OK;
    }
}
