package org.tesseral.job.points;

import org.tesseral.field.PointSynthesis;
import org.tesseral.input.tables.PointTable;
import org.tesseral.text.BadInputException;

/** Refuses a place where the series cannot be summed. Most heights lie between two that are known to do anywhere. */
final class DepthCheck implements PointTable.Check {
    private final PointSynthesis synthesis;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest = Double.NEGATIVE_INFINITY;

    DepthCheck(PointSynthesis synthesis) {
        this.synthesis = synthesis;
    }

    @Override
    public void accept(double lat, double lon, double height) {
        if (height >= lowest && height <= highest) {
            return;
        }
        try {
            // The pole is nearest to the centre.
            synthesis.check(90, lon, height);
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        } catch (BadInputException notEverywhere) {
            synthesis.check(lat, lon, height);
        }
    }
}
