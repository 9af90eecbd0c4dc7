package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import org.tesseral.Required;
import org.tesseral.Tool;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainSampler;

/** Rasters for the tests: a made-up relief in the forms that GDAL writes, and what GDAL reads from any file. */
final class Rasters {
    static final int ROWS = 70;
    static final int COLUMNS = 90;
    static final double STEP = 0.125;

    private Rasters() {}

    /** Whole metres that compress badly, so that LZW's table fills up; NaN in a few places. */
    static double relief(int row, int column) {
        return (row + 3 * column) % 41 == 0
                ? Double.NaN
                : Math.rint(900 * Math.sin(0.37 * row * row + 1.3 * column) + row);
    }

    /** The relief as an ESRI grid whose first node is at 10° S, 175° E, so that it crosses the date line. */
    static String asciiGrid() {
        StringBuilder text = new StringBuilder(String.format(
                Locale.ROOT,
                "ncols %d\nnrows %d\nxllcenter 175\nyllcenter %s\ncellsize %s\nNODATA_value -4000\n",
                COLUMNS,
                ROWS,
                -10 - (ROWS - 1) * STEP,
                STEP));
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                double height = relief(row, column);
                text.append(Double.isNaN(height) ? -4000 : (int) height).append(column == COLUMNS - 1 ? '\n' : ' ');
            }
        }
        return text.toString();
    }

    static void assertRelief(Path file, double factor) {
        TerrainSampler sampler = new TerrainSampler(sent(open(file)));
        double[] found = new double[ROWS * COLUMNS];
        Arrays.setAll(found, i -> sampler.height(-10 - (double) (i / COLUMNS) * STEP, 175 + i % COLUMNS * STEP));
        for (int i = 0; i < found.length; i++) {
            double expected = factor * relief(i / COLUMNS, i % COLUMNS);
            if (!(Math.abs(found[i] - expected) < 1e-3)) {
                assertThat(Double.valueOf(found[i]))
                        .as("node %d of %s", i, file)
                        .isEqualTo(Double.valueOf(expected));
            }
        }
    }

    /** The options are separated by spaces. */
    static Path translate(Path from, String options, Path to) throws IOException, InterruptedException {
        Tool.run(Stream.of(Stream.of("gdal_translate", "-q"), Stream.of(options.split(" +")), Stream.of(from, to))
                .flatMap(words -> words)
                .toArray());
        return to;
    }

    /** Has GDAL write its heights and their places plainly, and compares every node. Returns how many have a height. */
    static int assertAsGdal(String nameForGdal, Path file, Path scratch) throws IOException, InterruptedException {
        Path raw = scratch.resolve("gdal.bin");
        Tool.run("gdal_translate", "-q", "-of", "ENVI", "-ot", "Float64", nameForGdal, raw);
        JsonObject facts = JsonParser.parseString(Tool.run("gdalinfo", "-json", nameForGdal))
                .getAsJsonObject();
        double[] affine = facts.getAsJsonArray("geoTransform").asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
        int columns = facts.getAsJsonArray("size").get(0).getAsInt();
        JsonElement noData =
                facts.getAsJsonArray("bands").get(0).getAsJsonObject().get("noDataValue");
        TerrainSampler sampler = new TerrainSampler(open(file));
        ByteBuffer heights = ByteBuffer.wrap(Files.readAllBytes(raw)).order(ByteOrder.nativeOrder());
        int known = 0;
        for (int i = 0; heights.hasRemaining(); i++) {
            double expected = heights.getDouble();
            int row = i / columns;
            double found =
                    sampler.height(affine[3] + (row + 0.5) * affine[5], affine[0] + (i % columns + 0.5) * affine[1]);
            if (noData != null && (float) expected == noData.getAsFloat()) {
                assertThat(found).isNaN();
            } else if (found == expected) {
                known++;
            } else {
                assertThat(found).as("node %d of %s", i, file).isEqualTo(expected);
            }
        }
        return known;
    }

    /** Runs the Python that has GDAL's bindings. */
    static void python(Object... words) throws IOException, InterruptedException {
        Required.present(
                Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/osgeo")), "python3-gdal is not installed");
        Tool.run(Stream.concat(Stream.of("/usr/bin/python3"), Stream.of(words)).toArray());
    }

    /** Changes the code in one key of a little-endian GeoTIFF. */
    static void replaceKey(Path file, int key, int from, int to) throws IOException {
        String bytes = Files.readString(file, ISO_8859_1);
        assertThat(bytes).contains(keyEntry(key, from));
        Files.writeString(file, bytes.replace(keyEntry(key, from), keyEntry(key, to)), ISO_8859_1);
    }

    private static String keyEntry(int key, int code) {
        return new String(new int[] {key % 256, key / 256, 0, 0, 1, 0, code % 256, code / 256}, 0, 8);
    }

    static TerrainRaster open(Path file) {
        return TerrainFiles.open(file.toString()).orElseThrow();
    }

    /** As an executor gets it. */
    static TerrainRaster sent(TerrainRaster raster) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(raster);
            out.flush();
            return (TerrainRaster) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }
}
