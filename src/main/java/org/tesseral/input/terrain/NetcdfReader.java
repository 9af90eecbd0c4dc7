package org.tesseral.input.terrain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.tesseral.text.Messages;

/** Finds the heights and their axes among a netCDF file's variables, by the CF and COARDS conventions or by GMT's. */
record NetcdfReader(RasterFile file, List<NetcdfVariable> variables) {
    private static final String HEIGHT_NAMES =
            "z|elev(ation)?|height|altitude|topo(graphy)?|relief|rose|dem|band1|orog(raphy)?|surface|hgt|.*_dem";

    /** How far a coordinate may lie from an evenly spaced position, in steps. */
    private static final double SLACK = 0.02;

    Tile tile() {
        Optional<NetcdfVariable> packed = named("z").filter(z -> z.shape().size() == 1);
        if (packed.isPresent() && named("x_range").isPresent()) {
            return inOneRow(packed.get());
        }
        NetcdfVariable heights = heights();
        int last = heights.shape().size() - 1;
        NetcdfVariable slow = coordinate(heights, last - 1);
        NetcdfVariable fast = coordinate(heights, last);
        refuseProjection(heights, List.of(slow, fast));
        boolean transposed = isLongitude(slow) || isLatitude(fast);
        if (transposed && (isLatitude(slow) || isLongitude(fast))) {
            throw file.damaged("both its axes run the same way");
        }
        long rows = heights.shape().get(last - 1);
        long columns = heights.shape().get(last);
        Tile.checkSize(file, rows, columns);
        return new Tile(
                file,
                axis(transposed ? fast : slow),
                axis(transposed ? slow : fast),
                transposed,
                heights.layout().chunks(rows, columns, coding(heights)));
    }

    private NetcdfVariable heights() {
        List<NetcdfVariable> grids = variables.stream()
                .filter(NetcdfVariable::isGrid)
                .filter(variable ->
                        !variable.isNamed(".*(bnds|bounds)") && !isLatitude(variable) && !isLongitude(variable))
                .toList();
        if (grids.isEmpty()) {
            throw file.unsupported(
                    "has no variable with one value for each latitude and longitude; give a raster of heights");
        }
        List<NetcdfVariable> best = grids.size() == 1
                ? grids
                : grids.stream()
                        .filter(variable -> variable.isNamed(HEIGHT_NAMES))
                        .toList();
        if (best.size() != 1) {
            String names = grids.stream().map(NetcdfVariable::name).collect(Collectors.joining(", "));
            throw file.unsupported(
                    "has several grids, %s; take out the heights with: gdal_translate -unscale -ot Float32 %s terrain.tif",
                    Messages.quote(names), RasterFile.shellWord("NETCDF:" + file.pathForGdal() + ":NAME"));
        }
        return best.get(0);
    }

    /** The coordinates along one dimension of the heights: a latitude or a longitude, or else the variable of that name. */
    private NetcdfVariable coordinate(NetcdfVariable heights, int index) {
        String dimension = heights.dimensions().get(index);
        List<NetcdfVariable> along = variables.stream()
                .filter(variable ->
                        variable.shape().equals(List.of(heights.shape().get(index))))
                .filter(variable -> dimension.isEmpty() || variable.dimensions().contains(dimension))
                .toList();
        return only(along, variable -> isLatitude(variable) || isLongitude(variable))
                .or(() -> only(along, variable -> variable.name().equals(dimension)))
                .orElseThrow(() -> file.unsupported(
                        "has no list of latitudes and of longitudes for its nodes; %s", file.warping(true)));
    }

    private static Optional<NetcdfVariable> only(List<NetcdfVariable> variables, Predicate<NetcdfVariable> test) {
        List<NetcdfVariable> found = variables.stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    private void refuseProjection(NetcdfVariable heights, List<NetcdfVariable> axes) {
        String mapping = named(heights.exactText("grid_mapping"))
                .map(variable -> variable.text("grid_mapping_name"))
                .orElse("");
        if (!mapping.matches("|latitude_longitude")
                || axes.stream()
                        .anyMatch(axis -> axis.text("standard_name").matches("(projection|grid)_.*")
                                || axis.text("units").matches("k?m|(kilo)?met(er|re)s?|f(ee|oo)?t|rad(ians?)?"))) {
            throw file.unsupported(
                    "is projected, and terrain must be in longitude and latitude; %s",
                    file.warping(!mapping.isEmpty()));
        }
    }

    private static boolean isLatitude(NetcdfVariable variable) {
        return variable.text("units").matches("degrees?[_ ]?n(orth)?") || variable.isNamed("lat(itude)?");
    }

    private static boolean isLongitude(NetcdfVariable variable) {
        return variable.text("units").matches("degrees?[_ ]?e(ast)?") || variable.isNamed("lon(g|gitude)?");
    }

    private RasterAxis axis(NetcdfVariable coordinate) {
        double[] values =
                coordinate.contents().get().stream().mapToDouble(value -> value).toArray();
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * coordinate.number("scale_factor", 1) + coordinate.number("add_offset", 0);
            // Longitudes may jump by a turn at the date line.
            boolean jumps = i > 0 && isLongitude(coordinate) && Math.abs(values[i] - values[i - 1]) > 180;
            values[i] -= jumps ? 360 * Math.rint((values[i] - values[i - 1]) / 360) : 0;
        }
        double step = (values[values.length - 1] - values[0]) / (values.length - 1);
        double rounding = coordinate.type() == SampleType.FLOAT32 ? Math.ulp(360f) : 0;
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(values[i] - values[0] - i * step) <= SLACK * Math.abs(step) + rounding)) {
                throw file.unsupported(
                        "has values of %s that are not evenly spaced; if it is not damaged, resample it to a regular grid",
                        Messages.quote(coordinate.name()));
            }
        }
        return new RasterAxis(values[0], step, values.length);
    }

    /** GMT's older layout has all heights in one list from the north-west. Other variables give its extent and size. */
    private Tile inOneRow(NetcdfVariable heights) {
        List<Double> size = pair("dimension");
        long columns = size.get(0).longValue();
        long rows = size.get(1).longValue();
        if ((double) rows * columns != (double) heights.shape().get(0)) {
            throw file.damaged("its size does not fit its heights");
        }
        double inset = heights.number("node_offset", 0) == 1 ? 0.5 : 0;
        List<Double> x = pair("x_range");
        List<Double> y = pair("y_range");
        double across = (x.get(1) - x.get(0)) / (columns - 1 + 2 * inset);
        double down = (y.get(0) - y.get(1)) / (rows - 1 + 2 * inset);
        return new Tile(
                file,
                new RasterAxis(y.get(1) + inset * down, down, rows),
                new RasterAxis(x.get(0) + inset * across, across, columns),
                false,
                heights.layout().chunks(rows, columns, coding(heights)));
    }

    private List<Double> pair(String name) {
        return named(name)
                .filter(variable -> variable.shape().equals(List.of(2L)))
                .orElseThrow(() -> file.damaged("it has no %s", name))
                .contents()
                .get();
    }

    private HeightCoding coding(NetcdfVariable heights) {
        if (heights.isNamed("geoid.*|height_anomaly.*|water_height")) {
            throw file.unsupported("holds %s; give a raster of the terrain's heights", Messages.quote(heights.name()));
        }
        boolean unsigned = heights.text("_Unsigned").equals("true");
        SampleType type = unsigned ? heights.type().unsigned() : heights.type();
        List<Double> noData = new ArrayList<>(heights.values("_FillValue", Double.class));
        noData.addAll(heights.values("missing_value", Double.class));
        noData.replaceAll(
                value -> type != heights.type() && value < 0 ? value + Math.scalb(1.0, 8 * type.bytes) : value);
        // GMT writes the variable's own name where it knows no unit.
        String unit = heights.text("units").replaceFirst("^(z|user_z_unit)$", "");
        double factor =
                HeightCoding.metresIn(unit, file) * (heights.text("positive").equals("down") ? -1 : 1);
        return new HeightCoding(
                file,
                type,
                factor * heights.number("scale_factor", 1),
                factor * heights.number("add_offset", 0),
                noData);
    }

    private Optional<NetcdfVariable> named(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }
}
