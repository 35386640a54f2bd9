package org.mortl.internal.linalg.sparse;

import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Operator;
import org.mortl.api.Operator.EntryConsumer;

/** Sparse matrices for tests. */
public final class Samples {
    private Samples() {}

    /** The matrix with the listed entries. */
    public static Matrix of(int size, boolean symmetric, Consumer<EntryConsumer> entries) {
        return Matrix.of(new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean isSymmetric() {
                return symmetric;
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                entries.accept(consumer);
            }
        });
    }

    /** Springs between neighbours in a square or cube, and one from each unknown to the ground. */
    public static Matrix grid(int dimension, int side, IntToDoubleFunction stiffness, double ground) {
        int size = (int) Math.pow(side, dimension);
        return of(size, true, entries -> {
            for (int i = 0; i < size; i++) {
                entries.accept(i, i, ground);
                for (int step = 1; step < size; step *= side) {
                    if (i / step % side < side - 1) {
                        spring(entries, i, i + step, stiffness.applyAsDouble(i));
                    }
                }
            }
        });
    }

    /** Lists a spring's entries. */
    public static void spring(EntryConsumer entries, int one, int other, double stiffness) {
        entries.accept(one, one, stiffness);
        entries.accept(other, other, stiffness);
        entries.accept(one, other, -stiffness);
        entries.accept(other, one, -stiffness);
    }

    /** A random permutation matrix with more entries scattered over it, so that most of its diagonal is zero. */
    public static Matrix scattered(int size, int extra, long seed) {
        return of(size, false, entries -> {
            Random random = new Random(seed);
            int[] columns = random.ints(0, size).distinct().limit(size).toArray();
            IntStream.range(0, size).forEach(i -> entries.accept(i, columns[i], 2 + random.nextDouble()));
            for (int k = 0; k < extra; k++) {
                entries.accept(random.nextInt(size), random.nextInt(size), random.nextGaussian());
            }
        });
    }

    /** Values between −1 and 1. */
    public static double[] vector(int size, long seed) {
        return new Random(seed).doubles(size, -1, 1).toArray();
    }
}
