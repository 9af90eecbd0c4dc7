package org.tesseral.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The value of an option that takes several things, separated by commas. */
final class CommaList {
    private CommaList() {}

    static List<String> items(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Names of columns, in any letter case and with hyphens or underscores. */
    static List<String> names(String text) {
        return items(text.toLowerCase(Locale.ROOT).replace('-', '_'));
    }
}
