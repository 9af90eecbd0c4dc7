package org.tesseral.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tesseral.io.WholeFile;
import org.tesseral.model.processing.Filters;
import org.tesseral.result.GridLayout;
import org.tesseral.result.ModelFacts;
import org.tesseral.store.GridRows;
import org.tesseral.table.Column;
import org.tesseral.text.Refusal;
import org.tesseral.text.Units;

/** One quantity of a grid in the text format of ICGEM's calculation service. */
final class Gdf implements WholeFile.Content {
    private static final int VALUE_WIDTH = 26;

    private final Raster raster;
    private final GridLayout grid;
    private final Column column;

    /** As ICGEM spells it. */
    private final String unit;

    private double gapValue;

    Gdf(Export export) {
        raster = Raster.ofOneDate(export);
        grid = raster.grid();
        if (raster.bands().size() > 1) {
            throw Refusal.AMBIGUOUS.of(
                    "a gdf file holds one quantity; choose it with {--quantities}, from %s",
                    raster.bands().stream().map(Column::name).collect(Collectors.joining(", ")));
        }
        column = raster.bands().get(0);
        unit = Map.of("m", "meter", "mGal", "mgal")
                .getOrDefault(column.unit(), column.unit().replace("2", "**2"));
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.US_ASCII));
        for (var entry : header().entrySet()) {
            out.write(String.format(Locale.ROOT, "%20s     %s\n", entry.getKey(), entry.getValue()));
        }
        out.write("\n           longitude            latitude    " + column.name() + "\n");
        out.write("              [deg.]              [deg.]    [" + unit + "]\n");
        out.write("end_of_head ============================================\n");
        String[] longitudes = IntStream.range(0, grid.longitudes())
                .mapToObj(index -> coordinate(raster.longitude(index)))
                .toArray(String[]::new);
        String blanks = " ".repeat(VALUE_WIDTH);
        try (GridRows rows = raster.rows(column)) {
            for (int row = 0; row < grid.latitudes(); row++) {
                String latitude = coordinate(raster.latitude(row));
                double[] values = rows.next();
                for (int index = 0; index < values.length; index++) {
                    String value =
                            Double.isNaN(values[index]) ? plain(gapValue) : Csv.number(values[index], raster.isFloat());
                    out.write(longitudes[index] + latitude + blanks.substring(value.length()) + value + "\n");
                }
            }
        }
        out.flush();
    }

    /** All the digits that the number needs, with no exponent and no trailing zeros. */
    static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    private static String coordinate(double degrees) {
        return String.format(Locale.ROOT, "%20.10f", degrees);
    }

    private Map<String, Object> header() throws IOException {
        ModelFacts model = raster.metadata().model();
        Map<String, Object> header = new LinkedHashMap<>();
        header.put("generating_software", "Tesseral_" + raster.metadata().version());
        header.put("generating_date", LocalDate.now(ZoneOffset.UTC).toString().replace('-', '/'));
        header.put("product_type", "gravity_field");
        header.put("body", model.body());
        // Readers split these lines at blanks, and stop at the first that holds the end mark.
        header.put("modelname", model.name().replaceAll("[^!-~]+", "_").replace("end_of_head", "end-of-head"));
        header.put("max_used_degree", model.degree());
        Map<String, String> options = raster.metadata().options();
        int least = Units.whole(options.getOrDefault("min-degree", "0"));
        if (least > 0) {
            header.put("min_used_degree", least);
        }
        List<String> filters = Filters.describe(options);
        if (!filters.isEmpty()) {
            header.put("filters", String.join(", ", filters));
        }
        header.put("tide_system", model.tideSystem().replace('-', '_'));
        raster.dates().forEach(date -> header.put("epoch", date));
        header.put("functional", column.name());
        header.put("unit", unit);
        header.put("refsysname", raster.surfaceName());
        header.put("reference_field", grid.reference());
        header.put("radiusrefpot", plain(grid.semiMajorAxis()) + " m");
        header.put("flatrefpot", grid.flattening());
        header.put("long_lat_unit", "degree");
        header.put("latlimit_north", plain(raster.latitude(0)));
        header.put("latlimit_south", plain(raster.latitude(grid.latitudes() - 1)));
        header.put("longlimit_west", plain(raster.longitude(0)));
        header.put("longlimit_east", plain(raster.longitude(grid.longitudes() - 1)));
        header.put("gridstep", plain(grid.step()));
        header.put(grid.onTerrain() ? "height_over_terrain" : "height_over_ell", plain(grid.height()) + " m");
        header.put("latitude_parallels", grid.latitudes());
        header.put("longitude_parallels", grid.longitudes());
        header.put("number_of_gridpoints", (long) grid.latitudes() * grid.longitudes());
        addStatistics(header);
        header.put("grid_format", "long_lat_value");
        return header;
    }

    /** The mean, and the root mean square about it, are weighted by the cosine of the latitude. */
    private void addStatistics(Map<String, Object> header) throws IOException {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        double weights = 0;
        double mean = 0;
        double squares = 0;
        try (GridRows rows = raster.rows(column)) {
            for (int row = 0; row < grid.latitudes(); row++) {
                double weight = Math.cos(Math.toRadians(raster.latitude(row)));
                for (double value : rows.next()) {
                    if (Double.isNaN(value)) {
                        continue;
                    }
                    double offset = value - mean;
                    weights += weight;
                    mean += offset * (weight / weights);
                    squares += weight * offset * (value - mean);
                    all.accept(value);
                }
            }
        }
        if (all.getCount() == 0) {
            throw Refusal.MISSING.of(
                    "no node of the grid has a value of %s; choose other {--quantities}", column.name());
        }

        double size = Math.max(-all.getMin(), all.getMax());
        // Readers want the key even with no gaps, and no value may equal it.
        gapValue = Math.pow(10, Math.max(3, Math.ceil(Math.log10(size + 1)) + 1)) - 1;
        header.put("gapvalue", plain(gapValue));
        header.put("weighted_mean", statistic(mean, unit));
        header.put("maxvalue", statistic(all.getMax(), unit));
        header.put("minvalue", statistic(all.getMin(), unit));
        header.put("signal_wrms", statistic(Math.sqrt(squares / weights), unit));
    }

    private static String statistic(double value, String unit) {
        return String.format(Locale.ROOT, "%.7E %s", value, unit);
    }
}
