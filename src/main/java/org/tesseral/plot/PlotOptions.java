package org.tesseral.plot;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tesseral.plot.draw.Interval;
import org.tesseral.text.Refusal;

/**
 * What to draw. An empty list leaves the choice to the picture.
 *
 * @param output the directory for the pictures, if not the result's own
 * @param quantities of a grid or of points; or, for orbits, columns of the summary
 * @param over the one or two summary columns on the axes of a sweep's pictures
 * @param orbits ids, ranges of ids, or names
 * @param range the ends of the colour scale, in the stored unit
 * @param pixels the width of a picture
 */
public record PlotOptions(
        Optional<String> output,
        List<String> quantities,
        List<String> over,
        List<String> orbits,
        Optional<Interval> range,
        int pixels) {

    public static final int DEFAULT_PIXELS = 2000;
    public static final PlotOptions DEFAULTS =
            new PlotOptions(Optional.empty(), List.of(), List.of(), List.of(), Optional.empty(), DEFAULT_PIXELS);

    private static final int FEWEST_PIXELS = 400;
    private static final int MOST_PIXELS = 6000;

    public PlotOptions {
        if (pixels < FEWEST_PIXELS || pixels > MOST_PIXELS) {
            throw Refusal.BAD_VALUE.of("{--width} is %s; give %s to %s pixels", pixels, FEWEST_PIXELS, MOST_PIXELS);
        }
        if (range.isPresent()
                && !(Double.isFinite(range.get().span())
                        && range.get().drawable().equals(range.get()))) {
            throw Refusal.BAD_VALUE.of("{--range} must go from a lower to a higher value, such as -50:50");
        }
        if (over.size() > 2 || over.stream().distinct().count() < over.size()) {
            throw Refusal.BAD_VALUE.of("{--over} takes one column or two different ones, such as a,i");
        }
    }

    /** The names of those options that pick what is shown and were given. */
    Set<String> choosers() {
        Map<String, List<String>> lists =
                new TreeMap<>(Map.of("quantities", quantities, "over", over, "orbits", orbits));
        lists.values().removeIf(List::isEmpty);
        return lists.keySet();
    }
}
