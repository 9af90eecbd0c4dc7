package org.tesseral.plot;

import java.io.IOException;
import java.util.List;
import org.tesseral.options.Option;

/** A kind of picture. Each kind of job lists those that can be drawn of its results. */
public final class Picture {
    public static final Picture GRID_MAPS = new Picture(GridMaps::draw, PlotOptions.QUANTITIES);
    public static final Picture POINT_MAPS = new Picture(PointMaps::draw, PlotOptions.QUANTITIES);

    final Painter painter;

    /** The options that select what it shows. If any such option is given, only the pictures that take it are drawn. */
    final List<Option<?>> selectors;

    Picture(Painter painter, Option<?>... selectors) {
        this.painter = painter;
        this.selectors = List.of(selectors);
    }

    /** Draws the pictures of this kind, or none if the result has nothing for them. */
    @FunctionalInterface
    interface Painter {
        void draw(Plots plots) throws IOException;
    }
}
