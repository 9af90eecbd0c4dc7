package org.tesseral.input.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tesseral.table.Column;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;

/** A table of points, every row of which has been checked. Nothing is held but counts, so it may have any size. */
public final class PointTable {
    private static final ColumnRole LAT =
            ColumnRole.of("lat", Dimension.ANGLE, "latitude", "decimallatitude", "geodeticlatitude", "phi", "φ", "ϕ");
    private static final ColumnRole LON = ColumnRole.of(
            "lon", Dimension.ANGLE, "longitude", "long", "lng", "decimallongitude", "geodeticlongitude", "lambda", "λ");
    private static final ColumnRole HEIGHT = ColumnRole.of(
            "height",
            Dimension.LENGTH,
            "h",
            "hgt",
            "alt",
            "altitude",
            "ellipsoidalheight",
            "ellipsoidheight",
            "heightaboveellipsoid",
            "hae",
            "hell");
    private static final Layout LAYOUT = new Layout(
            List.of(LAT, LON, HEIGHT),
            headings -> LAT.isIn(headings) && LON.isIn(headings),
            "lat and lon, and optionally height");

    /**
     * One row.
     *
     * @param lat degrees
     * @param lon degrees, as the table has them
     * @param height metres
     * @param carried for each carried column, a Boolean, Integer, Long, Float, Double, String or byte array, or null
     */
    public record Point(double lat, double lon, double height, List<@Nullable Object> carried) {}

    /** Refuses, with a {@link BadInputException}, a place that the job cannot use. */
    public interface Check {
        void accept(double lat, double lon, double height);
    }

    private record Columns(FoundColumn lat, FoundColumn lon, Optional<FoundColumn> height, CarriedColumns carried) {}

    private final InputTable table;
    private final double commonHeight;
    private final Check check;
    private final List<String> notes = new ArrayList<>();
    private List<Column> carriedColumns = List.of();
    private @Nullable Columns columns;
    private long count;
    private long carriedBytes;

    private PointTable(InputTable table, double commonHeight, Check check) {
        this.table = table;
        this.commonHeight = commonHeight;
        this.check = check;
    }

    /**
     * Reads the table through once.
     *
     * @param commonHeight metres, for a table without heights; it must be zero for one with them
     * @param reserved the names of the result's own columns, which carried ones must keep clear of
     */
    public static PointTable check(
            String pathOrUri, Optional<Charset> encoding, double commonHeight, Check check, List<String> reserved) {
        PointTable points = new PointTable(InputTable.at(pathOrUri, encoding), commonHeight, check);
        points.notes.addAll(points.table.notes());
        points.table.forEachPart(LAYOUT, rows -> {
            Columns columns = points.columnsOf(rows);
            columns.carried().checkSameTypes(rows);
            while (rows.next()) {
                points.observe(rows, columns);
            }
        });
        if (points.columns == null || points.count == 0) {
            throw new BadInputException(pathOrUri + " has a header but no points; add a row for each");
        }
        points.carriedColumns = points.columns.carried().types(reserved, points.notes);
        return points;
    }

    private Columns columnsOf(Rows rows) {
        if (columns == null) {
            FoundColumn lat = LAT.find(rows).orElseThrow();
            FoundColumn lon = LON.find(rows).orElseThrow();
            Optional<FoundColumn> height = HEIGHT.find(rows);
            if (height.isPresent() && commonHeight != 0) {
                throw new BadInputException(rows.file() + " has its own heights, in the column "
                        + Messages.quote(rows.headings().get(height.get().column())) + "; leave out --height");
            }
            if (height.isEmpty() && commonHeight == 0) {
                notes.add("The table has no column named height, so all points are at height 0.");
            }
            Set<Integer> used = new HashSet<>(List.of(lat.column(), lon.column()));
            height.ifPresent(found -> used.add(found.column()));
            columns = new Columns(lat, lon, height, new CarriedColumns(rows, used));
        }
        return columns;
    }

    private void observe(Rows rows, Columns columns) {
        point(rows, columns, List.of());
        carriedBytes += columns.carried().observe(rows);
        count++;
    }

    private Point point(Rows rows, Columns columns, List<@Nullable Object> carried) {
        try {
            rows.checkShape();
            double lat = columns.lat().number(rows);
            double lon = columns.lon().number(rows);
            double height =
                    columns.height().isPresent() ? columns.height().get().number(rows) : commonHeight;
            if (Math.abs(lat) > 90) {
                throw new BadInputException("lat " + lat + " is outside -90 to 90; are lat and lon swapped?");
            }
            if (Math.abs(lon) > 360) {
                throw new BadInputException("lon " + lon + " is outside -360 to 360; give it in degrees");
            }
            check.accept(lat, lon, height);
            return new Point(lat, lon, height, carried);
        } catch (BadInputException e) {
            String remedy =
                    String.valueOf(e.getMessage()).matches("(?s).*(; |: write).*") ? "" : "; correct or remove the row";
            throw new BadInputException(rows.file() + ", " + rows.place() + ": " + e.getMessage() + remedy, e);
        }
    }

    /** Reads the table again, in its order. */
    public void forEach(Consumer<Point> action) {
        long[] seen = {0};
        table.forEachPart(LAYOUT, rows -> {
            Columns found = columnsOf(rows);
            int[] kept = found.carried().kept();
            while (rows.next()) {
                List<@Nullable Object> carried = new ArrayList<>(kept.length);
                for (int column : kept) {
                    carried.add(found.carried().value(rows, column));
                }
                if (++seen[0] <= count) {
                    action.accept(point(rows, found, carried));
                }
            }
        });
        if (seen[0] != count) {
            throw new BadInputException("the table of points changed while it was being read; run the job again");
        }
    }

    public long count() {
        return count;
    }

    /** About what the carried values of all rows take when stored. */
    public long carriedBytes() {
        return carriedBytes;
    }

    public List<Column> carriedColumns() {
        return carriedColumns;
    }

    public String checksum() {
        return table.checksum();
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }
}
