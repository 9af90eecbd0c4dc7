package org.tesseral.input.terrain;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tesseral.text.Messages;

/** Turns a raster's stored numbers into metres, by a scale and an offset. Its no-data values become NaN. */
final class HeightCoding implements Serializable {
    static final double FOOT = 0.3048;
    static final double SURVEY_FOOT = 1200 / 3937.0;

    private static final long serialVersionUID = 1L;

    /** In metres. It is twice the relief of Vesta, the roughest body with a published field. */
    private static final double GREATEST_HEIGHT = 100_000;

    /** Many files use this as no-data without declaring it, but it is also a real depth in the trenches. */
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
                throw file.unsupported(
                        "holds values in %s, which are no heights; give a raster of the terrain, in metres or feet",
                        Messages.quote(unit));
        };
    }

    SampleType type() {
        return type;
    }

    /** Decodes a block. If it has fewer samples than nodes, the rest are NaN. */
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
            throw file.unsupported(
                    "holds %s m, which is no height above sea level; if that marks no data, say so with: %s",
                    Messages.plain(height), file.command("gdal_translate -a_nodata " + Messages.plain(stored)));
        }
        return (float) height;
    }

    /** Takes −9,999 as no-data, unless the block has other depths below about 8 km. */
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
