package org.tesseral.orbit.gravity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.harmonics.Kernel;
import org.tesseral.harmonics.gradient.Attraction;
import org.tesseral.harmonics.gradient.AttractionPoints;
import org.tesseral.harmonics.gradient.AttractionSeries;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** The table against the direct sum, which its own tests hold against independent programs. */
class GravityTableTest {
    private static final double DAY = 86_400;
    private static final int POINTS = 300;
    private static final GravityModel EARTH = model(3.986004415e14, 6_378_136.3, 24, 1e-5);
    private static final double LOWEST = 1.04;
    private static final double HIGHEST = 1.6;
    private static final GravityTablePlan PLAN = plan(EARTH, 24, HIGHEST, 0.005);
    private static final GravityTable TABLE = new GravityTable(PLAN);

    /** The tabulated part is 10⁻⁵ of GM/a², and its highest degree 10⁻⁷. */
    private static final double BOUND = 2e-11;

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void itGivesTheDirectSumInEveryLayerAndOverThePolesAndTheDateLine(Kernel kernel) {
        assertThat(PLAN.layers).hasSizeGreaterThan(1);
        AttractionPoints points = scattered(EARTH, LOWEST, HIGHEST);
        double[][] awkward = {
            {0, 0, 1.05}, {0, 0, -1.05}, {1e-3, -1e-3, 1.05}, {-1.05, 0.0, 0}, {-1.05, -0.0, 0}, {0, 1.05, 0}
        };
        for (int i = 0; i < awkward.length; i++) {
            points.place(i, awkward[i][0], awkward[i][1], awkward[i][2], EARTH.degree());
        }
        double[][] expected = summed(EARTH, 24, points);
        assertThat(interpolated(TABLE, kernel).evaluate(points, POINTS, point -> false))
                .isZero();
        for (int i = 0; i < POINTS; i++) {
            assertThat(points.gradient(i)).containsExactly(expected[i], within(BOUND));
        }
    }

    /** A large layer takes the vector FFT. */
    @Tag("slow")
    @Test
    void soDoesALargeTable() {
        GravityModel model = model(EARTH.gm(), EARTH.radius(), 260, 1e-5);
        GravityTablePlan plan = GravityTablePlan.of(
                        model, 260, 1.01 * model.radius(), 1.015 * model.radius(), 0.005, DAY)
                .orElseThrow();
        assertThat(plan.layers.get(0).floats()).isGreaterThan(LayerBuilder.FLOATS_FOR_VECTORS);
        AttractionPoints points = scattered(model, 1.01, 1.015);
        double[][] expected = summed(model, 260, points);
        assertThat(interpolated(new GravityTable(plan), Kernel.best()).evaluate(points, POINTS, point -> false))
                .isZero();
        for (int i = 0; i < POINTS; i++) {
            assertThat(points.gradient(i)).containsExactly(expected[i], within(BOUND));
        }
    }

    @Test
    void itKeepsToTheOrderInUse() {
        AttractionPoints points = scattered(EARTH, LOWEST, 1.1);
        double[][] expected = summed(EARTH, 3, points);
        interpolated(new GravityTable(plan(EARTH, 3, 1.1, 0.005)), Kernel.best())
                .evaluate(points, POINTS, point -> false);
        for (int i = 0; i < POINTS; i++) {
            assertThat(points.gradient(i)).containsExactly(expected[i], within(BOUND));
        }
    }

    @Test
    void pointsOutsideItsHeightsAndExactPointsAreSummedDirectly() {
        AttractionPoints points = scattered(EARTH, 1, 2);
        double[][] expected = summed(EARTH, 24, points);
        int summed = interpolated(TABLE, Kernel.best()).evaluate(points, POINTS, point -> point % 7 == 0);
        for (int i = 0; i < POINTS; i++) {
            double r = 1 / points.get(AttractionPoints.RATIO, i);
            if (r < LOWEST || r > HIGHEST || i % 7 == 0) {
                assertThat(points.gradient(i)).isEqualTo(expected[i]);
                summed--;
            } else {
                assertThat(points.gradient(i)).isNotEqualTo(expected[i]).containsExactly(expected[i], within(BOUND));
            }
        }
        assertThat(summed).isZero();
    }

    @Test
    void itIsBitwiseTheSameForAnyThreadsAndAsLargeAsPlanned() throws Exception {
        GravityTable shared = new GravityTable(PLAN);
        ExecutorService threads = Executors.newFixedThreadPool(5);
        try {
            for (var done : threads.invokeAll(Stream.<Callable<float[][]>>generate(() -> shared::nodes)
                    .limit(5)
                    .toList())) {
                assertThat(Arrays.deepEquals(done.get(), TABLE.nodes())).isTrue();
            }
        } finally {
            threads.shutdown();
        }
        assertThat(Stream.of(shared.nodes())
                        .mapToLong(layer -> 4L * layer.length)
                        .sum())
                .isEqualTo(PLAN.bytes());
    }

    @Test
    void thePlanSaysWhenFloatsAreTooCoarseOrNoTableWillDo() {
        assertThat(PLAN.error()).isEqualTo(0.005);
        assertThat(plan(EARTH, 24, HIGHEST, 1e-6).error()).isBetween(1e-5, 0.005);
        assertThat(plan(EARTH, 24, HIGHEST, 10).bytes()).isLessThan(PLAN.bytes() / 4);
        GravityModel fine = model(EARTH.gm(), EARTH.radius(), 300, 1e-5);
        assertThat(GravityTablePlan.of(fine, 300, 0.3 * fine.radius(), 2 * fine.radius(), 0.005, DAY))
                .isEmpty();
    }

    /** The Earth, and a body as rough as the Moon.  The plan must be neither too bold nor far too cautious. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"3.986004415e14, 6378136.3, 1e-5, 0.005", "4.9028e12, 1738000, 2.5e-4, 0.02"})
    void orbitsEndWithinThePlannedErrorOfTheDirectSum(double gm, double radius, double roughness, double error) {
        GravityModel model = model(gm, radius, 40, roughness);
        Attraction direct = direct(model, 40);
        double[][] expected = afterADay(model, points -> direct.evaluate(points, 24));
        for (double planned : List.of(error, 1000 * error)) {
            InterpolatedAttraction table = interpolated(new GravityTable(plan(model, 40, 1.2, planned)), Kernel.best());
            double[][] found = afterADay(model, points -> table.evaluate(points, 24, point -> false));
            double worst = 0;
            for (int i = 0; i < found.length; i++) {
                worst = Math.max(
                        worst,
                        Math.hypot(
                                Math.hypot(found[i][0] - expected[i][0], found[i][1] - expected[i][1]),
                                found[i][2] - expected[i][2]));
            }
            assertThat(worst * radius).isBetween(planned / 300, planned);
        }
    }

    /** Leapfrogs 24 orbits, from equatorial to polar, round a body at rest. Lengths are in radii, and GM is 1. */
    private static double[][] afterADay(GravityModel model, Consumer<AttractionPoints> field) {
        double step = 0.03;
        double[][] positions = new double[24][];
        double[][] velocities = new double[24][];
        for (int i = 0; i < 24; i++) {
            double r = LOWEST + 0.02 + 0.002 * (i % 5);
            double inclination = Math.PI / 2 * i / 23;
            positions[i] = new double[] {r * Math.cos(i), r * Math.sin(i), 0};
            double level = Math.cos(inclination) / Math.sqrt(r);
            velocities[i] =
                    new double[] {-level * Math.sin(i), level * Math.cos(i), Math.sin(inclination) / Math.sqrt(r)};
        }
        AttractionPoints points = new AttractionPoints(24);
        for (int k = 0; k < DAY * Math.sqrt(model.gm() / Math.pow(model.radius(), 3)) / step; k++) {
            for (int i = 0; i < 24; i++) {
                for (int axis = 0; axis < 3; axis++) {
                    positions[i][axis] += step * velocities[i][axis];
                }
                points.place(i, positions[i][0], positions[i][1], positions[i][2], model.degree());
            }
            field.accept(points);
            for (int i = 0; i < 24; i++) {
                double central = Math.pow(points.get(AttractionPoints.RATIO, i), 3);
                for (int axis = 0; axis < 3; axis++) {
                    velocities[i][axis] += step * (points.gradient(i)[axis] - central * positions[i][axis]);
                }
            }
        }
        return positions;
    }

    private static GravityTablePlan plan(GravityModel model, int order, double highest, double error) {
        return GravityTablePlan.of(model, order, LOWEST * model.radius(), highest * model.radius(), error, DAY)
                .orElseThrow();
    }

    private static InterpolatedAttraction interpolated(GravityTable table, Kernel kernel) {
        return new InterpolatedAttraction(table, direct(table.plan.model, table.plan.order), kernel, POINTS);
    }

    private static Attraction direct(GravityModel model, int order) {
        return new Attraction(new AttractionSeries(model.coefficients(), order), model.degree(), Kernel.best());
    }

    private static double[][] summed(GravityModel model, int order, AttractionPoints points) {
        direct(model, order).evaluate(points, POINTS);
        double[][] gradients = new double[POINTS][];
        for (int i = 0; i < POINTS; i++) {
            gradients[i] = points.gradient(i);
            points.setGradient(i, 0, 0, 0);
        }
        return gradients;
    }

    private static AttractionPoints scattered(GravityModel model, double lowest, double highest) {
        Random random = new Random(2);
        AttractionPoints points = new AttractionPoints(POINTS);
        for (int i = 0; i < POINTS; i++) {
            double r = random.nextDouble(lowest, highest);
            double latitude = random.nextDouble(-Math.PI / 2, Math.PI / 2);
            double longitude = random.nextDouble(2 * Math.PI);
            double fromAxis = r * Math.cos(latitude);
            points.place(
                    i,
                    fromAxis * Math.cos(longitude),
                    fromAxis * Math.sin(longitude),
                    r * Math.sin(latitude),
                    model.degree());
        }
        return points;
    }

    /** The Earth's flattening, and random terms by Kaula's rule from degree 2, with a little of degree 1. */
    private static GravityModel model(double gm, double radius, int degree, double roughness) {
        Random random = new Random(1);
        Coefficients coefficients = Coefficients.zeros(degree);
        for (int n = 1; n <= degree; n++) {
            for (int m = 0; m <= n; m++) {
                double size = roughness / (n == 1 ? 100 : n * n);
                coefficients.set(n, m, size * random.nextGaussian(), m == 0 ? 0 : size * random.nextGaussian());
            }
        }
        coefficients.set(0, 0, 1, 0);
        coefficients.set(2, 0, -4.84165e-4, 0);
        return GravityModel.of("random", gm, radius, coefficients);
    }
}
