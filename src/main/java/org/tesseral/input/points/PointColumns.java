package org.tesseral.input.points;

import static org.tesseral.input.points.AngleSearch.LAT;
import static org.tesseral.input.points.AngleSearch.LON;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Layout;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.model.Ellipsoid;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Message;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/**
 * The columns that give a point's position, in a file or in a Spark table.
 *
 * @param found latitude, longitude and perhaps height; or x, y and z
 * @param parts the minutes, seconds and hemispheres of the latitude and the longitude; empty if there are none
 * @param commonHeight metres, for a table without heights
 * @param leastRadius metres; x, y and z nearer to the centre are taken for a mistake
 */
public record PointColumns(
        List<FoundColumn> found,
        List<AngleParts> parts,
        boolean cartesian,
        double commonHeight,
        Ellipsoid surface,
        double leastRadius)
        implements Serializable {
    /** A ground station's least elevation. */
    public static final ColumnRole MASK = ColumnRole.of(
            "mask",
            Dimension.ANGLE,
            ("maskdeg maskdegrees maskangle maskelevation elevationmask elevationmaskangle"
                            + " elevmask elmask horizonmask minelevation minelevationangle minimumelevation minimumelevationangle minelev minel elevationcutoff cutoffangle")
                    .split(" "));

    private static final ColumnRole TIME = ColumnRole.of("time", Dimension.OTHER);
    private static final List<ColumnRole> AXES = Stream.of("x", "y", "z")
            .map(axis -> ColumnRole.of(axis, Dimension.LENGTH, axis + "ecef", "ecef" + axis, axis + "itrf"))
            .toList();
    private static final List<ColumnRole> SIGNS_OF_ORBITS =
            List.of(ColumnRole.of("vx", Dimension.SPEED, "xdot"), ColumnRole.of("frame", Dimension.OTHER, "refframe"));

    /** Metres: 100 km below the poles, and far below any place where the Earth's field is asked for. */
    private static final double EARTH_LEAST_RADIUS = 6_250_000;

    public static final Layout LAYOUT = new Layout(
            Stream.of(List.of(LAT, LON), HeightColumn.ROLES, AXES, List.of(MASK))
                    .flatMap(List::stream)
                    .toList(),
            Stream.concat(Stream.of("name", "id", "station", "time"), AngleSearch.PARTS.stream())
                    .map(name -> ColumnRole.of(name, Dimension.OTHER))
                    .toList(),
            headings -> hasAngles(headings) || hasAxes(headings),
            "lat and lon, and optionally height; or x, y and z");

    private static boolean hasAngles(List<String> headings) {
        return LAT.isIn(headings) && LON.isIn(headings);
    }

    static boolean hasAxes(List<String> headings) {
        return AXES.stream().allMatch(axis -> axis.isIn(headings));
    }

    /** The columns of x, y and z in a header that has them. */
    static List<FoundColumn> axes(String file, Header header) {
        return AXES.stream().map(axis -> axis.find(file, header).orElseThrow()).toList();
    }

    /** Finds the columns in a header that fits {@link #LAYOUT}, and adds a note for each assumption. */
    public static PointColumns in(
            String file, Header header, CellSample sample, PointRequest request, List<Note> notes) {
        PointColumns columns = find(file, header, sample, request, notes);
        new StatedReferences(header, columns, request, notes).checkColumns(sample);
        for (int column : TIME.candidates(header.names())) {
            if (header.isChosen(column)) {
                notes.add(Note.warning(
                        "unused-column",
                        "{--columns} names %s as time, but no value depends on it: %s.",
                        header.quoted(column),
                        request.stations()
                                ? "stations do not move"
                                : Message.of("all points are computed for one date, which {--epoch} sets")));
            }
        }
        return columns;
    }

    private static PointColumns find(
            String file, Header header, CellSample sample, PointRequest request, List<Note> notes) {
        boolean axesChosen = AXES.stream().anyMatch(header::chooses);
        boolean anglesChosen = header.chooses(LAT) || header.chooses(LON);
        if (axesChosen && (anglesChosen || !hasAxes(header.names()))) {
            throw Refusal.CONFLICT.of(
                    "{--columns}: points have lat, lon and height, or else all of x, y and z; name those of one kind"
                            + " in %s",
                    file);
        }
        if (axesChosen || !hasAngles(header.names())) {
            return ofAxes(file, header, request, notes);
        }
        AngleSearch angles = new AngleSearch(file, header, sample, request, notes);
        List<FoundColumn> found = new ArrayList<>(angles.degrees());
        List<AngleParts> parts = angles.parts();
        HeightColumn heights = new HeightColumn(file, header, request);
        Optional<FoundColumn> height = heights.find(notes);
        height.ifPresent(found::add);
        if (height.isEmpty() && request.height().isEmpty() && !request.fromTerrain()) {
            notes.add(heights.absenceNote(sample));
        }
        return new PointColumns(
                List.copyOf(found), parts, false, request.height().orElse(0), request.surface(), 0);
    }

    private static PointColumns ofAxes(String file, Header header, PointRequest request, List<Note> notes) {
        if (request.fromTerrain()) {
            throw Refusal.CONFLICT.of("%s has x, y and z, which give the heights; leave out {--surface} terrain", file);
        }
        if (request.height().orElse(0) != 0 || request.fromSeaLevel()) {
            throw Refusal.CONFLICT.of(
                    "%s has x, y and z, which give the heights; leave out %s",
                    file, Message.option(request.fromSeaLevel() ? "heights" : "height"));
        }
        List<FoundColumn> found = axes(file, header);
        if (found.stream().anyMatch(axis -> !axis.hasUnit()) && found.stream().anyMatch(axis -> axis.factor() != 1)) {
            throw Refusal.AMBIGUOUS.of(
                    "%s: some of x, y and z are not in metres, and some have no unit; give each its unit", file);
        }
        if (AXES.stream().noneMatch(header::chooses)
                && SIGNS_OF_ORBITS.stream().anyMatch(role -> role.isIn(header.names()))) {
            notes.add(Note.of(
                    "assumed-frame",
                    "x, y and z are taken as fixed to the body; positions in an inertial frame would come out at the"
                            + " wrong longitudes."));
        }
        return new PointColumns(found, List.of(), true, 0, request.surface(), request.earth() ? EARTH_LEAST_RADIUS : 0);
    }

    /**
     * Turns the values of the found columns, in degrees and metres, into a latitude, a longitude and a height.
     *
     * @param place has room for three
     * @param cells the text of the row's cells by column, which is empty for a null
     */
    public void locate(double[] place, IntFunction<String> cells) {
        if (cartesian) {
            fromAxes(place);
            return;
        }
        for (int i = 0; i < parts.size(); i++) {
            place[i] = parts.get(i).complete(place[i], cells);
        }
        if (found.size() < place.length) {
            place[2] = commonHeight;
        }
        if (Math.abs(place[0]) > 90) {
            throw Refusal.BAD_VALUE.of("lat %s is outside -90 to 90; are lat and lon swapped?", place[0]);
        }
    }

    /** Converts x, y and z to geodetic coordinates by three of Bowring's (1976) steps on the reduced latitude β. */
    private void fromAxes(double[] place) {
        double fromAxis = Math.sqrt(place[0] * place[0] + place[1] * place[1]);
        double z = place[2];
        double radius = Math.sqrt(fromAxis * fromAxis + z * z);
        double a = surface.semiMajorAxis();
        if (radius < Math.max(leastRadius, a / 10)) {
            throw Refusal.BAD_VALUE.of(
                    "x, y and z lie %s m from the centre of a body of radius %.0f m; they must be fixed to the body,"
                            + " and in metres unless they say km, as in x_km. Name longitudes and latitudes with {--columns}",
                    Messages.plain(Math.rint(radius)), a);
        }
        double e2 = surface.eccentricitySquared();
        double ratio = 1 - surface.flattening();
        double up = z;
        double out = fromAxis * ratio * ratio;
        for (int step = 0; step < 3; step++) {
            double scale = 1 / Math.sqrt(ratio * up * ratio * up + out * out);
            double sinBeta = ratio * up * scale;
            double cosBeta = out * scale;
            up = z + e2 * a / ratio * sinBeta * sinBeta * sinBeta;
            out = fromAxis - e2 * a * cosBeta * cosBeta * cosBeta;
        }
        double scale = 1 / Math.sqrt(up * up + out * out);
        double sin = up * scale;
        place[1] = Math.toDegrees(StrictMath.atan2(place[1], place[0]));
        place[0] = Math.toDegrees(StrictMath.atan2(up, out));
        place[2] = fromAxis * out * scale + z * sin - a * Math.sqrt(1 - e2 * sin * sin);
    }

    /** Fills in the present row's latitude, longitude and height, or refuses the row. */
    void read(Rows rows, PointTable.Check check, double[] place) {
        try {
            rows.checkShape();
            for (int i = 0; i < found.size(); i++) {
                place[i] = found.get(i).number(rows);
            }
            locate(place, rows::text);
            if (Math.abs(place[1]) > 360) {
                throw Refusal.BAD_VALUE.of("lon %s is outside -360 to 360; give it in degrees", place[1]);
            }
            check.accept(place[0], place[1], place[2]);
        } catch (BadInputException e) {
            String remedy = e.code() == Refusal.MISSING ? "; correct or remove the row" : "";
            throw e.code().of(e, "%s, %s: %s%s", rows.file(), rows.place(), e, remedy);
        }
    }
}
