package org.tesseral.field;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tesseral.Tool;
import org.tesseral.harmonics.Kernel;
import org.tesseral.input.models.ModelLoader;
import org.tesseral.input.models.ModelRequest;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GravityModel;

/** One model file of degree 2190, read and evaluated both here and by GeographicLib's Gravity program. */
class GeographicLibTest {
    @TempDir
    Path directory;

    @Test
    void gravityDisturbanceAndGeoidAgreeToRounding() throws IOException, InterruptedException {
        writeModel();
        List<double[]> points = new ArrayList<>(
                List.of(new double[] {90, 10, 0}, new double[] {-90, 0, 500}, new double[] {0, 180, 0}));
        Random random = new Random(5);
        while (points.size() < 32) {
            points.add(new double[] {
                random.nextInt(-8999, 9000) / 100.0,
                random.nextInt(-1800, 3600) / 10.0,
                points.size() % 8 == 0 ? 4e5 : random.nextInt(-400, 9000)
            });
        }
        List<double[]> gravity = gravity("-G", points);
        List<double[]> disturbance = gravity("-D", points);
        List<double[]> geoid = gravity(
                "-H", points.stream().map(p -> new double[] {p[0], p[1], 0}).toList());

        GravityModel model = ModelLoader.load(
                ModelRequest.named(directory.resolve("random.egm").toString()));
        FieldSpec spec =
                Fields.asking("gravity,gravity_disturbance,geoid,vector").build(model);
        for (Kernel kernel : Kernel.values()) {
            double[][] values = Fields.atPoints(model, spec, kernel, points);
            Misfit atPoles = new Misfit("GeographicLib at the poles, " + kernel);
            Misfit elsewhere = new Misfit("GeographicLib, " + kernel);
            for (int i = 0; i < points.size(); i++) {
                Misfit misfit = Math.abs(points.get(i)[0]) == 90 ? atPoles : elsewhere;
                double[] g = gravity.get(i);
                double[] d = disturbance.get(i);
                double size = 1e5 * size(g[0], g[1], g[2]);
                misfit.add(Quantity.GRAVITY, values[0][i], size);
                misfit.add(
                        Quantity.GRAVITY_DISTURBANCE,
                        values[1][i],
                        size - size(1e5 * g[0] - d[0], 1e5 * g[1] - d[1], 1e5 * g[2] - d[2]));
                misfit.add(Quantity.GEOID, values[2][i], geoid.get(i)[0]);
                // Its vectors are east, north and up along the ellipsoid's normal, which leans poleward of the radius.
                double lean = Math.toRadians(points.get(i)[0])
                        - Geocentric.of(spec.surface(), points.get(i)[0], points.get(i)[2])
                                .latitude();
                misfit.add(Quantity.T_N, values[3][i], d[1] * Math.cos(lean) + d[2] * Math.sin(lean));
                misfit.add(Quantity.T_E, values[4][i], d[0]);
                misfit.add(Quantity.T_U, values[5][i], d[2] * Math.cos(lean) - d[1] * Math.sin(lean));
            }
            // At the poles (a/r)ⁿ lifts this field to 17,000 mGal, and rounding grows as n² in either program.
            spec.quantities().forEach(quantity -> atPoles.assertWithin(quantity, 1e-5));
            spec.quantities().forEach(quantity -> elsewhere.assertWithin(quantity, 2e-8));
        }
    }

    private static double size(double x, double y, double z) {
        return Math.sqrt(x * x + y * y + z * z);
    }

    private List<double[]> gravity(String mode, List<double[]> points) throws IOException, InterruptedException {
        String input = points.stream()
                .map(p -> String.format(Locale.ROOT, "%.2f %.1f %.0f%n", p[0], p[1], p[2]))
                .collect(Collectors.joining());
        return Tool.feed(input, "Gravity", "-d", directory, "-n", "random", mode, "-p", 16)
                .lines()
                .map(line -> Arrays.stream(line.strip().split(" +"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    private void writeModel() throws IOException {
        Files.writeString(directory.resolve("random.egm"), """
                EGMF-1
                Name random
                ModelRadius 6378136.3
                ModelMass 3986004.415e8
                AngularVelocity 7292115e-11
                ReferenceRadius 6378137
                ReferenceMass 3986004.418e8
                Flattening 1/298.257223563
                HeightOffset -0.41
                CorrectionMultiplier 1000
                ID RANDOM01
                """);
        ByteBuffer bytes = ByteBuffer.allocate(48 << 20).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("RANDOM01".getBytes(StandardCharsets.US_ASCII));
        for (Coefficients set : List.of(
                Fields.randomEarth(2190, 6).coefficients(),
                Fields.randomEarth(200, 7).coefficients())) {
            set.set(0, 0, 0, 0);
            bytes.putInt(set.degree()).putInt(set.degree());
            for (int m = 0; m <= set.degree(); m++) {
                Arrays.stream(set.cosines(m)).forEach(bytes::putDouble);
            }
            for (int m = 1; m <= set.degree(); m++) {
                Arrays.stream(set.sines(m)).forEach(bytes::putDouble);
            }
        }
        Files.write(directory.resolve("random.egm.cof"), Arrays.copyOf(bytes.array(), bytes.position()));
    }
}
