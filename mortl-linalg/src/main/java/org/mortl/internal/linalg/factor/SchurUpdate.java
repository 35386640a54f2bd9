package org.mortl.internal.linalg.factor;

import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LENGTH;
import static org.mortl.internal.linalg.kernels.FrontKernels.TILE_LINES;

import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.FrontKernels;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Subtracts the product of two panels from the rest of a front: nearly all the work of a large factorisation. Both are
 * first laid out in the order in which tiles read them. Each part of a complex product is one real product of twice the
 * depth.
 */
final class SchurUpdate {
    /** So many rows of a panel stay in the second cache while every column passes. */
    private static final int SLAB = 256;

    private final Front front;
    private final Workers workers;
    private double[] vectors = {};
    private double[] scalars = {};

    SchurUpdate(Front front, Workers workers) {
        this.front = front;
        this.workers = workers;
    }

    /** Subtracts lower · upperᵀ from the rows and columns from {@code first} on. */
    void subtract(double[] lower, double[] upper, int plane, int first, int width) {
        int rest = front.size - first;
        int depth = front.parts * width;
        if (Aligned.START + depth * (rest + TILE_LENGTH) > vectors.length) {
            vectors = Aligned.array(2 * depth * (rest + TILE_LENGTH));
            scalars = new double[front.parts * vectors.length];
        }
        for (int p = 0; p < front.parts; p++) {
            for (int k = 0; k < width; k++) {
                int column = Aligned.START + k * front.stride + first;
                int term = p * width + k;
                packVectors(lower, column + p * plane, rest, Aligned.START + term * TILE_LENGTH, depth);
                for (int q = 0; q < front.parts; q++) {
                    packScalars(
                            -Panel.sign(p, q),
                            upper,
                            column + q * plane,
                            rest,
                            (p ^ q) * vectors.length + term * TILE_LINES,
                            depth);
                }
            }
        }
        int slabs = (rest + SLAB - 1) / SLAB;
        if (slabs == 1) {
            subtract(first, depth, 0);
            return;
        }
        // The lowest slabs of a triangle are the longest, and start first.
        workers.forEach(slabs, slab -> subtract(first, depth, (slabs - 1 - slab) * SLAB));
    }

    private void subtract(int first, int depth, int top) {
        int bottom = Math.min(front.size - first, top + SLAB);
        int end = front.symmetric ? bottom : front.size - first;
        for (int part = 0; part < front.parts; part++) {
            for (int column = 0; column < end; column += TILE_LINES) {
                int scalarsAt = part * vectors.length + column * depth;
                int targetAt = front.at(part, first, first + column);
                int highest = front.symmetric ? Math.max(top, column / TILE_LENGTH * TILE_LENGTH) : top;
                for (int row = highest; row < bottom; row += TILE_LENGTH) {
                    FrontKernels.ACTIVE.addTile(
                            vectors,
                            Aligned.START + row * depth,
                            scalars,
                            scalarsAt,
                            depth,
                            front.values,
                            targetAt + row,
                            front.stride);
                }
            }
        }
    }

    private void packVectors(double[] column, int from, int length, int to, int depth) {
        for (int row = 0; row < length; row += TILE_LENGTH) {
            System.arraycopy(column, from + row, vectors, to + row * depth, TILE_LENGTH);
        }
    }

    private void packScalars(double sign, double[] column, int from, int length, int to, int depth) {
        for (int row = 0; row < length; row += TILE_LINES) {
            for (int j = 0; j < TILE_LINES; j++) {
                scalars[to + row * depth + j] = sign * column[from + row + j];
            }
        }
    }
}
