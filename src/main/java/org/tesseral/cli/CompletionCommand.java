package org.tesseral.cli;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.tesseral.export.ExportFormat;
import org.tesseral.field.Quantity;
import org.tesseral.field.Reference;
import org.tesseral.field.Registration;
import org.tesseral.field.Surface;
import org.tesseral.model.Names;
import org.tesseral.orbit.Atmosphere;
import org.tesseral.orbit.Perturbation;
import org.tesseral.orbit.ReferenceFrame;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = "Print a script that completes commands, options and names in bash and zsh.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  source <(tesseral completion)",
            "  tesseral completion > ~/.local/share/bash-completion/completions/tesseral"
        })
final class CompletionCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() {
        CommandLine root = spec.root().commandLine();
        root.getSubcommands().values().forEach(command -> offerChoices(command.getCommandSpec()));
        spec.commandLine().getOut().print(AutoComplete.bash(root.getCommandName(), root));
        return ExitCode.OK;
    }

    /** The options take their choices as text, so picocli does not know them. */
    private static void offerChoices(CommandSpec command) {
        for (OptionSpec option : List.copyOf(command.options())) {
            List<String> choices = choices(option);
            if (!choices.isEmpty()) {
                command.remove(option);
                command.addOption(
                        option.toBuilder().completionCandidates(choices).build());
            }
        }
    }

    private static List<String> choices(OptionSpec option) {
        return switch (option.longestName()) {
            case "--quantities" -> Quantity.names();
            case "--tide-system", "--model-tide-system" -> List.of("tide-free", "zero-tide", "mean-tide");
            case "--table" -> List.of("states", "summary");
            case "--format" -> names(ExportFormat.values());
            case "--reference" -> names(Reference.values());
            case "--surface" -> names(Surface.values());
            case "--registration" -> names(Registration.values());
            case "--precision" -> List.of("double", "float");
            case "--frame", "--output-frame" -> names(ReferenceFrame.values());
            case "--forces" ->
                Stream.concat(names(Perturbation.values()).stream(), Stream.of("all"))
                        .toList();
            case "--atmosphere" -> names(Atmosphere.Model.values());
            case "--solar-activity" -> List.of("low", "moderate", "high");
            case "--integrator" -> List.of("auto", "rk4");
            case "--rotation" -> List.of("iers", "uniform");
            default -> List.of();
        };
    }

    private static List<String> names(Enum<?>[] constants) {
        return Arrays.stream(constants).map(Names::of).toList();
    }
}
