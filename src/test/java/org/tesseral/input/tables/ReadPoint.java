package org.tesseral.input.tables;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.tesseral.input.points.PointRequest;
import org.tesseral.input.points.PointTable;
import org.tesseral.model.Ellipsoid;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ColumnValues;

/** A row as it reaches a job, with the values of its carried columns. */
public record ReadPoint(double lat, double lon, double height, List<@Nullable Object> carried) {
    /** A table of points on the Earth, known by their headings. A common height of 0 stands for none. */
    public static PointTable table(
            String path, Optional<Charset> encoding, double commonHeight, List<String> reserved) {
        OptionalDouble height = commonHeight == 0 ? OptionalDouble.empty() : OptionalDouble.of(commonHeight);
        PointRequest request = new PointRequest(Ellipsoid.WGS84, true, height, Optional.empty());
        return PointTable.check(InputTable.at(path, TableFormat.of(encoding)), request, (lat, lon, h) -> {}, reserved);
    }

    static List<ReadPoint> allOf(PointTable table) {
        List<ReadPoint> points = new ArrayList<>();
        table.forEachBlock(block -> {
            for (int row = 0; row < block.latitudes().length; row++) {
                List<@Nullable Object> carried = new ArrayList<>();
                for (ColumnValues values :
                        block.columns().subList(3, block.columns().size())) {
                    boolean text = values.column().type() == ColumnType.STRING;
                    carried.add(values.nulls().get(row) ? null : text ? values.text(row) : values.value(row));
                }
                points.add(
                        new ReadPoint(block.latitudes()[row], block.longitudes()[row], block.heights()[row], carried));
            }
        });
        return points;
    }
}
