package org.mortl.internal.linalg.factor;

import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LENGTH;
import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LINES;

import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.threads.Workers;

/** Subtracts the product of two panels from the rest of a front: nearly all the work of a large factorisation. */
final class SchurUpdate {
    /** So many rows of a panel stay in the second cache while every column passes. */
    private static final int SLAB = 256;

    private final Front front;
    private final Workers workers;
    private int[] identity = {};
    private double[] packed = {};

    SchurUpdate(Front front, Workers workers) {
        this.front = front;
        this.workers = workers;
    }

    /** Subtracts lower · upperᵀ from the rows and columns from {@code first} on. */
    void subtract(double[] lower, double[] upper, int plane, int first, int depth) {
        if (identity.length < front.size) {
            identity = IntStream.range(0, 2 * front.size).toArray();
            packed = Aligned.array(front.parts * Panel.WIDEST * (identity.length + TILE_LENGTH));
        }
        int slabs = (front.size - first + SLAB - 1) / SLAB;
        if (slabs == 1) {
            subtract(lower, upper, plane, first, depth, first);
            return;
        }
        // The lowest slabs of a triangle are the longest, and start first.
        workers.forEach(slabs, slab -> subtract(lower, upper, plane, first, depth, first + (slabs - 1 - slab) * SLAB));
    }

    private void subtract(double[] lower, double[] upper, int plane, int first, int depth, int top) {
        int bottom = Math.min(front.size, top + SLAB);
        int end = front.symmetric ? bottom : front.size;
        int packedPlane = depth * (front.size + TILE_LENGTH);
        for (int p = 0; p < front.parts; p++) {
            pack(lower, Aligned.START + p * plane, top, bottom, depth, Aligned.START + p * packedPlane - first * depth);
        }
        for (int pair = 0; pair < front.parts * front.parts; pair++) {
            int p = pair / 2;
            int q = pair % 2;
            FrontKernels.Product product = new FrontKernels.Product(
                    -Panel.sign(p, q),
                    depth,
                    packed,
                    TILE_LENGTH,
                    upper,
                    front.stride,
                    1,
                    front.values,
                    identity,
                    front.stride);
            int packedAt = Aligned.START + p * packedPlane - first * depth;
            int targetAt = front.at(p ^ q, 0, 0);
            for (int column = first; column < end; column += TILE_LINES) {
                int count = Math.min(TILE_LINES, end - column);
                int skipped = front.symmetric ? Math.max(0, column - top) / TILE_LENGTH * TILE_LENGTH : 0;
                for (int row = top + skipped; row < bottom; row += TILE_LENGTH) {
                    FrontKernels.ACTIVE.addTile(
                            product,
                            packedAt + row * depth,
                            Aligned.START + q * plane + column,
                            column,
                            count,
                            targetAt + row);
                }
            }
        }
    }

    /** Lays each tile's rows of the panel out in the order in which they are read. */
    private void pack(double[] panel, int from, int top, int bottom, int depth, int to) {
        for (int row = top; row < bottom; row += TILE_LENGTH) {
            for (int k = 0; k < depth; k++) {
                System.arraycopy(
                        panel, from + k * front.stride + row, packed, to + row * depth + k * TILE_LENGTH, TILE_LENGTH);
            }
        }
    }
}
