package org.tesseral.input.terrain;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.filter.PipelineFilterWithData;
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
            String sign = e instanceof HdfException ? e.getMessage() : "its structure does not make sense";
            throw file.refusal("cannot be read as netCDF-4 (" + sign + "); copy or download it again, or, if it is"
                    + " whole, " + file.retiling());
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
        Map<String, String> texts = new HashMap<>();
        Map<String, List<Double>> numbers = new HashMap<>();
        for (Attribute attribute : set.getAttributes().values()) {
            if (attribute.isEmpty() || attribute.getName().equals("REFERENCE_LIST")) {
                continue;
            }
            List<Object> values = elements(attribute.getData());
            if (attribute.getName().equals("DIMENSION_LIST")) {
                for (int i = 0; i < values.size(); i++) {
                    dimensions.set(
                            i, names.getOrDefault((Long) elements(values.get(i)).get(0), ""));
                }
            } else if (!values.isEmpty() && values.get(0) instanceof String text) {
                texts.put(attribute.getName(), text);
            } else if (values.stream().allMatch(Number.class::isInstance)) {
                numbers.put(attribute.getName(), doubles(values));
            }
        }
        return new NetcdfVariable(set.getName(), dimensions, shape, type, texts, numbers, new Stored(file, set));
    }

    /** Of an array of any type, or the one value. */
    private static List<Object> elements(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
    }

    private static List<Double> doubles(List<Object> values) {
        return values.stream().map(value -> ((Number) value).doubleValue()).toList();
    }

    private record Stored(RasterFile file, Dataset set) implements NetcdfVariable.Storage {
        @Override
        public double[] values() {
            return guarded(
                    file,
                    () -> doubles(elements(set.getDataFlat())).stream()
                            .mapToDouble(Double::doubleValue)
                            .toArray());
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
                    throw file.refusal("is stored or compressed in a way that is not read, such as szip or zstd; "
                            + file.retiling());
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

        /** Nothing for a chunk that was never written, which jHDF tells by its message alone. */
        private byte[] unpack(ChunkedDataset chunked, int[] corner) {
            int sampleBytes = coding.type().bytes;
            int size = Arrays.stream(chunked.getChunkDimensions()).reduce(sampleBytes, Math::multiplyExact);
            file.checkHeap(size);
            try {
                ByteBuffer raw = chunked.getRawChunkBuffer(corner);
                byte[] stored = new byte[raw.remaining()];
                raw.get(stored);
                List<Integer> filters = chunked.getFilters().stream()
                        .map(PipelineFilterWithData::getId)
                        .toList();
                return Hdf5Filters.undo(filters, stored, sampleBytes, size);
            } catch (IOException e) {
                throw file.damaged("in a chunk, " + e.getMessage());
            } catch (HdfException e) {
                if (String.valueOf(e.getMessage()).startsWith("No chunk with offset")) {
                    return new byte[0];
                }
                throw e;
            }
        }
    }
}
