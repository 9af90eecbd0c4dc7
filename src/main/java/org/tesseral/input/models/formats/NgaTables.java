package org.tesseral.input.models.formats;

import java.util.List;
import org.tesseral.model.Coefficients;
import org.tesseral.model.TideSystem;

/** NGA's tables have no header, so they are recognised by their coefficients of degree 2. File names are often wrong. */
final class NgaTables {
    /** Allows for a spreadsheet's rounding; distinct models differ a thousand times more. */
    private static final double TOLERANCE = 1e-15;

    private static final List<Known> KNOWN = List.of(
            new Known("EGM96", -0.484165371736e-3, 0.243914352398e-5, -0.140016683654e-5),
            new Known("EGM2008", -0.484165143790815e-3, 0.243938357328313e-5, -0.140027370385934e-5));

    private record Known(String name, double tideFreeC20, double c22, double s22) {}

    private NgaTables() {}

    /** The file with its name, constants and tide system if it is a known table, else as it is. */
    static ModelFile identify(ModelFile file) {
        Coefficients coefficients = file.coefficients();
        for (Known known : KNOWN) {
            if (Math.abs(coefficients.c(2, 2) - known.c22()) < TOLERANCE
                    && Math.abs(coefficients.s(2, 2) - known.s22()) < TOLERANCE) {
                return file.withHeader(ModelFile.Header.ofUsualEarth(
                        known.name(), tideSystem(coefficients.c(2, 0) - known.tideFreeC20())));
            }
        }
        return file;
    }

    private static TideSystem tideSystem(double excess) {
        for (TideSystem system : List.of(TideSystem.TIDE_FREE, TideSystem.ZERO_TIDE)) {
            if (Math.abs(excess - system.permanentC20()) < 1000 * TOLERANCE) {
                return system;
            }
        }
        return TideSystem.UNKNOWN;
    }
}
