package org.tesseral.plot;

import java.util.List;
import java.util.Set;
import org.tesseral.field.Quantity;
import org.tesseral.options.Option;
import org.tesseral.options.OptionGroup;
import org.tesseral.options.Options;
import org.tesseral.plot.draw.Interval;
import org.tesseral.text.CommaList;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** The options of {@code plot}. */
public final class PlotOptions {
    static final Option<String> OUTPUT = Option.path("output", "DIR", "Where the pictures go. Default: DIR/_plots.");
    static final Option<List<String>> QUANTITIES = Option.of(
                    "quantities",
                    "NAMES",
                    "Quantities or groups to map; for orbits, summary columns to draw. Default: all.",
                    CommaList::names)
            .withChoices(Quantity.names());
    static final Option<Interval> RANGE = Option.of(
            "range",
            "LOW:HIGH",
            "The ends of the colour scale, in the quantity's unit. Default: from the values.",
            PlotOptions::range);
    static final Option<List<String>> ORBITS = Option.of(
            "orbits",
            "LIST",
            "Up to 8 orbits to draw: ids, ranges FROM:TO, or names. Default: all, or 4 of many.",
            CommaList::items);
    static final Option<List<String>> OVER = Option.of(
            "over",
            "X[,Y]",
            "Summary columns for the axes of a sweep. Default: the first two swept.",
            PlotOptions::axes);
    static final Option<Integer> WIDTH = Option.of("width", "PIXELS", "The width of a picture.", PlotOptions::width)
            .withDefault("2000");

    public static final OptionGroup GROUP = OptionGroup.of("Pictures", OUTPUT, QUANTITIES, RANGE, ORBITS, OVER, WIDTH);
    public static final Options DEFAULTS = Options.of(List.of(GROUP));

    private PlotOptions() {}

    private static Interval range(String text) {
        String[] ends = text.split(":", -1);
        if (ends.length != 2) {
            throw Refusal.BAD_VALUE.of("'%s' is not LOW:HIGH, such as -50:50", text);
        }
        Interval range = new Interval(Units.number(ends[0]), Units.number(ends[1]));
        if (!Double.isFinite(range.span()) || !range.drawable().equals(range)) {
            throw Refusal.BAD_VALUE.of("{--range} must go from a lower to a higher value, such as -50:50");
        }
        return range;
    }

    private static List<String> axes(String text) {
        List<String> names = CommaList.names(text);
        if (names.size() > 2 || Set.copyOf(names).size() < names.size()) {
            throw Refusal.BAD_VALUE.of("{--over} takes one column or two different ones, such as a,i");
        }
        return names;
    }

    private static int width(String text) {
        int pixels = Units.whole(text);
        if (pixels < 400 || pixels > 6000) {
            throw Refusal.BAD_VALUE.of("{--width} is %s; give 400 to 6000 pixels", pixels);
        }
        return pixels;
    }
}
