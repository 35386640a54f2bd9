package org.mortl.internal.linalg.factor;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.ordering.AssemblyTree.Node;

/**
 * The dense matrix in which one node's unknowns are eliminated; one thread uses it for node after node. The node's own
 * unknowns come first, then those that its children could not eliminate, then its border. Rows and columns are padded,
 * so that tiles may overrun them. Of a symmetric front only the lower triangle counts.
 */
final class Front {
    final int parts;
    final boolean symmetric;
    double[] values = {};
    int[] rows = {};
    int[] columns = {};
    int size;
    int stride;

    /** From an entry's real part to its imaginary part. */
    int plane;

    /** The leading rows and columns that no other front adds to, among which pivots are chosen. */
    int summed;

    private final AssemblyTree tree;
    private final ScaledMatrix matrix;

    /**
     * What is left of a front, for its parent: the unknowns whose pivots were delayed, and then the border.
     *
     * @param delayedRows the rows without a pivot
     * @param delayedColumns the columns without a pivot
     * @param values part after part and column after column; from the diagonal down if symmetric
     */
    record Update(int[] delayedRows, int[] delayedColumns, double[] values) {}

    Front(AssemblyTree tree, ScaledMatrix matrix) {
        this.tree = tree;
        this.matrix = matrix;
        parts = matrix.parts().length;
        symmetric = matrix.symmetric();
    }

    /** Sums the node's entries of the matrix, and its children's updates. */
    void assemble(Node node, List<Update> updates) {
        int delayed = 0;
        for (Update update : updates) {
            delayed += update.delayedRows().length;
        }
        clear(node, delayed);
        addEntries(node, delayed);
        int next = node.width();
        for (int k = 0; k < updates.size(); k++) {
            Update update = updates.get(k);
            int count = update.delayedRows().length;
            int[] places = node.children().get(k).inParent();
            if (delayed > 0) {
                System.arraycopy(update.delayedRows(), 0, rows, next, count);
                System.arraycopy(update.delayedColumns(), 0, columns, next, count);
                places = withDelayed(places, next, count, node.width(), delayed);
                next += count;
            }
            add(update.values(), places);
        }
    }

    /** What is left after {@code done} pivots. */
    Update update(int done) {
        int rest = size - done;
        double[] left = new double[symmetric ? rest * (rest + 1) / 2 : parts * rest * rest];
        int at = 0;
        for (int part = 0; part < parts; part++) {
            for (int column = done; column < size; column++) {
                int top = symmetric ? column : done;
                System.arraycopy(values, at(part, top, column), left, at, size - top);
                at += size - top;
            }
        }
        return new Update(Arrays.copyOfRange(rows, done, summed), Arrays.copyOfRange(columns, done, summed), left);
    }

    /** Those of the whole matrix. */
    int unknowns() {
        return tree.pattern().size();
    }

    int at(int part, int row, int column) {
        return Aligned.START + part * plane + column * stride + row;
    }

    private void clear(Node node, int delayed) {
        summed = node.width() + delayed;
        size = node.height() + delayed;
        // An odd number of cache lines spreads a row over the cache's sets.
        stride = Aligned.roundUp(size + FrontKernels.TILE_LENGTH, Aligned.LINE) | Aligned.LINE;
        long needed = (long) parts * stride * (size + FrontKernels.TILE_LINES);
        if (Aligned.START + needed > values.length) {
            values = new double[0];
            values = Aligned.array(Memory.forFront(size, needed));
        }
        plane = stride * (size + FrontKernels.TILE_LINES);
        for (int part = 0; part < parts; part++) {
            for (int column = 0; column < size; column++) {
                Arrays.fill(values, at(part, symmetric ? column : 0, column), at(part, size, column), 0);
            }
        }
        rows = new int[size];
        for (int k = 0; k < node.width(); k++) {
            rows[k] = node.first() + k;
        }
        System.arraycopy(node.border(), 0, rows, summed, size - summed);
        columns = symmetric ? rows : rows.clone();
    }

    private void addEntries(Node node, int delayed) {
        int[] starts = tree.pattern().starts();
        int[] frontRows = tree.frontRows();
        for (int part = 0; part < parts; part++) {
            double[] entries = matrix.parts()[part];
            for (int column = 0; column < node.width(); column++) {
                for (int entry = starts[node.first() + column]; entry < starts[node.first() + column + 1]; entry++) {
                    int row = frontRows[entry] + (frontRows[entry] < node.width() ? 0 : delayed);
                    if (!symmetric) {
                        values[at(part, column, row)] = entries[2 * entry + 1];
                    }
                    values[at(part, row, column)] = entries[2 * entry];
                }
            }
        }
    }

    /** The places of a child's update, whose {@code count} delayed unknowns go from {@code first} on. */
    private static int[] withDelayed(int[] border, int first, int count, int width, int delayed) {
        int[] places = new int[count + border.length];
        for (int k = 0; k < count; k++) {
            places[k] = first + k;
        }
        for (int k = 0; k < border.length; k++) {
            places[count + k] = border[k] + (border[k] < width ? 0 : delayed);
        }
        return places;
    }

    private void add(double[] update, int[] places) {
        int from = 0;
        for (int part = 0; part < parts; part++) {
            for (int column = 0; column < places.length; column++) {
                int top = symmetric ? column : 0;
                addColumn(update, from - top, places, top, values, at(part, 0, places[column]));
                from += places.length - top;
            }
        }
    }

    private static void addColumn(double[] update, int from, int[] places, int top, double[] values, int to) {
        for (int row = top; row < places.length; row++) {
            values[to + places[row]] += update[from + row];
        }
    }
}
