package org.tesseral.job.points;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tesseral.Field;
import org.tesseral.Model;
import org.tesseral.Table;
import org.tesseral.result.Metadata;

/** How a job of points chooses its method, and what stays the same whichever it takes. */
class PointMethodTest {
    private static final int ROWS = 150_000;

    @TempDir
    static Path directory;

    private static final double[] LATITUDES =
            new Random(1).doubles(ROWS, -90, 90).toArray();
    private static final double[] LONGITUDES =
            new Random(2).doubles(ROWS, -180, 360).toArray();
    private static final double[] HEIGHTS =
            new Random(3).doubles(ROWS, -400, 3000).toArray();

    @BeforeAll
    static void writeTables() throws IOException {
        Arrays.fill(HEIGHTS, 0, 3, 450e3);
        for (int rows : new int[] {100, ROWS}) {
            StringBuilder text = new StringBuilder("id,lat,lon,height\n");
            for (int i = 0; i < rows; i++) {
                text.append(i + "," + LATITUDES[i] + "," + LONGITUDES[i] + "," + HEIGHTS[i] + "\n");
            }
            Files.writeString(directory.resolve(rows + ".csv"), text);
        }
    }

    @Test
    @Tag("slow")
    void manyPointsAreInterpolatedInTheirOrderWithTheSameBitsForAnyTasksAndThreads() throws IOException {
        Field field = field(ROWS);
        Table table = stored(field.with("threads", "1").with("partitions", "1"), "one");
        assertThat(methodOf("one")).isEqualTo("interpolated");
        assertThat(table.doubles("lat")).isEqualTo(LATITUDES);
        assertThat(table.longs("id"))
                .isEqualTo(IntStream.range(0, ROWS).asLongStream().toArray());
        double[] values = table.doubles("gravity_anomaly");
        assertThat(stored(field.with("threads", "3").with("partitions", "7"), "seven")
                        .doubles("gravity_anomaly"))
                .isEqualTo(values);

        int[] some = IntStream.range(0, 2000).map(i -> i < 9 ? i : i * 75).toArray();
        double[] direct = field.with("method", "direct")
                .at(pick(LATITUDES, some), pick(LONGITUDES, some), pick(HEIGHTS, some))[0];
        double peak = Arrays.stream(direct).map(Math::abs).max().orElseThrow();
        double[] atOnce = field.at(LATITUDES, LONGITUDES, HEIGHTS)[0];
        for (double[] interpolated : new double[][] {values, atOnce}) {
            assertThat(IntStream.range(0, some.length)
                            .mapToDouble(i -> Math.abs(interpolated[some[i]] - direct[i]))
                            .max()
                            .orElseThrow())
                    .isBetween(1e-13 * peak, 1e-9 * peak);
        }
    }

    @Test
    void aFewPointsAreSummedDirectlyUnlessTheUserSaysOtherwise() throws IOException {
        stored(field(100), "few");
        assertThat(methodOf("few")).isEqualTo("direct");
        stored(field(100).with("method", "interpolated"), "forced");
        assertThat(methodOf("forced")).isEqualTo("interpolated");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4096, 4097, 8192, 8193, 100_000})
    void aSampleIsTheSameWhetherOrNotTheLengthIsKnown(int rows) {
        PointSample sample = new PointSample();
        IntStream.range(0, rows).forEach(row -> sample.add(0, 0, row));
        long stride = PointSample.stride(rows);
        assertThat(sample.finish().heights())
                .hasSizeLessThanOrEqualTo(PointSample.MOST)
                .isEqualTo(IntStream.range(0, rows)
                        .filter(row -> row % stride == 0)
                        .asDoubleStream()
                        .toArray());
    }

    private static Field field(int rows) {
        return Field.of(Model.load("synthetic:120"), "gravity_anomaly")
                .with("input", directory.resolve(rows + ".csv").toString());
    }

    private static Table stored(Field field, String name) {
        return field.with("output", directory.resolve(name).toString()).points().table();
    }

    private static String methodOf(String name) throws IOException {
        return Metadata.fromJson(Files.readString(directory.resolve(name).resolve(Metadata.FILE)))
                .details()
                .get("method")
                .getAsString();
    }

    private static double[] pick(double[] values, int[] indices) {
        return Arrays.stream(indices).mapToDouble(i -> values[i]).toArray();
    }
}
