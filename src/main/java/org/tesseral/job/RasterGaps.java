package org.tesseral.job;

import java.util.List;
import org.tesseral.field.TerrainUse;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.Tallies;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/** The places where a terrain raster has no height: their nulls, their count and the note on them. */
public final class RasterGaps {
    private static final String GAPS = "raster_gaps";
    private static final String PLACES = "raster_places";

    private RasterGaps() {}

    /** Counts the gaps among the raster's heights at some places. */
    public static void count(double[] terrain, Tallies tallies) {
        if (terrain.length > 0) {
            tallies.count(GAPS, TerrainUse.gapsIn(terrain));
            tallies.count(PLACES, terrain.length);
        }
    }

    /**
     * Adds a run of values. A NaN becomes a null only in a gap, so any other still stops the job; see {@link
     * Column#checkFinite}.
     *
     * @param terrain the raster's heights at the same places, or none
     */
    public static void add(ColumnSink column, double[] values, double[] terrain, int from, int count) {
        int start = from;
        for (int i = from; i < from + count && terrain.length > 0; i++) {
            if (Double.isNaN(terrain[i]) && Double.isNaN(values[i])) {
                if (start < i) {
                    column.addDoubles(values, start, i - start);
                }
                column.addNull();
                start = i + 1;
            }
        }
        if (start < from + count) {
            column.addDoubles(values, start, from + count - start);
        }
    }

    /** What to say of the count, for places that are called nodes or points. */
    public static List<Note> notes(Tallies tallies, String places) {
        return notes(tallies.counts().getOrDefault(GAPS, 0L), tallies.counts().getOrDefault(PLACES, 0L), places);
    }

    public static List<Note> notes(long gaps, long total, String places) {
        return gaps == 0
                ? List.of()
                : List.of(Note.warning(
                        "terrain-gaps",
                        "{--terrain} has no height for %s of %s %s, which lie outside the raster or on no-data; the"
                                + " values that need one are null there.",
                        Messages.count(gaps),
                        Messages.count(total),
                        places));
    }
}
