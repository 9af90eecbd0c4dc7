package org.tesseral.export;

import java.util.List;
import java.util.Optional;

/**
 * The part of a result to export. An empty list stands for all.
 *
 * @param quantities names or groups of quantities; for orbits as CSV, columns
 * @param orbits ids, ranges of ids, or names
 * @param table {@code states} or {@code summary}, for orbits as CSV
 */
public record ExportSelection(List<String> quantities, List<String> orbits, Optional<String> table) {
    public static final ExportSelection ALL = new ExportSelection(List.of(), List.of(), Optional.empty());
}
