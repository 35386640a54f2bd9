package org.mortl.internal.mesh;

import java.util.Arrays;

/** Numbers tuples of one length in the order in which they first come: a hash table in primitive arrays. */
public final class Tuples {
    private static final int NEIGHBOURS = 8;
    private static final int WINDOW = 256;

    private final int width;
    private int[] keys;
    private int[] slots;
    private int size;

    /** For tuples of {@code width} numbers, of which about {@code expected} will differ. */
    public Tuples(int width, int expected) {
        this.width = width;
        int room = Math.max(expected, 4);
        keys = new int[room * width];
        slots = new int[4 * Integer.highestOneBit(room)];
    }

    /** The number of different tuples so far. */
    public int size() {
        return size;
    }

    /** The number of a tuple, which gets the next one if it is new. */
    public int add(int[] tuple) {
        int slot = slot(tuple, 0);
        if (slots[slot] > 0) {
            return slots[slot] - 1;
        }
        if (size * width == keys.length) {
            keys = Arrays.copyOf(keys, (size + size / 2) * width);
        }
        System.arraycopy(tuple, 0, keys, size * width, width);
        slots[slot] = ++size;
        if (2 * size > slots.length) {
            slots = new int[2 * slots.length];
            for (int k = 0; k < size; k++) {
                slots[slot(keys, k * width)] = k + 1;
            }
        }
        return size - 1;
    }

    /** The number of a tuple, or −1 if it was never added. */
    public int find(int[] tuple) {
        return slots[slot(tuple, 0)] - 1;
    }

    private int slot(int[] tuple, int from) {
        long hash = 0;
        for (int k = 0; k < width; k++) {
            hash = (hash + tuple[from + k]) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 32;
        }
        // Tuples with nearby last numbers come at about one time in a mesh, and first try slots that lie together in
        // memory.
        int slot = (tuple[from + width - 1] / NEIGHBOURS * 0x9E3779B1 + ((int) (hash >>> 40) & (WINDOW - 1)))
                & (slots.length - 1);
        for (int step = (int) hash | 1; slots[slot] > 0 && !holds(slots[slot] - 1, tuple, from); ) {
            slot = (slot + step) & (slots.length - 1);
        }
        return slot;
    }

    private boolean holds(int number, int[] tuple, int from) {
        for (int k = 0; k < width; k++) {
            if (keys[number * width + k] != tuple[from + k]) {
                return false;
            }
        }
        return true;
    }
}
