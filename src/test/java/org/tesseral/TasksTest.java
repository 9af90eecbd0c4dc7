package org.tesseral;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's tasks, as they are written, with the bundled model in place of a download. */
class TasksTest {
    @TempDir
    Path directory;

    @Test
    void aGeoidForGnssHeights() throws Exception {
        run("## A geoid");
        String shifted =
                Tool.feed("10.75 59.91 100 0\n", "cct", "+proj=vgridshift", "+grids=" + directory.resolve("geoid.tif"));
        double geoid =
                Field.of(Model.bundled(), "geoid").with("geoid-offset", "-0.41").at(59.91, 10.75, 0)[0];
        assertThat(Double.parseDouble(shifted.strip().split(" +", -1)[2])).isCloseTo(100 - geoid, within(1e-3));
    }

    @Test
    void gravityAtStations() throws IOException {
        Files.writeString(directory.resolve("stations.csv"), "name,lat,lon,height\nOslo,59.91,10.75,20\n");
        run("## Gravity at stations");
        assertThat(directory.resolve("stations-with-gravity.csv"))
                .content()
                .contains("gravity_anomaly", ",9819", "Oslo");
    }

    @Test
    void aConstellation() throws IOException {
        run("## A constellation");
        assertThat(directory.resolve("passes.csv"))
                .content()
                .contains("rise_time")
                .hasLineCount(1
                        + Result.open(directory.resolve("out/walker").toString())
                                .table("passes")
                                .rows());
    }

    @Test
    @Tag("slow")
    void sql() throws IOException {
        SparkSession spark = Run.sparkSession()
                .config(
                        "spark.sql.warehouse.dir",
                        directory.resolve("warehouse").toString())
                .getOrCreate()
                .newSession();
        String[] statements =
                DocPage.blocks("tasks.md", "## Python and SQL", "sql").get(0).split(";", -1);
        spark.sql(statements[0]);
        // J2 makes 98.19° sun-synchronous at 700 km.
        assertThat(spark.sql(statements[1]).where("a = 7078e3").first().getDouble(1))
                .isEqualTo(98.25);
    }

    private void run(String task) throws IOException {
        DocPage.blocks("tasks.md", task, "sh")
                .get(0)
                .replace("\\\n", "")
                .replace("--model EGM2008 ", "")
                .replace(" --plot", "")
                .replaceAll(" (out/|[\\w-]+\\.(csv|tif))", " " + Matcher.quoteReplacement(directory + "/") + "$1")
                .lines()
                .filter(line -> line.startsWith("bin/tesseral "))
                .forEach(line -> Run.ok(
                        (Object[]) line.substring("bin/tesseral ".length()).split(" +")));
    }
}
