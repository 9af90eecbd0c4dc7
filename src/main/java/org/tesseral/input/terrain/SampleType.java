package org.tesseral.input.terrain;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/** How a raster stores a number. */
enum SampleType {
    INT8,
    UINT8,
    INT16,
    UINT16,
    INT32,
    UINT32,
    INT64,
    UINT64,
    FLOAT32,
    FLOAT64;

    final int bytes = Integer.parseInt(name().replaceAll("\\D", "")) / Byte.SIZE;
    private final char kind = Character.toLowerCase(name().charAt(0));

    /** The kind is {@code i} for signed whole numbers, {@code u} for unsigned ones and {@code f} for floating point. */
    static Optional<SampleType> of(char kind, long bits) {
        return Arrays.stream(values())
                .filter(type -> type.kind == kind && type.bytes * 8L == bits)
                .findFirst();
    }

    boolean isFloat() {
        return kind == 'f';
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
