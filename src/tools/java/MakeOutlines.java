import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.geom.PathIterator;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPOutputStream;

/**
 * Makes the coastline and lettering resources that {@code org.tesseral.plot.draw.Outline} reads and describes. The sources
 * and the command are in NOTICE.md beside those resources.
 */
final class MakeOutlines {
    private static final double LAND_STEPS_PER_DEGREE = 250;
    private static final float UNITS_PER_EM = 1000;

    /** Latin, Greek and Cyrillic letters; punctuation, superscripts and mathematical signs. */
    private static final int[][] BLOCKS = {
        {0x20, 0x7e}, {0xa0, 0x17f}, {0x391, 0x3c9}, {0x400, 0x45f}, {0x2010, 0x208e}, {0x2190, 0x2265}
    };

    private record Shape(int key, long advance, List<List<Point2D>> rings) {}

    private MakeOutlines() {}

    /** Arguments: a TopoJSON file with a {@code land} object or a TrueType font, then the file to write. */
    public static void main(String[] args) throws IOException, FontFormatException {
        Path source = Path.of(args[0]);
        List<Shape> shapes = args[0].endsWith(".json") ? land(source) : letters(source);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(Path.of(args[1])))) {
            put(out, shapes.size());
            for (Shape shape : shapes) {
                put(out, shape.key());
                put(out, shape.advance());
                put(out, shape.rings().size());
                for (List<Point2D> ring : shape.rings()) {
                    put(out, ring);
                }
            }
        }
    }

    private static List<Shape> letters(Path file) throws IOException, FontFormatException {
        Font font = Font.createFont(Font.TRUETYPE_FONT, file.toFile()).deriveFont(UNITS_PER_EM);
        List<Shape> shapes = new ArrayList<>();
        for (int[] block : BLOCKS) {
            for (int code = block[0]; code <= block[1]; code++) {
                if (font.canDisplay(code)) {
                    shapes.add(letter(font, code));
                }
            }
        }
        return shapes;
    }

    private static Shape letter(Font font, int code) {
        GlyphVector glyph = font.createGlyphVector(new FontRenderContext(null, true, true), Character.toString(code));
        List<List<Point2D>> rings = new ArrayList<>();
        double[] point = new double[6];
        for (PathIterator path = glyph.getOutline().getPathIterator(null, 2); !path.isDone(); path.next()) {
            int segment = path.currentSegment(point);
            if (segment == PathIterator.SEG_MOVETO) {
                rings.add(new ArrayList<>());
            }
            if (segment != PathIterator.SEG_CLOSE) {
                rings.get(rings.size() - 1).add(new Point2D.Double(point[0], point[1]));
            }
        }
        return new Shape(code, Math.round(glyph.getGlyphMetrics(0).getAdvance()), rings);
    }

    private static List<Shape> land(Path file) throws IOException {
        JsonObject topology = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
        List<List<Point2D>> arcs = arcs(topology);
        List<Shape> shapes = new ArrayList<>();
        for (JsonElement geometry :
                topology.getAsJsonObject("objects").getAsJsonObject("land").getAsJsonArray("geometries")) {
            for (JsonElement polygon : geometry.getAsJsonObject().getAsJsonArray("arcs")) {
                List<List<Point2D>> rings = new ArrayList<>();
                for (JsonElement ring : polygon.getAsJsonArray()) {
                    List<Point2D> points = ring(ring.getAsJsonArray(), arcs);
                    // The source closes Antarctica with a ring round the pole, which is no coast.
                    if (points.stream().anyMatch(point -> point.getY() > -89 * LAND_STEPS_PER_DEGREE)) {
                        rings.add(points);
                    }
                }
                shapes.add(new Shape(0, 0, rings));
            }
        }
        return shapes;
    }

    private static List<List<Point2D>> arcs(JsonObject topology) {
        JsonArray scale = topology.getAsJsonObject("transform").getAsJsonArray("scale");
        JsonArray origin = topology.getAsJsonObject("transform").getAsJsonArray("translate");
        List<List<Point2D>> arcs = new ArrayList<>();
        for (JsonElement arc : topology.getAsJsonArray("arcs")) {
            List<Point2D> points = new ArrayList<>();
            double lon = origin.get(0).getAsDouble();
            double lat = origin.get(1).getAsDouble();
            for (JsonElement step : arc.getAsJsonArray()) {
                lon += step.getAsJsonArray().get(0).getAsInt() * scale.get(0).getAsDouble();
                lat += step.getAsJsonArray().get(1).getAsInt() * scale.get(1).getAsDouble();
                points.add(new Point2D.Double(lon, lat));
            }
            arcs.add(points);
        }
        return arcs;
    }

    /** Joins arcs, letting the longitude run on past ±180° so that no ring jumps at the date line. */
    private static List<Point2D> ring(JsonArray indices, List<List<Point2D>> arcs) {
        List<Point2D> ring = new ArrayList<>();
        double lon = 0;
        for (JsonElement element : indices) {
            int index = element.getAsInt();
            List<Point2D> arc = new ArrayList<>(arcs.get(index < 0 ? ~index : index));
            if (index < 0) {
                Collections.reverse(arc);
            }
            for (Point2D point : arc.subList(ring.isEmpty() ? 0 : 1, arc.size())) {
                lon += Math.IEEEremainder(point.getX() - lon, 360);
                ring.add(new Point2D.Double(lon * LAND_STEPS_PER_DEGREE, point.getY() * LAND_STEPS_PER_DEGREE));
            }
        }
        return ring;
    }

    private static void put(OutputStream out, List<Point2D> ring) throws IOException {
        put(out, ring.size());
        long x = 0;
        long y = 0;
        for (Point2D point : ring) {
            put(out, Math.round(point.getX()) - x);
            put(out, Math.round(point.getY()) - y);
            x = Math.round(point.getX());
            y = Math.round(point.getY());
        }
    }

    private static void put(OutputStream out, long number) throws IOException {
        long rest = number << 1 ^ number >> 63;
        for (; rest > 0x7f; rest >>>= 7) {
            out.write((int) rest & 0x7f | 0x80);
        }
        out.write((int) rest);
    }
}
