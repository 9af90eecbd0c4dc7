package org.tesseral.result;

import java.io.IOException;
import java.io.Serializable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tesseral.io.Checksums;
import org.tesseral.io.Location;
import org.tesseral.table.Tallies;

/**
 * What one unit of work, or a whole job, wrote.
 *
 * @param counts the job's own tallies, such as the number of orbits with each status
 * @param peaks its greatest values, such as the worst error of an orbit
 */
public record Totals(List<Part> parts, Map<String, Long> counts, Map<String, Double> peaks) implements Serializable {
    /**
     * One part file.
     *
     * @param file its name in the table's directory
     * @param crc32c of all its bytes, in hexadecimal; format 1 has none
     */
    public record Part(
            String table,
            String file,
            long rows,
            long bytes,
            @Nullable String crc32c) implements Serializable {
        public Location in(Location result) {
            return result.child(table).child(file);
        }

        /** What is wrong with a file that should be this part, as far as shows without reading it. */
        public Optional<String> faultOfSize(Location copy) throws IOException {
            if (!copy.exists()) {
                return Optional.of("it is missing");
            }
            long size = copy.size();
            return size == bytes
                    ? Optional.empty()
                    : Optional.of("it has " + size + " bytes, and " + bytes + " were written");
        }

        /** Like {@link #faultOfSize}, but also reads the file to verify its checksum. */
        public Optional<String> fault(Location copy) throws IOException {
            Optional<String> fault = faultOfSize(copy);
            return fault.isPresent() || crc32c == null || crc32c.equals(Checksums.crc32cOf(copy))
                    ? fault
                    : Optional.of("it does not match its checksum");
        }
    }

    public Totals {
        parts = parts.stream()
                .sorted(Comparator.comparing(Part::table).thenComparing(Part::file))
                .toList();
        counts = new TreeMap<>(counts);
        // The oldest results have no peaks.
        peaks = new TreeMap<>(Objects.requireNonNullElse(peaks, Map.of()));
    }

    public static Totals sum(Collection<Totals> terms) {
        Tallies sum = new Tallies();
        terms.forEach(term -> term.addTo(sum));
        return new Totals(terms.stream().flatMap(term -> term.parts.stream()).toList(), sum.counts(), sum.peaks());
    }

    public void addTo(Tallies tallies) {
        counts.forEach(tallies::count);
        peaks.forEach(tallies::peak);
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
