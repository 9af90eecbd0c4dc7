package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The header of a classic netCDF file: CDF-1, CDF-2 with long offsets, or CDF-5 with long counts too. */
final class ClassicNetcdf {
    private static final int LONGEST_HEADER = 4 << 20;
    private static final int DIMENSIONS = 10;
    private static final int VARIABLES = 11;
    private static final int ATTRIBUTES = 12;
    private static final int CHARACTERS = 2;

    /** By netCDF's number, from 1. */
    private static final List<SampleType> TYPES = List.of(
            SampleType.INT8,
            SampleType.UINT8,
            SampleType.INT16,
            SampleType.INT32,
            SampleType.FLOAT32,
            SampleType.FLOAT64,
            SampleType.UINT8,
            SampleType.UINT16,
            SampleType.UINT32,
            SampleType.INT64,
            SampleType.UINT64);

    private final RasterFile file;
    private final ByteBuffer header;
    private final int version;
    private final List<String> dimensionNames = new ArrayList<>();

    /** The unlimited dimension, which counts the records, has length zero here. */
    private final List<Long> dimensionLengths = new ArrayList<>();

    private long records;

    /** Variables along the unlimited dimension are interleaved. These are the bytes that each has in one record. */
    private final List<Long> recordBytes = new ArrayList<>();

    private ClassicNetcdf(RasterFile file) {
        this.file = file;
        header = file.read(0, (int) Math.min(file.size(), LONGEST_HEADER));
        version = header.getInt() & 0xff;
    }

    static List<NetcdfVariable> variables(RasterFile file) {
        try {
            return new ClassicNetcdf(file).variables();
        } catch (BufferUnderflowException | IndexOutOfBoundsException | ArithmeticException e) {
            throw file.damaged("its header is cut off or does not make sense");
        }
    }

    private List<NetcdfVariable> variables() {
        records = count();
        for (int i = listOf(DIMENSIONS); i > 0; i--) {
            dimensionNames.add(name());
            dimensionLengths.add(count());
        }
        attributes();
        List<NetcdfVariable> variables = new ArrayList<>();
        for (int i = listOf(VARIABLES); i > 0; i--) {
            variables.add(variable());
        }
        return variables;
    }

    private NetcdfVariable variable() {
        String name = name();
        List<Integer> ids = new ArrayList<>();
        for (int i = length(Integer.BYTES); i > 0; i--) {
            ids.add(Math.toIntExact(count()));
        }
        Map<String, List<?>> attributes = attributes();
        SampleType type = TYPES.get(header.getInt() - 1);
        long statedBytes = count();
        long start = version == 1 ? header.getInt() : header.getLong();
        boolean unlimited = !ids.isEmpty() && dimensionLengths.get(ids.get(0)) == 0;
        long bytes = ids.stream()
                .skip(unlimited ? 1 : 0)
                .map(dimensionLengths::get)
                .reduce((long) type.bytes, Math::multiplyExact);
        // The stated size has only 32 bits before CDF-5, and writers differ on its padding.
        if (bytes < Integer.MAX_VALUE && padded(statedBytes) != padded(bytes)) {
            throw file.damaged("the size of a variable does not fit its dimensions");
        }
        if (unlimited) {
            recordBytes.add(bytes);
        }
        List<Long> shape = ids.stream()
                .map(dimensionLengths::get)
                .map(length -> length == 0 ? records : length)
                .toList();
        List<String> dimensions = ids.stream().map(dimensionNames::get).toList();
        return new NetcdfVariable(
                name,
                dimensions,
                shape,
                type,
                attributes,
                () -> values(start, Math.toIntExact(shape.get(0)), type, unlimited),
                (rows, columns, coding) -> {
                    long stride = unlimited && shape.size() == 2 ? recordStride() : columns * type.bytes;
                    return Chunks.plain(file, start, stride, rows, columns, ByteOrder.BIG_ENDIAN, coding);
                });
    }

    private Map<String, List<?>> attributes() {
        Map<String, List<?>> attributes = new HashMap<>();
        for (int i = listOf(ATTRIBUTES); i > 0; i--) {
            String name = name();
            int code = header.getInt();
            SampleType type = TYPES.get(code - 1);
            int count = length(type.bytes);
            ByteBuffer values = take(count * type.bytes);
            Stream<?> all = code == CHARACTERS
                    ? Stream.of(UTF_8.decode(values).toString().replace("\0", ""))
                    : Stream.generate(() -> type.next(values))
                            .map(value -> type.isFloat() ? (Number) value : (Number) value.longValue())
                            .limit(Math.min(count, 16));
            attributes.put(name, all.toList());
        }
        return attributes;
    }

    /** The length of a list with this tag, which an empty one need not have. */
    private int listOf(int tag) {
        int found = header.getInt();
        int count = length(Integer.BYTES);
        if (found != tag && (found != 0 || count != 0)) {
            throw file.damaged("its header does not make sense");
        }
        return count;
    }

    private String name() {
        return UTF_8.decode(take(length(1))).toString();
    }

    private ByteBuffer take(int bytes) {
        ByteBuffer taken = header.slice(header.position(), bytes);
        header.position((int) Math.min(header.limit(), header.position() + padded(bytes)));
        return taken;
    }

    /** A count of things in the header, which each take at least so many bytes. */
    private int length(int bytesEach) {
        long count = count();
        if (count < 0 || count > header.remaining() / bytesEach) {
            throw new BufferUnderflowException();
        }
        return (int) count;
    }

    private long count() {
        return version == 5 ? header.getLong() : Integer.toUnsignedLong(header.getInt());
    }

    private static long padded(long bytes) {
        return (bytes + 3) & ~3L;
    }

    /** The bytes from one record to the next. A lone variable's records are not padded. */
    private long recordStride() {
        return recordBytes.size() == 1
                ? recordBytes.get(0)
                : recordBytes.stream().mapToLong(ClassicNetcdf::padded).sum();
    }

    private List<Double> values(long start, int count, SampleType type, boolean unlimited) {
        long stride = recordStride();
        ByteBuffer all = file.read(start, unlimited ? 0 : count * type.bytes);
        return IntStream.range(0, count)
                .mapToObj(i -> type.next(unlimited ? file.read(start + i * stride, type.bytes) : all))
                .toList();
    }
}
