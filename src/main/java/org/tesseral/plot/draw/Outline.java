package org.tesseral.plot.draw;

import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.zip.GZIPInputStream;

/**
 * A bundled shape: a letter or a land mass.
 *
 * <p>A resource is a gzipped list of zigzag variable-length integers: the number of shapes, then for each its key, its
 * advance and its number of rings, then for each ring its number of points and their steps in x and y from (0, 0).
 *
 * @param key a letter's code point
 * @param advance a letter's width
 * @param rings open paths, which end where they start unless they go round a pole
 */
public record Outline(int key, int advance, List<Path2D> rings) {
    /** Reads a resource, multiplying its coordinates by {@code unit}. */
    public static List<Outline> read(String resource, double unit) {
        ByteBuffer bytes;
        try (InputStream in =
                new GZIPInputStream(Objects.requireNonNull(Outline.class.getResourceAsStream(resource), resource))) {
            bytes = ByteBuffer.wrap(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        List<Outline> outlines = new ArrayList<>();
        for (int shapes = next(bytes); shapes > 0; shapes--) {
            int key = next(bytes);
            int advance = next(bytes);
            List<Path2D> rings = new ArrayList<>();
            for (int left = next(bytes); left > 0; left--) {
                rings.add(ring(bytes, unit));
            }
            outlines.add(new Outline(key, advance, rings));
        }
        return outlines;
    }

    private static Path2D ring(ByteBuffer bytes, double unit) {
        int points = next(bytes);
        Path2D ring = new Path2D.Float(Path2D.WIND_NON_ZERO, points);
        int x = next(bytes);
        int y = next(bytes);
        ring.moveTo(x * unit, y * unit);
        for (int point = 1; point < points; point++) {
            x += next(bytes);
            y += next(bytes);
            ring.lineTo(x * unit, y * unit);
        }
        return ring;
    }

    private static int next(ByteBuffer bytes) {
        int zigzag = 0;
        for (int shift = 0; ; shift += 7) {
            byte part = bytes.get();
            zigzag |= (part & 0x7f) << shift;
            if (part >= 0) {
                return (zigzag >>> 1) ^ -(zigzag & 1);
            }
        }
    }
}
