package org.tesseral.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tesseral.field.Grid;
import org.tesseral.field.Registration;
import org.tesseral.job.ModelFacts;
import org.tesseral.job.grid.GridLayout;
import org.tesseral.model.Ellipsoid;
import org.tesseral.store.GridRows;
import org.tesseral.store.QuantityColumns;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;

/** The chosen quantities of a grid as bands of binary numbers, and what every raster format says about them. */
record Raster(StoredResult result, GridLayout grid, List<Column> bands) {
    static Raster of(StoredResult result, ExportSelection selection) {
        return new Raster(
                result,
                result.metadata().details(GridLayout.class),
                QuantityColumns.chosen(result, selection.quantities()));
    }

    /** Values keep the precision that they were stored in. */
    boolean isFloat() {
        return bands.get(0).type() == ColumnType.FLOAT;
    }

    int valueBytes() {
        return isFloat() ? Float.BYTES : Double.BYTES;
    }

    long rowBytes() {
        return (long) valueBytes() * grid.longitudes();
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
        return grs80 ? "GRS80" : result.metadata().model().body() + "_" + grid.surface();
    }

    double latitude(int row) {
        return geometry().latitude(row);
    }

    double longitude(int column) {
        return geometry().longitude(column);
    }

    /** The job's own grid, whose coordinates are the stored ones to the bit. */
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
        ModelFacts model = result.metadata().model();
        Map<String, Object> facts = new LinkedHashMap<>();
        facts.put("source", "Tesseral " + result.metadata().version());
        facts.put("model", model.name());
        facts.put("model_checksum", model.checksum());
        facts.put("max_degree", (double) model.degree());
        facts.put("body", model.body());
        facts.put("tide_system", model.tideSystem());
        facts.put("reference_field", grid.reference());
        facts.put("surface", grid.surface());
        facts.put("height_above_surface_m", grid.height());
        facts.put(
                "options",
                result.metadata().options().entrySet().stream()
                        .map(option -> option.getKey() + "=" + option.getValue())
                        .collect(Collectors.joining(" ")));
        facts.put("comment", String.join(" ", result.metadata().notes()));
        facts.values().removeIf(""::equals);
        return facts;
    }

    /** Writes each band in full, from north to south. */
    void writeBands(OutputStream out, ByteOrder order) throws IOException {
        for (Column band : bands) {
            try (GridRows rows = new GridRows(result, band.name())) {
                for (int row = 0; row < grid.latitudes(); row++) {
                    out.write(bytes(rows.next(), order));
                }
            }
        }
    }

    byte[] bytes(double[] values, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(values.length * valueBytes()).order(order);
        if (isFloat()) {
            for (double value : values) {
                bytes.putFloat((float) value);
            }
        } else {
            bytes.asDoubleBuffer().put(values);
        }
        return bytes.array();
    }
}
