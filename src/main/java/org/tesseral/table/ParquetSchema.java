package org.tesseral.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.apache.parquet.io.api.Binary;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;
import org.jspecify.annotations.Nullable;

/** Converts between our columns and Parquet's types, and interprets the types that are only copied. */
public final class ParquetSchema {
    private static final long JULIAN_DAY_OF_1970 = 2_440_588;

    private ParquetSchema() {}

    public static MessageType of(List<Column> columns) {
        return new MessageType(
                "tesseral", columns.stream().<Type>map(ParquetSchema::field).toList());
    }

    /** The column that copies one of a Parquet input to the result. */
    public static Column copy(PrimitiveType type) {
        for (ColumnType known : EnumSet.complementOf(EnumSet.of(ColumnType.OTHER))) {
            Column column = Column.copied(type.getName(), known);
            PrimitiveType stored = field(column);
            if (stored.getPrimitiveTypeName() == type.getPrimitiveTypeName()
                    && Objects.equals(stored.getLogicalTypeAnnotation(), type.getLogicalTypeAnnotation())) {
                return column;
            }
        }
        // The schema language cannot spell every name, so the declaration has one of its own.
        PrimitiveType declared = like(type).named("value");
        if (!canDeclare(type)) {
            declared = Types.optional(type.getPrimitiveTypeName())
                    .length(type.getTypeLength())
                    .named("value");
        }
        return new Column(type.getName(), ColumnType.OTHER, "", true, true, declared.toString());
    }

    /** Whether a copy keeps the type's meaning. The schema language cannot spell a geometry's coordinate system in JSON. */
    public static boolean canDeclare(PrimitiveType type) {
        String declaration = like(type).named("value").toString();
        try {
            return parse(declaration).toString().equals(declaration);
        } catch (RuntimeException unspellable) {
            return false;
        }
    }

    private static PrimitiveType parse(@Nullable String declaration) {
        return MessageTypeParser.parseMessageType("message m {" + declaration + ";}")
                .getType(0)
                .asPrimitiveType();
    }

    private static Types.PrimitiveBuilder<PrimitiveType> like(PrimitiveType type) {
        return Types.optional(type.getPrimitiveTypeName())
                .length(type.getTypeLength())
                .as(type.getLogicalTypeAnnotation());
    }

    public static PrimitiveType field(Column column) {
        Repetition repetition = column.nullable() ? Repetition.OPTIONAL : Repetition.REQUIRED;
        var builder = switch (column.type()) {
            case DOUBLE -> Types.primitive(PrimitiveTypeName.DOUBLE, repetition);
            case FLOAT -> Types.primitive(PrimitiveTypeName.FLOAT, repetition);
            case LONG -> Types.primitive(PrimitiveTypeName.INT64, repetition);
            case BOOLEAN -> Types.primitive(PrimitiveTypeName.BOOLEAN, repetition);
            case STRING -> Types.primitive(PrimitiveTypeName.BINARY, repetition).as(LogicalTypeAnnotation.stringType());
            case TIMESTAMP ->
                Types.primitive(PrimitiveTypeName.INT64, repetition)
                        .as(LogicalTypeAnnotation.timestampType(true, TimeUnit.MICROS));
            case OTHER -> like(parse(column.declaration()));
        };
        return builder.named(column.name());
    }

    /** Prints the values of a column of {@link ColumnType#OTHER}. */
    static Function<Object, String> printer(Column column) {
        PrimitiveType type = field(column);
        return value -> text(type, value);
    }

    /** A stored Integer, Long or array of bytes as text. */
    public static String text(PrimitiveType type, Object value) {
        if (value instanceof byte[] bytes) {
            return type.getPrimitiveTypeName() == PrimitiveTypeName.INT96
                    ? legacyTimestamp(bytes).toString()
                    : type.stringifier().stringify(Binary.fromConstantByteArray(bytes));
        }
        return value instanceof Long wide
                ? type.stringifier().stringify(wide)
                : type.stringifier().stringify((int) (Integer) value);
    }

    /** By name, since the Parquet of Spark 3.5 has no class for it. */
    public static boolean isFloat16(PrimitiveType type) {
        return type.getPrimitiveTypeName() == PrimitiveTypeName.FIXED_LEN_BYTE_ARRAY
                && String.valueOf(type.getLogicalTypeAnnotation()).equals("FLOAT16");
    }

    /** Exact, since a float holds every such value. */
    public static float float16(byte[] stored) {
        int exponent = (stored[1] >> 2) & 31;
        int fraction = ((stored[1] & 3) << 8) | (stored[0] & 255);
        float size = switch (exponent) {
            case 0 -> Math.scalb((float) fraction, -24);
            case 31 -> fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN;
            default -> Math.scalb((float) (1024 + fraction), exponent - 25);
        };
        return stored[1] < 0 ? -size : size;
    }

    /** Spark still writes its timestamps in this form by default: nanoseconds of the day, then the Julian day. */
    public static Instant legacyTimestamp(byte[] int96) {
        ByteBuffer bytes = ByteBuffer.wrap(int96).order(ByteOrder.LITTLE_ENDIAN);
        return Instant.ofEpochSecond((bytes.getInt(Long.BYTES) - JULIAN_DAY_OF_1970) * 86_400, bytes.getLong(0));
    }
}
