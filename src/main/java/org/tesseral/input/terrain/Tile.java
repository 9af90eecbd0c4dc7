package org.tesseral.input.terrain;

import org.jspecify.annotations.Nullable;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TerrainRaster.Lattice;

/**
 * The heights in one file. They are read from north to south and from west to east, however they are stored.
 *
 * @param transposed whether the file's rows are meridians
 * @param mask NaN where there is no height.  Its rows and columns are in the order of the file's
 */
record Tile(
        RasterFile file,
        RasterAxis latitudes,
        RasterAxis longitudes,
        boolean transposed,
        Chunks chunks,
        @Nullable Chunks mask)
        implements TerrainRaster.Source {
    /** A little more than the globe at 1″. */
    static final int LONGEST_SIDE = 1_300_000;

    /** The most nodes that are decoded at once. A whole tile of 5° at 3″ has a little fewer. */
    static final int LARGEST_CHUNK = 40_000_000;

    /** Degrees; about a centimetre. */
    private static final double FINEST_STEP = 1e-7;

    /** Sets the mask's blocks apart from the heights' in the cache. */
    private static final long MASK_KEYS = 1L << 62;

    Tile {
        checkSize(file, latitudes.count(), longitudes.count());
        checkChunk(file, chunks.rows(), chunks.columns());
        double latitudeStep = Math.abs(latitudes.step());
        double longitudeStep = Math.abs(longitudes.step());
        if (!(Math.min(latitudeStep, longitudeStep) >= FINEST_STEP)
                || !Double.isFinite(latitudes.first() + longitudes.first() + latitudeStep + longitudeStep)) {
            throw file.damaged("its position or its spacing is no usable number");
        }
        // A grid of cells may be declared as one of nodes, and so reach half a step past the pole.
        double pole = 90 + Math.min(1, latitudeStep);
        if (latitudes.greatest() > pole
                || latitudes.least() < -pole
                || longitudes.least() < -361
                || longitudes.greatest() > 721
                || longitudes.greatest() - longitudes.least() > 361 + 2 * Math.min(10, longitudeStep)) {
            throw file.unsupported(
                    "spans x = %.7g to %.7g and y = %.7g to %.7g, which are no longitudes and latitudes, so it seems to be projected; %s",
                    longitudes.least(),
                    longitudes.greatest(),
                    latitudes.least(),
                    latitudes.greatest(),
                    file.warpingFromUnknown());
        }
    }

    Tile(RasterFile file, RasterAxis latitudes, RasterAxis longitudes, boolean transposed, Chunks chunks) {
        this(file, latitudes, longitudes, transposed, chunks, null);
    }

    Tile withMask(Chunks replacement) {
        checkChunk(file, replacement.rows(), replacement.columns());
        return new Tile(file, latitudes, longitudes, transposed, chunks, replacement);
    }

    static void checkSize(RasterFile file, long rows, long columns) {
        if (rows < 1 || columns < 1) {
            throw file.damaged("it has no nodes");
        }
        if (Math.max(rows, columns) > LONGEST_SIDE) {
            throw file.tooLarge(
                    "has %,d by %,d nodes, and the limit is %,d a side; if it is not damaged, cut it into tiles",
                    rows, columns, LONGEST_SIDE);
        }
    }

    static void checkChunk(RasterFile file, long rows, long columns) {
        if (rows < 1 || columns < 1) {
            throw file.damaged("its blocks have no size");
        }
        if ((double) rows * columns > LARGEST_CHUNK) {
            throw file.tooLarge(
                    "must be decoded %,d by %,d nodes at once, and the limit is %,d; if it is not damaged, %s",
                    rows, columns, LARGEST_CHUNK, file.retiling());
        }
    }

    Lattice lattice() {
        return new Lattice(
                latitudes.greatest(),
                longitudes.least(),
                Math.abs(latitudes.step()),
                Math.abs(longitudes.step()),
                (int) latitudes.count(),
                (int) longitudes.count());
    }

    @Override
    public float[] read(int firstRow, int firstColumn, int rows, int columns) {
        float[] heights = read(chunks, 0, firstRow, firstColumn, rows, columns);
        if (mask != null) {
            float[] valid = read(mask, MASK_KEYS, firstRow, firstColumn, rows, columns);
            for (int i = 0; i < heights.length; i++) {
                heights[i] = Float.isNaN(valid[i]) ? Float.NaN : heights[i];
            }
        }
        return heights;
    }

    private float[] read(Chunks chunks, long keys, int firstRow, int firstColumn, int rows, int columns) {
        float[] heights = new float[rows * columns];
        int chunkRows = (int) chunks.rows();
        int chunkColumns = (int) chunks.columns();
        float[] chunk = {};
        int top = -chunkRows;
        int left = -chunkColumns;
        for (int row = 0; row < rows; row++) {
            int alongMeridian = latitudes.step() < 0 ? firstRow + row : (int) latitudes.count() - 1 - firstRow - row;
            for (int column = 0; column < columns; column++) {
                int alongParallel = longitudes.step() > 0
                        ? firstColumn + column
                        : (int) longitudes.count() - 1 - firstColumn - column;
                int y = transposed ? alongParallel : alongMeridian;
                int x = transposed ? alongMeridian : alongParallel;
                if (y < top || y - top >= chunkRows || x < left || x - left >= chunkColumns) {
                    top = y - y % chunkRows;
                    left = x - x % chunkColumns;
                    chunk = chunk(chunks, keys, y / chunkRows, x / chunkColumns);
                }
                heights[row * columns + column] = chunk[(y - top) * chunkColumns + x - left];
            }
        }
        return heights;
    }

    private float[] chunk(Chunks chunks, long keys, int chunkRow, int chunkColumn) {
        long bytes = chunks.rows() * chunks.columns() * Float.BYTES;
        return BlockCache.get(file.identity(), keys | (long) chunkRow << 32 | chunkColumn, float[].class, bytes, () -> {
            file.checkHeap(bytes);
            return chunks.decoder().decode(chunkRow, chunkColumn);
        });
    }
}
