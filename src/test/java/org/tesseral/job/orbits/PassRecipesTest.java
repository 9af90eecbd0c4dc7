package org.tesseral.job.orbits;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.DocPage;
import org.tesseral.Duck;
import org.tesseral.ReferenceData;
import org.tesseral.Result;
import org.tesseral.Run;

/** The job files and queries of the manual, on shorter flights. */
@Tag("slow")
class PassRecipesTest {
    @TempDir
    Path dir;

    private double[][] recipe(String job, String heading) throws IOException {
        Run.ok("@jobs/" + job + ".args", "--duration", "1d", "--output", dir.resolve(job));
        return Duck.rows(DocPage.blocks("passes.md", heading, "sql").get(0).replace("'out/", "'" + dir + "/")).stream()
                .map(row -> row.stream()
                        .mapToDouble(cell -> cell == null ? Double.NaN : ((Number) cell).doubleValue())
                        .toArray())
                .toArray(double[][]::new);
    }

    @Test
    void theHighestPolarOrbitsGetTheMostContact() throws IOException {
        double[][] rows = recipe("contact", "## How much contact");
        assertThat(rows).hasNumberOfRows(55);
        assertThat(rows[0][0]).isEqualTo(7178);
        assertThat(rows[0][1]).isBetween(80.0, 100.0);
    }

    /** Orbits near 85° are known to last, while a circular polar one falls within a year. */
    @Test
    void aLowLunarOrbitLastsAtTheFrozenInclination() {
        Run.ok(
                "@jobs/frozen-lunar.args",
                "--model",
                ReferenceData.path("models/icgem/GRGM660PRIM_to150.gfc"),
                "--e",
                "0",
                "--i",
                "85,90",
                "--argp",
                "90",
                "--verify",
                "none",
                "--output",
                dir.resolve("moon"));
        assertThat(Result.open(dir.resolve("moon").toString()).table("summary").strings("status"))
                .containsExactly("completed", "impacted");
    }
}
