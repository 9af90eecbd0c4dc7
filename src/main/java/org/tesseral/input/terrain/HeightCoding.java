package org.tesseral.input.terrain;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.tesseral.text.Messages;

/** Turns a raster's stored numbers into metres, by a scale and an offset. Its no-data values become NaN. */
final class HeightCoding implements Serializable {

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
    private final double least;
    private final double greatest;

    /** Stored numbers below the least or above the greatest are no data too. */
    HeightCoding(
            RasterFile file,
            SampleType type,
            double scale,
            double offset,
            List<Double> noData,
            double least,
            double greatest) {
        if (!Double.isFinite(scale + offset) || scale == 0) {
            throw file.damaged("its scale or offset is no number");
        }
        this.file = file;
        this.type = type;
        this.scale = scale;
        this.offset = offset;
        this.noData = noData.stream().mapToDouble(this::asStored).toArray();
        this.least = asStored(least);
        this.greatest = asStored(greatest);
    }

    private double asStored(double value) {
        return type == SampleType.FLOAT32 ? (float) value : value;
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

    /** A block that a GeoTIFF leaves out has no data if the file has a value for that, and otherwise zeros, as in GDAL. */
    float[] omittedBlock(int nodes) {
        float[] heights = new float[nodes];
        Arrays.fill(heights, noData.length > 0 ? Float.NaN : height(0));
        return heights;
    }

    float height(double stored) {
        // As a depth, the usual marker −9,999 would be a peak above Everest.
        if (stored < least || stored > greatest || (stored == DOUBTFUL && scale == -1 && offset == 0)) {
            return Float.NaN;
        }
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
            // GDAL keeps one no-data value, so declaring a second would turn the first into heights.
            String remedy = noData.length > 0
                    ? "replace it by the file's own no-data value"
                    : "say so with: " + file.command("gdal_translate -a_nodata " + stored);
            throw file.unsupported(
                    "holds %s m, which is no height above sea level; if that marks no data, %s",
                    Messages.plain(height), remedy);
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
