package org.mortl.internal.mesh;

import java.util.Map;
import java.util.function.LongSupplier;

/** What both versions of the format share: nodes under tags in any order, and elements on those tags. */
final class Entries {
    private static final Map<Integer, Kind> KINDS = Map.ofEntries(
            Map.entry(15, new Kind(0, 1)),
            Map.entry(1, new Kind(1, 2)),
            Map.entry(8, new Kind(1, 3)),
            Map.entry(2, new Kind(2, 3)),
            Map.entry(9, new Kind(2, 6)),
            Map.entry(3, new Kind(2, 4)),
            Map.entry(16, new Kind(2, 8)),
            Map.entry(10, new Kind(2, 9)),
            Map.entry(4, new Kind(3, 4)),
            Map.entry(11, new Kind(3, 10)),
            Map.entry(5, new Kind(3, 8)),
            Map.entry(17, new Kind(3, 20)),
            Map.entry(12, new Kind(3, 27)));

    private final Cursor in;
    private final int limit;
    private final Content content;
    private final Tags tags = new Tags();

    /** The number of nodes at the start whose tags run 1, 2, 3, and so need no look-up. */
    private int inOrder;

    record Kind(int dimension, int nodes) {}

    Entries(Cursor in, int limit, Content content) {
        this.in = in;
        this.limit = limit;
        this.content = content;
    }

    /** A section's count of nodes or elements, held against the limit, the file's length and the heap. */
    int total(long value, String things) {
        int count = in.count(in.within(value, 0, limit, "the count of " + things), things);
        GmshFile.requireHeap(count, "a mesh of " + count + " " + things);
        return count;
    }

    Kind kind(int type) {
        Kind kind = KINDS.get(type);
        if (kind == null) {
            String what = switch (type) {
                case 6, 13, 18 -> "a prism";
                case 7, 14, 19 -> "a pyramid";
                default -> type >= 20 && type <= 140 ? "of an order above 2" : "unknown";
            };
            throw in.fault("element type " + type + " is " + what + "; expected points, lines, triangles,"
                    + " quadrilaterals, tetrahedra or hexahedra, of order 1 or 2");
        }
        return kind;
    }

    /** Reads the coordinates of the node with a tag. */
    void node(long tag) {
        int number = inOrder + tags.size();
        if (tags.size() == 0 && tag == number + 1L) {
            inOrder++;
        } else if (find(tag) >= 0) {
            throw in.fault("node " + tag + " is given twice; expected a tag of its own for each node");
        } else {
            tags.add(tag);
        }
        content.node(in.real(), in.real(), in.real());
    }

    /** Reads the nodes of an element. */
    void element(Kind kind, long tag, int[] groups, LongSupplier next) {
        int[] nodes = new int[kind.nodes];
        for (int k = 0; k < nodes.length; k++) {
            long node = next.getAsLong();
            nodes[k] = find(node);
            if (nodes[k] < 0) {
                throw in.fault("element " + tag + " uses node " + node + "; expected a node that $Nodes has listed");
            }
        }
        content.element(kind.dimension, tag, nodes, groups);
    }

    private int find(long tag) {
        if (tag >= 1 && tag <= inOrder) {
            return (int) tag - 1;
        }
        int found = tags.find(tag);
        return found < 0 ? -1 : inOrder + found;
    }
}
