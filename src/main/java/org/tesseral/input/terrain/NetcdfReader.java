package org.tesseral.input.terrain;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tesseral.input.terrain.crs.CoordinateSystem;
import org.tesseral.input.terrain.crs.CoordinateSystem.Horizontal;
import org.tesseral.input.terrain.crs.Wkt;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/** Finds the heights and their axes among a netCDF file's variables, by the CF and COARDS conventions or by GMT's. */
record NetcdfReader(RasterFile file, RasterBand band, List<NetcdfVariable> variables) {
    private static final String HEIGHT_NAMES =
            "z|elev(ation)?|height|altitude|topo(graphy)?|relief|rose|dem|band1|orog(raphy)?|surface|hgt|.*_dem";

    /** How far a coordinate may lie from an evenly spaced position, in steps. */
    private static final double SLACK = 0.02;

    NetcdfReader(RasterBand band, List<NetcdfVariable> variables) {
        this(band.file, band, variables);
    }

    Tile tile() throws IOException {
        Optional<NetcdfVariable> packed = named("z").filter(z -> z.shape().size() == 1);
        if (packed.isPresent() && named("x_range").isPresent()) {
            return inOneRow(packed.get());
        }
        NetcdfVariable heights = heights();
        SampleType type = describe(heights);
        int last = heights.shape().size() - 1;
        NetcdfVariable slow = coordinate(heights, last - 1);
        NetcdfVariable fast = coordinate(heights, last);
        checkUnit(slow);
        checkUnit(fast);
        boolean named = Stream.of(slow, fast).anyMatch(axis -> isLatitude(axis) || isLongitude(axis));
        boolean transposed = named
                ? isLongitude(slow) || isLatitude(fast)
                : slow.isNamed("x") || slow.text("axis").equals("x");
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
                heights.layout().chunks(rows, columns, band.coding(type)));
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
                    "has several grids, %s; take out the heights with: gdal_translate %s %s",
                    Messages.quote(names),
                    RasterFile.shellWord("NETCDF:" + file.pathForGdal() + ":NAME"),
                    file.convertedName());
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
                        "has no list of latitudes and of longitudes for its nodes; %s", band.warping()));
    }

    private static Optional<NetcdfVariable> only(List<NetcdfVariable> variables, Predicate<NetcdfVariable> test) {
        List<NetcdfVariable> found = variables.stream().filter(test).toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The system that the heights' {@code grid_mapping} names, in its short form or as in "crs: lat lon". */
    private CoordinateSystem system(NetcdfVariable heights) {
        NetcdfVariable mapping = named(heights.exactText("grid_mapping").replaceFirst("(?s):.*", ""))
                .orElse(heights);
        CoordinateSystem text = Wkt.read(mapping.exactText("crs_wkt")).or(Wkt.read(mapping.exactText("spatial_ref")));
        double radius = number(mapping, "semi_major_axis", number(mapping, "earth_radius", 0));
        boolean sphere =
                number(mapping, "inverse_flattening", 0) == 0 && number(mapping, "semi_minor_axis", radius) == radius;
        Horizontal horizontal = radius > 0 ? CoordinateSystem.onEllipsoid(radius, sphere) : Horizontal.UNSTATED;
        if (horizontal != Horizontal.OTHER_BODY
                && !mapping.text("grid_mapping_name").matches("|latitude_longitude")) {
            horizontal = Horizontal.PROJECTED;
        } else if (horizontal != Horizontal.OTHER_BODY && number(mapping, "longitude_of_prime_meridian", 0) != 0) {
            horizontal = Horizontal.FAR_FROM_WGS84;
        } else if (text.horizontal() != Horizontal.UNSTATED && text.horizontal() != Horizontal.UNREADABLE) {
            horizontal = text.horizontal();
        }
        return new CoordinateSystem(
                horizontal == Horizontal.UNSTATED ? text.horizontal() : horizontal,
                text.name(),
                text.vertical(),
                text.unit());
    }

    private void checkUnit(NetcdfVariable axis) {
        String unit = axis.text("units");
        if (axis.text("standard_name").matches("(projection|grid)_.*")
                || unit.matches("k?m|(kilo)?met(er|re)s?|f(ee|oo)?t|rad(ians?)?")) {
            throw file.unsupported(
                    "is projected, and terrain must be in longitude and latitude; %s", file.warpingFromUnknown());
        }
        if (unit.matches(".* since .*|arc.?(sec|min).*|grad.*|gon")) {
            throw file.unsupported(
                    "has an axis in %s; give a raster in degrees of longitude and latitude", Messages.quote(unit));
        }
        // GMT writes the axis's own name where it knows no unit.
        if (!unit.matches("|.*(deg|°|\\b(lon|lat)).*|[xy]|user_[xy]_unit")) {
            band.note(Note.warning(
                    "assumed-datum",
                    "%s has an axis in %s, which is taken for degrees.",
                    file.name(),
                    Messages.quote(unit)));
        }
    }

    private static boolean isLatitude(NetcdfVariable variable) {
        return variable.text("units").matches("degrees?([_ ]?(n(orth)?|south)|[_ ]s)")
                || variable.text("standard_name").equals("latitude")
                || variable.isNamed("lat(itude)?");
    }

    private static boolean isLongitude(NetcdfVariable variable) {
        return variable.text("units").matches("degrees?[_ ]?(e(ast)?|w(est)?)")
                || variable.text("standard_name").equals("longitude")
                || variable.isNamed("lon(g|gitude)?");
    }

    private RasterAxis axis(NetcdfVariable coordinate) {
        double[] values =
                coordinate.contents().get().stream().mapToDouble(value -> value).toArray();
        double sign = coordinate.text("units").matches("degrees?[_ ]?(west|south|w)|degrees?[_ ]s") ? -1 : 1;
        double scale = sign * number(coordinate, "scale_factor", 1);
        double offset = sign * number(coordinate, "add_offset", 0);
        for (int i = 0; i < values.length; i++) {
            values[i] = values[i] * scale + offset;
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
    private Tile inOneRow(NetcdfVariable heights) throws IOException {
        List<Double> size = pair("dimension");
        long columns = size.get(0).longValue();
        long rows = size.get(1).longValue();
        if ((double) rows * columns != (double) heights.shape().get(0)) {
            throw file.damaged("its size does not fit its heights");
        }
        double inset = number(heights, "node_offset", 0) == 1 ? 0.5 : 0;
        List<Double> x = pair("x_range");
        List<Double> y = pair("y_range");
        double across = (x.get(1) - x.get(0)) / (columns - 1 + 2 * inset);
        double down = (y.get(0) - y.get(1)) / (rows - 1 + 2 * inset);
        return new Tile(
                file,
                new RasterAxis(y.get(1) + inset * down, down, rows),
                new RasterAxis(x.get(0) + inset * across, across, columns),
                false,
                heights.layout().chunks(rows, columns, band.coding(describe(heights))));
    }

    private List<Double> pair(String name) {
        return named(name)
                .filter(variable -> variable.shape().equals(List.of(2L)))
                .orElseThrow(() -> file.damaged("it has no %s", name))
                .contents()
                .get();
    }

    /** Fills in the band from the attributes and the sidecars, and returns the type that the heights are to be read as. */
    private SampleType describe(NetcdfVariable heights) throws IOException {
        // The classic format has no unsigned types. An older convention marks unsigned bytes by their range.
        boolean unsigned = heights.text("_Unsigned").equals("true")
                || (heights.type() == SampleType.INT8
                        && numbers(heights, "valid_range").equals(List.of(0.0, 255.0)));
        SampleType type = unsigned ? heights.type().unsigned() : heights.type();
        DoubleUnaryOperator stored =
                value -> type != heights.type() && value < 0 ? value + Math.scalb(1.0, 8 * type.bytes) : value;
        band.variable = heights.name();
        band.system = system(heights);
        band.scale = number(heights, "scale_factor", 1);
        band.offset = number(heights, "add_offset", 0);
        // GMT writes the variable's own name where it knows no unit.
        band.unit = heights.exactText(heights.values("units").isEmpty() ? "unit" : "units")
                .replaceFirst("(?i)^(z|user_z_unit)$", "");
        band.describe(heights::text);
        for (String attribute : List.of("_FillValue", "missing_value")) {
            numbers(heights, attribute).forEach(value -> band.noData.add(stored.applyAsDouble(value)));
        }
        // Of netCDF's default fill values, only this one could pass for a height.
        if (heights.type() == SampleType.UINT16 && heights.values("_FillValue").isEmpty()) {
            band.noData.add(65_535.0);
        }
        limitToValidRange(heights, stored);
        band.addAuxiliary(false);
        band.checkPosition();
        return type;
    }

    private void limitToValidRange(NetcdfVariable heights, DoubleUnaryOperator stored) {
        List<Double> range = numbers(heights, "valid_range");
        if (!range.isEmpty() && range.size() != 2) {
            throw file.damaged("its valid_range is not two numbers");
        }
        double least = range.isEmpty() ? number(heights, "valid_min", Double.NEGATIVE_INFINITY) : range.get(0);
        double greatest = range.isEmpty() ? number(heights, "valid_max", Double.POSITIVE_INFINITY) : range.get(1);
        // CF gives the range in stored numbers, but floats that bound packed integers can only be unpacked values.
        boolean unpacked = !heights.type().isFloat()
                && Stream.of("valid_range", "valid_min", "valid_max")
                        .flatMap(attribute -> heights.values(attribute).stream())
                        .anyMatch(value -> value instanceof Float || value instanceof Double);
        DoubleUnaryOperator packing = unpacked ? value -> Math.rint((value - band.offset) / band.scale) : stored;
        band.least = Math.min(packing.applyAsDouble(least), packing.applyAsDouble(greatest));
        band.greatest = Math.max(packing.applyAsDouble(least), packing.applyAsDouble(greatest));
    }

    /** An attribute's numbers, which some writers give as text. */
    private List<Double> numbers(NetcdfVariable variable, String attribute) {
        return variable.values(attribute).stream()
                .filter(value -> !value.toString().isBlank())
                .map(value -> value instanceof Number number ? number.doubleValue() : band.number(value.toString()))
                .toList();
    }

    private double number(NetcdfVariable variable, String attribute, double otherwise) {
        return numbers(variable, attribute).stream().findFirst().orElse(otherwise);
    }

    private Optional<NetcdfVariable> named(String name) {
        return variables.stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }
}
