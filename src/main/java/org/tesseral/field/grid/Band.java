package org.tesseral.field.grid;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Neighbouring rings of a grid that are computed together. A ring is a row with its mirror image in the equator.
 *
 * @param cost about how many arithmetic operations computing and storing the band is worth
 * @param sections the one or two runs of rows that it gives, north first
 */
public record Band(int firstRing, int endRing, double cost, List<Section> sections) implements Serializable {
    public Band {
        sections = List.copyOf(sections);
    }

    /** This band with only its rows from the first to below the end, if it has any. */
    public Optional<Band> within(int firstRow, int endRow) {
        List<Section> kept = new ArrayList<>();
        for (Section section : sections) {
            int from = Math.max(firstRow, section.firstRow());
            int to = Math.min(endRow, section.firstRow() + section.rows());
            if (from < to) {
                kept.add(new Section(from, to - from));
            }
        }
        return kept.isEmpty() ? Optional.empty() : Optional.of(new Band(firstRing, endRing, cost, kept));
    }
}
