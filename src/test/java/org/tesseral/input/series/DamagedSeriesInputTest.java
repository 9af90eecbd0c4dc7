package org.tesseral.input.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.tesseral.Months;
import org.tesseral.input.Damage;
import org.tesseral.input.Samples;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;

class DamagedSeriesInputTest {
    private static final String DEGREE_ONE = """
            GRACE Technical Note 13
            GRCOF2 1 0 1.1e-10 0.0 4e-11 0.0 20100101.0000 20100201.0000
            GRCOF2 1 1 2.2e-11 -3.3e-11 4e-11 4e-11 20100101.0000 20100201.0000
            """;
    private static final String OUTLINES = """
            {"type": "FeatureCollection", "features": [
            {"type": "Feature", "properties": {"name": "Ring"}, "geometry": {"type": "Polygon", "coordinates":
            [[[170, -10], [-170, -10], [-170, 10.5], [170, 10], [170, -10]], [[175, 0], [178, 0], [178, 3], [175, 0]]]}},
            {"type": "Feature", "id": 7, "geometry": {"type": "MultiPolygon", "coordinates":
            [[[[0, 70], [120, 72], [-120, 71], [0, 70]]], [[[1, 1], [2, 1], [2, 2], [1, 1]]]]}}]}
            """;

    @Test
    void technicalNotesEndInSmallTermsOrAClearError() throws IOException {
        Damage.toText(List.of(DEGREE_ONE, Months.ZONALS)).readBy(600, path -> {
            Coefficients terms = Coefficients.zeros(3);
            terms.set(0, 0, 1, 0);
            GravityModel month =
                    GravityModel.of("month", Months.GM, Months.RADIUS, terms).withTideSystem(TideSystem.ZERO_TIDE);
            Replacements note = Replacements.read(path);
            note.apply(
                    month,
                    DataSpan.at(Instant.parse(
                            note.names().contains("C10") ? "2010-01-16T00:00:00Z" : "2010-02-15T00:00:00Z")),
                    path);
            Replacements.conclude(List.of(note));
            assertThat(terms.degreeVariance(1)).isLessThan(1e-14);
            assertThat(terms.degreeVariance(2)).isLessThan(1e-6);
            assertThat(terms.degreeVariance(3)).isLessThan(1e-11);
        });
    }

    @Test
    void outlinesEndInAreasOrAClearError() throws IOException {
        Damage.toText(List.of(OUTLINES))
                .readBy(
                        300,
                        path -> assertThat(BasinFile.read(path).basins())
                                .map(basin -> basin.from(-180))
                                .allMatch(Geometry::isValid)
                                .allMatch(shape -> shape.getArea() <= 360 * 180));
    }

    @Test
    void anOutlineMayHaveMegabytesOfCorners(@TempDir Path directory) {
        int corners = 60_000;
        String circle = IntStream.rangeClosed(0, corners)
                .mapToDouble(i -> 2 * Math.PI * (i % corners) / corners)
                .mapToObj(angle -> "[" + 10 * Math.cos(angle) + ", " + 10 * Math.sin(angle) + "]")
                .collect(Collectors.joining(", ", "{\"type\": \"Polygon\", \"coordinates\": [[", "]]}"));
        Basin basin = BasinFile.read(Samples.write(directory.resolve("circle.geojson"), circle))
                .basins()
                .get(0);
        assertThat(basin.from(-180).getArea()).isCloseTo(100 * Math.PI, within(1e-5));
    }
}
