package org.mortl.internal.mesh;

import java.util.Arrays;

/** Numbers tags in the order in which they come: a hash table in primitive arrays. */
final class Tags {
    private long[] tags = new long[4];

    /** Each holds a tag's number counted from 1, or 0. At most half are taken. */
    private int[] slots = new int[2 * tags.length];

    private int size;

    int size() {
        return size;
    }

    /** Gives the next number to a tag that has none. */
    void add(long tag) {
        if (size == tags.length) {
            tags = Arrays.copyOf(tags, 2 * size);
            slots = new int[2 * tags.length];
            for (int k = 0; k < size; k++) {
                slots[slot(tags[k])] = k + 1;
            }
        }
        tags[size++] = tag;
        slots[slot(tag)] = size;
    }

    /** The number of a tag, or −1 if it was never added. */
    int find(long tag) {
        return slots[slot(tag)] - 1;
    }

    private int slot(long tag) {
        long hash = (tag ^ tag >>> 32) * 0x9E3779B97F4A7C15L;
        int slot = (int) (hash >>> Long.numberOfLeadingZeros(slots.length - 1L));
        for (int step = (int) (hash >>> 16) | 1; slots[slot] > 0 && tags[slots[slot] - 1] != tag; ) {
            slot = (slot + step) & (slots.length - 1);
        }
        return slot;
    }
}
