package org.tesseral.field;

import java.util.List;
import java.util.Random;
import org.tesseral.field.grid.Band;
import org.tesseral.field.grid.BandWorker;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.GridSynthesis;
import org.tesseral.field.grid.Section;
import org.tesseral.field.points.PointSynthesis;
import org.tesseral.field.points.TaskRunner;
import org.tesseral.harmonics.Kernel;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** Short ways for the tests to make models and get values. */
final class Fields {
    private Fields() {}

    interface RowConsumer {
        void accept(int row, double[][] byQuantity);
    }

    static Asked asking(String quantities) {
        return new Asked(FieldOptions.DEFAULTS.with(FieldOptions.QUANTITIES, quantities));
    }

    /** An Earth with its flattening and random terms at every other degree and order, degree 1 included. */
    static GravityModel randomEarth(int degree, long seed) {
        Random random = new Random(seed);
        Coefficients coefficients = Coefficients.zeros(degree);
        for (int m = 0; m <= degree; m++) {
            for (int n = Math.max(1, m); n <= degree; n++) {
                double size = 1e-5 / ((double) n * n);
                coefficients.set(n, m, size * random.nextGaussian(), m == 0 ? 0 : size * random.nextGaussian());
            }
        }
        coefficients.set(0, 0, 1, 0);
        if (degree >= 2) {
            coefficients.set(2, 0, -4.84165e-4, 0);
        }
        return GravityModel.of("random", PointSource.GM, PointSource.RADIUS, coefficients);
    }

    static void eachRow(
            GravityModel model, FieldSpec spec, Grid grid, Kernel kernel, int workers, RowConsumer consumer) {
        GridSynthesis synthesis = new GridSynthesis(model, spec, grid);
        BandWorker worker = synthesis.worker(kernel);
        for (Band band : synthesis.bands(workers)) {
            worker.load(band, row -> new double[0]);
            for (Section section : band.sections()) {
                for (int row = section.firstRow(); row < section.firstRow() + section.rows(); row++) {
                    consumer.accept(row, worker.row(row));
                }
            }
        }
    }

    /** Values by row, quantity and column. */
    static double[][][] onGrid(GravityModel model, FieldSpec spec, Grid grid, Kernel kernel, int workers) {
        double[][][] values = new double[grid.rows()][spec.quantities().size()][];
        eachRow(model, spec, grid, kernel, workers, (row, byQuantity) -> {
            for (int q = 0; q < byQuantity.length; q++) {
                values[row][q] = byQuantity[q].clone();
            }
        });
        return values;
    }

    /** Values by quantity and point, for points given as latitude, longitude and height. */
    static double[][] atPoints(GravityModel model, FieldSpec spec, Kernel kernel, List<double[]> points) {
        Places places = new Places(column(points, 0), column(points, 1), column(points, 2));
        return new PointSynthesis(model, spec.withMethod(PointMethod.DIRECT), kernel)
                .evaluate(places, TaskRunner.SEQUENTIAL);
    }

    static double at(GravityModel model, Asked spec, double lat, double lon, double height) {
        return atPoints(model, spec.build(model), Kernel.best(), List.of(new double[] {lat, lon, height}))[0][0];
    }

    static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }
}
