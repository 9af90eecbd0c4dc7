package org.tesseral.job.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.Result;
import org.tesseral.Run;
import org.tesseral.Table;
import org.tesseral.Tool;
import org.tesseral.text.BadInputException;

class SeriesTest {
    @TempDir
    Path dir;

    private Path months;

    @BeforeEach
    void writeMonths() throws IOException {
        months = Months.write(dir.resolve("months"), 5, 20);
    }

    private static Field field(Object... options) {
        Field field = Field.of(Model.bundled(), "geoid", "t_uu").with("step", "1.5");
        for (int i = 0; i < options.length; i += 2) {
            field = field.with(options[i].toString(), options[i + 1].toString());
        }
        return field;
    }

    private static void assertRefused(Field field, String... words) {
        assertThatThrownBy(field::grid).isInstanceOf(BadInputException.class).hasMessageContainingAll(words);
    }

    @Test
    void eachDateHasTheSingleJobsBitsWhateverTheCut() throws IOException {
        Files.delete(months.resolve("month-2010-02.gfc"));
        Table single = field("model", months.resolve("month-2010-03.gfc"), "minus", "synthetic:20")
                .grid()
                .table();
        int nodes = single.rows();
        for (int partitions : new int[] {1, 3, 17}) {
            Table series = field("minus", "synthetic:20", "series", months, "partitions", partitions, "threads", 1)
                    .grid()
                    .table();
            assertThat(series.columns()).containsExactly("lat", "lon", "geoid", "t_uu", "time");
            assertThat(series.rows()).isEqualTo(4 * nodes);
            assertThat(List.of(series.times("time")[nodes - 1], series.times("time")[nodes]))
                    .containsExactly(Instant.parse("2010-01-16T12:00:00Z"), Instant.parse("2010-03-16T12:00:00Z"));
            for (String column : single.columns()) {
                assertThat(Arrays.equals(series.doubles(column), nodes, 2 * nodes, single.doubles(column), 0, nodes))
                        .as(column)
                        .isTrue();
            }
        }
    }

    @Test
    void pointsComeOnceForEachDateAndKeepTheirOwnTime() throws IOException {
        Path points = Files.writeString(dir.resolve("points.csv"), "lat,lon,time\n10,20,noon\n-90,0,dusk\n");
        Table table = field("series", months, "minus", "mean", "input", points)
                .points()
                .table();
        assertThat(table.strings("time_input")).hasSize(10).startsWith("noon", "dusk", "noon");
        double[] geoid = IntStream.rangeClosed(1, 5)
                .mapToDouble(month -> field("model", months.resolve("month-2010-0" + month + ".gfc"))
                        .at(10, 20, 0)[0])
                .toArray();
        assertThat(table.doubles("geoid")[4])
                .isCloseTo(geoid[2] - Arrays.stream(geoid).average().orElseThrow(), within(1e-11));
    }

    @Test
    void aTimeVariableModelIsEvaluatedAtEachEpoch() throws IOException {
        Path model = Files.writeString(dir.resolve("drifting.gfc"), Months.DRIFTING);
        Field field = field(
                "model",
                model,
                "epochs",
                "2013-01-01,2009-01-01",
                "step",
                90,
                "surface",
                "sphere",
                "quantities",
                "potential");
        double perYear = Months.GM / Months.RADIUS * Math.sqrt(5) * 1e-9;
        double[] fromMean = field.with("minus", "mean").grid().table().doubles("potential");
        assertThat(new double[] {fromMean[0], fromMean[12]})
                .containsExactly(new double[] {-2 * perYear, 2 * perYear}, within(1e-9));
        Table fromEpoch = field.with("minus", model.toString())
                .with("minus-epoch", "2001-01-01")
                .grid()
                .table();
        assertThat(fromEpoch.doubles("potential")[0]).isCloseTo(8 * perYear, within(1e-9));
        Path rates = Files.writeString(dir.resolve("rates.txt"), "2 0 1e-9 0\n2 1 0 0\n2 2 0 0\n");
        assertThat(field.with("minus", "mean")
                        .with("minus-trend", rates.toString())
                        .grid()
                        .table()
                        .doubles("potential"))
                .containsExactly(new double[24], within(1e-9));
    }

    @Test
    void aGlobAndAnArchiveNameTheSameModels() throws IOException {
        Files.writeString(months.resolve("README"), "Five months.\n");
        Path zip = dir.resolve("months.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (int month = 5; month >= 1; month--) {
                out.putNextEntry(new ZipEntry("all/month-2010-0" + month + ".gfc"));
                Files.copy(months.resolve("month-2010-0" + month + ".gfc"), out);
            }
        }
        Result folder = field("series", months, "step", 30).grid();
        assertThat(folder.notes()).anyMatch(note -> note.contains("passed over: README"));
        for (Object path : List.of(zip, dir + "/mon*/*-0[1-5].gfc")) {
            assertThat(field("series", path, "step", 30).grid().table().doubles("geoid"))
                    .isEqualTo(folder.table().doubles("geoid"));
        }
    }

    @Test
    void tideSystemsAreReconciled() throws IOException {
        Path folder = Files.createDirectory(dir.resolve("tides"));
        String rest = "gfc 2 1 0 0\ngfc 2 2 0 0\n";
        Files.writeString(folder.resolve("a-2010-01"), Months.HEADER + "gfc 2 0 -4.8416950E-04 0\n" + rest);
        Files.writeString(
                folder.resolve("b-2010-02"),
                Months.HEADER.replace("zero_tide", "tide_free") + "gfc 2 0 " + (-4.8416950e-4 + 4.173576e-9) + " 0\n"
                        + rest);
        Field field =
                field("series", folder, "minus", "mean", "step", 90, "surface", "sphere", "quantities", "potential");
        assertThat(field.grid().table().doubles("potential")).containsExactly(new double[24], within(1e-9));
        // The note's February is 10⁻¹⁰ below its January.
        Path zonals = Files.writeString(dir.resolve("zonals.txt"), Months.ZONALS);
        assertThat(field.with("replace", zonals.toString()).grid().table().doubles("potential")[0])
                .isCloseTo(Months.GM / Months.RADIUS * Math.sqrt(5) * 0.5e-10, within(1e-9));
    }

    @Test
    void whatDoesNotFitIsRefusedByName() throws IOException {
        Path zonals = Files.writeString(dir.resolve("zonals.txt"), Months.ZONALS);
        assertRefused(field("series", months, "replace", zonals), "no row within ten days", "month-2010-03.gfc");
        assertRefused(field("series", months, "destripe", "P4M6"), "static field");
        assertRefused(field("minus", "mean"), "many dates");
        assertRefused(field("model", "synthetic:4", "epochs", "2010-01-01"), "does not vary with time");
        assertRefused(
                field("series", months, "minus-trend", months.resolve("month-2010-01.gfc")), "does not hold rates");
        assertThatThrownBy(() -> field("series", months).at(0, 0, 0)).hasMessageContaining("series of many dates");

        String january = Files.readString(months.resolve("month-2010-01.gfc"));
        Map<String, String> strangers = Map.of(
                "undated.gfc",
                "has no date",
                "other_2010001-2010031",
                "are of one date",
                "moon-2011-01.gfc",
                "different bodies",
                "page-2011-02.gfc",
                "holds none");
        for (Map.Entry<String, String> stranger : strangers.entrySet()) {
            String name = stranger.getKey();
            Path file = Files.writeString(
                    months.resolve(name),
                    name.startsWith("page")
                            ? "<html>Please log in</html>"
                            : name.startsWith("moon")
                                    ? january.replace("" + Months.GM, "4.9028e12")
                                            .replace("" + Months.RADIUS, "1738000")
                                    : january);
            assertRefused(field("series", months), name, stranger.getValue());
            Files.delete(file);
        }
    }

    @Test
    @Tag("slow")
    void netCdfHasATimeAxisAndOtherFormatsAskForADate() throws Exception {
        Path result = dir.resolve("result");
        Table table =
                field("series", months, "step", 30, "output", result).grid().table();
        assertThat(Run.refused("export", result, "--output", dir.resolve("a.tif")))
                .contains("5 dates", "--epoch");
        assertThat(Run.refused("export", result, "--epoch", "2010-07-01", "--output", dir.resolve("a.tif")))
                .contains("no date near");
        assertThat(Run.ok(
                        "export",
                        result,
                        "--epoch",
                        "2010-03-01",
                        "--quantities",
                        "geoid",
                        "--output",
                        dir.resolve("a.gdf")))
                .contains("2010-03-16T12:00:00Z");
        assertThat(Files.readString(dir.resolve("a.gdf"))).endsWith(table.doubles("geoid")[3 * 84 - 1] + "\n");
        assertThat(Run.ok("plot", result, "--width", 400)).contains("geoid_trend.png");

        Run.ok("export", result, "--output", dir.resolve("a.nc"));
        assumeTrue(Files.isDirectory(Path.of("/usr/lib/python3/dist-packages/xarray")) || System.getenv("CI") != null);
        String read = Tool.run(
                "/usr/bin/python3",
                "-W",
                "ignore",
                "-c",
                "import sys, xarray; d = xarray.open_dataset(sys.argv[1]); v = d.t_uu.sel(time='2010-04', lat=60, lon=-150);"
                        + " print(d.t_uu.shape, str(v.time.values[0])[:16], v.item())",
                dir.resolve("a.nc"));
        assertThat(read).startsWith("(5, 7, 12) 2010-04-16T00:00 ");
        assertThat(Double.parseDouble(read.substring(read.lastIndexOf(' '))))
                .isEqualTo(table.doubles("t_uu")[3 * 84 + 13]);
    }

    @Test
    @Tag("slow")
    void theDataSourceServesASeries() {
        // The command starts the Spark that the session then uses.
        Run.ok(
                "grid",
                "--series",
                months,
                "--minus",
                "mean",
                "--step",
                30,
                "--quantities",
                "geoid",
                "--output",
                dir.resolve("out"));
        Table expected = Result.open(dir.resolve("out").toString()).table();
        List<Row> rows = Run.sparkSession()
                .config("spark.sql.warehouse.dir", dir.resolve("warehouse").toString())
                .getOrCreate()
                .read()
                .format("tesseral")
                .options(Map.of(
                        "job",
                        "grid",
                        "series",
                        months.toString(),
                        "minus",
                        "mean",
                        "step",
                        "30",
                        "quantities",
                        "t_uu,geoid"))
                .load()
                .where("lat = 60")
                .select("time", "lon", "geoid")
                .orderBy("time", "lon")
                .collectAsList();
        assertThat(rows).hasSize(5 * 12);
        assertThat(rows.get(25).getTimestamp(0).toInstant()).isEqualTo(Instant.parse("2010-03-16T12:00:00Z"));
        assertThat(rows.get(25).getDouble(2)).isEqualTo(expected.doubles("geoid")[2 * 84 + 13]);
    }

    /** Each date of degree 1500 takes 18 MB, so these are too many to keep. */
    @Test
    @Tag("slow")
    void aLongSeriesIsReadTwiceAndGivesTheSame() throws IOException {
        Path model = Files.writeString(dir.resolve("long.gfc"), Months.DRIFTING + "gfc 1500 0 0 0\ngfc 3 0 0 0\n");
        Path points = Files.writeString(dir.resolve("pole.csv"), "lat,lon\n90,0\n");
        double[] values = field(
                        "model",
                        model,
                        "epochs",
                        "2001-01-01/2017-01-01/4y",
                        "minus",
                        "mean",
                        "surface",
                        "sphere",
                        "quantities",
                        "potential",
                        "input",
                        points)
                .points()
                .table()
                .doubles("potential");
        double step = Months.GM / Months.RADIUS * Math.sqrt(5) * 4e-9;
        assertThat(values).containsExactly(new double[] {-2 * step, -step, 0, step, 2 * step}, within(1e-9));
    }
}
