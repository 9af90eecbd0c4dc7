package org.tesseral;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;

/** Published models and results, which are not part of the repository. */
public final class ReferenceData {
    private static final String VARIABLE = "TESSERAL_REFERENCE_DATA";

    private ReferenceData() {}

    /** A file below the reference directory. The calling test is skipped when the variable is not set. */
    public static Path path(String relative) {
        String root = System.getenv(VARIABLE);
        assumeTrue(root != null && !root.isBlank(), VARIABLE + " is not set");
        return Path.of(root).toAbsolutePath().resolve(relative);
    }
}
