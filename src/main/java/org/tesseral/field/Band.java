package org.tesseral.field;

import java.io.Serializable;
import java.util.List;

/**
 * Rings that are computed together.
 *
 * @param cost about how many arithmetic operations computing and storing the band is worth
 * @param sections the one or two runs of rows that it gives, north first
 */
public record Band(int firstRing, int endRing, double cost, List<Section> sections) implements Serializable {
    public Band {
        sections = List.copyOf(sections);
    }
}
