package org.tesseral.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.model.TerrainRaster.Sheet;

/** A raster's heights at any places, bilinear between its nodes. One thread uses it, and it keeps the blocks last read. */
public final class TerrainSampler {
    /** Nodes along a block's side. */
    static final int BLOCK = 256;

    /** 128 MB, which holds a row of blocks round the globe at 15″. */
    private static final int MOST_BLOCKS = 512;

    /** A place within this many steps of a node is on it, so that rounding draws in no neighbour without a height. */
    private static final double ON_NODE = 1e-6;

    /** The steps by which a whole turn may miss a whole number of columns, since files round their step. */
    private static final double TURN_SLACK = 0.01;

    private final List<Sheet> sheets;
    private final Map<Long, float[]> blocks = new LinkedHashMap<>(16, 0.75f, true);
    private long lastKey = -1;
    private float[] lastBlock = new float[0];

    public TerrainSampler(TerrainRaster raster) {
        sheets = raster.sheets();
    }

    /**
     * Metres above sea level, or NaN outside the raster and beside a node that has no height. The outer nodes hold for
     * half a step beyond them, which is the edge of a raster of cells.
     */
    public double height(double latitude, double longitude) {
        for (int sheet = 0; sheet < sheets.size(); sheet++) {
            double height = heightOn(sheet, latitude, longitude);
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return Double.NaN;
    }

    private double heightOn(int sheet, double latitude, double longitude) {
        Lattice lattice = sheets.get(sheet).lattice();
        double y = (lattice.north() - latitude) / lattice.latitudeStep();
        if (!(y >= -0.5 - ON_NODE && y <= lattice.rows() - 0.5 + ON_NODE)) {
            return Double.NaN;
        }
        double turn = 360 / lattice.longitudeStep();
        double x = (longitude - lattice.west()) / lattice.longitudeStep();
        boolean closed = Math.abs(turn - lattice.columns()) < TURN_SLACK;
        boolean round = turn < lattice.columns() + TURN_SLACK;
        x -= turn * Math.floor((x + (round ? 0 : 0.5) + ON_NODE) / turn);
        if (!closed && !(x <= lattice.columns() - 0.5 + ON_NODE)) {
            return Double.NaN;
        }
        y = snapped(Math.max(0, Math.min(lattice.rows() - 1, y)));
        x = snapped(Math.max(0, Math.min(lattice.columns() - (closed ? 0 : 1), x)));
        int row = (int) y;
        double upper = alongRow(sheet, row, x);
        return y == row ? upper : upper + (y - row) * (alongRow(sheet, row + 1, x) - upper);
    }

    private static double snapped(double index) {
        return Math.abs(index - Math.rint(index)) < ON_NODE ? Math.rint(index) : index;
    }

    private double alongRow(int sheet, int row, double x) {
        int column = (int) x;
        double left = node(sheet, row, column);
        return x == column ? left : left + (x - column) * (node(sheet, row, column + 1) - left);
    }

    private float node(int sheet, int row, int columnInAnyTurn) {
        Lattice lattice = sheets.get(sheet).lattice();
        int column = columnInAnyTurn < lattice.columns() ? columnInAnyTurn : 0;
        int firstRow = row & -BLOCK;
        int firstColumn = column & -BLOCK;
        int width = Math.min(BLOCK, lattice.columns() - firstColumn);
        long key = (long) sheet << 46 | (long) (row / BLOCK) << 23 | column / BLOCK;
        if (key != lastKey) {
            int height = Math.min(BLOCK, lattice.rows() - firstRow);
            lastBlock = blocks.computeIfAbsent(
                    key, absent -> sheets.get(sheet).source().read(firstRow, firstColumn, height, width));
            lastKey = key;
            if (blocks.size() > MOST_BLOCKS) {
                blocks.remove(blocks.keySet().iterator().next());
            }
        }
        return lastBlock[(row - firstRow) * width + column - firstColumn];
    }
}
