package org.mortl.internal.linalg.factor;

import org.mortl.api.InputException;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.ordering.AssemblyTree.Node;

/** The room that a factorisation takes. */
final class Memory {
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
            double stored = Aligned.roundUp(node.width(), Panel.STRIP) * (node.height() + 2 - width / 2);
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
}
