package org.mortl.internal.linalg.factor;

import org.mortl.api.InputException;
import org.mortl.internal.linalg.factor.AssemblyTree.Node;

/** Refuses a factorisation that will not fit the Java heap, before it is begun. */
final class Memory {
    private static final double MEGABYTE = 1 << 20;
    private static final double GIGABYTE = 1 << 30;

    /** What lasts lives in the old generation, which is two thirds of the heap under some collectors. */
    private static final double USABLE_SHARE = 0.65;

    /** The kernels index no further. */
    private static final long MOST_VALUES = (1 << 30) - 64;

    private static final int BYTES_FOR_OBJECTS = 300;

    /** A front is allocated with room to grow, up to this many values. */
    private static final int SPARE_VALUES = 1 << 22;

    private Memory() {}

    /** The most that a factorisation on one thread holds at once, if no pivot is delayed. */
    static double bytes(AssemblyTree tree, int parts, boolean symmetric) {
        double triangles = symmetric ? 1 : 2;
        double held = 0;
        double front = 0;
        double most = 0;
        for (Node node : tree.nodes()) {
            double width = node.width();
            double stored = width * (node.height() - Math.max(0, width - Panel.WIDEST) / 2);
            held += triangles * (parts * Double.BYTES * stored + Integer.BYTES * node.height() + BYTES_FOR_OBJECTS);
            held += triangles * parts * triangleBytes(node);
            front = Math.max(front, (double) parts * Double.BYTES * node.height() * node.height());
            most = Math.max(most, held + front);
            for (Node child : node.children()) {
                held -= triangles * parts * triangleBytes(child);
            }
        }
        return most;
    }

    static void require(double bytes, int unknowns) {
        Runtime runtime = Runtime.getRuntime();
        double usable = USABLE_SHARE * runtime.maxMemory();
        if (bytes <= usable && bytes + used(runtime) > usable) {
            System.gc(); // What looks used may be garbage.
        }
        double total = bytes + used(runtime);
        if (total > usable) {
            throw new InputException("factoring a matrix of " + unknowns + " unknowns needs about "
                    + (long) Math.ceil(bytes / MEGABYTE) + " MB, more than a Java heap of "
                    + Math.round(runtime.maxMemory() / MEGABYTE) + " MB has room for; set JAVA_OPTS=-Xmx"
                    + (long) Math.ceil(1.15 * total / USABLE_SHARE / GIGABYTE) + "g");
        }
    }

    /** How many values to allocate for a front that needs so many. */
    static int forFront(int size, long values) {
        if (values > MOST_VALUES) {
            throw new InputException("factoring the matrix couples " + size + " unknowns all with each other; the limit"
                    + " is about 32,000, or 23,000 if they are complex. Use a coarser mesh");
        }
        return (int) Math.min(MOST_VALUES, values + Math.min(values, SPARE_VALUES));
    }

    private static double triangleBytes(Node node) {
        return Double.BYTES * (node.border().length + 1.0) * node.border().length / 2;
    }

    private static long used(Runtime runtime) {
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
