package org.tesseral.model;

import java.io.Serializable;
import java.util.List;
import org.tesseral.text.Note;

/**
 * A digital elevation model: heights above sea level at nodes of latitude and longitude. They are read on demand, a
 * rectangle at a time. {@link TerrainSampler} gives the heights between the nodes.
 *
 * @param name the file or directory, for messages
 * @param checksum identifies the heights, in hexadecimal
 * @param sheets one for a file, or for tiles that share a lattice; where they overlap, the first with a height counts
 * @param notes what the reader had to assume, or left out
 */
public record TerrainRaster(String name, String checksum, List<Sheet> sheets, List<Note> notes)
        implements Serializable {
    public TerrainRaster {
        sheets = List.copyOf(sheets);
        notes = List.copyOf(notes);
    }

    public TerrainRaster(String name, String checksum, List<Sheet> sheets) {
        this(name, checksum, sheets, List.of());
    }

    /** A copy with all its heights in memory, or this raster itself if it has too many nodes. */
    public TerrainRaster inMemoryUpTo(long mostNodes) {
        long nodes = sheets.stream()
                .mapToLong(sheet -> (long) sheet.lattice.rows * sheet.lattice.columns)
                .sum();
        return nodes > mostNodes
                ? this
                : new TerrainRaster(
                        name, checksum, sheets.stream().map(Sheet::loaded).toList(), notes);
    }

    /**
     * Equally spaced nodes, in rows from north to south and columns from west to east. The node of a raster of cells
     * is the cell's centre. Angles are in degrees.
     *
     * @param north the latitude of the first row
     * @param west the longitude of the first column, in any turn of the globe
     */
    public record Lattice(double north, double west, double latitudeStep, double longitudeStep, int rows, int columns)
            implements Serializable {}

    /** Reads heights. What is serialised says where they are; it holds no open file. */
    @FunctionalInterface
    public interface Source extends Serializable {
        /**
         * The metres of a rectangle of nodes inside the lattice, row by row, with NaN where there is no height. Any
         * thread may call this, and a damaged file is bad input.
         */
        float[] read(int firstRow, int firstColumn, int rows, int columns);
    }

    /** The heights on one lattice. */
    public record Sheet(Lattice lattice, Source source) implements Serializable {
        /** A sheet whose heights are all in memory, row by row. */
        public static Sheet of(Lattice lattice, float[] heights) {
            return new Sheet(lattice, (firstRow, firstColumn, rows, columns) -> {
                float[] rectangle = new float[rows * columns];
                for (int row = 0; row < rows; row++) {
                    int from = (firstRow + row) * lattice.columns() + firstColumn;
                    System.arraycopy(heights, from, rectangle, row * columns, columns);
                }
                return rectangle;
            });
        }

        private Sheet loaded() {
            return of(lattice, source.read(0, 0, lattice.rows, lattice.columns));
        }
    }
}
