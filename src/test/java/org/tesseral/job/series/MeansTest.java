package org.tesseral.job.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Months;
import org.tesseral.Result;
import org.tesseral.Table;

/** Means of a field that is sin φ + cos φ cos λ on the unit sphere, and areas, against their closed forms. */
class MeansTest {
    private static final double SCALE = Months.GM / Months.RADIUS * Math.sqrt(3) * 1e-9;

    @TempDir
    Path dir;

    private Field over(String... geometries) throws IOException {
        Path model = Files.writeString(
                dir.resolve("model.gfc"), Months.HEADER + "gfc 0 0 0 0\ngfc 1 0 1e-9 0\ngfc 1 1 1e-9 0\n");
        String features = IntStream.range(0, geometries.length)
                .mapToObj(i ->
                        "{'type': 'Feature', 'properties': {'NAME': 'r" + i + "'}, 'geometry': " + geometries[i] + "}")
                .collect(Collectors.joining(","));
        Path file = Files.writeString(
                dir.resolve("regions.geojson"),
                ("{'type': 'FeatureCollection', 'features': [" + features + "]}").replace('\'', '"'));
        return Field.of(Model.load(model.toString()), "potential")
                .with("surface", "sphere")
                .with("mean-over", file.toString());
    }

    private static String polygon(String... rings) {
        return "{'type': 'Polygon', 'coordinates': [" + String.join(",", rings) + "]}";
    }

    private static String box(double west, double east, double south, double north) {
        return List.of(
                        List.of(west, south),
                        List.of(east, south),
                        List.of(east, north),
                        List.of(west, north),
                        List.of(west, south))
                .toString();
    }

    /** A circle of some degrees about a point. */
    private static String cap(double latitude, double longitude, double radius) {
        double lat = Math.toRadians(latitude);
        double psi = Math.toRadians(radius);
        return IntStream.rangeClosed(0, 1440)
                .mapToObj(i -> {
                    double azimuth = Math.toRadians(i % 1440 / 4.0);
                    double north = Math.sin(lat) * Math.cos(psi) + Math.cos(lat) * Math.sin(psi) * Math.cos(azimuth);
                    double across = Math.cos(lat) * Math.cos(psi) - Math.sin(lat) * Math.sin(psi) * Math.cos(azimuth);
                    double east = Math.toDegrees(Math.atan2(Math.sin(psi) * Math.sin(azimuth), across));
                    return List.of(Math.IEEEremainder(longitude + east, 360), Math.toDegrees(Math.asin(north)));
                })
                .toList()
                .toString();
    }

    @ParameterizedTest
    @CsvSource({"20, 30, 15, 1, node", "-40, 178, 12, 0.7, node", "90, 0, 25.3, 1, node", "-80, 100, 30, 1, cell"})
    void aCapsMeanIsItsCentresValueTimesTheMeanCosine(
            double lat, double lon, double radius, String step, String registration) throws IOException {
        Table table = over(polygon(cap(lat, lon, radius)))
                .with("step", step)
                .with("registration", registration)
                .grid()
                .table();
        double cos = Math.cos(Math.toRadians(radius));
        double centre = Math.sin(Math.toRadians(lat)) + Math.cos(Math.toRadians(lat)) * Math.cos(Math.toRadians(lon));
        assertThat(table.doubles("potential")[0] / SCALE).isCloseTo(centre * (1 + cos) / 2, within(1e-4));
        assertThat(table.doubles("area")[0])
                .isCloseTo(2 * Math.PI * Months.RADIUS * Months.RADIUS * (1 - cos), withinPercentage(0.005));
    }

    /** The ring starts on a peninsula, from which the meridian to the pole crosses a bay, as on Antarctica's. */
    @Test
    void aRingRoundAPoleEnclosesTheSameWhereverItStarts() throws IOException {
        String coast =
                "[[-50, -60], [-90, -60], [-90, -80], [-180, -80], [90, -80], [0, -80], [-80, -80], [-80, -70], [-40, -70], [-40, -60]]";
        double zone = Math.sin(Math.toRadians(70)) - Math.sin(Math.toRadians(60));
        double neck = Math.sin(Math.toRadians(80)) - Math.sin(Math.toRadians(70));
        double area = Math.toRadians(360 * (1 - Math.sin(Math.toRadians(80))) + 10 * neck + 50 * zone);
        assertThat(over(polygon(coast)).grid().table().doubles("area")[0])
                .isCloseTo(area * Months.RADIUS * Months.RADIUS, withinPercentage(0.01));
    }

    @Test
    void nodesThatMissTheFieldsDetailsAreWarnedOf() throws IOException {
        over(polygon(box(-60, 0, -30, 30)));
        Field field = Field.of(Model.bundled(), "t_rr")
                .with("mean-over", dir.resolve("regions.geojson").toString());
        assertThat(field.with("step", "10").grid().notes()).anyMatch(note -> note.endsWith("give option \"step\" 4."));
        assertThat(field.with("step", "4").grid().notes()).noneMatch(note -> note.contains("details"));
        assertThat(field.with("step", "10").with("gaussian", "1000km").grid().notes())
                .noneMatch(note -> note.contains("details"));
    }

    @Test
    void holesPartsAndTheDateLineCountAsTheyShould() throws IOException {
        Field field = over(
                polygon(box(170, -170, 0, 30)),
                polygon(box(170, 190, 0, 30)),
                "{'type': 'MultiPolygon', 'coordinates': [[" + box(170, 180, 0, 30) + "],[" + box(-180, -170, 0, 30)
                        + "]]}",
                polygon(box(160, -160, -30, 90), box(-170, 170, 0, 30)),
                polygon(box(-180, 180, -30, 30)),
                polygon(box(-180, 180, -90, 90)));
        Table table = field.grid().table();
        assertThat(table.strings("region")).startsWith("r0", "r1");
        double sphere = 4 * Math.PI * Months.RADIUS * Months.RADIUS;
        assertThat(Arrays.stream(table.doubles("area"))
                        .map(area -> area / sphere)
                        .toArray())
                .containsExactly(
                        new double[] {1 / 72.0, 1 / 72.0, 1 / 72.0, 1 / 12.0 - 1 / 72.0, 0.5, 1}, within(1e-12));
        // ∫ sin φ cos φ dφ = 1/8 and ∫ cos² φ dφ = π/12 + √3/8 over the box's latitudes, whose ∫ cos φ dφ is 1/2.
        double mean = 0.25 - 2 * (Math.PI / 12 + Math.sqrt(3) / 8) * Math.sin(Math.PI / 18) / (Math.PI / 18);
        for (int region = 0; region < 3; region++) {
            assertThat(table.doubles("potential")[region] / SCALE).isCloseTo(mean, within(1e-4));
        }
        assertThat(field.with("partitions", "5").grid().table().doubles("potential"))
                .isEqualTo(table.doubles("potential"));
        // NIMA TR8350.2 has the area of WGS84's ellipsoid by its equal-area radius.
        assertThat(Math.sqrt(field.with("surface", "ellipsoid").grid().table().doubles("area")[5] / 4 / Math.PI))
                .isCloseTo(6_371_007.1809, within(1e-3));
    }

    @Test
    void aRegionThatTheGridMissesIsReported() throws IOException {
        String speck = polygon(box(10.2, 10.4, 5.2, 5.4));
        Result result = over(polygon(box(0, 9, 0, 9)), speck).grid();
        assertThat(result.table().nulls("potential")).containsExactly(false, true);
        assertThat(result.notes()).anyMatch(note -> note.contains("No node of the grid lies in 'r1'"));
        // The advice is a smaller step, with which the mean is the value at the region's centre.
        double centre = Math.sin(Math.toRadians(5.3)) + Math.cos(Math.toRadians(5.3)) * Math.cos(Math.toRadians(10.3));
        assertThat(over(speck).with("step", "0.1").grid().table().doubles("potential")[0] / SCALE)
                .isCloseTo(centre, within(1e-5));
        assertThatThrownBy(() -> over(speck).grid()).hasMessageContaining("no node of the grid lies in 'r0'");
        assertThatThrownBy(() ->
                        over(polygon(box(0, 9, 0, 9))).with("region", "0/5/0/9").grid())
                .hasMessageContaining("reaches beyond the grid");
        assertThatThrownBy(() -> over(polygon(box(5e5, 6e5, 4e6, 5e6))).grid()).hasMessageContaining("EPSG:4326");
        assertThatThrownBy(() -> over("{'type': 'Polygon', 'coordinates': [[[1").grid())
                .hasMessageContaining("is not GeoJSON");
    }

    @Test
    void gapsInARasterAreReported() throws IOException {
        Path raster = Files.writeString(
                dir.resolve("land.asc"), "ncols 2\nnrows 2\nxllcenter 0\nyllcenter 0\ncellsize 2\n10 10\n10 10\n");
        over(polygon(box(0.5, 1.5, 0.5, 1.5)), polygon(box(4.5, 5.5, 0.5, 1.5)));
        Result result = Field.of(
                        Model.loader().with("terrain", raster.toString()).load(), "terrain_height")
                .with("region", "0/6/0/2")
                .with("mean-over", dir.resolve("regions.geojson").toString())
                .grid();
        assertThat(result.table().doubles("terrain_height")[0]).isCloseTo(10, within(1e-9));
        assertThat(result.table().nulls("terrain_height")).containsExactly(false, true);
        assertThat(result.notes()).anyMatch(note -> note.contains("has no height for 3 of 7 nodes"));
    }
}
