package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * A column that a reader looks for, under any of its names and in any letter case, with or without a unit: {@code a},
 * {@code A_km}, {@code Semi-major axis [km]}.
 *
 * @param spellings other names, in lower-case letters and digits only
 */
public record ColumnRole(String name, Dimension dimension, List<String> spellings) implements Serializable {
    private static final int LONGEST_HEADING = 80;
    private static final int MOST_UNIT_WORDS = 3;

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

    public Optional<FoundColumn> find(Rows rows) {
        return find(rows.file(), rows.header());
    }

    /**
     * This field's column, if there is one. Of several, the user's choice is taken, or else one with the field's own
     * name, unless that is a letter.
     */
    public Optional<FoundColumn> find(String file, Header header) {
        List<String> headings = header.names();
        List<Integer> places = candidates(headings).stream()
                .filter(place -> header.isChosen(place) || !header.chooses(this))
                .toList();
        if (places.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> best = places.size() == 1 || name.length() == 1
                ? places
                : ColumnRole.of(name, dimension).candidates(headings).stream()
                        .filter(places::contains)
                        .toList();
        if (best.size() != 1) {
            throw Refusal.BAD_VALUE.of(
                    "%s: both %s and %s could be %s; choose one with {--columns}",
                    file,
                    Messages.quote(header.label(places.get(0))),
                    Messages.quote(header.label(places.get(1))),
                    name);
        }
        return Optional.of(at(best.get(0), file, header));
    }

    /** One of the candidates as this field's column. */
    public FoundColumn at(int place, String file, Header header) {
        String heading = header.names().get(place);
        String unit = unitIn(heading).orElseThrow();
        double factor = dimension
                .factor(unit)
                .orElseThrow(() -> Refusal.BAD_VALUE.of(
                        "%s: the unit in the heading %s is not known for %s; convert the column, or put a known unit"
                                + " after its name in {--columns}",
                        file, Messages.quote(heading), name));
        return new FoundColumn(this, place, factor, !unit.isEmpty());
    }

    /** The heading of a column that the user chose under one of this field's names. It keeps the unit that it had. */
    String headingFor(String given, String typed) {
        if (dimension == Dimension.OTHER || !unitIn(given).orElseThrow().isEmpty()) {
            return given;
        }
        String[] bracketed = typed.split("[\\[({]", -1);
        List<String> words = words(typed);
        for (int from = Math.max(1, words.size() - MOST_UNIT_WORDS); from < words.size(); from++) {
            String unit = String.join(" ", words.subList(from, words.size()));
            if (dimension.factor(unit.replace(" ", "")).isPresent()) {
                return given + " [" + unit + "]";
            }
        }
        return bracketed.length > 1
                ? given + " [" + String.join(" ", words(bracketed[bracketed.length - 1])) + "]"
                : given;
    }

    /** What follows this field's name in a heading: nothing, a known unit, or anything in brackets. */
    public Optional<String> unitIn(String heading) {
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

    public static List<String> words(String heading) {
        String plain = Normalizer.normalize(heading.replaceAll("[°º]", " deg "), Normalizer.Form.NFKC)
                .replaceAll("(?<=[a-z])(?=[A-Z])", " ")
                .toLowerCase(Locale.ROOT);
        return Arrays.stream(plain.split("[^\\p{L}\\p{N}]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
