package org.mortl.internal.linalg.ordering;

/** A queue of vertices by small whole keys: the least key first, and among equals the latest. */
final class Buckets {
    private static final int NONE = -1;

    private final int[] heads;
    private final int[] next;
    private final int[] previous;
    private final int[] keys;
    private int least;
    private int count;

    /** For keys from 0 to {@code largestKey}. */
    Buckets(int vertices, int largestKey) {
        heads = Graph.filled(largestKey + 1, NONE);
        next = new int[vertices];
        previous = new int[vertices];
        keys = Graph.filled(vertices, NONE);
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Adds the vertex, or changes its key. */
    void put(int vertex, int key) {
        remove(vertex);
        keys[vertex] = key;
        previous[vertex] = NONE;
        next[vertex] = heads[key];
        if (heads[key] != NONE) {
            previous[heads[key]] = vertex;
        }
        heads[key] = vertex;
        least = count++ == 0 ? key : Math.min(least, key);
    }

    /** Takes the vertex out, if it is in. */
    void remove(int vertex) {
        if (keys[vertex] == NONE) {
            return;
        }
        if (previous[vertex] == NONE) {
            heads[keys[vertex]] = next[vertex];
        } else {
            next[previous[vertex]] = next[vertex];
        }
        if (next[vertex] != NONE) {
            previous[next[vertex]] = previous[vertex];
        }
        keys[vertex] = NONE;
        count--;
    }

    /** The vertex at the head of a queue that is not empty. */
    int first() {
        while (heads[least] == NONE) {
            least++;
        }
        return heads[least];
    }

    void clear() {
        while (!isEmpty()) {
            remove(first());
        }
    }
}
