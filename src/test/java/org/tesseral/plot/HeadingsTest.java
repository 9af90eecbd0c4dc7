package org.tesseral.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Run;
import org.tesseral.result.Metadata;
import org.tesseral.store.StoredResult;

class HeadingsTest {
    @Test
    void aTitleStatesTheFilters(@TempDir Path dir) throws IOException {
        Run.ok("grid", "--step", 30, "--min-degree", 11, "--gaussian", "300km", "--output", dir.resolve("band"));
        Metadata metadata = StoredResult.open(dir.resolve("band").toString()).metadata();
        assertThat(Headings.of(metadata, "Geoid", "").title()).endsWith("to degree 36, from degree 11, Gaussian 300km");
    }
}
