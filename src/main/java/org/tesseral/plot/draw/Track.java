package org.tesseral.plot.draw;

import java.awt.Color;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.jspecify.annotations.Nullable;
import org.tesseral.orbit.frames.DateLine;

/** One ground track, drawn on a world map as its samples arrive, so that none is kept. */
public final class Track {
    /** Samples further apart than this arc say too little of the way between them, and are drawn as dots. */
    private static final double LONGEST_ARC = Math.toRadians(50);

    /** A longer step on the map, in degrees, is halved along the great circle; near a pole that is far from straight. */
    private static final double LONGEST_STEP = 6;

    private static final int MOST_HALVINGS = 10;
    private static final int SEGMENTS_PER_STROKE = 4096;

    /** A move shorter than this, in points, cannot be seen. */
    private static final double LEAST_MOVE = 0.25;

    private record Place(double lon, double lat) {
        Vector3D direction() {
            return new Vector3D(Math.toRadians(lon), Math.toRadians(lat));
        }
    }

    private final Figure map;
    private final Color colour;
    private final double width;
    private final Path2D path = new Path2D.Double();
    private int segments;
    private @Nullable Place first;
    private @Nullable Place last;

    public Track(Figure map, Color colour, double width) {
        this.map = map;
        this.colour = colour;
        this.width = width;
    }

    /**
     * Takes the next sample, in degrees.
     *
     * @param afterGap whether so much of a revolution has passed since the last that a line between them would be false
     */
    public void add(double lon, double lat, boolean afterGap) {
        Place place = new Place(Math.IEEEremainder(lon, 360), lat);
        if (last == null) {
            first = place;
            jumpTo(place.lon(), lat);
        } else if (Math.hypot(map.x(place.lon()) - map.x(last.lon()), map.y(lat) - map.y(last.lat())) < LEAST_MOVE) {
            return;
        } else if (afterGap || Vector3D.angle(last.direction(), place.direction()) > LONGEST_ARC) {
            map.canvas.dot(map.x(last.lon()), map.y(last.lat()), 1.8, colour);
            map.canvas.dot(map.x(place.lon()), map.y(lat), 1.8, colour);
            jumpTo(place.lon(), lat);
        } else {
            join(last, place, MOST_HALVINGS);
        }
        last = place;
    }

    /** Draws what is left, and marks the start. */
    public void finish() {
        map.canvas.stroke(path, colour, width);
        if (first != null) {
            map.canvas.dot(map.x(first.lon()), map.y(first.lat()), 5.2, Color.WHITE);
            map.canvas.dot(map.x(first.lon()), map.y(first.lat()), 4, colour);
        }
    }

    private void join(Place from, Place to, int halvings) {
        double step = Math.hypot(Math.IEEEremainder(to.lon() - from.lon(), 360), to.lat() - from.lat());
        if (step > LONGEST_STEP && halvings > 0) {
            Vector3D between = from.direction().add(to.direction());
            Place middle = new Place(Math.toDegrees(between.getAlpha()), Math.toDegrees(between.getDelta()));
            join(from, middle, halvings - 1);
            join(middle, to, halvings - 1);
            return;
        }
        DateLine.crossing(from.lon(), from.lat(), to.lon(), to.lat()).ifPresent(lat -> {
            lineTo(Math.copySign(180, from.lon()), lat);
            jumpTo(Math.copySign(180, to.lon()), lat);
        });
        lineTo(to.lon(), to.lat());
    }

    private void jumpTo(double lon, double lat) {
        path.moveTo(map.x(lon), map.y(lat));
    }

    private void lineTo(double lon, double lat) {
        path.lineTo(map.x(lon), map.y(lat));
        if (++segments % SEGMENTS_PER_STROKE == 0) {
            Point2D end = path.getCurrentPoint();
            map.canvas.stroke(path, colour, width);
            path.reset();
            path.moveTo(end.getX(), end.getY());
        }
    }
}
