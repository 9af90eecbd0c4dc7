package org.tesseral.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** The value of an option that takes several things, separated by commas. */
public final class CommaList {
    private CommaList() {}

    public static List<String> items(String text) {
        return Arrays.stream(text.split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** Names of columns, in any letter case and with hyphens or underscores. */
    public static List<String> names(String text) {
        return items(text.toLowerCase(Locale.ROOT).replace('-', '_'));
    }
}
