package org.tesseral.input.terrain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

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

    /** Zero for the dimension that grows. */
    private final List<Long> dimensionLengths = new ArrayList<>();

    private long records;

    /** The variables along that dimension are interleaved; these are the bytes of one record of each. */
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
        attributes(new HashMap<>(), new HashMap<>());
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
        Map<String, String> texts = new HashMap<>();
        Map<String, List<Double>> numbers = new HashMap<>();
        attributes(texts, numbers);
        SampleType type = TYPES.get(header.getInt() - 1);
        long statedBytes = count();
        long start = version == 1 ? header.getInt() : header.getLong();
        boolean grows = !ids.isEmpty() && dimensionLengths.get(ids.get(0)) == 0;
        long bytes = ids.stream()
                .skip(grows ? 1 : 0)
                .map(dimensionLengths::get)
                .reduce((long) type.bytes, Math::multiplyExact);
        // The stated size has only 32 bits before CDF-5, and writers differ on its padding.
        if (bytes < Integer.MAX_VALUE && padded(statedBytes) != padded(bytes)) {
            throw file.damaged("the size of a variable does not fit its dimensions");
        }
        if (grows) {
            recordBytes.add(bytes);
        }
        List<Long> shape = ids.stream()
                .map(dimensionLengths::get)
                .map(length -> length == 0 ? records : length)
                .toList();
        List<String> dimensions = ids.stream().map(dimensionNames::get).toList();
        return new NetcdfVariable(name, dimensions, shape, type, texts, numbers, new Plain(start, shape, type, grows));
    }

    private void attributes(Map<String, String> texts, Map<String, List<Double>> numbers) {
        for (int i = listOf(ATTRIBUTES); i > 0; i--) {
            String name = name();
            int code = header.getInt();
            SampleType type = TYPES.get(code - 1);
            int count = length(type.bytes);
            ByteBuffer values = take(count * type.bytes);
            if (code == CHARACTERS) {
                texts.put(name, UTF_8.decode(values).toString().replace("\0", ""));
            } else {
                numbers.put(
                        name,
                        DoubleStream.generate(() -> type.next(values))
                                .limit(Math.min(count, 16))
                                .boxed()
                                .toList());
            }
        }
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

    private final class Plain implements NetcdfVariable.Storage {
        private final long start;
        private final List<Long> shape;
        private final SampleType type;
        private final boolean grows;

        Plain(long start, List<Long> shape, SampleType type, boolean grows) {
            this.start = start;
            this.shape = shape;
            this.type = type;
            this.grows = grows;
        }

        /** A lone variable's records are not padded. */
        private long recordStride() {
            return recordBytes.size() == 1
                    ? recordBytes.get(0)
                    : recordBytes.stream().mapToLong(ClassicNetcdf::padded).sum();
        }

        @Override
        public double[] values() {
            double[] values = new double[Math.toIntExact(shape.get(0))];
            if (grows) {
                long stride = recordStride();
                Arrays.setAll(values, i -> type.next(file.read(start + i * stride, type.bytes)));
            } else {
                ByteBuffer all = file.read(start, values.length * type.bytes);
                Arrays.setAll(values, i -> type.next(all));
            }
            return values;
        }

        @Override
        public Chunks chunks(long rows, long columns, HeightCoding coding) {
            long stride = grows && shape.size() == 2 ? recordStride() : columns * type.bytes;
            return Chunks.plain(file, start, stride, rows, columns, ByteOrder.BIG_ENDIAN, coding);
        }
    }
}
