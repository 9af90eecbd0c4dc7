package org.tesseral.store.commit;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.tesseral.io.Location;
import org.tesseral.result.Manifest;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;
import org.tesseral.table.TableSchema;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Refusal;

/** Decides whether a new result may take a directory's place. Nothing that Tesseral did not write is ever deleted. */
final class Replacement {
    static final String PLOTS = "_plots";

    private static final Pattern PART = Pattern.compile("part-\\d+(-[0-9a-f]{8})?\\.parquet");

    /** A name that only the commit on an object store gives. */
    private static final Pattern TAGGED_PART = Pattern.compile("part-\\d{12}-[0-9a-f]{8}\\.parquet");

    /** What file systems and file browsers add unasked. */
    private static final Pattern LITTER =
            Pattern.compile("\\..*\\.crc|\\.nfs.*|\\._.*|\\.DS_Store|Thumbs\\.db|desktop\\.ini");

    private Replacement() {}

    static boolean isPart(String name) {
        return PART.matcher(name).matches();
    }

    /** Empty if there is none, or its description is damaged or of a later format. */
    static Optional<StoredResult> resultAt(Location directory) throws IOException {
        try {
            return Manifest.isAt(directory) ? Optional.of(StoredResult.open(directory.toString())) : Optional.empty();
        } catch (BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /**
     * Refuses a directory that holds anything but a result, or what an interrupted commit left.
     *
     * @param staged the tables of the staging areas for it, and of what they replace
     * @param hasStagingArea whether there is any such staging area
     * @return the names of all the tables that it may hold
     */
    static Set<String> checkHoldsNothingElse(Location directory, Set<String> staged, boolean hasStagingArea)
            throws IOException {
        Set<String> folders = new TreeSet<>(staged);
        folders.add(TableSchema.MAIN);
        if (!directory.exists()) {
            return folders;
        }
        boolean described = Manifest.isAt(directory);
        if (!directory.isDirectory()
                || (!described
                        && directory.movesAtomically()
                        && !directory.list().isEmpty())) {
            throw notAResult(directory);
        }
        Optional<StoredResult> result = resultAt(directory);
        result.ifPresent(found -> found.metadata().tables().forEach(table -> folders.add(table.name())));
        Pattern parts = described || hasStagingArea ? PART : TAGGED_PART;
        for (Location entry : directory.children()) {
            String name = entry.name();
            if (isDisposable(name, parts) || (described && (name.equals(Metadata.FILE) || name.equals(PLOTS)))) {
                continue;
            }
            // With no description to name the tables, a directory of nothing but parts is taken for one.
            boolean isTable = (result.isEmpty() || folders.contains(name)) && entry.isDirectory();
            for (Location file : isTable ? entry.children() : List.of(entry)) {
                if (!isTable || !isDisposable(file.name(), parts)) {
                    throw described
                            ? Refusal.OUTPUT_IN_USE.of(
                                    "{--overwrite} would delete %s, which is not part of the result; move it, or choose another"
                                            + " {--output}",
                                    file)
                            : notAResult(directory);
                }
            }
            folders.add(name);
        }
        return folders;
    }

    private static boolean isDisposable(String name, Pattern parts) {
        return parts.matcher(name).matches() || LITTER.matcher(name).matches();
    }

    private static BadInputException notAResult(Location directory) {
        return Refusal.OUTPUT_IN_USE.of(
                "%s exists and is not a Tesseral result, so it is never replaced; choose another {--output}",
                directory);
    }
}
