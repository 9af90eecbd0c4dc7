package org.tesseral.store.commit;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.tesseral.io.Location;
import org.tesseral.store.StoredResult;
import org.tesseral.text.BadInputException;

/** Decides whether a new result may take a directory's place. Nothing that Tesseral did not write is ever deleted. */
final class Replacement {
    /** Tesseral's own names, and what file systems and file browsers add unasked. */
    private static final Pattern DISPOSABLE = Pattern.compile(
            "part-\\d+\\.parquet|_tesseral\\.json|_plots|\\..*\\.crc|\\.nfs.*|\\._.*|\\.DS_Store|Thumbs\\.db|desktop\\.ini");

    private static final Set<String> TABLE_DIRECTORIES = Set.of("states", "summary");

    private Replacement() {}

    static void check(Location directory, boolean overwrite) throws IOException {
        if (!directory.exists()) {
            return;
        }
        boolean empty = directory.isDirectory() && directory.list().isEmpty();
        if (!empty && !StoredResult.isAt(directory)) {
            throw new BadInputException(directory
                    + " exists and is not a Tesseral result, so it is never replaced; choose another --output");
        }
        if (!overwrite) {
            throw new BadInputException(directory + (empty ? " exists" : " exists and holds a result")
                    + "; add --overwrite to replace it, or choose another --output");
        }
        checkHoldsNothingElse(directory);
    }

    private static void checkHoldsNothingElse(Location directory) throws IOException {
        for (String name : directory.list()) {
            Location entry = directory.child(name);
            if (TABLE_DIRECTORIES.contains(name) && entry.isDirectory()) {
                checkHoldsNothingElse(entry);
            } else if (!DISPOSABLE.matcher(name).matches()) {
                throw new BadInputException("--overwrite would delete " + entry
                        + ", which is not part of the result; move it, or choose another --output");
            }
        }
    }
}
