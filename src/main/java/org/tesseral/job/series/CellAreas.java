package org.tesseral.job.series;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.tesseral.input.series.Basin;
import org.tesseral.model.Ellipsoid;
import org.tesseral.result.GridLayout;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/**
 * How much of each cell of a grid a region covers. A node's cell reaches half a step each way.
 *
 * <p>With Z(φ) the area of the zone up to a latitude, per radian of longitude, a region's area is ∮ λ dZ (Green). So its
 * outline is cut at the cells' sides: each piece gives ∫ (λ − λ₀) dZ to its own cell, whose west side is λ₀, and ΔZ times
 * their width to all the cells west of it in that row.
 */
final class CellAreas {
    /** The share of a cell below which an area is only rounding. */
    private static final double ROUNDING = 1e-9;

    /**
     * Neighbours in a row that are covered alike.
     *
     * @param end the column after the last
     * @param area of each, in m²
     */
    record Stretch(int row, int first, int end, double area) implements Serializable {}

    private final GridLayout grid;
    private final double west;
    private final double north;
    private final Geometry shape;

    /** By row, and by column from the east: what the pieces in a cell give to it, and to those west of it. */
    private final Map<Integer, NavigableMap<Integer, double[]>> pieces = new TreeMap<>();

    private final List<Stretch> stretches = new ArrayList<>();

    CellAreas(Basin basin, GridLayout grid) {
        this.grid = grid;
        west = grid.west() - grid.step() / 2;
        north = grid.north() + grid.step() / 2;
        Geometry whole = basin.from(west);
        // Where the step does not divide the globe, the last cells take what is left of it.
        double width = grid.longitudes() * grid.step();
        double south = north - grid.latitudes() * grid.step();
        shape = Basin.clipped(
                whole,
                new Envelope(
                        west,
                        west + (360 - width < grid.step() ? 360 : width),
                        south + 90 < grid.step() ? -90 : south,
                        Math.min(90, north)));
        if (shape.getArea() < whole.getArea() * (1 - ROUNDING)) {
            throw Refusal.CONFLICT.of(
                    "the region %s reaches beyond the grid; widen {--region}, or leave it out",
                    Messages.quote(basin.name()));
        }
        for (int i = 0; i < shape.getNumGeometries() && !shape.isEmpty(); i++) {
            Polygon polygon = (Polygon) shape.getGeometryN(i);
            addRing(polygon.getExteriorRing().getCoordinates(), 1);
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                addRing(polygon.getInteriorRingN(hole).getCoordinates(), -1);
            }
        }
        pieces.forEach(this::addRow);
    }

    /** From north to south. */
    List<Stretch> stretches() {
        return stretches;
    }

    /** m². */
    double area() {
        return stretches.stream()
                .mapToDouble(stretch -> stretch.area() * (stretch.end() - stretch.first()))
                .sum();
    }

    boolean holdsANode() {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(shape);
        return stretches.stream()
                .anyMatch(stretch -> IntStream.range(stretch.first(), stretch.end())
                        .mapToObj(column -> new Coordinate(
                                grid.west() + column * grid.step(), grid.north() - stretch.row() * grid.step()))
                        .anyMatch(node -> locator.locate(node) != org.locationtech.jts.geom.Location.EXTERIOR));
    }

    private void addRing(Coordinate[] ring, int side) {
        int sign = Orientation.isCCW(ring) ? side : -side;
        for (int i = 0; i + 1 < ring.length; i++) {
            double x = (ring[i].x - west) / grid.step();
            double y = (north - ring[i].y) / grid.step();
            double dx = (ring[i + 1].x - west) / grid.step() - x;
            double dy = (north - ring[i + 1].y) / grid.step() - y;
            double[] cuts = Stream.of(DoubleStream.of(0, 1), crossings(x, dx), crossings(y, dy))
                    .flatMapToDouble(some -> some)
                    .sorted()
                    .toArray();
            for (int k = 0; k + 1 < cuts.length && dy != 0; k++) {
                addPiece(x + cuts[k] * dx, y + cuts[k] * dy, x + cuts[k + 1] * dx, y + cuts[k + 1] * dy, sign);
            }
        }
    }

    /** The shares of a step at which it passes a whole number. */
    private static DoubleStream crossings(double start, double step) {
        return IntStream.range((int) Math.floor(Math.min(start, start + step)) + 1, (int)
                        Math.ceil(Math.max(start, start + step)))
                .mapToDouble(whole -> (whole - start) / step);
    }

    /** The ends are in cells from the north-west corner. */
    private void addPiece(double x0, double y0, double x1, double y1, int sign) {
        int column = Math.max(0, Math.min(grid.longitudes() - 1, (int) ((x0 + x1) / 2)));
        int row = Math.max(0, Math.min(grid.latitudes() - 1, (int) ((y0 + y1) / 2)));
        double start = zone(y0);
        double rise = zone(y1) - start;
        // By parts, with Simpson's rule for the mean of Z along the piece.
        double meanRise = (4 * (zone((y0 + y1) / 2) - start) + rise) / 6;
        double[] sums = pieces.computeIfAbsent(row, key -> new TreeMap<>(Comparator.reverseOrder()))
                .computeIfAbsent(column, key -> new double[2]);
        sums[0] += sign * ((x1 - column) * rise - (x1 - x0) * meanRise);
        sums[1] += sign * rise;
    }

    private void addRow(int row, NavigableMap<Integer, double[]> cells) {
        double least = ROUNDING * (zone(row) - zone(row + 1));
        double width = Math.toRadians(grid.step());
        double covered = 0;
        int end = grid.longitudes();
        for (Map.Entry<Integer, double[]> cell : cells.entrySet()) {
            int column = cell.getKey();
            if (covered > least && column + 1 < end) {
                stretches.add(new Stretch(row, column + 1, end, width * covered));
            }
            if (covered + cell.getValue()[0] > least) {
                stretches.add(new Stretch(row, column, column + 1, width * (covered + cell.getValue()[0])));
            }
            covered += cell.getValue()[1];
            end = column;
        }
    }

    /** Z, so many cells south of the grid's north side. */
    private double zone(double y) {
        double sin = StrictMath.sin(Math.toRadians(Math.max(-90, Math.min(90, north - y * grid.step()))));
        Ellipsoid surface = new Ellipsoid(grid.semiMajorAxis(), grid.flattening());
        double e = Math.sqrt(surface.eccentricitySquared());
        double inverseTanh = e == 0 ? sin : StrictMath.log1p(2 * e * sin / (1 - e * sin)) / (2 * e);
        return surface.semiMinorAxis() * surface.semiMinorAxis() / 2 * (sin / (1 - e * e * sin * sin) + inverseTanh);
    }
}
