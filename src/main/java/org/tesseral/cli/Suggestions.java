package org.tesseral.cli;

import java.util.List;
import java.util.Optional;
import org.tesseral.text.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Messages for mistyped commands and options that name what was probably meant. */
final class Suggestions {
    private Suggestions() {}

    /** The whole message, if the fault is an unknown name. */
    static Optional<String> forUnknown(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        List<String> unmatched = wrong instanceof UnmatchedArgumentException words ? words.getUnmatched() : List.of();
        if (!unmatched.isEmpty()) {
            return unknownWord(command, unmatched.get(0));
        }
        // A required option may be missing only because its name was mistyped.
        return command.getUnmatchedArguments().stream().findFirst().flatMap(word -> unknownWord(command, word));
    }

    private static Optional<String> unknownWord(CommandLine command, String word) {
        String name = command.getCommandSpec().qualifiedName();
        String help = " See '" + name + " --help'.";
        if (word.matches("--?[a-zA-Z].*")) {
            String option = word.split("=", -1)[0];
            List<String> known = command.getCommandSpec().options().stream()
                    .filter(each -> !each.hidden())
                    .map(OptionSpec::longestName)
                    .toList();
            return Optional.of(name.substring(name.lastIndexOf(' ') + 1) + " has no option " + option + "."
                    + Spelling.hint(option, known) + help);
        }
        if (command.getSubcommands().isEmpty()) {
            return Optional.empty();
        }
        String hint = word.endsWith(".args")
                ? " Did you mean @" + word + "?"
                : Spelling.hint(word, command.getSubcommands().keySet());
        return Optional.of("there is no command '" + word + "'." + hint + help);
    }
}
