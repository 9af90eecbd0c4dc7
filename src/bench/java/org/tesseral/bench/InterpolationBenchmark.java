package org.tesseral.bench;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.FieldSpec;
import org.tesseral.field.points.PointField;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.GravityModel;

/**
 * A million points of one quantity at degree 2190, spread evenly over the globe: on one thread, computation only, with all
 * tables and memory made anew. The arguments are the quantities to try.
 */
public final class InterpolationBenchmark {
    private static final int POINTS = 1_000_000;
    private static final int ROUNDS = 3;

    private InterpolationBenchmark() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        System.out.println("A million points, on " + Kernel.best().label());
        GravityModel model = ModelLoader.load(ModelRequest.named("synthetic:2190"));
        double[] latitudes = new Random(1)
                .doubles(POINTS, -1, 1)
                .map(x -> Math.toDegrees(Math.asin(x)))
                .toArray();
        double[] longitudes = new Random(2).doubles(POINTS, -180, 180).toArray();
        double[] heights = new Random(3).doubles(POINTS, 0, 3000).toArray();
        for (String quantity : args.length == 0 ? List.of("gravity_anomaly_sa") : List.of(args)) {
            FieldSpec spec = FieldOptions.spec(FieldOptions.DEFAULTS.with(FieldOptions.QUANTITIES, quantity), model);
            FieldSpec onSphere = FieldOptions.spec(
                    FieldOptions.DEFAULTS
                            .with(FieldOptions.QUANTITIES, quantity)
                            .with(FieldOptions.SURFACE, "sphere"),
                    model);
            Timing.Trial sphere = Timing.of(
                    () -> new PointField(model, onSphere).evaluate(latitudes, longitudes, new double[POINTS]));
            Timing.Trial level =
                    Timing.of(() -> new PointField(model, spec).evaluate(latitudes, longitudes, new double[POINTS]));
            Timing.Trial hilly = Timing.of(() -> new PointField(model, spec).evaluate(latitudes, longitudes, heights));
            Timing.medians(2, level, hilly, sphere);
            double[] times = Timing.medians(
                    ROUNDS,
                    level,
                    hilly,
                    () -> Timing.reported("target/libsharp_time", "2190", "2161", "4320", "3"),
                    sphere);
            String target = Kernel.best().lanes() >= 8 ? "at most 1.2" : "at most 1.8";
            Report.ratio(quantity + " on a sphere / libsharp's 5' field", times[3], times[2], "s", target);
            Report.ratio(quantity + " on the ellipsoid / the same", times[0], times[2], "s", "at most 4");
            Report.ratio(quantity + " over 3 km of height / the same", times[1], times[2], "s", "at most 15");
        }
    }
}
