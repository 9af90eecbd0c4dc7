package org.tesseral.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.tesseral.export.NetCdfHeader.Dimension;
import org.tesseral.export.NetCdfHeader.ValueType;
import org.tesseral.export.NetCdfHeader.Variable;
import org.tesseral.io.WholeFile;
import org.tesseral.result.GridLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.GridRows;
import org.tesseral.table.Column;
import org.tesseral.text.Refusal;

/**
 * A grid as a netCDF file under the CF conventions, with one variable for each quantity.
 *
 * <p>No library on Maven Central fits: the maintained netCDF-Java ({@code cdm-core}) is not published there, and the
 * {@code cdm} that is dates from 2015.
 */
final class NetCdf implements WholeFile.Content {
    private static final String WGS84_WKT = "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
            + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

    private final Raster raster;
    private final GridLayout grid;

    /** Whether latitude is the unlimited dimension, which lifts the format's limit on the size of a variable. */
    private final boolean inRecords;

    /** Whether time is that dimension. */
    private final boolean hasTime;

    NetCdf(Export export) {
        this(Raster.of(export), NetCdfHeader.LARGEST_VARIABLE);
    }

    NetCdf(Raster raster, long largestVariable) {
        this.raster = raster;
        grid = raster.grid();
        inRecords = raster.rowBytes() * grid.latitudes() > largestVariable;
        hasTime = !inRecords && !raster.dates().isEmpty();
        if (inRecords && raster.dates().size() > 1) {
            throw Refusal.TOO_LARGE.of(
                    "each date of this series is past the 4 GiB that netCDF allows it; choose one with {--epoch} DATE");
        }
    }

    @Override
    public void writeTo(OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.write(header().bytes());
        int crs = 0;
        out.writeInt(crs);
        for (int column = 0; column < grid.longitudes(); column++) {
            out.writeDouble(raster.longitude(column));
        }
        if (inRecords) {
            writeRecords(out, grid.latitudes(), 1, raster::latitude);
            return;
        }
        for (int row = 0; row < grid.latitudes(); row++) {
            out.writeDouble(raster.latitude(row));
        }
        if (hasTime) {
            List<Instant> dates = raster.dates();
            writeRecords(
                    out, dates.size(), grid.latitudes(), date -> dates.get(date).toEpochMilli() / 1000.0);
        } else {
            raster.writeBands(out, ByteOrder.BIG_ENDIAN);
        }
    }

    /** A record is its coordinate, and then so many rows of each band. */
    private void writeRecords(DataOutputStream out, int records, int rows, IntToDoubleFunction coordinate)
            throws IOException {
        List<GridRows> bands = new ArrayList<>();
        try {
            for (Column band : raster.bands()) {
                bands.add(raster.rows(band));
            }
            for (int record = 0; record < records; record++) {
                out.writeDouble(coordinate.applyAsDouble(record));
                for (GridRows band : bands) {
                    for (int row = 0; row < rows; row++) {
                        out.write(raster.bytes(band.next(), ByteOrder.BIG_ENDIAN));
                    }
                }
            }
        } finally {
            for (GridRows band : bands) {
                band.close();
            }
        }
    }

    private NetCdfHeader header() throws IOException {
        Dimension lat = new Dimension("lat", grid.latitudes(), inRecords);
        Dimension lon = new Dimension("lon", grid.longitudes(), false);
        List<Variable> variables = new ArrayList<>();
        variables.add(new Variable("crs", ValueType.INT, List.of(), crs()));
        variables.add(coordinate(lon, "longitude", "degrees_east", "X"));
        variables.add(coordinate(lat, "latitude", "degrees_north", "Y"));
        Dimension time = new Dimension("time", raster.dates().size(), true);
        List<Dimension> shape = hasTime ? List.of(time, lat, lon) : List.of(lat, lon);
        if (hasTime) {
            Variable axis = coordinate(time, "time", "seconds since 1970-01-01 00:00:00", "T");
            axis.attributes().put("calendar", "proleptic_gregorian");
            variables.add(axis);
        }
        for (Column band : raster.bands()) {
            Map<String, Object> attributes = new TreeMap<>(
                    Map.of("long_name", Captions.title(band), "units", Raster.udunits(band), "grid_mapping", "crs"));
            if (band.nullable() && raster.isFloat()) {
                attributes.put("_FillValue", new float[] {Float.NaN});
            } else if (band.nullable()) {
                attributes.put("_FillValue", Double.NaN);
            }
            DoubleSummaryStatistics values = raster.statistics(band);
            if (values.getCount() > 0) {
                // GMT shows this as the grid's range, and scales its colours by it.
                attributes.put(
                        "actual_range",
                        raster.isFloat()
                                ? new float[] {(float) values.getMin(), (float) values.getMax()}
                                : new double[] {values.getMin(), values.getMax()});
            }
            variables.add(new Variable(
                    band.name(), raster.isFloat() ? ValueType.FLOAT : ValueType.DOUBLE, shape, attributes));
        }
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("Conventions", "CF-1.8");
        attributes.put("title", "Gravity field of " + raster.metadata().model().name());
        attributes.putAll(raster.provenance());
        // GMT's word for the registration.
        attributes.put("node_offset", raster.hasCells() ? 1.0 : 0.0);
        return new NetCdfHeader(shape, attributes, variables);
    }

    private static Variable coordinate(Dimension dimension, String name, String units, String axis) {
        return new Variable(
                dimension.name(),
                ValueType.DOUBLE,
                List.of(dimension),
                new TreeMap<>(Map.of("standard_name", name, "long_name", name, "units", units, "axis", axis)));
    }

    private Map<String, Object> crs() {
        Map<String, Object> crs = new LinkedHashMap<>();
        crs.put("grid_mapping_name", "latitude_longitude");
        crs.put("longitude_of_prime_meridian", 0.0);
        if (grid.flattening() == 0) {
            crs.put("earth_radius", grid.semiMajorAxis());
        } else {
            crs.put("semi_major_axis", grid.semiMajorAxis());
            crs.put("inverse_flattening", 1 / grid.flattening());
        }
        if (raster.isOnWgs84()) {
            crs.put("crs_wkt", WGS84_WKT);
        }
        return crs;
    }
}
