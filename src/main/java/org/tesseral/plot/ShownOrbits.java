package org.tesseral.plot;

import static org.tesseral.result.StoredNames.COMPLETED;
import static org.tesseral.result.StoredNames.ELAPSED;
import static org.tesseral.result.StoredNames.EPOCH;
import static org.tesseral.result.StoredNames.INVALID;
import static org.tesseral.result.StoredNames.NAME;
import static org.tesseral.result.StoredNames.ORBIT_ID;
import static org.tesseral.result.StoredNames.STATUS;
import static org.tesseral.result.StoredNames.SUMMARY;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.plot.draw.DisplayUnit;
import org.tesseral.plot.draw.Palette;
import org.tesseral.result.Metadata;
import org.tesseral.result.OrbitLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.OrbitChoice;
import org.tesseral.store.RowCursor;
import org.tesseral.table.Column;
import org.tesseral.table.TableSchema;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;
import org.tesseral.time.Dates;

/**
 * The few orbits whose tracks are drawn.
 *
 * @param candidates how many there were to choose from
 */
record ShownOrbits(List<Orbit> orbits, long candidates) {
    private static final int MOST = Palette.LINES.size();

    /**
     * The fractions of the way through a large result at which orbits are picked; more than four would hide each other.
     * Equal steps would often land on the same value of the parameter that a sweep varies fastest.
     */
    private static final double[] SAMPLE = {0, 0.382, 0.707, 1};

    private static final int MOST_PARAMETERS_IN_A_LABEL = 3;

    /**
     * One of the orbits that are drawn.
     *
     * @param label the name, and what sets it apart in a sweep
     * @param elements the initial a, e and i, as text
     * @param elapsed the seconds that were propagated, or those planned if the integration failed
     */
    record Orbit(long id, String name, String label, String elements, double elapsed) {}

    /** The orbits asked for; else all of a small result, or a few spread through a large one. */
    static ShownOrbits of(Plots plots) throws IOException {
        List<String> terms = plots.list(PlotOptions.ORBITS);
        OrbitChoice choice = OrbitChoice.of(plots.result, terms);
        long candidates = 0;
        try (RowCursor summary = new RowCursor(plots.result, SUMMARY, List.of(ORBIT_ID, STATUS))) {
            while (summary.next()) {
                candidates += isCandidate(summary, choice) ? 1 : 0;
            }
        }
        if (!terms.isEmpty() && (candidates == 0 || candidates > MOST)) {
            throw Refusal.BAD_VALUE.of(
                    "{--orbits} names %s; a picture takes 1 to %s", Messages.count(candidates, "valid orbit"), MOST);
        }
        List<String> columns = columnsToDescribe(plots.metadata);
        List<Orbit> orbits = new ArrayList<>();
        try (RowCursor summary = new RowCursor(plots.result, SUMMARY, columns)) {
            long rank = 0;
            while (summary.next()) {
                if (isCandidate(summary, choice)) {
                    if (candidates <= MOST || rank == (long) (SAMPLE[orbits.size()] * (candidates - 1))) {
                        orbits.add(describe(summary, plots.metadata));
                    }
                    rank++;
                }
            }
        }
        return new ShownOrbits(orbits, candidates);
    }

    /** The columns of the summary that {@link #describe} and {@link #combination} read. */
    static List<String> columnsToDescribe(Metadata metadata) {
        return Stream.concat(
                        Stream.of(ORBIT_ID, STATUS, NAME, EPOCH, ELAPSED, "a", "e", "i"),
                        metadata.details(OrbitLayout.class).swept().stream())
                .toList();
    }

    /** What the draws of one combination have in common: a name, and the values that were not drawn. */
    static String combination(RowCursor summary, Plots plots) {
        List<String> listed = plots.orbitLayout().swept().stream()
                .filter(name -> !plots.isRandom(name))
                .toList();
        return Stream.of(summary.text(NAME), values(summary, plots.metadata.table(SUMMARY), listed))
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(": "));
    }

    private static boolean isCandidate(RowCursor summary, OrbitChoice choice) {
        return choice.includes(summary.integer(ORBIT_ID))
                && !summary.text(STATUS).equals(INVALID);
    }

    private static Orbit describe(RowCursor summary, Metadata metadata) {
        TableSchema table = metadata.table(SUMMARY);
        OrbitLayout layout = metadata.details(OrbitLayout.class);
        List<String> swept = layout.swept();
        long id = summary.integer(ORBIT_ID);
        String given = summary.text(NAME);
        String status = summary.text(STATUS);
        String name = (given.isBlank() ? "Orbit " + id : given) + (status.equals(COMPLETED) ? "" : " (" + status + ")");
        boolean brief = swept.isEmpty() || swept.size() > MOST_PARAMETERS_IN_A_LABEL;
        return new Orbit(
                id,
                name,
                brief ? name : name + ": " + values(summary, table, swept),
                values(summary, table, List.of("a", "e", "i")),
                Double.isNaN(summary.number(ELAPSED)) ? layout.duration() : summary.number(ELAPSED));
    }

    private static String values(RowCursor summary, TableSchema table, List<String> names) {
        return names.stream()
                .filter(name -> name.equals(EPOCH) || Double.isFinite(summary.number(name)))
                .map(name -> {
                    if (name.equals(EPOCH)) {
                        return Dates.ofMicros(summary.integer(name)).toString().replace("T00:00:00Z", "");
                    }
                    Column column = table.column(name);
                    return Captions.symbol(column) + " = "
                            + DisplayUnit.text(Headings.unit(column), summary.number(name));
                })
                .collect(Collectors.joining(", "));
    }
}
