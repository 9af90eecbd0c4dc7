package org.tesseral.field.grid;

import java.util.ArrayList;
import java.util.List;

/**
 * A grid's rows as rings that share a recursion with their mirror images in the equator.
 *
 * <p>Ring i lies at row {@code firstRow + i}, and its mirror at row {@code rowSum} less that. Where the grid reaches
 * further on one side, one of the two lies outside it.
 */
final class RingLayout {
    /** Degrees by which a row may miss the mirror image of another. */
    private static final double ROUNDING = 2e-13;

    final boolean mirrored;
    final int count;

    private final Grid grid;
    private final int rowSum;
    private final int firstRow;

    RingLayout(Grid grid) {
        this.grid = grid;
        boolean straddles = grid.north() > 0 && grid.latitude(grid.rows() - 1) < 0;
        rowSum = straddles ? (int) Math.rint(2 * grid.north() / grid.step()) : 0;
        mirrored = straddles && Math.abs(2 * grid.north() - rowSum * grid.step()) < ROUNDING;
        firstRow = mirrored ? Math.min(0, rowSum - (grid.rows() - 1)) : 0;
        count = mirrored ? rowSum / 2 - firstRow + 1 : grid.rows();
    }

    double latitude(int ring) {
        int row = firstRow + ring;
        return row >= 0 ? grid.latitude(row) : -grid.latitude(rowSum - row);
    }

    int ringOf(int row) {
        return (isMirror(row) ? rowSum - row : row) - firstRow;
    }

    int rowOf(int ring, boolean mirror) {
        return mirror ? rowSum - (firstRow + ring) : firstRow + ring;
    }

    boolean isMirror(int row) {
        return mirrored && 2 * row > rowSum;
    }

    /** The runs of rows that some rings give: their own, and their mirrors'. */
    List<Section> sections(int firstRing, int endRing) {
        List<Section> sections = new ArrayList<>();
        add(sections, Math.max(0, firstRow + firstRing), firstRow + endRing);
        if (mirrored) {
            add(
                    sections,
                    Math.max(rowSum / 2 + 1, rowSum - (firstRow + endRing - 1)),
                    rowSum - (firstRow + firstRing) + 1);
        }
        return sections;
    }

    private void add(List<Section> sections, int from, int to) {
        int end = Math.min(to, grid.rows());
        if (from < end) {
            sections.add(new Section(from, end - from));
        }
    }
}
