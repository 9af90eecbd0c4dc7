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
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
        if (set.getDataType() instanceof FloatingPoint) {
            return SampleType.of('f', bits);
        }
        // The variable that carries the coordinate system may be one character.
        return set.getDimensions().length == 0 ? Optional.of(SampleType.UINT8) : Optional.empty();
    }

    private static NetcdfVariable variable(RasterFile file, Dataset set, SampleType type, Map<Long, String> names) {
        List<Long> shape = Arrays.stream(set.getDimensionsAsLong()).boxed().toList();
        List<String> dimensions =
                new ArrayList<>(Collections.nCopies(shape.size(), shape.size() == 1 ? set.getName() : ""));
        Map<String, List<?>> attributes = new HashMap<>();
        Collection<Attribute> stored = List.of();
        try {
            stored = set.getAttributes().values();
        } catch (HdfException e) {
            if (!shape.isEmpty()) {
                throw e;
            }
            // jHDF cannot load very long attributes. In a scalar variable, that is the text of a coordinate system.
            attributes.put("crs_wkt", List.of("unreadable"));
        }
        for (Attribute attribute : stored) {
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
        return new NetcdfVariable(
                set.getName(),
                dimensions,
                shape,
                type,
                attributes,
                () -> guarded(
                        file,
                        () -> elements(set.getDataFlat()).stream()
                                .map(value -> ((Number) value).doubleValue())
                                .toList()),
                (rows, columns, coding) -> guarded(file, () -> chunks(file, set, rows, columns, coding)));
    }

    /** The elements of an array of any type, or a single value. */
    private static List<Object> elements(Object data) {
        return data.getClass().isArray()
                ? IntStream.range(0, Array.getLength(data))
                        .mapToObj(i -> Array.get(data, i))
                        .toList()
                : List.of(data);
    }

    private static Chunks chunks(RasterFile file, Dataset set, long rows, long columns, HeightCoding coding) {
        ByteOrder order = ((OrderedDataType) set.getDataType()).getByteOrder();
        if (set instanceof ContiguousDataset plain) {
            return Chunks.plain(
                    file, plain.getDataAddress(), columns * coding.type().bytes, rows, columns, order, coding);
        }
        if (!(set instanceof ChunkedDataset chunked)
                || set.getDimensions().length < 2
                || !set.getFilters().stream().allMatch(filter -> Hdf5Filters.KNOWN.contains(filter.getId()))) {
            throw file.unsupported(
                    "is stored or compressed in a way that is not read, such as szip or zstd; %s", file.retiling());
        }
        int[] size = chunked.getChunkDimensions();
        int last = size.length - 1;
        Tile.checkChunk(file, Arrays.stream(size, 0, last).asLongStream().reduce(1, Math::multiplyExact), size[last]);
        String name = set.getName();
        boolean bigEndian = order == ByteOrder.BIG_ENDIAN;
        return new Chunks(size[last - 1], size[last], (chunkRow, chunkColumn) -> {
            int[] corner = new int[size.length];
            corner[last - 1] = chunkRow * size[last - 1];
            corner[last] = chunkColumn * size[last];
            ByteBuffer samples = ByteBuffer.wrap(guarded(file, () -> unpack(file, name, corner, coding.type().bytes)));
            return coding.heights(samples.order(Chunks.order(bigEndian)), size[last - 1] * size[last]);
        });
    }

    /** Empty for a chunk that was never written. That is the only failure that getRawChunkBuffer itself throws. */
    private static byte[] unpack(RasterFile file, String name, int[] corner, int sampleBytes) {
        // jHDF's objects cannot be sent to an executor, so the variable is opened where it is first needed.
        ChunkedDataset chunked = BlockCache.get(file.identity(), -2, ChunkedDataset.class, 0, () ->
                (ChunkedDataset) open(file).getChild(name));
        int size = Arrays.stream(chunked.getChunkDimensions()).reduce(sampleBytes, Math::multiplyExact);
        file.checkHeap(size);
        try {
            ByteBuffer raw;
            synchronized (chunked) {
                raw = chunked.getRawChunkBuffer(corner);
            }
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
