package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

/** Something from outside the repository that a test needs. Without it the test is skipped, but in CI it fails. */
public final class Required {
    private Required() {}

    public static void present(boolean found, String otherwise) {
        if (System.getenv("CI") != null) {
            assertThat(found).as(otherwise).isTrue();
        }
        assumeTrue(found, otherwise);
    }
}
