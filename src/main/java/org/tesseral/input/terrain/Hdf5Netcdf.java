package org.tesseral.input.terrain;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.tesseral.text.BadInputException;
import org.tesseral.text.Messages;
import org.tesseral.text.Refusal;

/** The variables in the root group of a netCDF-4 file, which is HDF5 and is read by jHDF. */
final class Hdf5Netcdf {
    private Hdf5Netcdf() {}

    static List<NetcdfVariable> variables(RasterFile file) {
        return guarded(file, () -> {
            HdfFile root = open(file);
            // A link may lead to another file, and a dimension with no coordinates is an empty data set.
            List<Dataset> sets = root.getChildren().values().stream()
                    .filter(node -> !node.isLink() && node instanceof Dataset)
                    .map(Dataset.class::cast)
                    .toList();
            Map<Long, String> names = new HashMap<>();
            sets.forEach(set -> names.put(set.getAddress(), set.getName()));
            return sets.stream()
                    .flatMap(set -> typeOf(set).map(type -> variable(file, set, type, names)).stream())
                    .filter(variable -> !variable.text("NAME").startsWith("this is a netcdf dimension but not"))
                    .toList();
        });
    }

    private static HdfFile open(RasterFile file) {
        HdfFile root = new HdfFile(new RasterChannel(file), file.location().uri());
        file.require(0, root.getHdfBackingStorage().getSuperblock().getEndOfFileAddress());
        return root;
    }

    /** jHDF trusts the sizes and the links that it reads, so damage may also end in an array or a stack too large. */
    private static <T> T guarded(RasterFile file, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException refusal) {
                    throw refusal;
                }
            }
            String sign = e instanceof HdfException
                    ? Messages.printable(String.valueOf(e.getMessage()))
                    : "its structure does not make sense";
            throw Refusal.DAMAGED.of(
                    "%s cannot be read as netCDF-4 (%s); copy or download it again, or, if it is whole, %s",
                    file.name(), sign, file.retiling());
        }
    }

    private static Optional<SampleType> typeOf(Dataset set) {
        long bits = 8L * set.getDataType().getSize();
        if (set.getDataType() instanceof FixedPoint whole) {
            return SampleType.of(whole.isSigned() ? 'i' : 'u', bits);
        }
        return set.getDataType() instanceof FloatingPoint ? SampleType.of('f', bits) : Optional.empty();
    }

    private static NetcdfVariable variable(RasterFile file, Dataset set, SampleType type, Map<Long, String> names) {
        List<Long> shape = Arrays.stream(set.getDimensionsAsLong()).boxed().toList();
        List<String> dimensions =
                new ArrayList<>(Collections.nCopies(shape.size(), shape.size() == 1 ? set.getName() : ""));
        Map<String, List<?>> attributes = new HashMap<>();
        for (Attribute attribute : set.getAttributes().values()) {
            if (attribute.isEmpty() || attribute.getName().equals("REFERENCE_LIST")) {
                continue;
            }
            List<Object> values = elements(attribute.getData());
            if (attribute.getName().equals("DIMENSION_LIST")) {
                for (int i = 0; i < values.size(); i++) {
                    dimensions.set(i, names.getOrDefault(Array.getLong(values.get(i), 0), ""));
                }
            } else {
                attributes.put(attribute.getName(), values);
            }
        }
        return new NetcdfVariable(set.getName(), dimensions, shape, type, attributes, new Stored(file, set));
    }

    /** The elements of an array of any type, or a single value, with every number as a double. */
    private static List<Object> elements(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> widened(Array.get(data, i)))
                        .toList()
                : List.of(widened(data));
    }

    private static Object widened(Object value) {
        return value instanceof Number number ? (Object) number.doubleValue() : value;
    }

    private record Stored(RasterFile file, Dataset set) implements NetcdfVariable.Storage {
        @Override
        public List<Double> values() {
            return guarded(
                    file,
                    () -> elements(set.getDataFlat()).stream()
                            .map(Double.class::cast)
                            .toList());
        }

        @Override
        public Chunks chunks(long rows, long columns, HeightCoding coding) {
            return guarded(file, () -> {
                ByteOrder order = ((OrderedDataType) set.getDataType()).getByteOrder();
                if (set instanceof ContiguousDataset plain) {
                    long stride = columns * coding.type().bytes;
                    return Chunks.plain(file, plain.getDataAddress(), stride, rows, columns, order, coding);
                }
                if (!(set instanceof ChunkedDataset chunked)
                        || set.getDimensions().length < 2
                        || !set.getFilters().stream().allMatch(filter -> Hdf5Filters.KNOWN.contains(filter.getId()))) {
                    throw file.unsupported(
                            "is stored or compressed in a way that is not read, such as szip or zstd; %s",
                            file.retiling());
                }
                int[] size = chunked.getChunkDimensions();
                Tile.checkChunk(
                        file,
                        Arrays.stream(size, 0, size.length - 1).asLongStream().reduce(1, Math::multiplyExact),
                        size[size.length - 1]);
                return new Chunks(
                        size[size.length - 2],
                        size[size.length - 1],
                        new Compressed(file, chunked, order == ByteOrder.BIG_ENDIAN, coding));
            });
        }
    }

    private static final class Compressed implements Chunks.Decoder {
        private static final long serialVersionUID = 1L;

        private final RasterFile file;
        private final String name;
        private final boolean bigEndian;
        private final HeightCoding coding;
        private transient @Nullable ChunkedDataset set;

        Compressed(RasterFile file, ChunkedDataset set, boolean bigEndian, HeightCoding coding) {
            this.file = file;
            this.name = set.getName();
            this.set = set;
            this.bigEndian = bigEndian;
            this.coding = coding;
        }

        @Override
        public synchronized float[] decode(int chunkRow, int chunkColumn) {
            return guarded(file, () -> {
                ChunkedDataset chunked =
                        set != null ? set : (ChunkedDataset) open(file).getChild(name);
                set = chunked;
                int[] size = chunked.getChunkDimensions();
                int[] corner = new int[size.length];
                int last = size.length - 1;
                corner[last - 1] = chunkRow * size[last - 1];
                corner[last] = chunkColumn * size[last];
                byte[] bytes = unpack(chunked, corner);
                return coding.heights(
                        ByteBuffer.wrap(bytes).order(Chunks.order(bigEndian)), size[last - 1] * size[last]);
            });
        }

        /** Empty for a chunk that was never written. That is the only failure that getRawChunkBuffer itself throws. */
        private byte[] unpack(ChunkedDataset chunked, int[] corner) {
            int sampleBytes = coding.type().bytes;
            int size = Arrays.stream(chunked.getChunkDimensions()).reduce(sampleBytes, Math::multiplyExact);
            file.checkHeap(size);
            try {
                ByteBuffer raw = chunked.getRawChunkBuffer(corner);
                byte[] stored = new byte[raw.remaining()];
                raw.get(stored);
                return Hdf5Filters.undo(chunked.getFilters(), stored, sampleBytes, size);
            } catch (IOException e) {
                throw file.damaged("a chunk does not unpack to its size, or fails its checksum");
            } catch (HdfException e) {
                if (e.getStackTrace()[0].getMethodName().equals("getRawChunkBuffer")) {
                    return new byte[0];
                }
                throw e;
            }
        }
    }
}
