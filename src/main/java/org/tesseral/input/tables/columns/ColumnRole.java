package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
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

    /** The indices of the headings that could name this role. */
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
     * Finds this role's column. If several headings fit, the user's choice wins, and then a heading with the role's own
     * name, unless that name is a single letter.
     */
    public Optional<FoundColumn> find(String file, Header header) {
        return findAmong(candidates(header.names()), file, header);
    }

    /** The same among some of the candidates. */
    public Optional<FoundColumn> findAmong(List<Integer> candidates, String file, Header header) {
        List<String> headings = header.names();
        List<Integer> places = candidates.stream()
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
            throw header.ambiguous(file, places, name);
        }
        return Optional.of(at(best.get(0), file, header));
    }

    /** Takes a candidate as this role's column, with the unit in its heading. */
    public FoundColumn at(int place, String file, Header header) {
        String heading = header.names().get(place);
        String unit = unitIn(heading).orElseThrow();
        double factor = dimension
                .factor(unit)
                .orElseThrow(() -> Refusal.UNSUPPORTED.of(
                        "%s: the unit in the heading %s is not known for %s; convert the column, or put a known unit"
                                + " after its name in {--columns}",
                        file, Messages.quote(heading), name));
        return new FoundColumn(this, place, factor, !unit.isEmpty());
    }

    /** The heading that a column gets when the user assigns it to this role. The unit in its own heading is kept. */
    String headingFor(String given, String typed) {
        if (dimension == Dimension.OTHER || !unitIn(given).orElseThrow().isEmpty()) {
            return given;
        }
        Optional<String> own = unitIn(typed)
                .filter(unit -> !unit.isEmpty() && dimension.factor(unit).isPresent());
        return own.or(() -> unitInOtherHeading(typed))
                .map(unit -> given + " [" + unit + "]")
                .orElse(given);
    }

    /** The unit in a heading that does not name this role: at its end, in brackets, or else anywhere in it. */
    private Optional<String> unitInOtherHeading(String heading) {
        List<String> words = words(heading);
        for (int from = Math.max(1, words.size() - MOST_UNIT_WORDS); from < words.size(); from++) {
            List<String> unit = words.subList(from, words.size());
            // A last word such as "west" may just as well name the edge of a box.
            Dimension kind = dimension.isAngle() && unit.size() == 1 ? Dimension.ANGLE : dimension;
            if (kind.factor(String.join("", unit)).isPresent()) {
                return Optional.of(String.join(" ", unit));
            }
        }
        String[] bracketed = heading.split("[\\[({]", -1);
        return bracketed.length > 1
                ? Optional.of(String.join(" ", words(bracketed[bracketed.length - 1])))
                : words.stream().filter(dimension::isUnusualUnit).findFirst();
    }

    /** The unit in a heading that names this role: an empty text, a known unit, or whatever stands in brackets. */
    public Optional<String> unitIn(String heading) {
        if (heading.length() > LONGEST_HEADING) {
            return Optional.empty();
        }
        List<String> words = new ArrayList<>(words(heading));
        boolean compass = dimension == Dimension.LATITUDE || dimension == Dimension.LONGITUDE;
        if (compass && words.size() > 1 && words.get(0).matches("north|south|east|west|[nsew]")) {
            // "West longitude" is read as "longitude west".
            Collections.rotate(words, -1);
        }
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

    /** A heading's letters and digits alone, in lower case. */
    public static String letters(String heading) {
        return String.join("", words(heading));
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
