package org.tesseral.input.terrain;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tesseral.text.Messages;

/** How a raster's numbers become metres: times a scale, plus an offset, unless they stand for no height. */
final class HeightCoding implements Serializable {
    static final double FOOT = 0.3048;
    static final double SURVEY_FOOT = 1200 / 3937.0;

    private static final long serialVersionUID = 1L;

    /** Metres; twice the relief of Vesta, which has the most of any body with a published field. */
    private static final double GREATEST_HEIGHT = 100_000;

    /** Often stands for no height without saying so, but is also a depth in the trenches. */
    private static final float DOUBTFUL = -9999;

    private final RasterFile file;
    private final SampleType type;
    private final double scale;
    private final double offset;
    private final double[] noData;

    HeightCoding(RasterFile file, SampleType type, double scale, double offset, List<Double> noData) {
        if (!Double.isFinite(scale + offset) || scale == 0) {
            throw file.damaged("its scale or offset is no number");
        }
        this.file = file;
        this.type = type;
        this.scale = scale;
        this.offset = offset;
        this.noData = noData.stream()
                .mapToDouble(value -> type == SampleType.FLOAT32 ? value.floatValue() : value)
                .toArray();
    }

    /** The metres in a unit as a raster names it; 1 if it names none. */
    static double metresIn(String unit, RasterFile file) {
        String word = unit.strip().toLowerCase(Locale.ROOT);
        if (word.matches("|unknown|(m|met(er|re)s?)([ _(].*)?")) {
            return 1;
        }
        if (word.matches("us[ _-]?(survey[ _])?(foot|feet|ft)|ftus|foot_us")) {
            return SURVEY_FOOT;
        }
        return switch (word) {
            case "km", "kilometer", "kilometers", "kilometre", "kilometres" -> 1000;
            case "dm" -> 0.1;
            case "cm" -> 0.01;
            case "mm" -> 0.001;
            case "ft", "foot", "feet" -> FOOT;
            default ->
                throw file.refusal("holds values in " + Messages.quote(unit) + ", which are no heights; give a raster"
                        + " of the terrain, in metres or feet");
        };
    }

    SampleType type() {
        return type;
    }

    /** The heights of a chunk of so many nodes, which are NaN past the last of the samples. */
    float[] heights(ByteBuffer samples, int nodes) {
        float[] heights = new float[nodes];
        int count = Math.min(nodes, samples.remaining() / type.bytes);
        for (int i = 0; i < count; i++) {
            heights[i] = height(type.next(samples));
        }
        Arrays.fill(heights, count, nodes, Float.NaN);
        return withoutLoneMarkers(heights);
    }

    float height(double stored) {
        for (double marker : noData) {
            if (stored == marker) {
                return Float.NaN;
            }
        }
        double height = stored * scale + offset;
        if (Math.abs(height) <= GREATEST_HEIGHT && stored > -32_767) {
            return (float) height;
        }
        // The usual markers, which files often fail to declare.
        boolean marker = stored == -32_767 || stored == -32_768 || stored == -99_999 || stored == -999_999;
        if (marker || !(Math.abs(stored) < Integer.MAX_VALUE)) {
            return Float.NaN;
        }
        if (Math.abs(height) > GREATEST_HEIGHT) {
            throw file.refusal("holds " + Messages.plain(height)
                    + " m, which is no height above sea level; if it stands" + " for no height, say so with: "
                    + file.command("gdal_translate -a_nodata " + Messages.plain(stored)));
        }
        return (float) height;
    }

    /** A depth of 9,999 m is real only among others like it. */
    static float[] withoutLoneMarkers(float[] heights) {
        boolean marked = false;
        for (float height : heights) {
            if (height < DOUBTFUL + 2000 && height != DOUBTFUL) {
                return heights;
            }
            marked |= height == DOUBTFUL;
        }
        for (int i = 0; marked && i < heights.length; i++) {
            heights[i] = heights[i] == DOUBTFUL ? Float.NaN : heights[i];
        }
        return heights;
    }
}
