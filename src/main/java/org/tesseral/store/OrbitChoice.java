package org.tesseral.store;

import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.text.Refusal;
import org.tesseral.text.Spelling;

/** The orbits of a result that a user picks: by {@code orbit_id}, by a range {@code FROM:TO} of them, or by name. */
public final class OrbitChoice {
    private static final Pattern IDS = Pattern.compile("(\\d{1,18})(?::(\\d{1,18}))?");
    private static final int MOST_NAMES_FOR_A_HINT = 50_000;

    private record Span(long first, long last) {}

    private final List<Span> spans = new ArrayList<>();

    private OrbitChoice() {}

    /** Whether the rows of a result belong to orbits. */
    public static boolean appliesTo(StoredResult result) {
        return result.metadata().tables().stream()
                .flatMap(table -> table.columns().stream())
                .anyMatch(column -> !column.carried() && column.name().equals(ORBIT_ID));
    }

    /** Every orbit if there are no terms. A number is an id if the result has that id, and otherwise a name. */
    public static OrbitChoice of(StoredResult result, List<String> terms) throws IOException {
        long count = result.totals().rows(SUMMARY);
        OrbitChoice choice = new OrbitChoice();
        if (terms.isEmpty()) {
            choice.spans.add(new Span(0, count - 1));
        }
        Map<String, Boolean> namesFound = new LinkedHashMap<>();
        for (String term : terms) {
            Matcher ids = IDS.matcher(term.strip());
            long first = ids.matches() ? Long.parseLong(ids.group(1)) : count;
            long last = ids.matches() && ids.group(2) != null ? Long.parseLong(ids.group(2)) : first;
            if (first <= last && last < count) {
                choice.spans.add(new Span(first, last));
            } else {
                namesFound.put(term.strip(), false);
            }
        }
        if (!namesFound.isEmpty()) {
            choice.findNames(result, namesFound, count);
        }
        return choice;
    }

    private void findNames(StoredResult result, Map<String, Boolean> found, long count) throws IOException {
        List<String> known = new ArrayList<>();
        try (RowCursor summary = new RowCursor(result, SUMMARY, List.of(ORBIT_ID, NAME))) {
            while (summary.next()) {
                String name = summary.text(NAME);
                if (found.replace(name, true) != null) {
                    spans.add(new Span(summary.integer(ORBIT_ID), summary.integer(ORBIT_ID)));
                } else if (known.size() < MOST_NAMES_FOR_A_HINT && !name.isEmpty()) {
                    known.add(name);
                }
            }
        }
        found.forEach((name, isThere) -> {
            if (!isThere) {
                throw Refusal.MISSING.of(
                        "{--orbits}: the result has no orbit '%s'; give a name, an id from 0 to %s, or a range FROM:TO"
                                + " of ids.%s",
                        name, count - 1, Spelling.hint(name, known));
            }
        });
    }

    public boolean includes(long id) {
        for (Span span : spans) {
            if (span.first() <= id && id <= span.last()) {
                return true;
            }
        }
        return false;
    }
}
