package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** Published models and results, which are not part of the repository. */
public final class ReferenceData {
    private static final String VARIABLE = "TESSERAL_REFERENCE_DATA";

    private ReferenceData() {}

    /** A file below the reference directory. Outside CI, the calling test is skipped if the variable is not set. */
    public static Path path(String relative) {
        String root = System.getenv(VARIABLE);
        Required.present(root != null && !root.isBlank(), VARIABLE + " is not set");
        Path directory = Path.of(root).toAbsolutePath();
        assertThat(directory).as(VARIABLE).isDirectory();
        return directory.resolve(relative);
    }
}
