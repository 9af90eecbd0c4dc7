package org.tesseral.input.points;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;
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
import org.tesseral.table.Column;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Note;
import org.tesseral.text.Refusal;

/** A table of points that has been checked. It may have any size, since only a small one is kept in memory. */
public final class PointTable {
    /** From this size on, the executors read a Parquet table: each pass would take the driver a second or more. */
    public static final long MANY_ROWS = 1 << 20;

    /** A table with no other columns than coordinates stays in memory if it has at most so many blocks (50 MB). */
    private static final int MOST_BLOCKS_HELD = 1024;

    /** The line in which ICGEM's grids give the height of all their nodes. */
    private static final Pattern HEIGHT_IN_TITLE = Pattern.compile(" *height_over_ell +(-?\\d{1,9}(?:\\.\\d+)?) +m *");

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
    private final PointBlock lastHeld = PointBlock.empty(List.of());
    private long count;
    private boolean axesDisagree;
    private long carriedBytes;

    private PointTable(InputTable table, PointRequest request, Check check) {
        this.table = table;
        this.request = request;
        this.check = check;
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
            throw Refusal.MISSING.of("%s has a header but no points; add a row for each", table.name());
        }
        found.plausibility().conclude(table.name(), found.header(), points.notes);
        points.carriedColumns = found.carried().settle(reserved, points.notes);
        if (points.lastHeld.rows() > 0) {
            points.holdBlock();
        }
        if (many || !points.carriedColumns.isEmpty()) {
            points.held = null;
        }
        if (many) {
            points.carriedBytes = points.carriedBytes / points.count * footers.rows();
            points.count = footers.rows();
            points.unread = Optional.of(new ParquetPoints(
                    table, footers, found.place(), found.carried().keptPlaces(), points.carriedColumns));
        }
        return points;
    }

    private Columns columnsOf(Rows rows) throws IOException {
        if (columns == null) {
            PointColumns place = PointColumns.in(
                    rows.file(), rows.header(), table.sample(PointColumns.LAYOUT), withHeightOf(rows), notes);
            StatedReferences stated = new StatedReferences(rows.header(), place, request, notes);
            rows.coordinateSystems().forEach(name -> stated.checkSystem("The file", name));
            stated.checkTitle(rows.title());
            // A column is carried too if the result's lat, lon or height differs from it, as with x, y and z.
            Set<Integer> used = place.found().stream()
                    .limit(place.cartesian() ? 0 : request.fromSeaLevel() || request.fromTerrain() ? 2 : 3)
                    .map(FoundColumn::column)
                    .collect(Collectors.toSet());
            columns = new Columns(rows.header(), place, new CarriedColumns(rows, used), new Plausibility(place));
        }
        return columns;
    }

    private PointRequest withHeightOf(Rows rows) {
        if (request.height().isEmpty() && !request.fromTerrain()) {
            for (String line : rows.title()) {
                Matcher stated = HEIGHT_IN_TITLE.matcher(line);
                if (stated.matches()) {
                    double height = Double.parseDouble(stated.group(1));
                    notes.add(Note.of(
                            "height-column",
                            "The points are at the height in the table's title, %s m.",
                            Messages.plain(height)));
                    return new PointRequest(
                            request.surface(),
                            request.earth(),
                            OptionalDouble.of(height),
                            request.heights(),
                            request.stations());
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
            if (count < AxesCheck.ROWS && !axesDisagree) {
                Optional<Note> warning = AxesCheck.of(rows, place, found.place(), request);
                warning.ifPresent(notes::add);
                axesDisagree = warning.isPresent();
            }
            carriedBytes += found.carried().observe(rows);
            count++;
            if (held != null) {
                lastHeld.add(place);
                if (lastHeld.rows() == PointBlock.ROWS) {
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
        CarriedColumns carried = Objects.requireNonNull(columns).carried();
        PointBlock block = PointBlock.empty(carriedColumns);
        forEachRow((rows, place) -> {
            block.add(place);
            if (!carried.copy(rows, block)) {
                throw changed(table.name());
            }
            if (block.rows() == PointBlock.ROWS) {
                action.accept(block.take());
            }
        });
        if (block.rows() > 0) {
            action.accept(block.take());
        }
    }

    /** Reads the table again, and passes on each row with its latitude, longitude and height. */
    public void forEachRow(BiConsumer<Rows, double[]> action) {
        Columns found = Objects.requireNonNull(columns);
        double[] place = new double[3];
        long[] seen = {0};
        table.forEachPart(PointColumns.LAYOUT, rows -> {
            if (!rows.headings().equals(found.header().names())) {
                throw changed(table.name());
            }
            while (rows.next()) {
                found.place().read(rows, check, place);
                if (++seen[0] > count) {
                    throw changed(table.name());
                }
                action.accept(rows, place);
            }
        });
        if (seen[0] != count) {
            throw changed(table.name());
        }
    }

    static BadInputException changed(Object table) {
        return Refusal.DAMAGED.of("%s changed while it was being read; run the job again", table);
    }

    /** For a large Parquet table, its files, from which the executors read their own blocks. */
    public Optional<ParquetPoints> inPlace() {
        return unread;
    }

    public Header header() {
        return Objects.requireNonNull(columns).header();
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
