package org.tesseral.input.terrain;

import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A numeric variable of a netCDF file, classic or HDF5.
 *
 * @param dimensions their names, which are those of their coordinate variables; empty texts where they are not known
 * @param texts the attributes that are text
 * @param numbers those that are numbers
 */
record NetcdfVariable(
        String name,
        List<String> dimensions,
        List<Long> shape,
        SampleType type,
        Map<String, String> texts,
        Map<String, List<Double>> numbers,
        Storage storage) {

    /** Where the values are. */
    interface Storage {
        /** All the values of a variable with one dimension, which is no longer than a raster's side. */
        double[] values();

        /** The values as so many rows and columns. */
        Chunks chunks(long rows, long columns, HeightCoding coding);
    }

    /** In lower case; empty if there is no such attribute. */
    String text(String attribute) {
        return texts.getOrDefault(attribute, "").strip().toLowerCase(Locale.ROOT);
    }

    double number(String attribute, double otherwise) {
        return numbers.getOrDefault(attribute, List.of()).stream().findFirst().orElse(otherwise);
    }

    boolean isNamed(String pattern) {
        return name.toLowerCase(Locale.ROOT).matches(pattern);
    }
}
