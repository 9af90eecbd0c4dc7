package org.tesseral.options;

import java.util.List;

/** The options about one topic, which share a heading in the help. */
public record OptionGroup(String title, List<Option<?>> options) {
    public OptionGroup {
        options = List.copyOf(options);
    }

    public static OptionGroup of(String title, Option<?>... options) {
        return new OptionGroup(title, List.of(options));
    }
}
