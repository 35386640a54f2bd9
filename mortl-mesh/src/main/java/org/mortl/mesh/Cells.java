package org.mortl.mesh;

import com.google.common.primitives.ImmutableIntArray;
import com.google.common.primitives.ImmutableLongArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.internal.mesh.Twins;

/**
 * The cells of one dimension, each once.
 *
 * @param elements each cell's kind
 * @param starts where each cell's nodes begin
 * @param nodes all cells' nodes
 * @param labels the number by which the user knows each cell
 */
record Cells(Element[] elements, int[] starts, int[] nodes, long[] labels) {
    int count() {
        return elements.length;
    }

    int node(int cell, int k) {
        return nodes[starts[cell] + k];
    }

    /** Enters a face by its corners, at a place of {@code twins}. */
    void enter(int cell, int dimension, int face, Twins twins, int place) {
        Shape shape = elements[cell].shape();
        for (int k = shape.faceShape(dimension).cornerCount() - 1; k >= 0; k--) {
            twins.add(place, node(cell, shape.faceCorner(dimension, face, k)));
        }
    }

    /** Each cell's connected part, by merging the sets of its nodes. */
    int[] bodies(int nodeCount) {
        int[] parents = IntStream.range(0, nodeCount).toArray();
        for (int cell = 0; cell < count(); cell++) {
            for (int k = 1; k < elements[cell].shape().cornerCount(); k++) {
                int one = root(parents, node(cell, 0));
                int other = root(parents, node(cell, k));
                parents[Math.max(one, other)] = Math.min(one, other);
            }
        }
        int[] numbers = new int[nodeCount];
        int[] bodies = new int[count()];
        for (int cell = 0, found = 0; cell < count(); cell++) {
            int root = root(parents, node(cell, 0));
            numbers[root] = numbers[root] == 0 ? ++found : numbers[root];
            bodies[cell] = numbers[root] - 1;
        }
        return bodies;
    }

    private static int root(int[] parents, int node) {
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    private Cells without(BitSet dropped) {
        Builder kept = new Builder();
        for (int cell = dropped.nextClearBit(0); cell < count(); cell = dropped.nextClearBit(cell + 1)) {
            kept.add(elements[cell], labels[cell], Arrays.copyOfRange(nodes, starts[cell], starts[cell + 1]));
        }
        return kept.all();
    }

    /** Distinct cells, and the number among them of each cell that was added. */
    record Listing(Cells cells, int[] numbers) {}

    /** Collects cells. One that comes again, as it does for each of its groups in a file of version 2, counts once. */
    static final class Builder {
        private final List<Element> elements = new ArrayList<>();
        private final ImmutableIntArray.Builder nodes = ImmutableIntArray.builder();
        private final ImmutableLongArray.Builder labels = ImmutableLongArray.builder();
        /** Adds a cell, and gives its place among those added. */
        int add(Element element, long label, int[] own) {
            elements.add(element);
            nodes.addAll(own);
            labels.add(label);
            return elements.size() - 1;
        }

        Listing build() {
            Cells added = all();
            Twins twins = new Twins(added.count());
            for (int cell = 0; cell < added.count(); cell++) {
                added.enter(cell, added.elements[cell].shape().dimension(), 0, twins, cell);
            }
            int[] numbers = twins.firstOfEach();
            BitSet repeated = new BitSet();
            for (int cell = 0, count = 0; cell < numbers.length; cell++) {
                if (numbers[cell] == cell) {
                    numbers[cell] = count++;
                } else {
                    numbers[cell] = numbers[numbers[cell]];
                    repeated.set(cell);
                }
            }
            return new Listing(repeated.isEmpty() ? added : added.without(repeated), numbers);
        }

        private Cells all() {
            int[] starts = new int[elements.size() + 1];
            for (int cell = 0; cell < elements.size(); cell++) {
                starts[cell + 1] = starts[cell] + elements.get(cell).nodeCount();
            }
            return new Cells(
                    elements.toArray(Element[]::new),
                    starts,
                    nodes.build().toArray(),
                    labels.build().toArray());
        }
    }
}
