package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tesseral.field.points.PatchPlanner;
import org.tesseral.field.points.PointSynthesis;
import org.tesseral.field.points.TaskRunner;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TideSystem;

/** Interpolated points against a closed form, and against the direct sums, which other tests hold to one. */
class InterpolationTest {
    private static final GravityModel EARTH = Fields.randomEarth(120, 5);

    /** A source's series has all its degrees equally strong, so it is the hardest field of its degree. */
    @ParameterizedTest
    @CsvSource({"90, ELLIPSOID", "-89.97, SPHERE", "0.01, ELLIPSOID", "-47, ELLIPSOID"})
    void matchesTheClosedFormAtDegree2190(double latitude, Surface surface) {
        PointSource source = new PointSource(2190, latitude, 179.98);
        GravityModel model = source.model();
        Random random = new Random(1);
        List<double[]> points =
                new ArrayList<>(List.of(new double[] {latitude, 180, -500}, new double[] {latitude, -180, 9000}));
        while (points.size() < 200) {
            double lat = latitude + random.nextDouble(-0.3, 0.3);
            double spread = Math.min(180, 0.3 / Math.cos(Math.toRadians(latitude)));
            points.add(new double[] {
                Math.max(-90, Math.min(90, lat)),
                180 + random.nextDouble(-spread, spread),
                random.nextDouble(-500, 9000)
            });
        }
        FieldSpec spec = Fields.asking(ExactSeriesTest.LINEAR)
                .reference(Reference.NONE)
                .surface(surface)
                .method(PointMethod.INTERPOLATED)
                .build(model);
        double[][] values = new PointSynthesis(model, spec).evaluate(places(points), TaskRunner.SEQUENTIAL);
        Misfit misfit = new Misfit("interpolated, degree 2190, source at " + latitude);
        for (int i = 0; i < points.size(); i++) {
            double[] at = points.get(i);
            Map<Quantity, Double> exact = source.exact(spec.surface(), at[0], at[1], at[2]);
            for (int q = 0; q < values.length; q++) {
                misfit.add(
                        spec.quantities().get(q),
                        values[q][i],
                        exact.get(spec.quantities().get(q)));
            }
        }
        misfit.assertWithinShareOfPeak(1e-9);
    }

    /** Each quantity alone gets the fewest shells, and each belt is held to its own peak. */
    @ParameterizedTest
    @Tag("slow")
    @CsvSource({"all, 87, 90", "all, 0, 3", "height_anomaly, 0, 3", "height_anomaly, 87, 90", "gravity_anomaly, 40, 43"
    })
    void everyQuantityOfAnEarthAtDegree2190(String quantities, double south, double north) {
        GravityModel model = Fields.randomEarth(2190, 3);
        compare(model, Fields.asking(quantities), scattered(400, south, north, -500, 9000), Kernel.best());
    }

    @ParameterizedTest
    @CsvSource({
        "VECTOR, ELLIPSOID, -500, 9000",
        "SCALAR, ELLIPSOID, -500, 9000",
        "VECTOR, SPHERE, 2000, 2000",
        "VECTOR, ELLIPSOID, 200e3, 500e3",
        "VECTOR, SPHERE, -900e3, 4e7"
    })
    void everyQuantityOverTheGlobe(Kernel kernel, Surface surface, double lowest, double highest) {
        compare(
                EARTH.withTideSystem(TideSystem.MEAN_TIDE),
                Fields.asking("all").surface(surface),
                scattered(300, -90, 90, lowest, highest),
                kernel);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "2, 0", "7, 0", "40, 30"})
    void lowDegreesAndARemovedSeriesThatIsNotZonal(int degree, int minDegree) {
        compare(
                Fields.randomEarth(degree, 1),
                Fields.asking("potential,gravity,t_r").minDegree(minDegree),
                scattered(100, -90, 90, 0, 1e5),
                Kernel.best());
    }

    @Test
    void anotherBodyWithItsLevelSurface() {
        Coefficients coefficients = Fields.randomEarth(80, 2).coefficients();
        GravityModel mars = GravityModel.of("mars", 4.282837e13, 3_396_000, coefficients);
        compare(mars, Fields.asking("all"), scattered(200, -90, 90, -8000, 21_000), Kernel.best());
    }

    @Test
    void theBitsDoNotDependOnTheThreadsNorOnTheOrderOfThePoints() {
        FieldSpec spec = Fields.asking("gravity,geoid,t_ne")
                .method(PointMethod.INTERPOLATED)
                .build(EARTH);
        PointSynthesis synthesis = new PointSynthesis(EARTH, spec);
        Places places = scattered(3000, -90, 90, 0, 9000);
        double[][] alone = synthesis.evaluate(places, TaskRunner.SEQUENTIAL);
        TaskRunner seven = new TaskRunner(7, pieces -> pieces.parallelStream().forEach(Runnable::run));
        assertThat(synthesis.evaluate(places, seven)).isDeepEqualTo(alone);
        int[] backwards = IntStream.range(0, 3000).map(i -> 2999 - i).toArray();
        double[][] reversed = synthesis.evaluate(places.select(backwards), TaskRunner.SEQUENTIAL);
        assertThat(Arrays.stream(backwards).mapToDouble(i -> reversed[2][i]).toArray())
                .isEqualTo(alone[2]);
    }

    @Test
    void autoSumsAFewPointsFarAboveTheRestDirectly() {
        FieldSpec spec = Fields.asking("t_r").build(EARTH);
        Places places = scattered(100_000, -90, 90, 0, 3000);
        places.heights()[7] = 400e3;
        places.heights()[8] = 36_000e3;
        FieldPlan plan = new FieldPlan(EARTH, spec, OptionalDouble.empty());
        PatchPlanner.Partition partition = new PatchPlanner(plan).divide(places, 1, false);
        assertThat(partition.outliers()).containsExactly(7, 8);
        assertThat(partition.patches())
                .singleElement()
                .matches(patch -> patch.shells().highest() <= 3000);

        PointSynthesis synthesis = new PointSynthesis(EARTH, spec);
        assertThat(synthesis.estimate(places, 100).interpolates()).isFalse();
        assertThat(synthesis.estimate(places, 100_000).interpolates()).isTrue();
        double[] values = synthesis.evaluate(places, TaskRunner.SEQUENTIAL)[0];
        double[] direct = synthesis.evaluate(places.select(new int[] {7, 8}), TaskRunner.SEQUENTIAL)[0];
        assertThat(Arrays.copyOfRange(values, 7, 9)).isEqualTo(direct);
    }

    private static void compare(GravityModel model, Asked asked, Places places, Kernel kernel) {
        FieldSpec spec = asked.method(PointMethod.INTERPOLATED).build(model);
        double[][] values = new PointSynthesis(model, spec, kernel).evaluate(places, TaskRunner.SEQUENTIAL);
        double[][] direct =
                new PointSynthesis(model, spec.withMethod(PointMethod.DIRECT)).evaluate(places, TaskRunner.SEQUENTIAL);
        Misfit misfit = new Misfit("interpolated, degree " + model.degree() + ", " + values.length + " quantities");
        for (int q = 0; q < values.length; q++) {
            for (int i = 0; i < places.count(); i++) {
                misfit.add(spec.quantities().get(q), values[q][i], direct[q][i]);
            }
        }
        misfit.assertWithinShareOfPeak(1e-9);
    }

    /** The first points lie on the edges, and on the date line. */
    private static Places scattered(int count, double south, double north, double lowest, double highest) {
        Random random = new Random(count);
        List<double[]> points =
                new ArrayList<>(List.of(new double[] {south, 180, lowest}, new double[] {north, -180, highest}));
        while (points.size() < count) {
            // Squaring puts most points low, as they are.
            double rise = Math.pow(random.nextDouble(), 2) * (highest - lowest);
            points.add(new double[] {random.nextDouble(south, north), random.nextDouble(-400, 400), lowest + rise});
        }
        return places(points);
    }

    private static Places places(List<double[]> points) {
        return new Places(Fields.column(points, 0), Fields.column(points, 1), Fields.column(points, 2));
    }
}
