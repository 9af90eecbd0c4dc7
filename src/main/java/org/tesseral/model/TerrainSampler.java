package org.tesseral.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tesseral.model.TerrainRaster.Lattice;
import org.tesseral.model.TerrainRaster.Sheet;

/** Interpolates a raster's heights bilinearly. It caches the blocks that it has read, so each thread needs its own. */
public final class TerrainSampler {
    /** Nodes along a block's side. */
    static final int BLOCK = 256;

    /** 128 MB, which holds a row of blocks round the globe at 15″. */
    private static final int MOST_BLOCKS = 512;

    /** A place within this many steps of a node counts as on it. Otherwise rounding could bring in a neighbour's no-data. */
    private static final double ON_NODE = 1e-6;

    /** How far 360° may be from a whole number of columns in a global raster. Files round their step. */
    private static final double TURN_SLACK = 0.01;

    /** Places are sorted into strips of latitude of 14″, which is less than a block of any usual raster. */
    private static final int STRIPS_PER_DEGREE = 256;

    /** Samples at fixed longitudes. */
    @FunctionalInterface
    public interface Meridians {
        double[] heights(double latitude);
    }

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
            double height = at(sheet, row(sheet, latitude), column(sheet, longitude));
            if (!Double.isNaN(height)) {
                return height;
            }
        }
        return Double.NaN;
    }

    /** The heights at many places. They are visited from north to south so that each block is read about once. */
    public double[] heights(double[] latitudes, double[] longitudes) {
        long[] keys = new long[latitudes.length];
        Arrays.setAll(keys, i -> (long) (-latitudes[i] * STRIPS_PER_DEGREE) << Integer.SIZE | i);
        Arrays.sort(keys);
        double[] heights = new double[keys.length];
        for (long key : keys) {
            heights[(int) key] = height(latitudes[(int) key], longitudes[(int) key]);
        }
        return heights;
    }

    /** Prepares for the rows of a grid with these longitudes. */
    public Meridians along(double[] longitudes) {
        Map<Integer, double[]> columnsBySheet = new HashMap<>();
        return latitude -> {
            double[] heights = new double[longitudes.length];
            Arrays.fill(heights, Double.NaN);
            for (int sheet = 0; sheet < sheets.size(); sheet++) {
                double y = row(sheet, latitude);
                if (Double.isNaN(y)) {
                    columnsBySheet.remove(sheet);
                    continue;
                }
                double[] columns = columnsBySheet.computeIfAbsent(
                        sheet,
                        own -> Arrays.stream(longitudes)
                                .map(longitude -> column(own, longitude))
                                .toArray());
                for (int i = 0; i < heights.length; i++) {
                    if (Double.isNaN(heights[i])) {
                        heights[i] = at(sheet, y, columns[i]);
                    }
                }
            }
            return heights;
        };
    }

    /** Where a latitude lies among a sheet's rows; NaN outside it. */
    private double row(int sheet, double latitude) {
        Lattice lattice = sheets.get(sheet).lattice();
        double y = (lattice.north() - latitude) / lattice.latitudeStep();
        return y >= -0.5 - ON_NODE && y <= lattice.rows() - 0.5 + ON_NODE
                ? snapped(Math.max(0, Math.min(lattice.rows() - 1, y)))
                : Double.NaN;
    }

    /** Where a longitude lies among a sheet's columns. In a global sheet, the first column follows the last. */
    private double column(int sheet, double longitude) {
        Lattice lattice = sheets.get(sheet).lattice();
        double turn = 360 / lattice.longitudeStep();
        double x = (longitude - lattice.west()) / lattice.longitudeStep();
        boolean closed = Math.abs(turn - lattice.columns()) < TURN_SLACK;
        boolean round = turn < lattice.columns() + TURN_SLACK;
        x -= turn * Math.floor((x + (round ? 0 : 0.5) + ON_NODE) / turn);
        return closed || x <= lattice.columns() - 0.5 + ON_NODE
                ? snapped(Math.max(0, Math.min(lattice.columns() - (closed ? 0 : 1), x)))
                : Double.NaN;
    }

    private double at(int sheet, double y, double x) {
        if (Double.isNaN(y + x)) {
            return Double.NaN;
        }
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
