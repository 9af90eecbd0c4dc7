package org.tesseral.input.tables.columns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tesseral.text.BadInputException;
import org.tesseral.text.CommaList;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/**
 * The value of {@code --columns}, which assigns columns to roles, as in {@code lat=3,lon=2,height_ft=H-ell}.
 *
 * @param byName for the name of a role, with or without a unit: a heading, or a number from 1
 */
public record ColumnChoices(Map<String, String> byName) implements Serializable {
    public static final ColumnChoices NONE = new ColumnChoices(Map.of());

    /** Ways to match a heading, strictest first: as typed, without a bracketed unit, and both ignoring case. */
    private static final List<UnaryOperator<String>> COMPARISONS = List.of(
            heading -> heading,
            heading -> heading.split("[\\[({]", 2)[0].strip(),
            ColumnRole::letters,
            heading -> ColumnRole.letters(heading.split("[\\[({]", 2)[0]));

    public ColumnChoices {
        byName = Collections.unmodifiableMap(new TreeMap<>(byName));
    }

    public static ColumnChoices parse(String text) {
        Map<String, String> byName = new TreeMap<>();
        for (String item : CommaList.items(text)) {
            String[] sides = item.split("=", 2);
            if (sides.length < 2 || sides[0].isBlank() || sides[1].strip().matches("0*|-\\d+")) {
                throw Refusal.BAD_VALUE.of(
                        "%s does not name a column; give a heading or a number from 1, as in lat=3,lon=2,height=H-ell",
                        Messages.quote(item));
            }
            String name = sides[0].strip().toLowerCase(Locale.ROOT);
            if (byName.put(name, sides[1].strip()) != null) {
                throw Refusal.CONFLICT.of("%s is given twice; keep one", Messages.quote(name));
            }
        }
        if (byName.isEmpty()) {
            throw Refusal.BAD_VALUE.of("no column is named; write it as in lat=3,lon=2,height=H-ell");
        }
        return new ColumnChoices(byName);
    }

    public boolean isEmpty() {
        return byName.isEmpty();
    }

    /** Whether the table can be read with no header. */
    public boolean sufficeFor(Layout layout) {
        return byName.values().stream().allMatch(ColumnChoices::isNumber)
                && layout.suffices().test(List.copyOf(byName.keySet()));
    }

    /** Refuses a name that means nothing in this kind of table. */
    public void check(Layout layout) {
        for (String name : byName.keySet()) {
            if (layout.roleOf(name).isEmpty()) {
                List<String> known = layout.roles().stream()
                        .map(role -> role.name().toLowerCase(Locale.ROOT))
                        .distinct()
                        .toList();
                throw Refusal.BAD_VALUE.of(
                        "{--columns}: nothing here is called %s.%s The names are %s",
                        Messages.quote(name), Spelling.hint(name, known), String.join(", ", known));
            }
        }
    }

    /** Applies the choices to headings that are known for certain, and refuses choices that do not fit them. */
    public Header header(String file, List<String> typed, Layout layout) {
        check(layout);
        return tryOn(typed, layout).orElseThrow(() -> mismatch(file, typed));
    }

    /** Applies the choices to possible headings. Empty unless each choice matches exactly one column of its own. */
    public Optional<Header> tryOn(List<String> typed, Layout layout) {
        List<String> names = new ArrayList<>(typed);
        Set<Integer> chosen = new HashSet<>();
        for (Map.Entry<String, String> choice : byName.entrySet()) {
            List<Integer> places = placesOf(choice.getValue(), typed);
            if (places.size() != 1 || !chosen.add(places.get(0))) {
                return Optional.empty();
            }
            ColumnRole role = layout.roleOf(choice.getKey()).orElseThrow();
            names.set(places.get(0), role.headingFor(choice.getKey(), typed.get(places.get(0))));
        }
        return Optional.of(new Header(typed, names, chosen));
    }

    /** How many of the choices are among these columns. */
    public long countIn(List<String> typed) {
        return byName.values().stream()
                .filter(column -> !placesOf(column, typed).isEmpty())
                .count();
    }

    /** Says why the choices do not fit these headings. */
    public BadInputException mismatch(String file, List<String> typed) {
        for (Map.Entry<String, String> choice : byName.entrySet()) {
            String column = choice.getValue();
            Message start = Message.of("{--columns} %s: %s", Messages.printable(choice.getKey() + "=" + column), file);
            int found = placesOf(column, typed).size();
            if (found > 1) {
                return Refusal.AMBIGUOUS.of("%s has %s such columns; give its number, from 1", start, found);
            }
            if (found == 0) {
                return isNumber(column)
                        ? Refusal.MISSING.of("%s has only %s columns; count them from 1", start, typed.size())
                        : Refusal.MISSING.of(
                                "%s has no such column.%s Its headings are %s",
                                start,
                                Messages.printable(Spelling.hint(column, typed)),
                                Messages.quote(String.join(", ", typed)));
            }
        }
        return Refusal.CONFLICT.of("{--columns} gives one column of %s two meanings; keep one", file);
    }

    private static List<Integer> placesOf(String column, List<String> typed) {
        if (isNumber(column)) {
            int place = Integer.parseInt(column) - 1;
            return place < typed.size() ? List.of(place) : List.of();
        }
        for (UnaryOperator<String> form : COMPARISONS) {
            String wanted = form.apply(column);
            List<Integer> places = IntStream.range(0, typed.size())
                    .filter(i -> !wanted.isEmpty() && form.apply(typed.get(i)).equals(wanted))
                    .boxed()
                    .toList();
            if (!places.isEmpty()) {
                return places;
            }
        }
        return List.of();
    }

    private static boolean isNumber(String column) {
        return column.matches("\\d{1,9}");
    }
}
