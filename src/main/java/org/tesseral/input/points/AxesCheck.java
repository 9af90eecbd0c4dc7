package org.tesseral.input.points;

import java.util.List;
import java.util.Optional;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * Holds the latitudes and longitudes of a table against its Earth-fixed x, y and z, where it has both. Some station
 * catalogues count longitudes westwards without saying so, and only their x and y show it.
 */
final class AxesCheck {
    /** So many rows are compared, since a station near Greenwich would hide a wrong sign. */
    static final int ROWS = 100;

    /** In degrees. A geocentric latitude differs from the geodetic one by up to 0.2. */
    private static final double LARGEST_DIFFERENCE = 0.5;

    /** Further from the surface than this share of the radius, x, y and z may well be inertial, or those of a map. */
    private static final double NEAR_SURFACE = 0.01;

    private AxesCheck() {}

    /** A warning if the present row's x, y and z lie somewhere else than its latitude and longitude, in degrees. */
    static Optional<Note> of(Rows rows, double[] place, PointColumns columns, PointRequest request) {
        Header header = rows.header();
        if (columns.cartesian() || !PointColumns.hasAxes(header.names())) {
            return Optional.empty();
        }
        List<FoundColumn> axes;
        double[] xyz;
        try {
            axes = PointColumns.axes(rows.file(), header);
            xyz = axes.stream().mapToDouble(axis -> axis.number(rows)).toArray();
        } catch (BadInputException notPositions) {
            return Optional.empty();
        }
        double radius = Math.sqrt(xyz[0] * xyz[0] + xyz[1] * xyz[1] + xyz[2] * xyz[2]);
        double lat = Math.toRadians(place[0]);
        double lon = Math.toRadians(place[1]);
        double cosine =
                (Math.cos(lat) * (xyz[0] * Math.cos(lon) + xyz[1] * Math.sin(lon)) + xyz[2] * Math.sin(lat)) / radius;
        if (!(Math.abs(radius / columns.surface().semiMajorAxis() - 1) < NEAR_SURFACE)
                || cosine > Math.cos(Math.toRadians(LARGEST_DIFFERENCE))) {
            return Optional.empty();
        }
        return Optional.of(Note.warning(
                "coordinate-columns",
                "On %s, x, y and z lie at longitude %.1f and latitude %.1f, but the table's own %s and %s are used. If those are"
                        + " wrong, or count westwards, %s.",
                rows.place(),
                Math.toDegrees(Math.atan2(xyz[1], xyz[0])),
                Math.toDegrees(Math.asin(xyz[2] / radius)),
                Messages.plain(place[1]),
                Messages.plain(place[0]),
                request.canChoose()
                        ? Message.of(
                                "give {--columns} x=%s,y=%s,z=%s",
                                axes.get(0).column() + 1,
                                axes.get(1).column() + 1,
                                axes.get(2).column() + 1)
                        : "remove the columns of latitude and longitude"));
    }
}
