package org.tesseral.plot;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.tesseral.io.Location;
import org.tesseral.store.StoredResult;
import org.tesseral.text.Refusal;

/** Draws the pictures of a result. */
public final class Plots {
    /** Spark and Hadoop pass over a name that starts with an underscore, so the result stays readable. */
    private static final String DIRECTORY = "_plots";

    private Plots() {}

    /** Draws those of a job's pictures that the options ask for, and returns the files; there may be none. */
    public static List<Location> draw(StoredResult result, List<Picture> pictures, PlotOptions options)
            throws IOException {
        Location output = options.output()
                .map(Location::absolute)
                .orElse(result.directory().child(DIRECTORY));
        result.checkOutside(output);
        Set<String> asked = options.choosers();
        for (String option : asked) {
            if (pictures.stream().noneMatch(picture -> picture.choosers.contains(option))) {
                throw Refusal.CONFLICT.of(
                        "--%s is for orbits, and this is a %s result; leave it out",
                        option, result.metadata().command());
            }
        }
        PlotDirectory directory = new PlotDirectory(output);
        for (Picture picture : pictures) {
            if (asked.isEmpty() || !Collections.disjoint(asked, picture.choosers)) {
                picture.painter.draw(result, options, directory);
            }
        }
        return directory.files();
    }
}
