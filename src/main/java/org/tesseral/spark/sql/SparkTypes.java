package org.tesseral.spark.sql;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.Decimal;
import org.apache.spark.sql.types.DecimalType;
import org.apache.spark.sql.types.MetadataBuilder;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;
import org.tesseral.table.Column;
import org.tesseral.table.ParquetSchema;

/** Columns as Spark declares them. */
final class SparkTypes {
    private static final int UNSIGNED_DIGITS = 20;

    /**
     * A type that is copied from a Parquet input.
     *
     * @param value gives what Spark holds for what Parquet stored
     */
    record Copied(DataType type, UnaryOperator<Object> value) {}

    private SparkTypes() {}

    /** Adds columns to a schema, each with its {@code unit}, and the first with the notes. */
    static StructType extended(StructType start, List<Column> columns, TableNotes notes) {
        StructType schema = start;
        for (Column column : columns) {
            MetadataBuilder metadata = new MetadataBuilder().putString("unit", column.unit());
            if (schema.size() == start.size()) {
                notes.addTo(metadata);
            }
            schema = schema.add(column.name(), of(column), column.nullable(), metadata.build());
        }
        return schema;
    }

    static DataType of(Column column) {
        return switch (column.type()) {
            case DOUBLE -> DataTypes.DoubleType;
            case FLOAT -> DataTypes.FloatType;
            case LONG -> DataTypes.LongType;
            case STRING -> DataTypes.StringType;
            case TIMESTAMP -> DataTypes.TimestampType;
            case BOOLEAN -> DataTypes.BooleanType;
            case OTHER -> copied(column).type();
        };
    }

    /** What Spark has no type for becomes text. */
    static Copied copied(Column column) {
        PrimitiveType type = ParquetSchema.field(column);
        PrimitiveTypeName stored = type.getPrimitiveTypeName();
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return new Copied(DataTypes.DateType, UnaryOperator.identity());
        }
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal
                && decimal.getPrecision() <= DecimalType.MAX_PRECISION()) {
            return new Copied(
                    DataTypes.createDecimalType(decimal.getPrecision(), decimal.getScale()),
                    value -> Decimal.apply(
                            new BigDecimal(ParquetSchema.text(type, value)),
                            decimal.getPrecision(),
                            decimal.getScale()));
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            TimeUnit unit = TimeUnit.of(ChronoUnit.valueOf(timestamp.getUnit().name()));
            return new Copied(
                    timestamp.isAdjustedToUTC() ? DataTypes.TimestampType : DataTypes.TimestampNTZType,
                    value -> unit.toMicros((Long) value));
        }
        if (stored == PrimitiveTypeName.INT96) {
            return new Copied(
                    DataTypes.TimestampType,
                    value -> TimeUnit.MICROSECONDS.convert(
                            Duration.between(Instant.EPOCH, ParquetSchema.legacyTimestamp((byte[]) value))));
        }
        if (ParquetSchema.isFloat16(type)) {
            return new Copied(DataTypes.FloatType, value -> ParquetSchema.float16((byte[]) value));
        }
        if (meaning instanceof IntLogicalTypeAnnotation whole
                && !whole.isSigned()
                && whole.getBitWidth() >= Integer.SIZE) {
            // The next wider type, as in Spark's own reader.
            return stored == PrimitiveTypeName.INT32
                    ? new Copied(DataTypes.LongType, value -> Integer.toUnsignedLong((Integer) value))
                    : new Copied(
                            DataTypes.createDecimalType(UNSIGNED_DIGITS, 0),
                            value -> Decimal.apply(
                                    new BigDecimal(Long.toUnsignedString((Long) value)), UNSIGNED_DIGITS, 0));
        }
        if (meaning == null || meaning instanceof IntLogicalTypeAnnotation) {
            DataType plain = switch (stored) {
                case INT32 -> DataTypes.IntegerType;
                case INT64 -> DataTypes.LongType;
                default -> DataTypes.BinaryType;
            };
            return new Copied(plain, UnaryOperator.identity());
        }
        return new Copied(DataTypes.StringType, value -> UTF8String.fromString(ParquetSchema.text(type, value)));
    }
}
