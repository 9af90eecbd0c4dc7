package org.tesseral.bench;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.orekit.forces.gravity.HolmesFeatherstoneAttractionModel;
import org.orekit.frames.Frame;
import org.orekit.time.AbsoluteDate;
import org.tesseral.field.FieldOptions;
import org.tesseral.field.PointMethod;
import org.tesseral.field.points.PointField;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.io.Location;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** A point with its gradient at degree 360, for points spread evenly over the globe at heights up to 5 km. */
@State(Scope.Thread)
public class PointsBenchmark {
    private static final int DEGREE = 360;
    private static final int POINTS = 4096;
    private static final int OREKIT_POINTS = 256;

    private final GravityModel model = ModelLoader.load(ModelRequest.named("synthetic:" + DEGREE));
    private final double[] latitudes = new Random(1)
            .doubles(POINTS, -1, 1)
            .map(x -> Math.toDegrees(Math.asin(x)))
            .toArray();
    private final double[] longitudes = new Random(2).doubles(POINTS, -180, 180).toArray();
    private final double[] heights = new Random(3).doubles(POINTS, 0, 5000).toArray();
    private final PointField worker = new PointField(
                    model,
                    FieldOptions.spec(
                            FieldOptions.DEFAULTS.with(FieldOptions.QUANTITIES, "disturbing_potential,vector"), model))
            .withMethod(PointMethod.DIRECT);
    private final HolmesFeatherstoneAttractionModel peer =
            new HolmesFeatherstoneAttractionModel(Frame.getRoot(), OrekitPeer.field(model));

    @Benchmark
    public double[][] tesseral() {
        return worker.evaluate(latitudes, longitudes, heights);
    }

    @Benchmark
    public double orekit() {
        double sum = 0;
        for (int i = 0; i < OREKIT_POINTS; i++) {
            Vector3D direction = new Vector3D(Math.toRadians(longitudes[i]), Math.toRadians(latitudes[i]));
            sum += peer.gradient(
                            AbsoluteDate.ARBITRARY_EPOCH,
                            new Vector3D(model.radius() + heights[i], direction),
                            model.gm())[0];
        }
        return sum;
    }

    public static void main(String[] args) throws IOException, InterruptedException, RunnerException {
        System.out.println("Points, on " + Kernel.best().label());
        double ours = 1e6 * Timing.jmh(PointsBenchmark.class, "tesseral", Map.of()) / POINTS;
        double orekit = 1e6 * Timing.jmh(PointsBenchmark.class, "orekit", Map.of()) / OREKIT_POINTS;
        Report.ratio("A point with its gradient, 360: Orekit / Tesseral", orekit, ours, "us", "at least 15");
        Report.ratio(
                "A point with its gradient, 360: GeographicLib / Tesseral",
                1e6 * new PointsBenchmark().geographicLib(),
                ours,
                "us",
                "");
    }

    /** Seconds a point. The time to start and to read the model is taken off, and so is that of the text alone. */
    private double geographicLib() throws IOException, InterruptedException {
        Path directory = Files.createTempDirectory("tesseral-benchmark");
        try {
            writeEgm(directory);
            String points = IntStream.range(0, POINTS)
                    .mapToObj(i -> String.format(Locale.ROOT, "%f %f %f%n", latitudes[i], longitudes[i], heights[i]))
                    .collect(Collectors.joining());
            String folder = directory.toString();
            double whole = Timing.elapsed(points, "Gravity", "-d", folder, "-n", "model", "-D");
            return (whole - Timing.elapsed(points, "Gravity", "-d", folder, "-n", "model", "-D", "-N", "2")) / POINTS;
        } finally {
            Location.absolute(directory.toString()).delete();
        }
    }

    private void writeEgm(Path directory) throws IOException {
        Files.write(
                directory.resolve("model.egm"),
                List.of(
                        "EGMF-1",
                        "ModelRadius " + model.radius(),
                        "ModelMass " + model.gm(),
                        "AngularVelocity 7292115e-11",
                        "ReferenceRadius 6378137",
                        "ReferenceMass 3986004.418e8",
                        "Flattening 1/298.257223563",
                        "ID BENCH001"));
        Coefficients set = model.coefficients().resized(DEGREE);
        set.set(0, 0, 0, 0);
        ByteBuffer bytes = ByteBuffer.allocate(24 + Double.BYTES * (DEGREE + 1) * (DEGREE + 1))
                .order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("BENCH001".getBytes(StandardCharsets.US_ASCII)).putInt(DEGREE).putInt(DEGREE);
        IntStream.rangeClosed(0, DEGREE)
                .forEach(m -> Arrays.stream(set.cosines(m)).forEach(bytes::putDouble));
        IntStream.rangeClosed(1, DEGREE)
                .forEach(m -> Arrays.stream(set.sines(m)).forEach(bytes::putDouble));
        // An empty correction set.
        Files.write(
                directory.resolve("model.egm.cof"), bytes.putInt(-1).putInt(-1).array());
    }
}
