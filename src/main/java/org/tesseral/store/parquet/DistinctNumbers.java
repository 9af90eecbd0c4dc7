package org.tesseral.store.parquet;

import java.util.Arrays;

/** Gives each distinct number a place, in the order that they come. A map of boxed numbers takes several times longer. */
final class DistinctNumbers {
    private static final int FIRST_SLOTS = 1 << 12;

    /** 2⁶⁴ over the golden ratio, which spreads any run of numbers evenly. */
    private static final long SPREAD = 0x9E3779B97F4A7C15L;

    private long[] numbers = new long[FIRST_SLOTS / 2];

    /** One more than a place, or zero in a free slot. */
    private int[] slots = new int[FIRST_SLOTS];

    private int size;

    int size() {
        return size;
    }

    int placeOf(long number) {
        int slot = slotOf(number);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        numbers[size] = number;
        slots[slot] = ++size;
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
            slots = new int[4 * size];
            for (int place = 0; place < size; place++) {
                slots[slotOf(numbers[place])] = place + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(long number) {
        int slot = (int) ((number * SPREAD) >>> Long.numberOfLeadingZeros(slots.length - 1));
        while (slots[slot] != 0 && numbers[slots[slot] - 1] != number) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }
}
