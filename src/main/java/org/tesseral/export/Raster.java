package org.tesseral.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.tesseral.field.Quantity;
import org.tesseral.field.Reference;
import org.tesseral.field.grid.Grid;
import org.tesseral.field.grid.Registration;
import org.tesseral.model.Ellipsoid;
import org.tesseral.result.GridLayout;
import org.tesseral.result.Metadata;
import org.tesseral.result.ModelFacts;
import org.tesseral.result.SeriesLayout;
import org.tesseral.store.GridRows;
import org.tesseral.store.QuantityColumns;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.text.Message;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The chosen quantities of a grid as bands of binary numbers, and what every raster format says about them.
 *
 * @param dates those chosen of a series, which follow one another; empty for one model
 * @param columns how many of each row are written
 */
record Raster(Export export, GridLayout grid, List<Column> bands, List<Instant> dates, int columns) {
    static Raster of(Export export) {
        GridLayout grid = export.result.metadata().details(GridLayout.class);
        List<Instant> dates = export.date
                .map(List::of)
                .orElseGet(() -> SeriesLayout.of(export.result.metadata()).times());
        return new Raster(
                export, grid, QuantityColumns.chosen(export.result, export.quantities), dates, grid.longitudes());
    }

    Metadata metadata() {
        return export.result.metadata();
    }

    /**
     * Without the columns past a whole turn. PROJ takes such a grid to repeat after its last column, and so would shift
     * every longitude that it has to wrap; from −180 there are none of those.
     */
    Raster withinOneTurn() {
        int turn = (int) (360 / grid.step() + 1e-6);
        if (columns <= turn || grid.west() == -180) {
            return this;
        }
        export.notes.add(Note.of(
                "export-contents",
                "The last meridian is left out, since PROJ would misplace a grid of over 360 degrees."));
        return new Raster(export, grid, bands, dates, turn);
    }

    boolean isProjGeoid(Column band) {
        return band.name().equals(Quantity.GEOID.column()) && suitsProj();
    }

    /** The same as {@link #of} for a format with no time axis, which refuses a series of several dates. */
    static Raster ofOneDate(Export export) {
        Raster raster = of(export);
        List<Instant> dates = raster.dates();
        if (dates.size() > 1) {
            throw Refusal.AMBIGUOUS.of(
                    "this series has %s dates, from %s to %s, and the format holds one; choose it with {--epoch}"
                            + " DATE, or use {--format} netcdf",
                    dates.size(), dates.get(0), dates.get(dates.size() - 1));
        }
        return raster;
    }

    /** A band's rows, from the first chosen date on. */
    GridRows rows(Column band) throws IOException {
        GridRows rows = new GridRows(export.result, band.name());
        rows.skipDates(dates.isEmpty() ? 0 : SeriesLayout.of(metadata()).times().indexOf(dates.get(0)));
        return rows;
    }

    /** Of the nodes that have a value, over all the chosen dates. */
    DoubleSummaryStatistics statistics(Column band) throws IOException {
        DoubleSummaryStatistics all = new DoubleSummaryStatistics();
        try (GridRows rows = rows(band)) {
            for (long row = 0; row < (long) grid.latitudes() * Math.max(1, dates.size()); row++) {
                for (double value : rows.next()) {
                    if (!Double.isNaN(value)) {
                        all.accept(value);
                    }
                }
            }
        }
        return all;
    }

    /** Whether PROJ may take the grid for one of its own: it expects geodetic latitudes, and heights above their ellipsoid. */
    boolean suitsProj() {
        return grid.flattening() > 0
                && Reference.valueOf(grid.reference().toUpperCase(Locale.ROOT).replace('-', '_'))
                        .normalField()
                        .isPresent();
    }

    /** A band's unit as CF and GDAL spell it. */
    static String udunits(Column band) {
        return Map.of("Eotvos", "1e-9 s-2", "1/s2", "s-2")
                .getOrDefault(band.unit(), band.unit().replace("/s2", " s-2"));
    }

    /** Values keep the precision that they were stored in. */
    boolean isFloat() {
        return bands.get(0).type() == ColumnType.FLOAT;
    }

    int valueBytes() {
        return isFloat() ? Float.BYTES : Double.BYTES;
    }

    long rowBytes() {
        return (long) valueBytes() * columns;
    }

    boolean hasCells() {
        return grid.registration().equals("cell");
    }

    boolean isOnWgs84() {
        return new Ellipsoid(grid.semiMajorAxis(), grid.flattening()).equals(Ellipsoid.WGS84);
    }

    String surfaceName() {
        if (isOnWgs84()) {
            return "WGS84";
        }
        boolean grs80 = new Ellipsoid(grid.semiMajorAxis(), grid.flattening()).equals(Ellipsoid.GRS80);
        return grs80 ? "GRS80" : metadata().model().body() + "_" + grid.surface();
    }

    double latitude(int row) {
        return geometry().latitude(row);
    }

    double longitude(int column) {
        return geometry().longitude(column);
    }

    /** The job's own grid, whose coordinates are bitwise identical to the stored ones. */
    private Grid geometry() {
        Registration registration = hasCells() ? Registration.CELL : Registration.NODE;
        return new Grid(
                grid.west(),
                grid.north(),
                grid.step(),
                grid.longitudes(),
                grid.latitudes(),
                grid.height(),
                registration);
    }

    /** How the values were made, as Strings and Doubles. */
    Map<String, Object> provenance() {
        ModelFacts model = metadata().model();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("source", "Tesseral " + metadata().version());
        facts.put("model", model.name());
        facts.put("model_checksum", model.checksum());
        facts.put("max_degree", (double) model.degree());
        facts.put("body", model.body());
        facts.put("tide_system", model.tideSystem());
        if (dates.size() == 1) {
            facts.put("epoch", dates.get(0).toString());
        }
        facts.put("reference_field", grid.reference());
        facts.put("surface", grid.surface());
        facts.put(grid.onTerrain() ? "height_above_terrain_m" : "height_above_surface_m", grid.height());
        facts.put(
                "options",
                metadata().options().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining(" ")));
        facts.put("comment", Message.join(" ", metadata().notes()).toString());
        facts.values().removeIf(""::equals);
        return facts;
    }

    /** Writes each band in full, from north to south. */
    void writeBands(OutputStream out, ByteOrder order) throws IOException {
        for (Column band : bands) {
            try (GridRows rows = rows(band)) {
                for (int row = 0; row < grid.latitudes(); row++) {
                    out.write(bytes(rows.next(), order));
                }
            }
        }
    }

    byte[] bytes(double[] values, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(columns * valueBytes()).order(order);
        if (isFloat()) {
            for (int column = 0; column < columns; column++) {
                bytes.putFloat((float) values[column]);
            }
        } else {
            bytes.asDoubleBuffer().put(values, 0, columns);
        }
        return bytes.array();
    }
}
