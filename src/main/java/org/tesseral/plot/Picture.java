package org.tesseral.plot;

import java.io.IOException;
import java.util.List;
import org.tesseral.options.Option;

/**
 * A kind of picture. Each kind of job lists those that can be drawn of its results.
 *
 * @param selectors the options that select what it shows; if any is given, only the pictures that take it are drawn
 */
public record Picture(Painter painter, List<Option<?>> selectors) {
    public static final Picture GRID_MAPS = new Picture(GridMaps::draw, PlotOptions.QUANTITIES);
    public static final Picture POINT_MAPS = new Picture(PointMaps::draw, PlotOptions.QUANTITIES);

    Picture(Painter painter, Option<?>... selectors) {
        this(painter, List.of(selectors));
    }

    /** Draws the pictures of this kind, or none if the result has nothing for them. */
    @FunctionalInterface
    public interface Painter {
        void draw(Plots plots) throws IOException;
    }
}
