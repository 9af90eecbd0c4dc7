package org.tesseral.input.tables;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/**
 * A column that a reader looks for, under any of its names and in any letter case, with or without a unit: {@code a},
 * {@code A_km}, {@code Semi-major axis [km]}.
 *
 * @param spellings other names, in lower-case letters and digits only
 */
public record ColumnRole(String name, Dimension dimension, List<String> spellings) {
    private static final int LONGEST_HEADING = 80;

    public static ColumnRole of(String name, Dimension dimension, String... otherSpellings) {
        List<String> spellings = new ArrayList<>(List.of(otherSpellings));
        spellings.add(String.join("", words(name)));
        return new ColumnRole(name, dimension, List.copyOf(spellings));
    }

    /** The places of the headings that could be this field. */
    public List<Integer> candidates(List<String> headings) {
        return IntStream.range(0, headings.size())
                .filter(i -> unitIn(headings.get(i)).isPresent())
                .boxed()
                .toList();
    }

    public boolean isIn(List<String> headings) {
        return !candidates(headings).isEmpty();
    }

    /** This field's column, if there is one. Of several, one with its own name is taken, unless that is a letter. */
    public Optional<FoundColumn> find(Rows rows) {
        List<String> headings = rows.headings();
        List<Integer> places = candidates(headings);
        if (places.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> best = places.size() == 1 || name.length() == 1
                ? places
                : ColumnRole.of(name, dimension).candidates(headings);
        if (best.size() != 1) {
            throw new BadInputException(rows.file() + ": both " + Messages.quote(headings.get(places.get(0))) + " and "
                    + Messages.quote(headings.get(places.get(1))) + " could be " + name
                    + "; give that name to one of them only");
        }
        String heading = headings.get(best.get(0));
        String unit = unitIn(heading).orElseThrow();
        double factor = dimension
                .factor(unit)
                .orElseThrow(
                        () -> new BadInputException(rows.file() + ": the unit in the heading " + Messages.quote(heading)
                                + " is not known for " + name + "; convert the column, or rename it"));
        return Optional.of(new FoundColumn(this, best.get(0), factor, !unit.isEmpty()));
    }

    /** What follows this field's name in a heading: nothing, a known unit, or anything in brackets. */
    private Optional<String> unitIn(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        List<String> words = words(heading);
        int beforeBracket = words(heading.split("[\\[({]", 2)[0]).size();
        for (int count = words.size(); count >= 1; count--) {
            if (spellings.contains(String.join("", words.subList(0, count)))) {
                String unit = String.join("", words.subList(count, words.size()));
                if (count == beforeBracket || dimension.factor(unit).isPresent()) {
                    return Optional.of(unit);
                }
            }
        }
        return Optional.empty();
    }

    static List<String> words(String heading) {
        String plain = Normalizer.normalize(heading.replaceAll("[°º]", " deg "), Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
