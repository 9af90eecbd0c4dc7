package org.tesseral.input.models.formats;

import java.io.IOException;
import java.util.List;
import org.tesseral.io.Lines;
import org.tesseral.model.Coefficients;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Refusal;

/** CHarm's matrix: the degree, GM and radius, then a square with C̄ₙₘ at row n, column m, and S̄ₙₘ at row m − 1, column n. */
final class CharmMatrixReader {
    private CharmMatrixReader() {}

    /** CHarm's table has the same first line, but its rows start with a degree, and a matrix's with a coefficient. */
    static boolean recognises(String start) {
        List<String[]> rows = start.lines()
                .filter(line -> !line.isBlank())
                .limit(3)
                .map(line -> line.strip().split("\\s++", -1))
                .toList();
        return rows.size() == 3
                && rows.get(0).length == 3
                && rows.get(0)[0].matches("\\d{1,5}")
                && rows.get(1).length == Integer.parseInt(rows.get(0)[0]) + 1
                && rows.get(1)[0].matches("[-+]?\\d*+\\.\\d++([eE][-+]?\\d++)?")
                && !rows.get(2)[0].matches("[1-9](\\.0*+([eE]\\+0++)?)?");
    }

    static ModelFile read(Reading reading) throws IOException {
        Lines lines = reading.lines();
        lines.next();
        int degree = lines.integer("the degree");
        ModelFile.Header header = ModelFile.Header.of(
                reading.defaultName(), lines.number("GM"), lines.number("the radius"), TideSystem.UNKNOWN);
        Coefficients coefficients = reading.settings().limit().allocate(degree, lines.file());
        int kept = coefficients.degree();
        for (int row = 0; row <= degree; row++) {
            if (!lines.next()) {
                throw Refusal.DAMAGED.of("%s is cut off after %s rows; copy it again", lines.file(), row);
            }
            for (int column = 0; column <= degree; column++) {
                double value = lines.number("a coefficient");
                if (column <= row && row <= kept) {
                    coefficients.cosines(column)[row - column] = value;
                } else if (column > row && column <= kept) {
                    coefficients.sines(row + 1)[column - row - 1] = value;
                }
            }
        }
        if (lines.hasField() || lines.next()) {
            throw lines.error("the matrix goes on after degree %s; correct the first line", degree);
        }
        return ModelFile.of(header, degree, coefficients, true);
    }
}
