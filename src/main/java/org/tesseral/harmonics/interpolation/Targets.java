package org.tesseral.harmonics.interpolation;

import org.tesseral.harmonics.Kernel;

/**
 * The points at which to interpolate, sorted by where their stencils begin: by hemisphere, by group of rows, and by
 * tile of columns. Each group of rows, one row in each vector lane, is computed once, adds its share to all the points
 * that reach it, and is discarded, so the whole mesh is never in memory. A point's value does not depend on the other
 * points.
 */
public final class Targets {
    /** The columns of a tile stay in the first-level cache. */
    private static final int TILE = 64;

    /** For each place in the sorted order, its index in the caller's arrays. */
    public final int[] indices;

    final int[] firstRows;
    final int[] firstColumns;
    final double[] rowOffsets;
    final double[] columnOffsets;
    final double[] levels;

    private final StencilKernel kernel;
    private final int lanes;
    private final int tiles;
    private final int vectors;
    private final int[] starts;

    /** Sorts the places with the chosen indices. Angles are in degrees, and heights in metres. */
    public Targets(
            Kernel kernel,
            Mesh mesh,
            Shells shells,
            int[] chosen,
            double[] latitudes,
            double[] longitudes,
            double[] heights) {
        this.kernel = StencilKernel.of(kernel);
        lanes = kernel.lanes();
        tiles = mesh.columns() / TILE + 1;
        vectors = (mesh.firstRow(0) + Stencil.ROWS) / lanes + 2;
        starts = new int[2 * vectors * tiles + 1];
        int count = chosen.length;
        int[] buckets = new int[count];
        for (int i = 0; i < count; i++) {
            buckets[i] = bucketOf(mesh, latitudes[chosen[i]], longitudes[chosen[i]]);
            starts[buckets[i]]++;
        }
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        indices = new int[count];
        firstRows = new int[count];
        firstColumns = new int[count];
        rowOffsets = new double[count];
        columnOffsets = new double[count];
        levels = new double[count];
        for (int i = count - 1; i >= 0; i--) {
            indices[--starts[buckets[i]]] = chosen[i];
        }
        // The coordinates are scattered in memory, and load fastest in a loop that does nothing else.
        for (int place = 0; place < count; place++) {
            rowOffsets[place] = latitudes[indices[place]];
            columnOffsets[place] = longitudes[indices[place]];
        }
        for (int place = 0; place < count; place++) {
            locate(place, mesh, rowOffsets[place], columnOffsets[place]);
        }
        for (int place = 0; place < count && shells.count() > 1; place++) {
            levels[place] = shells.level(heights[indices[place]]);
        }
    }

    private int bucketOf(Mesh mesh, double latitude, double longitude) {
        return bucket(latitude < 0, mesh.firstRow(latitude) / lanes) + mesh.firstColumn(longitude) / TILE;
    }

    private void locate(int place, Mesh mesh, double latitude, double longitude) {
        double row = mesh.row(latitude);
        double column = mesh.column(longitude);

        firstRows[place] = mesh.firstRow(latitude);
        firstColumns[place] = mesh.firstColumn(longitude);
        rowOffsets[place] = row - Math.rint(row);
        columnOffsets[place] = column - Math.floor(column) - 0.5;
    }

    /** No stencil reaches this row. */
    public int endRow() {
        return vectors * lanes;
    }

    /** Whether any stencil reaches the vector of rows that starts at this one. */
    public boolean reach(int row, boolean south) {
        return row < endRow() && starts[bucket(south, firstReaching(row))] < starts[bucket(south, row / lanes + 1)];
    }

    /**
     * Adds the share of some vectors of rows, from the given row on, to the sums, which are in the sorted order.
     *
     * @param nodes cₖ times the values, by vector of rows, shell, and then stored column and lane
     * @param shellLevels tₖ for each shell
     */
    public void add(int row, boolean south, double[][][] nodes, double[] shellLevels, double[] sums) {
        int firstVector = row / lanes;
        int endVector = Math.min(vectors, firstVector + nodes.length);
        for (int tile = 0; tile < tiles; tile++) {
            for (int vector = firstReaching(row); vector < endVector; vector++) {
                int bucket = bucket(south, vector) + tile;
                int from = Math.max(firstVector, vector);
                int to = Math.min(endVector, vector + (Stencil.ROWS - 1) / lanes + 1);
                for (int first = starts[bucket]; first < starts[bucket + 1]; first += StencilKernel.PLACES) {
                    kernel.start(this, first, Math.min(StencilKernel.PLACES, starts[bucket + 1] - first));
                    for (int reached = from; reached < to; reached++) {
                        kernel.add(this, reached * lanes, nodes[reached - firstVector], shellLevels);
                    }
                    kernel.finish(sums);
                }
            }
        }
    }

    /** Turns finished sums over these shells into values. */
    public void normalise(Shells shells, double[] sums) {
        shells.normalise(sums, levels);
    }

    private int firstReaching(int row) {
        return Math.max(0, row - (Stencil.ROWS - 1)) / lanes;
    }

    private int bucket(boolean south, int vector) {
        return ((south ? vectors : 0) + vector) * tiles;
    }
}
