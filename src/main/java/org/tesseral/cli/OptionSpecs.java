package org.tesseral.cli;

import java.util.List;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Tesseral's options as picocli parses, lists and completes them. */
final class OptionSpecs {
    private OptionSpecs() {}

    /** Adds the options to a command, each group under its own heading. */
    static void add(List<OptionGroup> groups, CommandSpec command) {
        command.usageMessage().sortOptions(false);
        for (OptionGroup group : groups) {
            ArgGroupSpec.Builder section = ArgGroupSpec.builder()
                    .heading("%n" + group.title() + ":%n")
                    .validate(false)
                    .order(command.argGroups().size());
            group.options().forEach(option -> section.addArg(spec(option)));
            command.addArgGroup(section.build());
        }
    }

    /** The options with the values that a command was given. Only the last of several is read, so it alone is checked. */
    static Options given(Options known, CommandSpec command) {
        Options options = known;
        for (Option<?> option : known.known()) {
            OptionSpec spec = command.findOption(option.toString());
            List<String> typed = spec.originalStringValues();
            if (option.kind() == Option.Kind.FLAG) {
                options = Boolean.TRUE.equals(spec.getValue()) ? options.with(option, "true") : options;
            } else if (!typed.isEmpty()) {
                options = options.with(
                        option,
                        option.kind() == Option.Kind.PATHS
                                ? String.join(Option.SEPARATOR, typed)
                                : typed.get(typed.size() - 1));
            }
        }
        return options;
    }

    private static OptionSpec spec(Option<?> option) {
        OptionSpec.Builder spec = OptionSpec.builder(option.toString());
        String help = option.help().replace("%", "%%");
        if (option.kind() == Option.Kind.FLAG) {
            return spec.type(boolean.class).description(help).build();
        }
        if (!option.choices().isEmpty()) {
            spec.completionCandidates(option.choices());
        }
        return spec.type(option.kind() == Option.Kind.PATHS ? String[].class : String.class)
                .paramLabel(option.label())
                .description(help
                        + option.defaultText()
                                .map(text -> " Default: " + text + ".")
                                .orElse(""))
                .build();
    }
}
