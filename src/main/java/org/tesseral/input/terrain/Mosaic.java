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

/** Tiles whose nodes lie on one lattice, as one sheet, so that heights are interpolated across their seams. */
record Mosaic(List<Placed> tiles) implements TerrainRaster.Source {
    /** The steps by which a node may miss the lattice, since files round their corners and their step. */
    private static final double SLACK = 0.02;

    /** A tile, and the row and column of the mosaic at which it starts. */
    record Placed(Tile tile, int row, int column) implements Serializable {}

    /** The finest sheet comes first, and within a sheet the tiles keep their order. */
    static List<Sheet> sheetsOf(List<Tile> tiles) {
        List<List<Tile>> groups = new ArrayList<>();
        Map<Lattice, Tile> seen = new HashMap<>();
        for (Tile tile : tiles) {
            Tile twin = seen.put(tile.lattice(), tile);
            if (twin != null && !stem(twin).equals(stem(tile))) {
                throw tile.file()
                        .refusal("has the same nodes as " + twin.file().name()
                                + ", so they are no tiles of one terrain; name one, or move the other away");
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

    /** A download and what was unpacked or converted from it may lie side by side. */
    private static String stem(Tile tile) {
        return tile.file().fileName().replaceFirst("(\\.\\p{Alpha}\\w{1,3})+$", "");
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

    /** From −180°, or just west of it. */
    private static double west(Lattice lattice) {
        return lattice.west() - 360 * Math.floor((lattice.west() + 180 + SLACK * lattice.longitudeStep()) / 360);
    }

    private static Sheet sheetOf(List<Tile> group) {
        Lattice first = group.get(0).lattice();
        if (group.size() == 1) {
            return new Sheet(first, group.get(0));
        }
        double north =
                group.stream().mapToDouble(tile -> tile.lattice().north()).max().orElseThrow();
        double west =
                group.stream().mapToDouble(tile -> west(tile.lattice())).min().orElseThrow();
        double turn = 360 / first.longitudeStep();
        List<Placed> placed = new ArrayList<>();
        int rows = 0;
        int columns = 0;
        for (Tile tile : group) {
            Lattice own = tile.lattice();
            int row = (int) Math.round((north - own.north()) / first.latitudeStep());
            int column = (int) Math.round((west(own) - west) / first.longitudeStep());
            placed.add(new Placed(tile, row, column));
            if (column + own.columns() > turn + SLACK && Math.abs(turn - Math.rint(turn)) < SLACK) {
                // What reaches round the globe lies at the mosaic's start too.
                placed.add(new Placed(tile, row, column - (int) Math.round(turn)));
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
            Tile tile = placed.tile();
            int top = Math.max(firstRow, placed.row());
            int left = Math.max(firstColumn, placed.column());
            int height = Math.min(
                            firstRow + rows,
                            placed.row() + (int) tile.latitudes().count())
                    - top;
            int width = Math.min(
                            firstColumn + columns,
                            placed.column() + (int) tile.longitudes().count())
                    - left;
            if (height <= 0 || width <= 0) {
                continue;
            }
            float[] part = tile.read(top - placed.row(), left - placed.column(), height, width);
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
