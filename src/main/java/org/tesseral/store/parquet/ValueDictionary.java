package org.tesseral.store.parquet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import org.apache.parquet.bytes.BytesInput;

/**
 * A column that repeats itself, as its distinct values and a place among them for each row. Values are compared by
 * their bits, so −0 and every NaN come back as they were.
 *
 * @param entries the distinct values, plainly encoded
 * @param size how many they are
 * @param places the data page: the width of a place in bits, and then the places
 */
record ValueDictionary(BytesInput entries, int size, BytesInput places) {
    /** So many values, of which 65,536 are distinct, show eight repeats on average. */
    private static final int SAMPLES = 1024;

    /** Fewer could be chance, among floats. */
    private static final int REPEATS_TO_TRY = 2;

    /** For plain values of 4 or 8 bytes, up to the buffer's position. Empty if it would save too little. */
    static Optional<ValueDictionary> ofNumbers(ByteBuffer plain, int bytesEach) {
        int count = plain.position() / bytesEach;
        if (!seemsToRepeat(plain, bytesEach, count)) {
            return Optional.empty();
        }
        Map<Long, Integer> known = new HashMap<>();
        long[] distinct = new long[SAMPLES];
        int[] places = new int[count];
        int size = 0;
        int place = -1;
        for (int row = 0; row < count; row++) {
            long value = bitsAt(plain, bytesEach, row);
            // A latitude or an id stays, and a longitude or a time goes on to the next entry: neither needs the map.
            if (place + 1 < size && distinct[place + 1] == value) {
                place++;
            } else if (place < 0 || distinct[place] != value) {
                Integer found = known.putIfAbsent(value, size);
                if (found == null) {
                    if (size == count / 2) {
                        return Optional.empty();
                    }
                    distinct = size < distinct.length ? distinct : Arrays.copyOf(distinct, 2 * size);
                    distinct[size++] = value;
                }
                place = found == null ? size - 1 : found;
            }
            places[row] = place;
        }
        ByteBuffer entries = ByteBuffer.allocate(size * bytesEach).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < size; i++) {
            if (bytesEach == Long.BYTES) {
                entries.putLong(distinct[i]);
            } else {
                entries.putInt((int) distinct[i]);
            }
        }
        return ifSmaller(entries, size, places, plain);
    }

    /** The same for so many strings, each of which follows its length. */
    static Optional<ValueDictionary> ofStrings(ByteBuffer plain, int count) {
        Map<ByteBuffer, Integer> known = new LinkedHashMap<>();
        int[] places = new int[count];
        for (int row = 0, at = 0; row < count; row++) {
            int length = Integer.BYTES + plain.getInt(at);
            places[row] = Objects.requireNonNullElse(
                    known.putIfAbsent(plain.slice(at, length), known.size()), known.size() - 1);
            if (known.size() > count / 2) {
                return Optional.empty();
            }
            at += length;
        }
        ByteBuffer entries = ByteBuffer.allocate(
                known.keySet().stream().mapToInt(ByteBuffer::limit).sum());
        known.keySet().forEach(entries::put);
        return ifSmaller(entries, known.size(), places, plain);
    }

    /** Spares the computed columns, in which nothing repeats, the cost of finding that out in full. */
    private static boolean seemsToRepeat(ByteBuffer plain, int bytesEach, int count) {
        int stride = Math.max(1, (count - 1) / SAMPLES);
        // Evenly spaced rows could miss a cycle. The seed is fixed, so the same rows always give the same file.
        SplittableRandom offsets = new SplittableRandom(count);
        long[] sample = new long[Math.max(0, (count - 1) / stride)];
        int repeats = 0;
        for (int i = 0; i < sample.length; i++) {
            int row = i * stride + offsets.nextInt(stride);
            sample[i] = bitsAt(plain, bytesEach, row);
            repeats += sample[i] == bitsAt(plain, bytesEach, row + 1) ? 1 : 0;
        }
        Arrays.sort(sample);
        for (int i = 1; i < sample.length; i++) {
            repeats += sample[i] == sample[i - 1] ? 1 : 0;
        }
        return repeats >= REPEATS_TO_TRY;
    }

    private static long bitsAt(ByteBuffer plain, int bytesEach, int row) {
        return bytesEach == Long.BYTES ? plain.getLong(row * Long.BYTES) : plain.getInt(row * Integer.BYTES);
    }

    private static Optional<ValueDictionary> ifSmaller(ByteBuffer entries, int size, int[] places, ByteBuffer plain) {
        int width = Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, size - 1));
        BytesInput page =
                BytesInput.concat(BytesInput.from(new byte[] {(byte) width}), RunLengths.encode(places, width));
        return entries.position() + page.size() < plain.position()
                ? Optional.of(new ValueDictionary(BytesInput.from(entries.array()), size, page))
                : Optional.empty();
    }
}
