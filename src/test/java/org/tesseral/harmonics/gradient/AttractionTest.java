package org.tesseral.harmonics.gradient;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.time.AbsoluteDate;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.orbit.OrekitFlight;

class AttractionTest {
    private static GravityModel model(int degree) {
        return ModelLoader.load(ModelRequest.named("synthetic:" + degree));
    }

    private static Attraction attraction(GravityModel model, int order, Kernel kernel) {
        return new Attraction(new AttractionSeries(model.coefficients(), order), model.degree(), kernel);
    }

    private static AttractionPoints points(List<Vector3D> inRadii, int... degrees) {
        AttractionPoints points = new AttractionPoints(inRadii.size());
        for (int i = 0; i < inRadii.size(); i++) {
            Vector3D place = inRadii.get(i);
            points.place(i, place.getX(), place.getY(), place.getZ(), degrees[i % degrees.length]);
        }
        return points;
    }

    private static Vector3D gradient(AttractionPoints points, int point) {
        return new Vector3D(points.gradient(point));
    }

    private static Vector3D place(double radius, double latitude, double longitude) {
        return new Vector3D(radius, new Vector3D(Math.toRadians(longitude), Math.toRadians(latitude)));
    }

    private static Vector3D orekit(HolmesFeatherstoneAttractionModel field, GravityModel model, Vector3D inRadii) {
        double[] gradient =
                field.gradient(AbsoluteDate.ARBITRARY_EPOCH, inRadii.scalarMultiply(model.radius()), model.gm());
        return new Vector3D(gradient).scalarMultiply(model.radius() * model.radius() / model.gm());
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void gradientAndPotentialAreOrekits(Kernel kernel) {
        GravityModel model = model(90);
        HolmesFeatherstoneAttractionModel field = OrekitFlight.gravity(model);
        Attraction attraction = attraction(model, 90, kernel);
        Random random = new Random(1);
        List<Vector3D> places = Stream.generate(() ->
                        place(1 + 0.2 * random.nextDouble(), 178 * random.nextDouble() - 89, 360 * random.nextDouble()))
                .limit(27)
                .toList();
        AttractionPoints points = points(places, 90);
        attraction.evaluate(points, places.size());
        for (int i = 0; i < places.size(); i++) {
            Vector3D place = places.get(i);
            assertThat(gradient(points, i).distance(orekit(field, model, place)))
                    .isLessThan(1e-16);
            attraction.evaluateForPotential(points, i);
            double potential = field.nonCentralPart(
                    AbsoluteDate.ARBITRARY_EPOCH, place.scalarMultiply(model.radius()), model.gm());
            assertThat(-gradient(points, i).dotProduct(place) * model.gm() / model.radius())
                    .isCloseTo(potential, within(1e-8));
        }
    }

    @Test
    void holdsAtDegree2190OnTheSurfaceWhereUnderflowDoesMostHarm() {
        GravityModel model = model(2190);
        Vector3D place = place(1, 68, 20);
        Vector3D expected = orekit(OrekitFlight.gravity(model), model, place);
        AttractionSeries series = new AttractionSeries(model.coefficients(), 2190);
        for (Kernel kernel : Kernel.values()) {
            for (int count : new int[] {1, 16}) {
                AttractionPoints points = points(Collections.nCopies(count, place), 2190);
                new Attraction(series, 2190, kernel).evaluate(points, count);
                assertThat(gradient(points, 0).distance(expected)).isLessThan(1e-15);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 3, 12})
    void aShortSeriesGivesPointsInCompanyTheBitsThatTheyHaveAlone(int order) {
        Attraction attraction = attraction(model(12), order, Kernel.best());
        Random random = new Random(order);
        List<Vector3D> places = Stream.concat(
                        Stream.of(new Vector3D(0, 0, -1.1), new Vector3D(1e-100, 0, 3)),
                        Stream.generate(() ->
                                place(1 + 9 * random.nextDouble(), random.nextDouble(-90, 90), random.nextDouble(360))))
                .limit(19)
                .toList();
        for (int degree = 2; degree <= 12; degree++) {
            AttractionPoints together = points(places, degree);
            attraction.evaluate(together, places.size());
            for (int i = 0; i < places.size(); i++) {
                AttractionPoints alone = points(List.of(places.get(i)), degree);
                attraction.evaluate(alone, 1);
                assertThat(together.gradient(i)).isEqualTo(alone.gradient(0));
            }
        }
    }

    /** On the axis, order 0 gives the radial gradient and order 1 the horizontal one. */
    @ParameterizedTest
    @EnumSource(Kernel.class)
    void isExactAtThePole(Kernel kernel) {
        GravityModel model = model(200);
        double[] expected = new double[3];
        for (int n = 2; n <= 200; n++) {
            double power = Math.pow(1.01, -n - 2);
            double slope = Math.sqrt((2 * n + 1) * n * (n + 1) / 2.0);
            expected[0] += power * slope * model.coefficients().c(n, 1);
            expected[1] += power * slope * model.coefficients().s(n, 1);
            expected[2] -= power
                    * (n + 1)
                    * Math.sqrt(2 * n + 1)
                    * model.coefficients().c(n, 0);
        }
        AttractionPoints pole = points(List.of(new Vector3D(0, 0, 1.01)), 200);
        attraction(model, 200, kernel).evaluate(pole, 1);
        assertThat(gradient(pole, 0).distance(new Vector3D(expected))).isLessThan(1e-16);
    }

    @ParameterizedTest
    @EnumSource(Kernel.class)
    void aLowerDegreeAndOrderAreTheModelCutThere(Kernel kernel) {
        GravityModel cut = model(30);
        Coefficients coefficients = cut.coefficients().resized(30);
        for (int m = 5; m <= 30; m++) {
            Arrays.fill(coefficients.cosines(m), 0);
            Arrays.fill(coefficients.sines(m), 0);
        }
        Vector3D place = place(1.05, -31, 250);
        AttractionPoints points = points(List.of(place), 30);
        attraction(model(50), 4, kernel).evaluate(points, 1);
        Vector3D expected = orekit(OrekitFlight.gravity(cut.withCoefficients(coefficients)), cut, place);
        assertThat(gradient(points, 0).distance(expected)).isLessThan(1e-17);
    }

    @Property(tries = 60, seed = "3")
    void bitsDoNotDependOnTheOtherPoints(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int count, @ForAll Kernel kernel) {
        GravityModel model = model(150);
        Random random = new Random(seed);
        List<Vector3D> places = Stream.generate(
                        () -> place(1 + random.nextDouble(), random.nextInt(181) - 90, 360 * random.nextDouble()))
                .limit(count)
                .toList();
        Attraction shared = attraction(model, 150, kernel);
        // The groups of other degrees must not linger.
        shared.evaluate(points(places, random.ints(count, 0, 151).toArray()), count);
        int[] degrees = random.ints(count, 0, 151).toArray();
        AttractionPoints together = points(places, degrees);
        shared.evaluate(together, count);
        Attraction other = attraction(model, 150, kernel);
        for (int i = 0; i < count; i++) {
            AttractionPoints alone = points(List.of(places.get(i)), degrees[i]);
            other.evaluate(alone, 1);
            assertThat(gradient(alone, 0).toArray())
                    .isEqualTo(gradient(together, i).toArray());
        }
    }

    /** One point, one vector and two vectors each have a kernel of their own. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8, 16})
    void allocatesNothingOnceCompiled(int count) {
        Attraction attraction = attraction(model(40), 40, Kernel.VECTOR);
        AttractionPoints points = points(
                IntStream.range(0, count).mapToObj(i -> place(1.1, 5 * i, i)).toList(), 40);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = Long.MAX_VALUE;
        for (int round = 0; round < 3000 && allocated > 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int call = 0; call < 50; call++) {
                attraction.evaluate(points, count);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertThat(allocated).isZero();
    }
}
