package org.tesseral.input.tables.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Spelling;

/** Finds unused columns whose headings resemble that of a column which a job looked for and did not find. */
public final class Lookalikes {
    /** Words that suggest a role, by its name, but are too vague or too rare to be read as that role. */
    private static final Map<String, List<String>> HINTS = Map.of(
            "height",
            List.of("z ht el ele depth radius topo topography dem höhe hoehe hauteur altura altitud cota quota"
                    .split(" ")),
            "mask",
            List.of("cutoff horizon minelev elevationmin elevmin elevationdeg elevdeg eldeg elevationangle".split(" ")),
            "mass",
            List.of("weight"));

    /** A heading with one of these words describes a quantity, and does not hold it. */
    private static final Set<String> ABOUT = Set.of(
            "sigma sd std stdev err error uncertainty accuracy unit units datum flag source rate dot drift".split(" "));

    /** Headings that have a word for a height and mean something else, without the spaces between their words. */
    private static final String NO_HEIGHT = ".*(anomaly|geoidheight|geoidht|water|wave|snow|deg|angle|mask).*";

    private static final int LONGEST_HEADING = 80;

    private Lookalikes() {}

    /**
     * A warning for each unused column that resembles one of the missing roles.
     *
     * @param canChoose whether {@code --columns} applies to this table; if not, the advice is to rename the column
     */
    public static List<Note> warnings(
            Header header, Collection<Integer> used, List<ColumnRole> missing, boolean canChoose) {
        List<Note> warnings = new ArrayList<>();
        for (int column = 0; column < header.names().size(); column++) {
            int place = column;
            missing.stream()
                    .filter(role -> !used.contains(place) && resembles(header, place, role))
                    .findFirst()
                    .ifPresent(role -> warnings.add(Note.warning(
                            "lookalike-column",
                            "The column %s is not used, and none was found for %s. If that is what it holds, %s.",
                            header.quoted(place),
                            role.name(),
                            remedy(header, place, role.name(), canChoose))));
        }
        return warnings;
    }

    /** How the user can have a column read under a name, such as {@code height_ft}. */
    public static Message remedy(Header header, int column, String name, boolean canChoose) {
        String heading = header.typed().get(column);
        boolean plain = heading.matches("[A-Za-z]\\w*")
                && header.typed().stream().filter(heading::equals).count() == 1;
        return canChoose
                ? Message.of("give {--columns} %s=%s", name, plain ? heading : column + 1)
                : Message.of("rename it to %s", name);
    }

    /** Whether a column that the user did not assign has a name of the role among its words, or nearly so. */
    public static boolean resembles(Header header, int column, ColumnRole role) {
        String heading = header.names().get(column);
        if (header.isChosen(column) || heading.length() > LONGEST_HEADING) {
            return false;
        }
        List<String> words = ColumnRole.words(heading.replaceAll("(?<=\\p{L})(?=\\d)", " "));
        if (words.stream().anyMatch(ABOUT::contains)
                || (role.name().equals("height") && String.join("", words).matches(NO_HEIGHT))) {
            return false;
        }
        return Stream.concat(role.spellings().stream(), HINTS.getOrDefault(role.name(), List.of()).stream())
                .anyMatch(name -> mentions(words, name));
    }

    /** The shorter a name is, the more exactly it must appear: h as the first word, but height even within a word. */
    private static boolean mentions(List<String> words, String name) {
        if (name.length() <= 2) {
            return words.indexOf(name) == 0;
        }
        return IntStream.range(0, words.size())
                .boxed()
                .flatMap(from -> IntStream.rangeClosed(from + 1, words.size())
                        .mapToObj(to -> String.join("", words.subList(from, to))))
                .anyMatch(run -> run.equals(name)
                        || (name.length() >= 6 && (run.contains(name) || Spelling.isTypoOf(run, name))));
    }
}
