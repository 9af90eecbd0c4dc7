package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tesseral.field.grid.Band;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.GridSynthesis;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;
import org.tesseral.text.BadInputException;

class GridSynthesisTest {
    private static final GravityModel MODEL = Fields.randomEarth(90, 1);

    static Stream<Arguments> grids() {
        return Stream.of(
                        Grid.of(null, 20, Registration.CELL, 0),
                        Grid.of(null, 360 / 7.0, Registration.CELL, 0),
                        Grid.of(new Region(10, 24, -5.6, 7), 0.7, Registration.NODE, 0),
                        Grid.of(new Region(-180, 180, 30, 32), 0.7, Registration.NODE, 0),
                        Grid.of(new Region(170, -170, -50, 10), 2.5, Registration.NODE, 3000),
                        Grid.of(new Region(0, 360, -3, 20), 4.5, Registration.CELL, -400),
                        Grid.of(new Region(33.3, 33.31, -60.01, -60), 0.001, Registration.NODE, 0))
                .flatMap(grid -> Arrays.stream(Kernel.values()).map(kernel -> Arguments.of(grid, kernel)));
    }

    @ParameterizedTest
    @MethodSource("grids")
    void coarseRegionalAndDateLineGridsAgreeWithADirectSum(Grid grid, Kernel kernel) {
        compare(MODEL, grid, kernel, 3, 1);
    }

    @Property(tries = 120, seed = "20261220")
    void anyGridOfAnyDegreeAgreesWithADirectSum(
            @ForAll @IntRange(max = 40) int degree,
            @ForAll @IntRange(min = -180, max = 359) int west,
            @ForAll @IntRange(min = 1, max = 360) int width,
            @ForAll @IntRange(min = -89, max = 60) int south,
            @ForAll @IntRange(min = 1, max = 170) int span,
            @ForAll @IntRange(min = 30, max = 300) int tenths,
            @ForAll @IntRange(min = 1, max = 5) int workers,
            @ForAll Kernel kernel) {
        Region region = new Region(west, west + width, south, Math.min(89, south + span));
        compare(
                Fields.randomEarth(degree + 1, degree),
                Grid.of(region, tenths / 10.0, Registration.NODE, 0),
                kernel,
                1,
                workers);
    }

    @ParameterizedTest
    @EnumSource
    void theBitsDoNotDependOnTheBands(Kernel kernel) {
        GravityModel model = Fields.randomEarth(300, 2);
        for (String quantities : List.of("all", "t_rr")) {
            for (double height : new double[] {0, 5e6}) {
                FieldSpec spec = Fields.asking(quantities)
                        .surface(quantities.equals("all") ? Surface.ELLIPSOID : Surface.SPHERE)
                        .build(model);
                Grid grid = Grid.of(new Region(0, 30, -70, 90), 1, Registration.NODE, height);
                double[][][] whole = Fields.onGrid(model, spec, grid, kernel, 1);
                for (int workers : new int[] {2, 5, 1000}) {
                    assertThat(Arrays.deepEquals(Fields.onGrid(model, spec, grid, kernel, workers), whole))
                            .isTrue();
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPoleHasOneValueAndNoSlopeInLongitude(Kernel kernel) {
        FieldSpec spec =
                Fields.asking("disturbing_potential,t_rr,t_lon,t_lonlon,t_rlon").build(MODEL);
        double[][][] values = Fields.onGrid(MODEL, spec, Grid.of(null, 5, Registration.NODE, 0), kernel, 1);
        for (double[][] pole : List.of(values[0], values[36])) {
            assertThat(pole[0]).containsOnly(pole[0][0]);
            assertThat(pole[1]).containsOnly(pole[1][0]);
            assertThat(List.of(pole[2], pole[3], pole[4]))
                    .allSatisfy(row -> assertThat(row).containsOnly(0.0));
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyQuantityIsTheSameOnAGridAndAtPoints(Kernel kernel) {
        FieldSpec spec = Fields.asking("all").build(MODEL);
        assertThat(EnumSet.complementOf(EnumSet.copyOf(spec.quantities())))
                .containsExactly(Quantity.TERRAIN_HEIGHT, Quantity.BOUGUER_ANOMALY);
        Grid grid = Grid.of(null, 15, Registration.NODE, 1234);
        Misfit misfit = new Misfit("grid against points");
        Fields.eachRow(MODEL, spec, grid, kernel, 1, (row, values) -> {
            List<double[]> points = Stream.iterate(0, j -> j + 1)
                    .limit(grid.columns())
                    .map(j -> new double[] {grid.latitude(row), grid.longitude(j), grid.height()})
                    .toList();
            double[][] expected = Fields.atPoints(MODEL, spec, kernel, points);
            for (int q = 0; q < values.length; q++) {
                for (int j = 0; j < grid.columns(); j++) {
                    misfit.add(spec.quantities().get(q), values[q][j], expected[q][j]);
                }
            }
        });
        misfit.assertWithinShareOfPeak(1e-10);
    }

    @Test
    void bandsCostAboutTheSameAndMemoryDoesNotGrowWithTheRows() {
        GravityModel model = Fields.randomEarth(720, 3);
        FieldSpec spec = Fields.asking("standard").build(model);
        GridSynthesis tall =
                new GridSynthesis(model, spec, Grid.of(new Region(0, 1, -90, 90), 0.01, Registration.NODE, 0));
        GridSynthesis low =
                new GridSynthesis(model, spec, Grid.of(new Region(0, 1, -20, 20), 0.01, Registration.NODE, 0));
        assertThat(tall.bytesPerWorker()).isEqualTo(low.bytesPerWorker());
        List<Band> bands = tall.bands(8);
        assertThat(bands.size() % 8).isZero();
        DoubleSummaryStatistics costs = bands.stream().mapToDouble(Band::cost).summaryStatistics();
        assertThat(costs.getMax()).isLessThan(1.15 * costs.getMin());
        assertThat(bands.get(0).sections().get(0).rows())
                .isGreaterThan(bands.get(bands.size() - 1).sections().get(0).rows());
    }

    @Test
    void aRadiusInKilometresIsRefused() {
        FieldSpec spec = Fields.asking("standard").radius(6378.0).build(MODEL);
        assertThatThrownBy(() -> new GridSynthesis(MODEL, spec, Grid.of(null, 1, Registration.NODE, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("6378 m is too far inside");
    }

    private static void compare(GravityModel model, Grid grid, Kernel kernel, int minDegree, int workers) {
        FieldSpec spec = Fields.asking("disturbing_potential,gradient")
                .reference(Reference.NONE)
                .minDegree(minDegree)
                .build(model);
        Misfit misfit = new Misfit("direct sum");
        int[] visits = new int[grid.rows()];
        Fields.eachRow(model, spec, grid, kernel, workers, (row, values) -> {
            visits[row]++;
            Geocentric at = Geocentric.of(spec.surface(), grid.latitude(row), grid.height());
            for (int j = 0; j < grid.columns(); j++) {
                DirectSum sum = DirectSum.of(model, minDegree, at, grid.longitude(j));
                misfit.add(Quantity.DISTURBING_POTENTIAL, values[0][j], sum.potential());
                misfit.add(Quantity.T_R, values[1][j], sum.radial());
                misfit.add(Quantity.T_LAT, values[2][j], sum.latitudinal());
                misfit.add(Quantity.T_LON, values[3][j], sum.longitudinal());
            }
        });
        assertThat(visits).containsOnly(1);
        misfit.assertWithinShareOfPeak(1e-11);
    }
}
