package org.tesseral.plot;

import java.io.IOException;
import java.util.List;
import org.tesseral.model.BadInputException;
import org.tesseral.store.Place;
import org.tesseral.store.Result;
import org.tesseral.store.WholeFile;

/** Draws the pictures of a result. */
public final class Plots {
    /** Spark and Hadoop pass over a name that starts with an underscore, so the result stays readable. */
    private static final String DIRECTORY = "_plots";

    private Plots() {}

    /** Returns the files written: none for orbits that have neither states nor a swept parameter. */
    public static List<Place> draw(Result result, PlotOptions options) throws IOException {
        Place directory =
                options.output().map(Place::of).orElse(result.directory().child(DIRECTORY));
        WholeFile.checkOutside(result, directory);
        Album album = new Album(directory);
        String command = result.metadata().command();
        if (!command.equals("orbits")
                && !(options.orbits().isEmpty() && options.over().isEmpty())) {
            throw new BadInputException(
                    "--orbits and --over are for orbits, and this is a " + command + " result; leave them out");
        }
        switch (command) {
            case "grid" -> GridMaps.draw(result, options, album);
            case "points" -> PointMaps.draw(result, options, album);
            default -> drawOrbits(result, options, album);
        }
        return album.files();
    }

    /** Options of one kind of picture ask for that kind alone. */
    private static void drawOrbits(Result result, PlotOptions options, Album album) throws IOException {
        boolean tracksAsked = !options.orbits().isEmpty();
        boolean sweepAsked = !options.quantities().isEmpty() || !options.over().isEmpty();
        if (tracksAsked || !sweepAsked) {
            OrbitPictures.draw(result, options, album);
        }
        if (sweepAsked || !tracksAsked) {
            SweepPictures.draw(result, options, album);
        }
    }
}
