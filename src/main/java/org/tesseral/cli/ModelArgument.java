package org.tesseral.cli;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelOptions;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import picocli.CommandLine.Model.CommandSpec;

/** For the commands that take one model, as their argument or by the options. */
final class ModelArgument {
    private static final List<OptionGroup> GROUPS = List.of(ModelOptions.GROUP, ModelOptions.CHANGES);

    private ModelArgument() {}

    /** An annotated command with the model's options too. */
    static CommandSpec withOptions(Object command) {
        CommandSpec spec = CommandSpec.forAnnotatedObject(command);
        if (command instanceof ConvertCommand) {
            OptionSpecs.add(ConvertCommand.OWN_OPTIONS, spec);
        }
        OptionSpecs.add(GROUPS, spec);
        return spec;
    }

    static Options options(CommandSpec command, @Nullable String argument) {
        Options options = OptionSpecs.given(Options.of(GROUPS), command);
        return argument == null ? options : options.with(ModelOptions.MODEL, argument);
    }

    static ModelLoader.Described load(CommandSpec command, @Nullable String argument) {
        return ModelLoader.loadDated(ModelRequest.of(options(command, argument)));
    }
}
