package org.tesseral.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Finds what a mistyped name was meant to be. */
public final class Spelling {
    private static final int MOST_SUGGESTIONS = 3;
    private static final int LONGEST_NAME = 100;
    private static final int SHORTEST_FRAGMENT = 3;

    private Spelling() {}

    /** A sentence to end a message with, such as {@code " Did you mean geoid?"}; empty when no name is near. */
    public static String hint(String typed, Collection<String> known) {
        List<String> nearest = nearest(typed, known);
        return nearest.isEmpty() ? "" : " Did you mean " + String.join(" or ", nearest) + "?";
    }

    /** The enum constant that a user's word names. If there is none, the refusal starts with {@code what}. */
    public static <E extends Enum<E>> E choice(Object what, String typed, E[] choices) {
        return choice(what, typed, List.of(choices));
    }

    public static <E extends Enum<E>> E choice(Object what, String typed, List<E> choices) {
        List<String> names = choices.stream().map(Names::of).toList();
        int index = names.indexOf(typed.strip().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw Refusal.BAD_VALUE.of(
                    "%s: '%s' is not one of %s.%s", what, typed, String.join(", ", names), hint(typed, names));
        }
        return choices.get(index);
    }

    /**
     * The names with the fewest typing errors, up to one in three letters; failing that, those that contain the text.
     */
    static List<String> nearest(String typed, Collection<String> known) {
        String text = plain(typed);
        if (text.isEmpty() || text.length() > LONGEST_NAME) {
            return List.of();
        }
        int fewest =
                known.stream().mapToInt(name -> typos(text, plain(name))).min().orElse(Integer.MAX_VALUE);
        boolean near = fewest <= Math.max(0, Math.min((text.length() + 1) / 3, text.length() - 2));
        return known.stream()
                .filter(name -> near
                        ? typos(text, plain(name)) == fewest
                        : text.length() >= SHORTEST_FRAGMENT && plain(name).contains(text))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    /** Whether a word has a name's first letter, and is at most one typing error away from it. */
    public static boolean isTypoOf(String word, String name) {
        return word.startsWith(name.substring(0, 1)) && typos(word, name) <= 1;
    }

    private static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }

    /** The Damerau–Levenshtein distance: letters added, dropped, changed or swapped with a neighbour. */
    private static int typos(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
