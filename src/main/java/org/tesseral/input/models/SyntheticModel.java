package org.tesseral.input.models;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tesseral.input.models.formats.ModelFile;
import org.tesseral.input.models.formats.ModelFiles;
import org.tesseral.io.Checksums;
import org.tesseral.model.Coefficients;
import org.tesseral.model.DegreeLimit;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * An Earth-like field of any degree. Each coefficient is a hash of its degree and order, spread evenly about zero with
 * the root mean square 10⁻⁵/n² of Kaula's rule, so a model is the start of every larger one.
 */
final class SyntheticModel {
    static final String PREFIX = "synthetic:";

    private static final double KAULA = 1e-5;
    private static final double C20 = -4.84165e-4;
    private static final long SEED = 2190;

    private SyntheticModel() {}

    static ModelFiles.Parsed generate(String name, DegreeLimit limit) {
        String digits = name.substring(PREFIX.length());
        if (!digits.matches("\\d{1,9}") || Integer.parseInt(digits) > Coefficients.MAX_DEGREE) {
            throw Refusal.BAD_VALUE.of(
                    "%s needs a degree from 0 to %s, as in synthetic:2190",
                    Messages.quote(name), Coefficients.MAX_DEGREE);
        }
        int degree = Integer.parseInt(digits);
        int kept = limit.within(degree, name);
        Coefficients.requireRoom(name, kept, 1);
        ModelFile.Header header = ModelFile.Header.ofUsualEarth(name, TideSystem.TIDE_FREE);
        ModelFile file = ModelFile.of(header, degree, coefficients(kept), false)
                .withNote(Note.of("built-in-model", "%s is a made-up field for benchmarks, not the Earth's.", name));
        return new ModelFiles.Parsed(file, Checksums.ofText(name), Optional.empty());
    }

    private static Coefficients coefficients(int degree) {
        // An int spread evenly over its range has the root mean square 2³¹/√3.
        double[] scales = new double[degree + 1];
        Arrays.setAll(scales, n -> n < 2 ? 0 : KAULA / n / n * Math.sqrt(3) * 0x1p-31);
        double[][] cosines = new double[degree + 1][];
        double[][] sines = new double[degree + 1][];
        // First touching the memory costs more than the hashing, so each thread allocates its own orders.
        IntStream.rangeClosed(0, degree).parallel().forEach(m -> {
            cosines[m] = new double[degree + 1 - m];
            sines[m] = new double[degree + 1 - m];
            fillOrder(m, scales, cosines[m], sines[m]);
        });
        Coefficients coefficients = new Coefficients(cosines, sines);
        Arrays.fill(coefficients.sines(0), 0);
        if (degree >= 2) {
            // Flattened, and turning about its axis of largest inertia.
            coefficients.set(2, 0, C20, 0);
            coefficients.set(2, 1, 0, 0);
        }
        return coefficients;
    }

    private static void fillOrder(int m, double[] scales, double[] cosines, double[] sines) {
        for (int n = Math.max(m, 2); n < scales.length; n++) {
            long bits = splitMix(SEED + ((long) m << 32) + n);
            cosines[n - m] = scales[n] * (int) bits;
            sines[n - m] = scales[n] * (int) (bits >> 32);
        }
    }

    /** The value of the SplitMix64 generator at this place in its sequence. */
    private static long splitMix(long place) {
        long z = place * 0x9e3779b97f4a7c15L;
        z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
        z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
        return z ^ (z >>> 31);
    }
}
