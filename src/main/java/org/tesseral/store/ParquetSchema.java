package org.tesseral.store;

import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import org.apache.parquet.schema.LogicalTypeAnnotation;
import org.apache.parquet.schema.LogicalTypeAnnotation.TimeUnit;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.parquet.schema.PrimitiveType;
import org.apache.parquet.schema.PrimitiveType.PrimitiveTypeName;
import org.apache.parquet.schema.Type;
import org.apache.parquet.schema.Type.Repetition;
import org.apache.parquet.schema.Types;

/** Columns as Parquet declares them. */
final class ParquetSchema {
    private ParquetSchema() {}

    static MessageType of(List<Column> columns) {
        return new MessageType(
                "tesseral", columns.stream().<Type>map(ParquetSchema::field).toList());
    }

    static Column copy(PrimitiveType type) {
        for (ColumnType known : EnumSet.complementOf(EnumSet.of(ColumnType.OTHER))) {
            Column column = Column.copied(type.getName(), known);
            PrimitiveType stored = field(column);
            if (stored.getPrimitiveTypeName() == type.getPrimitiveTypeName()
                    && Objects.equals(stored.getLogicalTypeAnnotation(), type.getLogicalTypeAnnotation())) {
                return column;
            }
        }
        // The schema language cannot spell every name, so the declaration has one of its own.
        return new Column(
                type.getName(),
                ColumnType.OTHER,
                "",
                true,
                true,
                like(type).named("value").toString());
    }

    private static Types.PrimitiveBuilder<PrimitiveType> like(PrimitiveType type) {
        return Types.optional(type.getPrimitiveTypeName())
                .length(type.getTypeLength())
                .as(type.getLogicalTypeAnnotation());
    }

    static PrimitiveType field(Column column) {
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
            case OTHER ->
                like(MessageTypeParser.parseMessageType("message m {" + column.declaration() + ";}")
                        .getType(0)
                        .asPrimitiveType());
        };
        return builder.named(column.name());
    }
}
