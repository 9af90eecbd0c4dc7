package org.tesseral.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.input.series.DataSpan;
import org.tesseral.model.Coefficients;
import org.tesseral.model.GeoidCorrection;
import org.tesseral.model.GravityModel;
import org.tesseral.model.TerrainRaster;
import org.tesseral.model.TideSystem;
import org.tesseral.text.Names;

/** What {@code info} prints about a model. */
final class ModelDescription {
    private final StringBuilder text = new StringBuilder();

    private ModelDescription() {}

    static String of(GravityModel model, Optional<DataSpan> span) {
        return new ModelDescription().describe(model, span);
    }

    private String describe(GravityModel model, Optional<DataSpan> span) {
        Coefficients coefficients = model.coefficients();
        line("Model", model.name());
        line("Body", Names.of(model.body()));
        if (model.isDifference()) {
            line("Kind", "residual");
        }
        span.ifPresent(data -> line(
                "Date",
                data.middle()
                        + (data.length().isZero() ? "" : ", the middle of " + data.start() + " to " + data.end())));
        line("Degree", model.degree() + resolution(model));
        line("GM", model.gm() + " m^3/s^2");
        line("Radius", BigDecimal.valueOf(model.radius()).stripTrailingZeros().toPlainString() + " m");
        line("Tide system", model.tideSystem() == TideSystem.UNKNOWN ? "not stated" : Names.of(model.tideSystem()));
        if (model.degree() >= 2) {
            double c20 = coefficients.c(2, 0);
            line("C20", c20 + String.format(Locale.ROOT, " (J2 = %.9e)", -Math.sqrt(5) * c20));
            IntStream degrees = IntStream.concat(
                    IntStream.iterate(10, n -> n < model.degree(), n -> 10 * n), IntStream.of(model.degree()));
            line("RMS", degrees.mapToObj(n -> rootMeanSquare(coefficients, n)).collect(Collectors.joining(", ")));
        }
        GeoidCorrection correction = model.geoidCorrection();
        if (correction != null) {
            String kind = correction instanceof GeoidCorrection.Terrain ? "terrain model" : "correction set";
            line("Geoid", kind + " to degree " + correction.series().degree());
        }
        TerrainRaster raster = model.raster();
        if (raster != null) {
            line("Terrain", "the raster " + raster.name());
        }
        line("Memory", String.format(Locale.ROOT, "%.1f MB", model.bytes() / 1e6));
        line("SHA-256", model.checksum());
        model.notes().forEach(note -> line(note.label(), note.toString()));
        return text.toString();
    }

    private static String resolution(GravityModel model) {
        double kilometres = Math.PI * model.radius() / model.degree() / 1000;
        return model.degree() < 2 ? "" : String.format(Locale.ROOT, " (half a wavelength is %.2f km)", kilometres);
    }

    /** The root mean square of the 2n + 1 coefficients of one degree. */
    private static String rootMeanSquare(Coefficients coefficients, int n) {
        double value = Math.sqrt(coefficients.degreeVariance(n) / (2 * n + 1));
        return String.format(Locale.ROOT, "%.4e at degree %d", value, n);
    }

    private void line(String label, String value) {
        text.append(String.format(Locale.ROOT, "%-13s%s%n", label, value));
    }
}
