package org.mortl.api;

/** A square sparse matrix on a space's unknowns. It lists its entries; storage and products are done for it. */
public interface Operator {
    /** The number of rows, and of columns. */
    int size();

    /** Lists the entries of both triangles in any order. Entries at the same place add up. */
    void forEachEntry(EntryConsumer consumer);

    /** Whether it equals its transpose. An operator that does not must say so. */
    default boolean isSymmetric() {
        return true;
    }

    /** Receives matrix entries. */
    @FunctionalInterface
    interface EntryConsumer {
        /** Takes one entry. */
        void accept(int row, int column, double value);
    }
}
