package org.tesseral.store;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.tesseral.io.Location;

/** Where the staging areas of unfinished jobs lie: in the hidden directory {@code .NAME.unfinished} beside the output. */
public final class Unfinished {
    /** The file that describes the job of a staging area. */
    public static final String PLAN = "plan.json";

    private Unfinished() {}

    /** Empty for the root of a file system. */
    public static Optional<Location> beside(Location output) {
        return output.parent().map(parent -> parent.child("." + output.name() + ".unfinished"));
    }

    /** Whether a job for this output is running, or stopped before its end. */
    public static boolean isAt(Location output) throws IOException {
        Location areas = beside(output).orElse(null);
        for (Location area : areas != null && areas.isDirectory() ? areas.children() : List.<Location>of()) {
            if (area.isDirectory() && area.child(PLAN).exists()) {
                return true;
            }
        }
        return false;
    }
}
