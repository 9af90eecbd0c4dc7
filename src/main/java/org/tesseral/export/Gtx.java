package org.tesseral.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.tesseral.field.Quantity;
import org.tesseral.io.WholeFile;
import org.tesseral.result.GridLayout;
import org.tesseral.store.GridRows;
import org.tesseral.table.Column;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * A geoid as a vertical grid in NOAA's GTX format, which PROJ reads: the south-west node, the steps and the size, and then
 * big-endian floats from south to north. A result runs the other way, so the rows are turned round in a temporary file.
 */
final class Gtx implements WholeFile.Content {
    private static final float NO_DATA = -88.8888f;

    private final Raster raster;
    private final Column band;

    Gtx(Export export) {
        raster = Raster.ofOneDate(export).withinOneTurn();
        band = Stream.of(Quantity.GEOID, Quantity.HEIGHT_ANOMALY)
                .flatMap(quantity ->
                        raster.bands().stream().filter(column -> column.name().equals(quantity.column())))
                .findFirst()
                .orElseThrow(() -> Refusal.MISSING.of(
                        "a gtx file holds geoid or height_anomaly; compute one of them, or choose another {--format}"));
        if (!raster.suitsProj()) {
            throw Refusal.CONFLICT.of(
                    "PROJ takes a gtx file for heights above the Earth's ellipsoid at geodetic latitudes; compute"
                            + " the grid with {--surface} ellipsoid and {--reference} wgs84 or grs80, or choose another"
                            + " {--format}");
        }
        if (raster.bands().size() > 1) {
            export.notes.add(Note.of("export-contents", "The file holds %s alone.", band.name()));
        }
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        GridLayout grid = raster.grid();
        DataOutputStream out = new DataOutputStream(stream);
        out.writeDouble(raster.latitude(grid.latitudes() - 1));
        out.writeDouble(grid.west());
        out.writeDouble(grid.step());
        out.writeDouble(grid.step());
        out.writeInt(grid.latitudes());
        out.writeInt(raster.columns());
        try (RowSpool spool = new RowSpool(raster.columns());
                GridRows rows = raster.rows(band)) {
            for (int row = 0; row < grid.latitudes(); row++) {
                spool.put(row, rows.next());
            }
            for (int row = grid.latitudes() - 1; row >= 0; row--) {
                ByteBuffer bytes = ByteBuffer.allocate(raster.columns() * Float.BYTES);
                for (double value : spool.get(row)) {
                    // A true height that rounds to the mark of a gap moves by its last bit.
                    float height = (float) value == NO_DATA ? Math.nextUp(NO_DATA) : (float) value;
                    bytes.putFloat(Double.isNaN(value) ? NO_DATA : height);
                }
                out.write(bytes.array());
            }
        }
    }
}
