package org.tesseral.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tesseral.input.Samples.refusal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Envelope;
import org.tesseral.Tool;
import org.tesseral.input.Samples;

/** The {@code crs} member, which GeoJSON had before RFC 7946 and GDAL still writes. */
class RegionSystemsTest {
    @TempDir
    Path dir;

    private String square(String system) {
        return Samples.write(dir.resolve("in.geojson"), """
                {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "%s"}}, "features": [
                {"type": "Feature", "geometry": {"type": "Polygon", "coordinates":
                [[[0, 50], [10, 50], [10, 60], [0, 60], [0, 50]]]}}]}
                """.formatted(system));
    }

    @Test
    void modernLongitudesAndLatitudesPassQuietly() {
        for (String system : List.of("urn:ogc:def:crs:OGC:1.3:CRS84", "EPSG:4326", "urn:ogc:def:crs:EPSG::4258")) {
            assertThat(BasinFile.read(square(system)).notes()).as(system).isEmpty();
        }
    }

    @Test
    void anOlderDatumIsNoted() {
        assertThat(BasinFile.read(square("urn:ogc:def:crs:EPSG::4230")).notes())
                .singleElement()
                .asString()
                .contains("4230");
    }

    @Test
    void anyOtherSystemIsRefusedAndTheRemedyWorks() throws Exception {
        assertThat(refusal(() -> BasinFile.read(square("EPSG:3857")))).contains("3857");

        // NTF (Paris) counts in grads, from a meridian 2.337° east of Greenwich.
        String path = square("urn:ogc:def:crs:EPSG::4807");
        Matcher remedy = Pattern.compile("'(ogr2ogr [^']+)'").matcher(refusal(() -> BasinFile.read(path)));
        assertThat(remedy.find()).isTrue();
        List<Object> command = new ArrayList<>(List.of(remedy.group(1).split(" ")));
        command.addAll(List.of(dir.resolve("out.geojson"), path));
        Tool.run(command.toArray());
        Envelope box = BasinFile.read(dir.resolve("out.geojson").toString())
                .basins()
                .get(0)
                .from(-180)
                .getEnvelopeInternal();
        assertThat(new double[] {box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()})
                .containsExactly(new double[] {2.337, 11.337, 45, 54}, within(0.01));
    }
}
