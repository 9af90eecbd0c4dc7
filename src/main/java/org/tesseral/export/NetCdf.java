package org.tesseral.export;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tesseral.export.NetCdfHeader.Dimension;
import org.tesseral.export.NetCdfHeader.ValueType;
import org.tesseral.export.NetCdfHeader.Variable;
import org.tesseral.job.grid.GridLayout;
import org.tesseral.store.Captions;
import org.tesseral.store.GridRows;
import org.tesseral.store.StoredResult;
import org.tesseral.table.Column;

/**
 * A grid as a netCDF file under the CF conventions, with one variable for each quantity.
 *
 * <p>No library on Maven Central fits: the maintained netCDF-Java ({@code cdm-core}) is not published there, and the
 * {@code cdm} that is dates from 2015.
 */
final class NetCdf implements FormatWriter {
    private static final String WGS84_WKT = "GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,"
            + "298.257223563]],PRIMEM[\"Greenwich\",0],UNIT[\"degree\",0.0174532925199433],"
            + "AXIS[\"Latitude\",NORTH],AXIS[\"Longitude\",EAST],AUTHORITY[\"EPSG\",\"4326\"]]";

    private final Raster raster;
    private final GridLayout grid;

    /** Whether latitude is the unlimited dimension, which lifts the format's limit on the size of a variable. */
    private final boolean inRecords;

    NetCdf(StoredResult result, ExportSelection selection) {
        this(Raster.of(result, selection), NetCdfHeader.LARGEST_VARIABLE);
    }

    NetCdf(Raster raster, long largestVariable) {
        this.raster = raster;
        grid = raster.grid();
        inRecords = raster.rowBytes() * grid.latitudes() > largestVariable;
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
            writeRecords(out);
        } else {
            for (int row = 0; row < grid.latitudes(); row++) {
                out.writeDouble(raster.latitude(row));
            }
            raster.writeBands(out, ByteOrder.BIG_ENDIAN);
        }
    }

    private void writeRecords(DataOutputStream out) throws IOException {
        List<GridRows> bands = raster.bands().stream()
                .map(band -> new GridRows(raster.result(), band.name()))
                .toList();
        try {
            for (int row = 0; row < grid.latitudes(); row++) {
                out.writeDouble(raster.latitude(row));
                for (GridRows band : bands) {
                    out.write(raster.bytes(band.next(), ByteOrder.BIG_ENDIAN));
                }
            }
        } finally {
            for (GridRows band : bands) {
                band.close();
            }
        }
    }

    private NetCdfHeader header() {
        Dimension lat = new Dimension("lat", grid.latitudes(), inRecords);
        Dimension lon = new Dimension("lon", grid.longitudes(), false);
        List<Variable> variables = new ArrayList<>();
        variables.add(new Variable("crs", ValueType.INT, List.of(), crs()));
        variables.add(coordinate(lon, "longitude", "degrees_east", "X"));
        variables.add(coordinate(lat, "latitude", "degrees_north", "Y"));
        for (Column band : raster.bands()) {
            Map<String, Object> attributes = new TreeMap<>(
                    Map.of("long_name", Captions.title(band), "units", UnitNames.udunits(band), "grid_mapping", "crs"));
            variables.add(new Variable(
                    band.name(), raster.isFloat() ? ValueType.FLOAT : ValueType.DOUBLE, List.of(lat, lon), attributes));
        }
        Map<String, Object> attributes = new LinkedHashMap<>();
        attributes.put("Conventions", "CF-1.8");
        attributes.put(
                "title",
                "Gravity field of " + raster.result().metadata().model().name());
        attributes.putAll(raster.provenance());
        // GMT's word for the registration.
        attributes.put("node_offset", raster.hasCells() ? 1.0 : 0.0);
        return new NetCdfHeader(List.of(lat, lon), attributes, variables);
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
