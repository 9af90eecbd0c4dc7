package org.tesseral.input.tables.parquet;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DateLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.DecimalLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.IntLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimestampLogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.UUIDLogicalTypeAnnotation;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.tesseral.table.Column;
import org.tesseral.table.ColumnType;
import org.tesseral.table.ParquetSchema;

/** What Parquet's stored values mean. */
public final class ParquetValues {

    private ParquetValues() {}

    /** A carried value that is not null, as a text table would have it. */
    public static String text(Object value, Column column) {
        if (column.type() == ColumnType.OTHER || column.type() == ColumnType.TIMESTAMP) {
            return text(value, ParquetSchema.field(column));
        }
        return value instanceof byte[] bytes ? new String(bytes, UTF_8) : value.toString();
    }

    /** Numbers in decimal and dates in ISO 8601; a timestamp with no zone is taken as UTC. */
    static String text(Object value, PrimitiveType type) {
        LogicalTypeAnnotation meaning = type.getLogicalTypeAnnotation();
        if (meaning instanceof DecimalLogicalTypeAnnotation decimal) {
            BigInteger digits = value instanceof byte[] bytes
                    ? new BigInteger(bytes)
                    : BigInteger.valueOf(((Number) value).longValue());
            return new BigDecimal(digits, decimal.getScale()).toString();
        }
        if (meaning instanceof TimestampLogicalTypeAnnotation timestamp) {
            return Instant.EPOCH
                    .plus((Long) value, ChronoUnit.valueOf(timestamp.getUnit().name()))
                    .toString();
        }
        if (meaning instanceof DateLogicalTypeAnnotation) {
            return LocalDate.ofEpochDay((Integer) value).toString();
        }
        if (meaning instanceof IntLogicalTypeAnnotation integer && !integer.isSigned()) {
            return value instanceof Long wide ? Long.toUnsignedString(wide) : Integer.toUnsignedString((Integer) value);
        }
        if (type.getPrimitiveTypeName() == PrimitiveTypeName.INT96) {
            return ParquetSchema.legacyTimestamp((byte[]) value).toString();
        }
        if (ParquetSchema.isFloat16(type)) {
            return Double.toString(ParquetSchema.float16((byte[]) value));
        }
        if (meaning instanceof TimeLogicalTypeAnnotation || meaning instanceof UUIDLogicalTypeAnnotation) {
            return ParquetSchema.text(type, value);
        }
        return value instanceof byte[] bytes ? new String(bytes, UTF_8).strip() : value.toString();
    }
}
