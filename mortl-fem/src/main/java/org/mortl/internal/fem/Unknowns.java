package org.mortl.internal.fem;

import java.util.BitSet;

/** Numbers the components of the functions that are not fixed. A function's components stay side by side. */
final class Unknowns {
    private final BitSet fixed;
    private final int components;
    private final int[] first;

    Unknowns(int functions, BitSet fixed, int components) {
        this.fixed = fixed;
        this.components = components;
        first = new int[functions];
        for (int function = 0, free = 0; function < functions; function++) {
            first[function] = fixed.get(function) ? -components : Math.multiplyExact(components, free++);
        }
    }

    int components() {
        return components;
    }

    int count() {
        return components * (first.length - fixed.cardinality());
    }

    /** The unknown of a function's component; negative if the function is fixed. */
    int of(int function, int component) {
        return first[function] + component;
    }

    Unknowns withComponents(int count) {
        return new Unknowns(first.length, fixed, count);
    }

    Unknowns fixing(BitSet more) {
        BitSet all = (BitSet) fixed.clone();
        all.or(more);
        return new Unknowns(first.length, all, components);
    }
}
