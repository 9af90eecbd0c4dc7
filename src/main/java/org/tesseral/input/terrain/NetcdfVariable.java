package org.tesseral.input.terrain;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A numeric variable of a netCDF file, classic or HDF5.
 *
 * @param dimensions their names, which are those of their coordinate variables; empty texts where they are not known
 * @param attributes the values of each, which are strings or numbers
 * @param contents reads all the values of a variable with one dimension
 */
record NetcdfVariable(
        String name,
        List<String> dimensions,
        List<Long> shape,
        SampleType type,
        Map<String, List<?>> attributes,
        Supplier<List<Double>> contents,
        Layout layout) {

    /** Finds the values as a raster of this size. */
    interface Layout {
        Chunks chunks(long rows, long columns, HeightCoding coding);
    }

    /** A text attribute in lower case; empty if there is no such attribute. */
    String text(String attribute) {
        return exactText(attribute).toLowerCase(Locale.ROOT);
    }

    String exactText(String attribute) {
        return values(attribute).stream()
                .filter(String.class::isInstance)
                .map(String.class::cast)
                .findFirst()
                .orElse("")
                .strip();
    }

    List<?> values(String attribute) {
        return attributes.getOrDefault(attribute, List.of());
    }

    /** Whether its last two dimensions, and no others, are longer than one. */
    boolean isGrid() {
        return shape.size() >= 2
                && IntStream.range(0, shape.size()).allMatch(i -> (shape.get(i) > 1) == (i >= shape.size() - 2));
    }

    boolean isNamed(String pattern) {
        return name.toLowerCase(Locale.ROOT).matches(pattern);
    }
}
