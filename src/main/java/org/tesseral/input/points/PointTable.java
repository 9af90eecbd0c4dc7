package org.tesseral.input.points;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.tables.InputTable;
import org.tesseral.input.tables.columns.FoundColumn;
import org.tesseral.input.tables.columns.Header;
import org.tesseral.input.tables.columns.Rows;
import org.tesseral.input.tables.parquet.ParquetRows;
import org.tesseral.input.tables.text.TextRows;
import org.tesseral.model.Ellipsoid;
import org.tesseral.table.Column;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** A table of points whose columns and rows are known. It may have any size, since only a modest one is held. */
public final class PointTable {
    /** A Parquet table of so many rows takes the driver about a second a pass. */
    public static final long MANY_ROWS = 1 << 20;

    /** A table of coordinates alone is kept from its first reading, if it has no more blocks: 50 MB. */
    private static final int MOST_BLOCKS_HELD = 1024;

    /** The line in which ICGEM's grids give the height of all their nodes. */
    private static final Pattern HEIGHT_IN_TITLE = Pattern.compile(" *height_over_ell +(-?\\d{1,9}(?:\\.\\d+)?) +m *");

    /**
     * One row.
     *
     * @param lat degrees
     * @param lon degrees, as the table has them
     * @param height metres
     * @param carried for each carried column, a Boolean, Integer, Long, Double, String or byte array, or null
     */
    public record Point(double lat, double lon, double height, List<@Nullable Object> carried) {}

    /** Refuses, with a {@link BadInputException}, a place that the job cannot use. */
    public interface Check {
        void accept(double lat, double lon, double height);
    }

    private record Columns(Header header, PointColumns place, CarriedColumns carried, Plausibility plausibility) {}

    private final InputTable table;
    private final PointRequest request;
    private final Check check;
    private final List<Note> notes = new ArrayList<>();
    private List<Column> carriedColumns = List.of();
    private @Nullable Columns columns;
    private Optional<ParquetPoints> unread = Optional.empty();
    private @Nullable List<PointBlock> held = new ArrayList<>();
    private final PointBlock.Builder lastHeld = new PointBlock.Builder(0);
    private long count;
    private long carriedBytes;

    private PointTable(InputTable table, PointRequest request, Check check) {
        this.table = table;
        this.request = request;
        this.check = check;
    }

    /** For points on the Earth's ellipsoid, known by their headings. The common height must be 0 if they have theirs. */
    public static PointTable check(
            String pathOrUri, Optional<Charset> encoding, double commonHeight, Check check, List<String> reserved) {
        OptionalDouble height = commonHeight == 0 ? OptionalDouble.empty() : OptionalDouble.of(commonHeight);
        PointRequest request = new PointRequest(Ellipsoid.WGS84, true, height, Optional.empty());
        return check(InputTable.at(pathOrUri, encoding), request, check, reserved);
    }

    /**
     * Reads the table through once, and checks every row. Of a Parquet table with {@link #MANY_ROWS}, it reads only the
     * footers and the first rows, and the rest are checked when they are read.
     *
     * @param reserved the names of the result's own columns, which carried ones must keep clear of
     */
    public static PointTable check(InputTable table, PointRequest request, Check check, List<String> reserved) {
        PointTable points = new PointTable(table, request, check);
        points.notes.addAll(table.notes());
        ParquetPoints.Survey footers = new ParquetPoints.Survey();
        if (!table.parquetParts().isEmpty()) {
            table.forEachPart(
                    PointColumns.LAYOUT,
                    rows -> footers.add(
                            (ParquetRows) rows, points.columnsOf(rows).place()));
        }
        boolean many = footers.hasNoBlankRows() && footers.rows() >= MANY_ROWS;
        table.forEachPart(PointColumns.LAYOUT, rows -> points.observe(rows, many ? PointBlock.ROWS : Long.MAX_VALUE));
        Columns found = points.columns;
        if (found == null || points.count == 0) {
            throw Refusal.BAD_VALUE.of("%s has a header but no points; add a row for each", table.name());
        }
        found.plausibility().conclude(table.name(), found.header(), points.notes);
        points.carriedColumns = found.carried().settle(reserved, points.notes);
        if (points.lastHeld.count() > 0) {
            points.holdBlock();
        }
        if (many || !points.carriedColumns.isEmpty()) {
            points.held = null;
        }
        if (many) {
            points.carriedBytes = points.carriedBytes / points.count * footers.rows();
            points.count = footers.rows();
            points.unread = Optional.of(
                    footers.points(table, found.place(), found.carried().keptPlaces()));
        }
        return points;
    }

    private Columns columnsOf(Rows rows) {
        if (columns == null) {
            PointColumns place = PointColumns.in(rows.file(), rows.header(), withHeightOf(rows), notes);
            // The result's own columns repeat only those that are not converted.
            Set<Integer> used = place.found().stream()
                    .limit(place.cartesian() ? 0 : request.fromSeaLevel() || request.fromTerrain() ? 2 : 3)
                    .map(FoundColumn::column)
                    .collect(Collectors.toSet());
            columns = new Columns(rows.header(), place, new CarriedColumns(rows, used), new Plausibility(place));
        }
        return columns;
    }

    private PointRequest withHeightOf(Rows rows) {
        if (request.height().isEmpty() && !request.fromTerrain() && rows instanceof TextRows text) {
            for (String line : text.title()) {
                Matcher stated = HEIGHT_IN_TITLE.matcher(line);
                if (stated.matches()) {
                    double height = Double.parseDouble(stated.group(1));
                    notes.add(Note.of(
                            "name-me",
                            "The points are at the height in the table's title, %s m.",
                            Messages.plain(height)));
                    return new PointRequest(
                            request.surface(), request.earth(), OptionalDouble.of(height), request.heights());
                }
            }
        }
        return request;
    }

    private void observe(Rows rows, long mostRows) throws IOException {
        Columns found = columnsOf(rows);
        found.carried().begin(rows);
        double[] place = new double[3];
        while (count < mostRows && rows.next()) {
            found.place().read(rows, check, place);
            found.plausibility().observe(place);
            carriedBytes += found.carried().observe(rows);
            count++;
            if (held != null) {
                lastHeld.add(place);
                if (lastHeld.count() == PointBlock.ROWS) {
                    holdBlock();
                }
            }
        }
    }

    private void holdBlock() {
        PointBlock block = lastHeld.take();
        if (held != null && held.size() < MOST_BLOCKS_HELD && carriedBytes == 0) {
            held.add(block);
        } else {
            held = null;
        }
    }

    /** All the blocks, if the table need not be read again. */
    public Optional<List<PointBlock>> held() {
        return Optional.ofNullable(held).map(List::copyOf);
    }

    /** Goes through the table again, in its order. */
    public void forEachBlock(Consumer<PointBlock> action) {
        if (held != null) {
            held.forEach(action);
            return;
        }
        Columns found = Objects.requireNonNull(columns);
        PointBlock.Builder block = new PointBlock.Builder(carriedColumns.size());
        double[] place = new double[3];
        long[] seen = {0};
        table.forEachPart(PointColumns.LAYOUT, rows -> {
            if (!rows.headings().equals(found.header().names())) {
                throw changed(table.name());
            }
            while (rows.next()) {
                found.place().read(rows, check, place);
                if (++seen[0] > count || !found.carried().pack(rows, block.add(place))) {
                    throw changed(table.name());
                }
                if (block.count() == PointBlock.ROWS || seen[0] == count) {
                    action.accept(block.take());
                }
            }
        });
        if (seen[0] != count) {
            throw changed(table.name());
        }
    }

    static BadInputException changed(Object table) {
        return Refusal.BAD_VALUE.of("%s changed while it was being read; run the job again", table);
    }

    /** The same row by row, for a small table. */
    public void forEach(Consumer<Point> action) {
        forEachBlock(block -> block.forEach(action));
    }

    /** For a large Parquet table, what lets any machine that reaches its files read a run of its blocks. */
    public Optional<ParquetPoints> inPlace() {
        return unread;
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
        return unread.map(ParquetPoints::checksum).orElseGet(table::checksum);
    }

    public List<Note> notes() {
        return List.copyOf(notes);
    }
}
