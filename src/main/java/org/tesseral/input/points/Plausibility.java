package org.tesseral.input.points;

import java.util.List;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** Looks for signs that a column was misread, which show only when all the points are taken together. */
public final class Plausibility {
    /** Metres; higher than any land, and than most aircraft. */
    private static final double ALOFT = 20_000;

    private static final double HIGHEST_LAND = 9000;

    private final PointColumns columns;
    private long count;
    private long placeholders;
    private double placeholder;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;
    private boolean likeAMap = true;
    private boolean offTheEquator;

    public Plausibility(PointColumns columns) {
        this.columns = columns;
    }

    /** Takes a latitude, a longitude and a height. */
    public void observe(double[] place) {
        double height = place[2];
        count++;
        lowest = Math.min(lowest, height);
        highest = Math.max(highest, height);
        if (height == -999 || height == -9999 || height == -99_999 || height == -32_767 || height == -32_768) {
            placeholders++;
            placeholder = height;
        }
        if (likeAMap) {
            // Map coordinates read as x, y and z have positive x and y and a small z, so they lie by the equator.
            double z = Math.toRadians(place[0]) * (columns.surface().semiMajorAxis() + height);
            likeAMap = Math.abs(z) < HIGHEST_LAND && place[1] > 1 && place[1] < 89;
            offTheEquator |= z != 0 || place[1] > 80;
        }
    }

    /** Adds notes, or refuses the table. */
    public void conclude(String file, Header header, List<Note> notes) {
        FoundColumn last = columns.found().get(columns.found().size() - 1);
        if (columns.cartesian()) {
            boolean mapCoordinates = count > 0 && likeAMap && offTheEquator && Math.max(highest, -lowest) > ALOFT;
            if (mapCoordinates && columns.leastRadius() > 0 && !header.isChosen(last.column())) {
                throw Refusal.AMBIGUOUS.of(
                        "%s: x, y and z look like the eastings, northings and heights of a map; convert them to lat and"
                                + " lon, or, if they are Earth-fixed, say so with {--columns} x=x,y=y,z=z",
                        file);
            }
            return;
        }
        if (last.field().dimension() != Dimension.LENGTH) {
            return;
        }
        if (placeholders > 0) {
            notes.add(Note.warning(
                    "implausible-height",
                    "The height is %s m in %s of the rows, which is used as it is; remove them if it stands for no"
                            + " value.",
                    Messages.plain(placeholder),
                    Messages.count(placeholders)));
        }
        double radius = columns.surface().semiMajorAxis();
        if (Math.abs(lowest / radius - 1) < 0.005 && Math.abs(highest / radius - 1) < 0.005) {
            notes.add(Note.warning(
                    "implausible-height",
                    "All heights are about the body's radius; they are taken from its surface, not from its centre."));
        }
    }
}
