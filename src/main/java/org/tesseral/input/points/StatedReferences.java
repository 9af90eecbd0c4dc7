package org.tesseral.input.points;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tesseral.input.tables.columns.CellSample;
import org.tesseral.input.tables.columns.ColumnRole;
import org.tesseral.input.tables.columns.Dimension;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Lookalikes;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;

/**
 * Warns where a table of points states a datum or a unit that is not the one in which it is read. Such statements stand
 * in columns of their own, in a title or in a footer. They are too freely worded to convert by.
 */
record StatedReferences(Header header, PointColumns columns, PointRequest request, List<Note> notes) {
    /** Datums within about 2 m of WGS 84, by their letters and digits. */
    private static final Pattern GEOCENTRIC =
            Pattern.compile("wgs(19)?84|crs84|worldgeodeticsystem(19)?84|itr[fs]|ig[sb]\\d"
                    + "|etr[fs]|euref|nad(19)?83|northamerican(datum)?(of)?1983|gda|sirgas|cgcs2000|jgd20|nzgd2000|rgf93|sweref"
                    + "|grs(19)?80|terrestrialreference|^ellipsoid(al)?$");

    /** The EPSG codes of those, and of the usual projections on them. */
    private static final Pattern GEOCENTRIC_CODE =
            Pattern.compile("(.*(epsg|srid)0?)?(4326|4979|4978|4258|4937|4936|4269"
                    + "|6318|6319|4617|4283|7843|7844|4674|4490|4612|6668|4167|4171|4619|7789|7912|9000|9988|9989|9990|3857"
                    + "|32[67]\\d\\d|258\\d\\d|269[012]\\d)0?");

    private static final Pattern SEA_LEVEL = Pattern.compile(
            "msl|sealevel|geoid|orthometric|egm|navd|ngvd|cgvd|evrf|dhhn|mllw|mhhw|^(ahd|odn|nap|asl)|[a-z0-9]height$|height(ft|us)");
    private static final Pattern FEET = Pattern.compile("(?i)\\b(ft|ftus|usft|feet|foot)\\b");

    /** Values that name no system. Dates are among them, since "Datum" is German and Dutch for a date. */
    private static final Pattern NO_STATEMENT =
            Pattern.compile("(?i)unknown|none|not .*|-+|(19|20)\\d\\d|\\d{1,3}|\\d{5,}|[\\d.:]*\\.\\d*[1-9]\\d*"
                    + "|.*\\b\\d{1,4}([-./])\\d{1,2}\\2\\d.*|.*\\b\\d{1,2}\\W+\\p{L}{3,9}\\W+\\d{2,4}\\b.*");

    private static final String HEIGHT_WORDS = "(height|h|z|alt|altitude|elev|elevation|depth|vert|vertical)";
    private static final String ANGLE_WORDS =
            "(lat|latitude|lon|longitude|latlon|latlong|coord|coordinates?|angle|angular)";
    private static final String DATUM_WORDS =
            "(datum(cd|code|name)?|crs|srs|srid|epsg(code)?|coordinate(reference)?system(name)?)";

    /** Looks at the columns that give a datum or a unit for each row. Each column gets one warning at most. */
    void checkColumns(CellSample sample) {
        for (int column = 0; column < header.names().size(); column++) {
            Optional<Predicate<String>> check = checkOf(column);
            for (String cell : check.isPresent() ? sample.distinct(column) : List.<String>of()) {
                if (check.get().test(cell)) {
                    break;
                }
            }
        }
    }

    /** If a column's heading is that of a datum or a unit, what checks one of its cells and says whether it warned. */
    private Optional<Predicate<String>> checkOf(int column) {
        String letters = ColumnRole.letters(header.names().get(column));
        String source = "The column " + header.quoted(column);
        if (letters.matches(HEIGHT_WORDS + "(" + DATUM_WORDS + "|ref(erence)?|system|type)")) {
            return Optional.of(cell -> checkVertical(source, cell));
        }
        if (letters.matches("(dec|geodetic|horizontal|horiz|hor|map|" + ANGLE_WORDS + "){0,3}" + DATUM_WORDS)) {
            return Optional.of(cell -> checkSystem(source, cell));
        }
        if (letters.matches(HEIGHT_WORDS + "(units?|uom)")) {
            return Optional.of(cell -> checkUnit(source, cell, height()));
        }
        if (letters.matches(ANGLE_WORDS + "(units?|uom)")) {
            return Optional.of(cell -> checkUnit(source, cell, latitude()));
        }
        // A column that is just called "unit" may be about another quantity, so only the usual units of heights count.
        return letters.matches("units?|uom")
                ? Optional.of(cell ->
                        (FEET.matcher(cell).matches() || cell.equals("km")) && checkUnit(source, cell, height()))
                : Optional.empty();
    }

    /** Looks at the lines above a text table, for a mention of heights in feet or of angles in radians. */
    void checkTitle(List<String> lines) {
        for (String line : lines) {
            String text = line.toLowerCase(Locale.ROOT);
            Matcher feet = FEET.matcher(text);
            if (text.matches(".*(height|elevation|altitude).*") && feet.find()) {
                checkUnit("The title", feet.group(), height().filter(found -> !found.hasUnit()));
            }
            if (text.matches(".*(latitude|longitude|coordinate|angle).*\\bradians\\b.*")) {
                checkUnit("The title", "radians", latitude().filter(found -> !found.hasUnit()));
            }
        }
    }

    /** Looks at the name or code of a coordinate system, horizontal, vertical or both, and says whether it warned. */
    boolean checkSystem(String source, String name) {
        String letters = ColumnRole.letters(name);
        boolean vertical = SEA_LEVEL.matcher(letters).find();
        boolean geocentric = GEOCENTRIC.matcher(letters).find()
                || GEOCENTRIC_CODE.matcher(letters).matches();
        boolean horizontal = !vertical || name.contains("+");
        if (request.earth()
                && horizontal
                && !geocentric
                && !NO_STATEMENT.matcher(name).matches()) {
            return warn(Note.warning(
                    "stated-datum",
                    "%s gives the coordinate system %s, but the positions are taken to be on WGS 84. Other datums differ"
                            + " by up to several hundred metres; convert the table first, as 'cs2cs -d 9 EPSG:CODE EPSG:4326'"
                            + " does with rows of latitude and longitude.",
                    source,
                    Messages.quote(name)));
        }
        return vertical && checkVertical(source, name);
    }

    private boolean checkVertical(String source, String name) {
        String letters = ColumnRole.letters(name);
        Matcher feet = FEET.matcher(name);
        boolean warned = feet.find() && checkUnit(source, feet.group(), height().filter(found -> !found.hasUnit()));
        boolean geometric = GEOCENTRIC.matcher(letters).find()
                || GEOCENTRIC_CODE.matcher(letters).matches();
        boolean ellipsoidal = letters.matches(".*ellips.*|hae")
                || (geometric && !SEA_LEVEL.matcher(letters).find());
        // A station's passes hardly depend on the height of the geoid.
        if (height().isEmpty()
                || !request.earth()
                || request.stations()
                || request.fromTerrain()
                || ellipsoidal != request.fromSeaLevel()
                || NO_STATEMENT.matcher(name).matches()) {
            return warned;
        }
        return warn(
                ellipsoidal
                        ? Note.warning(
                                "stated-datum",
                                "%s gives heights on %s, but they are taken as above sea level; leave out {--heights}.",
                                source,
                                Messages.quote(name))
                        : Note.warning(
                                "stated-datum",
                                "%s gives heights on %s, but they are taken as above the ellipsoid. If they are above sea"
                                        + " level, give {--heights} sea-level.",
                                source,
                                Messages.quote(name)));
    }

    private boolean checkUnit(String source, String unit, Optional<FoundColumn> column) {
        if (column.isEmpty()) {
            return false;
        }
        FoundColumn found = column.get();
        String letters = ColumnRole.letters(unit);
        double factor = found.field().dimension().factor(letters).orElse(0);
        if (Math.abs(factor) == Math.abs(found.factor())) {
            return false;
        }

        return warn(Note.warning(
                "stated-unit",
                "%s gives the unit %s, but %s is not read in it. If that is its unit in every row, %s.",
                source,
                Messages.quote(unit),
                header.quoted(found.column()),
                factor == 0
                        ? "convert it"
                        : found.field().dimension() == Dimension.LENGTH
                                ? Lookalikes.remedy(
                                        header,
                                        found.column(),
                                        found.field().name() + "_" + letters,
                                        request.canChoose())
                                : "rename the columns to lat_" + letters + " and lon_" + letters));
    }

    private boolean warn(Note warning) {
        if (!notes.contains(warning)) {
            notes.add(warning);
        }
        return true;
    }

    private Optional<FoundColumn> height() {
        return columns.found().stream()
                .skip(2)
                .filter(found -> !columns.cartesian())
                .findFirst();
    }

    private Optional<FoundColumn> latitude() {
        return columns.found().stream().filter(found -> !columns.cartesian()).findFirst();
    }
}
