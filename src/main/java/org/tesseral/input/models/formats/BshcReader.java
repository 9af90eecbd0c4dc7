package org.tesseral.input.models.formats;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tesseral.model.Coefficients;
import org.tesseral.text.Refusal;

/** Curtin University's .bshc files. They hold little-endian doubles: the lowest and highest degree, every C, then every S. */
final class BshcReader {
    private BshcReader() {}

    static boolean recognises(String start) {
        if (start.length() < 2 * Double.BYTES) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(start.substring(0, 2 * Double.BYTES).getBytes(ISO_8859_1))
                .order(ByteOrder.LITTLE_ENDIAN);
        double lowest = bytes.getDouble();
        double highest = bytes.getDouble();
        return lowest >= 0
                && lowest == Math.rint(lowest)
                && highest >= Math.max(1, lowest)
                && highest <= Coefficients.MAX_DEGREE
                && highest == Math.rint(highest);
    }

    static ModelFile read(Reading reading) throws IOException {
        String file = reading.member().name();
        BinaryNumbers numbers = new BinaryNumbers(reading.member().bytes(), ByteOrder.LITTLE_ENDIAN);
        double[] range = new double[2];
        numbers.read(range.length, range);
        int degree = (int) range[1];
        Coefficients coefficients = reading.settings().limit().allocate(degree, file);
        int kept = coefficients.degree();
        double[] row = new double[kept + 1];
        for (boolean sines : new boolean[] {false, true}) {
            for (int n = (int) range[0]; n <= degree; n++) {
                numbers.read(n + 1, row);
                for (int m = sines ? 1 : 0; m <= n && n <= kept; m++) {
                    (sines ? coefficients.sines(m) : coefficients.cosines(m))[n - m] = row[m];
                }
            }
        }
        if (!numbers.isAtEnd()) {
            throw Refusal.DAMAGED.of("%s goes on after degree %s; copy it again", file, degree);
        }
        return ModelFile.of(
                ModelFile.Header.bare(reading.defaultName(), ModelFile.Content.GRAVITY),
                degree,
                coefficients,
                range[0] == 0);
    }
}
