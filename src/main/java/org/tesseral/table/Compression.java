package org.tesseral.table;

/** How the pages of a stored table are compressed. */
public enum Compression {
    NONE,
    SNAPPY,
    ZSTD
}
