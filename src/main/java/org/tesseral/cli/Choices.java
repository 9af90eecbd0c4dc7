package org.tesseral.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tesseral.model.BadInputException;
import org.tesseral.model.Names;
import org.tesseral.model.Spelling;

/** Options whose value is one of a few names. */
final class Choices {
    private Choices() {}

    static <E extends Enum<E>> E of(String option, String typed, E[] choices) {
        List<String> names = Arrays.stream(choices).map(Names::of).toList();
        int index = names.indexOf(typed.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new BadInputException(option + ": '" + typed + "' is not one of " + String.join(", ", names) + "."
                    + Spelling.hint(typed, names));
        }
        return choices[index];
    }
}
