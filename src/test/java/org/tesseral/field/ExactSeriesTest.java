package org.tesseral.field;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Region;
import org.tesseral.field.grid.Registration;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.GravityModel;

/** High degrees against a closed form. The source lies near 68°, where underflow does most harm. */
class ExactSeriesTest {
    static final String LINEAR = "standard,vector,tensor";
    private static final PointSource SOURCE = new PointSource(2190, 68.02, 20.0625);
    private static final GravityModel MODEL = SOURCE.model();

    @ParameterizedTest
    @CsvSource({"VECTOR, ELLIPSOID, 0", "SCALAR, ELLIPSOID, 0", "VECTOR, SPHERE, 0", "VECTOR, ELLIPSOID, 250000"})
    void globalGridAtDegree2190(Kernel kernel, Surface surface, double height) {
        FieldSpec spec =
                Fields.asking(LINEAR).reference(Reference.NONE).surface(surface).build(MODEL);
        compare(SOURCE, MODEL, spec, Grid.of(null, 2, Registration.NODE, height), kernel, 10);
    }

    @Test
    @Tag("slow")
    void fiveMinuteGridAtDegree2190() {
        FieldSpec spec = Fields.asking(LINEAR).reference(Reference.NONE).build(MODEL);
        compare(SOURCE, MODEL, spec, Grid.of(null, 5 / 60.0, Registration.NODE, 0), Kernel.VECTOR, 240);
    }

    @ParameterizedTest
    @EnumSource
    void aQuantityAloneTakesAShorterWayToTheSameValues(Kernel kernel) {
        PointSource source = new PointSource(400, 68.02, 20.0625);
        GravityModel model = source.model();
        for (Quantity quantity : Fields.asking(LINEAR).build(model).quantities()) {
            for (Surface surface : List.of(Surface.ELLIPSOID, Surface.SPHERE)) {
                FieldSpec spec = Fields.asking(quantity.column())
                        .reference(Reference.NONE)
                        .surface(surface)
                        .build(model);
                compare(
                        source,
                        model,
                        spec,
                        Grid.of(new Region(0, 40, -70, 90), 2, Registration.NODE, 1000),
                        kernel,
                        5);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"VECTOR, 90", "SCALAR, 90", "VECTOR, -89.97", "VECTOR, 0.01", "SCALAR, 0.01", "VECTOR, 68.02"})
    void pointsRoundASourceAtAnyLatitude(Kernel kernel, double latitude) {
        PointSource source = new PointSource(2190, latitude, 20.0625);
        comparePoints(source, source.model(), Surface.ELLIPSOID, kernel, "degree 2190, source at " + latitude);
    }

    @Test
    @Tag("slow")
    void spotChecksAtDegree10800() {
        PointSource source = new PointSource(10_800, 68.02, 20.0625);
        GravityModel model = source.model();
        for (Kernel kernel : Kernel.values()) {
            comparePoints(source, model, Surface.SPHERE, kernel, "degree 10800");
        }
        Grid grid = Grid.of(new Region(19.9, 20.2, 67.9, 68.1), 1 / 120.0, Registration.NODE, 0);
        for (String quantities : List.of(LINEAR, "disturbing_potential")) {
            FieldSpec spec = Fields.asking(quantities)
                    .reference(Reference.NONE)
                    .surface(Surface.SPHERE)
                    .build(model);
            compare(source, model, spec, grid, Kernel.VECTOR, 1);
        }
    }

    @ParameterizedTest
    @EnumSource
    void theHessianSatisfiesLaplacesEquation(Kernel kernel) {
        FieldSpec spec = Fields.asking("t_r,t_lat,t_rr,t_latlat,t_lonlon")
                .reference(Reference.NONE)
                .surface(Surface.SPHERE)
                .build(MODEL);
        Grid grid = Grid.of(new Region(19, 21, 67, 69), 0.125, Registration.NODE, 0);
        double r = PointSource.RADIUS;
        double[] traceAndPeak = new double[2];
        Fields.eachRow(MODEL, spec, grid, kernel, 1, (row, t) -> {
            double phi = Math.toRadians(grid.latitude(row));
            for (int j = 0; j < grid.columns(); j++) {
                double across = t[3][j] - Math.tan(phi) * t[1][j] + t[4][j] / Math.pow(Math.cos(phi), 2);
                traceAndPeak[0] = Math.max(traceAndPeak[0], Math.abs(t[2][j] + 2 * t[0][j] / r + across / (r * r)));
                traceAndPeak[1] = Math.max(traceAndPeak[1], Math.abs(t[2][j]));
            }
        });
        assertThat(traceAndPeak[0]).isLessThan(1e-12 * traceAndPeak[1]);
    }

    private static void compare(
            PointSource source, GravityModel model, FieldSpec spec, Grid grid, Kernel kernel, int stride) {
        Misfit misfit = new Misfit(
                "degree " + source.degree() + ", " + kernel + ", " + spec.surfaceKind() + ", step " + grid.step());
        Fields.eachRow(model, spec, grid, kernel, 2, (row, values) -> {
            for (int column = 0; column < grid.columns(); column += stride) {
                Map<Quantity, Double> exact =
                        source.exact(spec.surface(), grid.latitude(row), grid.longitude(column), grid.height());
                for (int q = 0; q < values.length; q++) {
                    misfit.add(
                            spec.quantities().get(q),
                            values[q][column],
                            exact.get(spec.quantities().get(q)));
                }
            }
        });
        misfit.assertWithinShareOfPeak(1e-9);
    }

    private static void comparePoints(
            PointSource source, GravityModel model, Surface surface, Kernel kernel, String subject) {
        List<double[]> points = new ArrayList<>();
        for (double latitude : new double[] {90, 90 - 1e-9, 89.99, 45, 1e-9, 0, -30, -89.999, -90}) {
            points.add(new double[] {latitude, 77, 0});
        }
        points.add(new double[] {source.latitude(), 0, 4e5});
        points.add(new double[] {source.latitude(), 0, 3.6e7});
        Random random = new Random(1);
        double near = 300.0 / source.degree();
        while (points.size() < 32) {
            double latitude = source.latitude() + near * random.nextDouble(-1, 1);
            if (Math.abs(latitude) <= 90) {
                double spread = Math.min(180, near / Math.cos(Math.toRadians(latitude)));
                points.add(new double[] {latitude, source.longitude() + spread * random.nextDouble(-1, 1), 100});
            }
        }
        FieldSpec spec =
                Fields.asking(LINEAR).reference(Reference.NONE).surface(surface).build(model);
        double[][] values = Fields.atPoints(model, spec, kernel, points);
        Misfit misfit = new Misfit(subject + ", points, " + kernel);
        for (int i = 0; i < points.size(); i++) {
            double[] point = points.get(i);
            Map<Quantity, Double> exact = source.exact(spec.surface(), point[0], point[1], point[2]);
            for (int q = 0; q < values.length; q++) {
                misfit.add(
                        spec.quantities().get(q),
                        values[q][i],
                        exact.get(spec.quantities().get(q)));
            }
        }
        misfit.assertWithinShareOfPeak(1e-9);
    }
}
