package org.tesseral.input.terrain;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How a raster stores a number. */
enum SampleType {
    INT8(1, 'i'),
    UINT8(1, 'u'),
    INT16(2, 'i'),
    UINT16(2, 'u'),
    INT32(4, 'i'),
    UINT32(4, 'u'),
    INT64(8, 'i'),
    UINT64(8, 'u'),
    FLOAT32(4, 'f'),
    FLOAT64(8, 'f');

    final int bytes;
    private final char kind;

    SampleType(int bytes, char kind) {
        this.bytes = bytes;
        this.kind = kind;
    }

    /** The kind is {@code i} for signed whole numbers, {@code u} for unsigned ones and {@code f} for floating point. */
    static Optional<SampleType> of(char kind, long bits) {
        return Arrays.stream(values())
                .filter(type -> type.kind == kind && type.bytes * 8L == bits)
                .findFirst();
    }

    SampleType unsigned() {
        return kind == 'i' ? of('u', bytes * 8L).orElseThrow() : this;
    }

    double next(ByteBuffer samples) {
        return switch (this) {
            case INT8 -> samples.get();
            case UINT8 -> samples.get() & 0xff;
            case INT16 -> samples.getShort();
            case UINT16 -> samples.getChar();
            case INT32 -> samples.getInt();
            case UINT32 -> Integer.toUnsignedLong(samples.getInt());
            case INT64, UINT64 -> (double) samples.getLong();
            case FLOAT32 -> samples.getFloat();
            case FLOAT64 -> samples.getDouble();
        };
    }
}
