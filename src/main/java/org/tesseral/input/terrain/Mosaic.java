package org.tesseral.input.terrain;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.model.TerrainRaster.Sheet;
import org.tesseral.text.Refusal;

/** Joins the tiles whose nodes lie on one lattice, so that heights are interpolated across their seams. */
record Mosaic(List<Placed> tiles) implements TerrainRaster.Source {
    /** How far a node may lie off the lattice, in steps. Files round their corners and their step. */
    private static final double SLACK = 0.02;

    /** A tile, and the row and column of the mosaic at which it starts. */
    record Placed(Tile tile, Lattice lattice, int row, int column) implements Serializable {}

    /** The finest sheet comes first, and within a sheet the tiles keep their order. */
    static List<Sheet> sheetsOf(List<Tile> tiles) {
        List<List<Tile>> groups = new ArrayList<>();
        Map<Lattice, Tile> seen = new HashMap<>();
        for (Tile tile : tiles) {
            Tile twin = seen.put(tile.lattice(), tile);
            if (twin != null && !twin.file().stem().equals(tile.file().stem())) {
                throw Refusal.CONFLICT.of(
                        "%s has the same nodes as %s, so they are no tiles of one terrain; name one, or move the other away",
                        tile.file().name(), twin.file().name());
            }
            groups.stream()
                    .filter(group -> fits(group.get(0).lattice(), tile.lattice()))
                    .findFirst()
                    .ifPresentOrElse(group -> group.add(tile), () -> groups.add(new ArrayList<>(List.of(tile))));
        }
        return groups.stream()
                .map(Mosaic::sheetOf)
                .sorted(Comparator.comparingDouble(sheet ->
                        sheet.lattice().latitudeStep() * sheet.lattice().longitudeStep()))
                .toList();
    }

    private static boolean fits(Lattice one, Lattice other) {
        double rows = (one.north() - other.north()) / one.latitudeStep();
        double columns = (west(other) - west(one)) / one.longitudeStep();
        return Math.abs(other.latitudeStep() / one.latitudeStep() - 1) * other.rows() < SLACK
                && Math.abs(other.longitudeStep() / one.longitudeStep() - 1) * other.columns() < SLACK
                && Math.abs(rows - Math.rint(rows)) < SLACK
                && Math.abs(columns - Math.rint(columns)) < SLACK
                && Math.max(Math.abs(rows), Math.abs(columns)) < Integer.MAX_VALUE / 8.0;
    }

    /** The first column's longitude, reduced to the range from −180° to 180°. */
    private static double west(Lattice lattice) {
        return lattice.west() - 360 * Math.floor((lattice.west() + 180 + SLACK * lattice.longitudeStep()) / 360);
    }

    private static Sheet sheetOf(List<Tile> group) {
        List<Lattice> lattices = group.stream().map(Tile::lattice).toList();
        Lattice first = lattices.get(0);
        if (group.size() == 1) {
            return new Sheet(first, group.get(0));
        }
        double north = lattices.stream().mapToDouble(Lattice::north).max().orElseThrow();
        double west = lattices.stream().mapToDouble(Mosaic::west).min().orElseThrow();
        double turn = 360 / first.longitudeStep();
        List<Placed> placed = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        for (Tile tile : group) {
            Lattice own = tile.lattice();
            int row = (int) Math.round((north - own.north()) / first.latitudeStep());
            int column = (int) Math.round((west(own) - west) / first.longitudeStep());
            placed.add(new Placed(tile, own, row, column));
            if (column + own.columns() > turn + SLACK && Math.abs(turn - Math.rint(turn)) < SLACK) {
                // A tile that reaches past 360° from the mosaic's western edge also appears at that edge.
                placed.add(new Placed(tile, own, row, column - (int) Math.round(turn)));
            }
            rows = Math.max(rows, row + own.rows());
            columns = Math.max(columns, column + own.columns());
        }
        Lattice whole = new Lattice(north, west, first.latitudeStep(), first.longitudeStep(), rows, columns);
        return new Sheet(whole, new Mosaic(List.copyOf(placed)));
    }

    @Override
    public float[] read(int firstRow, int firstColumn, int rows, int columns) {
        float[] heights = new float[rows * columns];
        Arrays.fill(heights, Float.NaN);
        for (Placed placed : tiles) {
            Lattice own = placed.lattice();
            int top = Math.max(firstRow, placed.row());
            int left = Math.max(firstColumn, placed.column());
            int height = Math.min(firstRow + rows, placed.row() + own.rows()) - top;
            int width = Math.min(firstColumn + columns, placed.column() + own.columns()) - left;
            if (height <= 0 || width <= 0) {
                continue;
            }
            float[] part = placed.tile().read(top - placed.row(), left - placed.column(), height, width);
            for (int row = 0; row < height; row++) {
                int at = (top - firstRow + row) * columns + left - firstColumn;
                for (int column = 0; column < width; column++, at++) {
                    heights[at] = Float.isNaN(heights[at]) ? part[row * width + column] : heights[at];
                }
            }
        }
        return heights;
    }
}
