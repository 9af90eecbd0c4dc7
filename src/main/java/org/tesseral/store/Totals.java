package org.tesseral.store;

import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tesseral.io.Location;

/**
 * What one unit of work, or a whole job, wrote.
 *
 * @param counts the job's own tallies, such as the number of orbits with each status
 */
public record Totals(List<Part> parts, Map<String, Long> counts) implements Serializable {
    /**
     * One part file.
     *
     * @param file its name in the table's directory
     */
    public record Part(String table, String file, long rows, long bytes) implements Serializable {
        public Location in(Location result) {
            return result.child(table).child(file);
        }
    }

    public Totals {
        parts = parts.stream()
                .sorted(Comparator.comparing(Part::table).thenComparing(Part::file))
                .toList();
        counts = new TreeMap<>(counts);
    }

    public static Totals sum(Collection<Totals> terms) {
        Map<String, Long> counts = new TreeMap<>();
        terms.forEach(term -> term.counts.forEach((name, count) -> counts.merge(name, count, Long::sum)));
        return new Totals(terms.stream().flatMap(term -> term.parts.stream()).toList(), counts);
    }

    /** The parts of one table, in row order. */
    public List<Part> partsOf(String table) {
        return parts.stream().filter(part -> part.table().equals(table)).toList();
    }

    public long rows(String table) {
        return partsOf(table).stream().mapToLong(Part::rows).sum();
    }

    public long bytes() {
        return parts.stream().mapToLong(Part::bytes).sum();
    }
}
