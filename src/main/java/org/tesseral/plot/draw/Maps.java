package org.tesseral.plot.draw;

import java.awt.Color;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Figures whose axes are longitude and latitude, and the Earth's land on them. */
public final class Maps {
    public static final Interval ALL_LONGITUDES = new Interval(-180, 180);
    public static final Interval ALL_LATITUDES = new Interval(-90, 90);

    private static final double DEGREES_PER_UNIT = 1 / 250.0;

    /** From this many points to the degree, the 1:50 million coast shows its corners. */
    private static final double DETAILED_SCALE = 25;

    /** An island smaller than this, in points, would only be a speck. */
    private static final double SMALLEST_ISLAND = 1.2;

    private static final class Coarse {
        static final List<Outline> LAND = Outline.read("land-50m.gz", DEGREES_PER_UNIT);
    }

    private static final class Detailed {
        static final List<Outline> LAND = Outline.read("land-10m.gz", DEGREES_PER_UNIT);
    }

    private Maps() {}

    /** An equirectangular map, true to shape at its middle latitude. Longitudes may run past 180°. */
    public static Figure figure(Figure.Heading heading, Interval lons, Interval lats, Figure.Key key, int pixels) {
        double shrink = lons.span() > 180 ? 1 : Math.max(0.2, Math.cos(Math.toRadians(lats.at(0.5))));
        double aspect = Math.max(0.12, Math.min(3, lats.span() / (lons.span() * shrink)));
        Axis across = Axis.geographic(lons, lons.span() / Math.min(9, 7 / aspect), "E", "W");
        Axis up = Axis.geographic(lats, lats.span() / Math.min(9, 14 * aspect), "N", "S");
        return new Figure(heading, across, up, aspect, key, pixels);
    }

    /** Coastlines alone, over a coloured field. */
    public static void drawCoasts(Figure map) {
        double width = map.across.range().span() > 180 ? 0.55 : 0.85;
        forEachRing(map, ring -> map.canvas.stroke(ring, Canvas.INK, width));
    }

    /** What lies under tracks or points: the graticule, and for the Earth pale land and sea. */
    public static void drawGround(Figure map, boolean earth) {
        if (earth) {
            drawLand(map);
        }
        map.drawGraticule();
    }

    private static void drawLand(Figure map) {
        map.canvas.fill(map.frame, new Color(0xeef4f9));
        List<Path2D> rings = new ArrayList<>();
        forEachRing(map, rings::add);
        Path2D land = new Path2D.Float(Path2D.WIND_EVEN_ODD);
        for (Path2D ring : rings) {
            land.append(ring, false);
            Point2D end = ring.getCurrentPoint();
            double[] start = new double[6];
            ring.getPathIterator(null).currentSegment(start);
            if (Math.abs(start[0] - end.getX()) > map.x(180) - map.x(0)) {
                // Antarctica's coast goes round the pole instead of closing.
                land.lineTo(end.getX(), map.y(-91));
                land.lineTo(start[0], map.y(-91));
            }
        }
        map.canvas.fill(land, new Color(0xdeddd5));
        rings.forEach(ring -> map.canvas.stroke(ring, new Color(0x8f9498), 0.5));
    }

    /** Gives each coast in view, in page coordinates, once for each turn of longitude in which it shows. */
    private static void forEachRing(Figure map, Consumer<Path2D> action) {
        Interval lons = map.across.range();
        Interval lats = map.up.range();
        double scale = map.frame.getHeight() / lats.span();
        for (Outline outline : scale > DETAILED_SCALE ? Detailed.LAND : Coarse.LAND) {
            for (Path2D ring : outline.rings()) {
                Rectangle2D box = ring.getBounds2D();
                if (box.getMaxY() < lats.low()
                        || box.getMinY() > lats.high()
                        || Math.max(box.getWidth(), box.getHeight()) * scale < SMALLEST_ISLAND) {
                    continue;
                }
                for (int turn = (int) Math.ceil((lons.low() - box.getMaxX()) / 360);
                        box.getMinX() + 360 * turn < lons.high();
                        turn++) {
                    AffineTransform transform = map.transform();
                    transform.translate(360.0 * turn, 0);
                    action.accept(new Path2D.Double(ring, transform));
                }
            }
        }
    }
}
