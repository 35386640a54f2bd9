package org.mortl.internal.mesh;

import java.util.Arrays;

/**
 * Finds the equal ones among many small sets of nodes, such as the faces of all cells. Sets are sorted by their
 * greatest node, and those that share it are told apart by a 64-bit hash. So no table outgrows the cache.
 */
public final class Twins {
    /** Each set's greatest node, counted from 1; 0 for an empty set. */
    private final int[] greatest;

    private final long[] hashes;
    private int nodes;

    /** So many empty sets. */
    public Twins(int count) {
        greatest = new int[count];
        hashes = new long[count];
    }

    /** Adds a node to a set. The order does not count. */
    public void add(int set, int node) {
        long hash = (node + 1L) * 0x9E3779B97F4A7C15L;
        hash = (hash ^ hash >>> 30) * 0xBF58476D1CE4E5B9L;
        hash = (hash ^ hash >>> 27) * 0x94D049BB133111EBL;
        hashes[set] += hash ^ hash >>> 31;
        greatest[set] = Math.max(greatest[set], node + 1);
        nodes = Math.max(nodes, node + 1);
    }

    /** For each set, the first that equals it, which may be itself; −1 for an empty one. */
    public int[] firstOfEach() {
        int[] ends = new int[nodes + 2];
        for (int node : greatest) {
            ends[node + 1]++;
        }
        int largest = 0;
        for (int node = 1; node <= nodes; node++) {
            largest = Math.max(largest, ends[node + 1]);
            ends[node] += ends[node - 1];
        }
        int[] order = new int[greatest.length];
        for (int set = 0; set < order.length; set++) {
            order[ends[greatest[set]]++] = set;
        }
        int[] first = new int[order.length];
        Arrays.fill(first, -1);
        int[] slots = new int[4 * Integer.highestOneBit(largest)];
        for (int node = 1; node <= nodes; node++) {
            int room = 4 * Integer.highestOneBit(ends[node] - ends[node - 1]);
            Arrays.fill(slots, 0, room, -1);
            for (int at = ends[node - 1]; at < ends[node]; at++) {
                int set = order[at];
                int slot = (int) hashes[set] & (room - 1);
                while (slots[slot] >= 0 && hashes[slots[slot]] != hashes[set]) {
                    slot = (slot + 1) & (room - 1);
                }
                slots[slot] = slots[slot] < 0 ? set : slots[slot];
                first[set] = slots[slot];
            }
        }
        return first;
    }
}
