package org.tesseral.job.points;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tesseral.field.PointField;
import org.tesseral.input.tables.PointTable.Point;
import org.tesseral.table.ColumnSink;
import org.tesseral.table.TableSink;

/** Consecutive rows of a table of points. The carried values are packed, since objects serialise slowly. */
final class PointBlock implements Serializable {
    /** The names of the columns that give the place, which come first. */
    static final List<String> COORDINATES = List.of("lat", "lon", "height");

    private static final long serialVersionUID = 1L;
    private static final List<Tag> TAGS = List.of(Tag.values());

    private final double[] latitudes;
    private final double[] longitudes;
    private final double[] heights;
    private final int carriedColumns;
    private final byte[] carried;

    private enum Tag {
        NULL,
        BOOLEAN,
        INT,
        LONG,
        REAL,
        BYTES
    }

    PointBlock(List<Point> points) {
        latitudes = points.stream().mapToDouble(Point::lat).toArray();
        longitudes = points.stream().mapToDouble(Point::lon).toArray();
        heights = points.stream().mapToDouble(Point::height).toArray();
        carriedColumns = points.get(0).carried().size();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            for (int column = 0; column < carriedColumns; column++) {
                for (Point point : points) {
                    pack(point.carried().get(column), out);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        carried = bytes.toByteArray();
    }

    double[][] evaluate(PointField field) {
        return field.evaluate(latitudes, longitudes, heights);
    }

    /** Adds the rows to a part: coordinates, quantities, carried columns. */
    void write(TableSink part, double[][] quantities) throws IOException {
        int rows = latitudes.length;
        int column = 0;
        for (double[] values : List.of(latitudes, longitudes, heights)) {
            part.column(column++).addDoubles(values, 0, rows);
        }
        for (double[] values : quantities) {
            part.column(column++).addDoubles(values, 0, rows);
        }
        ByteBuffer packed = ByteBuffer.wrap(carried);
        for (int i = 0; i < carriedColumns; i++) {
            ColumnSink writer = part.column(column++);
            for (int row = 0; row < rows; row++) {
                unpack(packed, writer);
            }
        }
        part.endRows();
    }

    private static void pack(@Nullable Object value, DataOutputStream out) throws IOException {
        if (value == null) {
            tag(Tag.NULL, out);
        } else if (value instanceof Boolean flag) {
            tag(Tag.BOOLEAN, out).writeBoolean(flag);
        } else if (value instanceof Integer whole) {
            tag(Tag.INT, out).writeInt(whole);
        } else if (value instanceof Long whole) {
            tag(Tag.LONG, out).writeLong(whole);
        } else if (value instanceof Number real) {
            tag(Tag.REAL, out).writeDouble(real.doubleValue());
        } else {
            byte[] bytes = value instanceof String text ? text.getBytes(UTF_8) : (byte[]) value;
            tag(Tag.BYTES, out).writeInt(bytes.length);
            out.write(bytes);
        }
    }

    private static DataOutputStream tag(Tag tag, DataOutputStream out) throws IOException {
        out.writeByte(TAGS.indexOf(tag));
        return out;
    }

    private static void unpack(ByteBuffer packed, ColumnSink writer) {
        switch (TAGS.get(packed.get())) {
            case NULL -> writer.addNull();
            case BOOLEAN -> writer.addBoolean(packed.get() != 0);
            case INT -> writer.addInt(packed.getInt());
            case LONG -> writer.addLong(packed.getLong());
            case REAL -> writer.addDouble(packed.getDouble());
            case BYTES -> {
                byte[] bytes = new byte[packed.getInt()];
                packed.get(bytes);
                writer.addBytes(bytes);
            }
        }
    }
}
