package org.tesseral.options;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tesseral.text.Note;

/**
 * What a job computes, as far as that decides which of its options matter. See {@link Option#mattersOnly}.
 *
 * @param columns the names of the columns that it computes, in any of its tables
 * @param details the details of its result's metadata, such as {@code forces}, each as a list of texts
 */
public record Usage(Options options, Set<String> columns, Map<String, List<String>> details) {
    /** Whether the job computes any of these columns. */
    public boolean hasColumn(String... names) {
        return Arrays.stream(names).anyMatch(columns::contains);
    }

    /** Whether a detail is, or lists, any of these values. */
    public boolean hasDetail(String key, String... values) {
        return Arrays.stream(values).anyMatch(details.getOrDefault(key, List.of())::contains);
    }

    /** Whether the user gave any of the options of these names. */
    public boolean has(String... names) {
        return Arrays.stream(names)
                .flatMap(name -> options.named(name).stream())
                .anyMatch(options::has);
    }

    /** Whether the job has an option of this name, with the value of this text. */
    public boolean is(String name, String text) {
        return options.named(name)
                .flatMap(option -> options.find(option).filter(option.parse(text)::equals))
                .isPresent();
    }

    /** A warning for each option that was given and has no effect on this job. */
    public List<Note> unusedOptions() {
        return options.known().stream()
                .filter(options::has)
                .flatMap(option -> option.condition().stream()
                        .filter(condition -> !condition.holds().test(this))
                        .map(condition -> option.unused(condition.phrase())))
                .toList();
    }
}
