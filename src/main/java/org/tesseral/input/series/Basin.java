package org.tesseral.input.series;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.PolygonExtracter;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/**
 * A named region, whose edges are straight in longitude and latitude, as GeoJSON has them.
 *
 * @param polygons each a shell and then its holes, closed over a pole where they go round one; longitudes run on past the
 *     date line
 */
public record Basin(String name, List<List<Geometry>> polygons) {
    static final GeometryFactory SHAPES = new GeometryFactory();

    /** The region as one shape whose longitudes run from the given one to 360° east of it. */
    public Geometry from(double west) {
        List<Geometry> parts = new ArrayList<>();
        for (List<Geometry> rings : polygons) {
            Geometry part = wrapped(rings.get(0), west);
            for (Geometry hole : rings.subList(1, rings.size())) {
                part = OverlayNGRobust.overlay(part, wrapped(hole, west), OverlayNG.DIFFERENCE);
            }
            parts.add(part);
        }
        return union(parts);
    }

    /** The part of a shape within a box of longitudes and latitudes. */
    public static Geometry clipped(Geometry shape, Envelope box) {
        return union(List.of(OverlayNGRobust.overlay(shape, SHAPES.toGeometry(box), OverlayNG.INTERSECTION)));
    }

    private static Geometry wrapped(Geometry ring, double west) {
        List<Geometry> pieces = new ArrayList<>();
        Envelope extent = ring.getEnvelopeInternal();
        for (double turn = Math.floor((extent.getMinX() - west) / 360);
                !ring.isEmpty() && west + 360 * turn < extent.getMaxX();
                turn++) {
            Geometry moved =
                    AffineTransformation.translationInstance(-360 * turn, 0).transform(ring);
            pieces.add(clipped(moved, new Envelope(west, west + 360, -90, 90)));
        }
        return union(pieces);
    }

    /** The union of the polygons among some shapes. An overlay also gives lines where two shapes touch. */
    private static Geometry union(List<Geometry> shapes) {
        List<Geometry> areas = new ArrayList<>();
        shapes.forEach(shape -> PolygonExtracter.getPolygons(shape, areas));
        areas.removeIf(Geometry::isEmpty);
        return areas.isEmpty()
                ? SHAPES.createPolygon()
                : areas.size() == 1 ? areas.get(0) : OverlayNGRobust.union(areas);
    }
}
