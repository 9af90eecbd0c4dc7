package org.tesseral.table;

/** What a column holds. */
public enum ColumnType {
    DOUBLE,
    /** Given and read back as doubles, and rounded when stored. */
    FLOAT,
    LONG,
    STRING,
    /** Microseconds since 1970-01-01T00:00:00Z, without leap seconds; given and read back as longs. */
    TIMESTAMP,
    BOOLEAN,
    /** Any other flat Parquet type, such as a date or a decimal, copied from the input; read back as text. */
    OTHER
}
