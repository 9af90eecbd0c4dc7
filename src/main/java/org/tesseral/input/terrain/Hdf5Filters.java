package org.tesseral.input.terrain;

import io.jhdf.filter.PipelineFilterWithData;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.zip.InflaterInputStream;

/** Undoes the filters of a netCDF-4 chunk. jHDF's own code sets no limit to the inflated size, and skips the checksum. */
final class Hdf5Filters {
    private static final int DEFLATE = 1;
    private static final int SHUFFLE = 2;
    private static final int FLETCHER = 3;
    private static final int MODULUS = 0xffff;

    /** HDF5's numbers of the filters that can be undone. */
    static final Set<Integer> KNOWN = Set.of(DEFLATE, SHUFFLE, FLETCHER);

    private Hdf5Filters() {}

    /** Undoes the filters, which are listed in the order that they were applied, for a chunk of so many bytes. */
    static byte[] undo(List<PipelineFilterWithData> filters, byte[] stored, int sampleBytes, int size)
            throws IOException {
        byte[] bytes = stored;
        for (int i = filters.size() - 1; i >= 0; i--) {
            bytes = switch (filters.get(i).getId()) {
                case DEFLATE -> inflated(bytes, size + Integer.BYTES + 1);
                case SHUFFLE -> unshuffled(bytes, sampleBytes);
                default -> verified(bytes);
            };
        }
        if (bytes.length != size) {
            throw new IOException("it does not unpack to its size");
        }
        return bytes;
    }

    private static byte[] inflated(byte[] bytes, int most) throws IOException {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return in.readNBytes(most);
        }
    }

    /** All the samples' first bytes come first, then all their second ones. Bytes left over stay at the end. */
    static byte[] unshuffled(byte[] planes, int sampleBytes) {
        byte[] bytes = planes.clone();
        int count = planes.length / sampleBytes;
        for (int plane = 0; plane < sampleBytes; plane++) {
            for (int sample = 0; sample < count; sample++) {
                bytes[sample * sampleBytes + plane] = planes[plane * count + sample];
            }
        }
        return bytes;
    }

    /** Fletcher's checksum: the last four bytes hold the sum of the 16-bit words before them, and the sum of the running sums. */
    private static byte[] verified(byte[] bytes) throws IOException {
        int length = bytes.length - Integer.BYTES;
        int sum = 0;
        int sumOfSums = 0;
        for (int at = 0; at < length; at += 2) {
            sum = (sum + ((bytes[at] & 0xff) << 8 | (at + 1 < length ? bytes[at + 1] & 0xff : 0))) % MODULUS;
            sumOfSums = (sumOfSums + sum) % MODULUS;
        }
        ByteBuffer stated = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (length < 0
                || stated.getChar(length) % MODULUS != sum
                || stated.getChar(length + 2) % MODULUS != sumOfSums) {
            throw new IOException("its checksum is wrong");
        }
        return Arrays.copyOf(bytes, length);
    }
}
