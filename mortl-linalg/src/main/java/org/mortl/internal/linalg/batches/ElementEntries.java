package org.mortl.internal.linalg.batches;

import static org.mortl.internal.linalg.batches.PointFactors.SLOTS;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Operator;

/** The entries of a sum of forms, element by element, for the solvers that need a matrix. */
public final class ElementEntries {
    private final PointFactors factors;
    private final Batches batches;
    private final int n;
    private final int points;

    /** For a value, ∂ξ and ∂η at each point: the points whose shape functions they read, and with what weights. */
    private final int[][][] taps;

    private final double[][][] weights;

    /** The entries of this sum. */
    public ElementEntries(PointFactors factors) {
        this.factors = factors;
        batches = factors.batches;
        n = batches.n;
        points = n * n;
        taps = new int[SLOTS][points][];
        weights = new double[SLOTS][points][];
        for (int point = 0; point < points; point++) {
            int i = point % n;
            int j = point / n;
            taps[0][point] = new int[] {point};
            weights[0][point] = new double[] {1};
            taps[1][point] = IntStream.range(0, n).map(k -> j * n + k).toArray();
            weights[1][point] = Arrays.copyOfRange(batches.slopes, i * n, (i + 1) * n);
            taps[2][point] = IntStream.range(0, n).map(k -> k * n + i).toArray();
            weights[2][point] = Arrays.copyOfRange(batches.slopes, j * n, (j + 1) * n);
        }
    }

    /** Lists each element's entries that are not zero. Those of a symmetric sum mirror each other to the bit. */
    public void forEach(Operator.EntryConsumer consumer) {
        int size = batches.components * points;
        double[] block = new double[size * size];
        int[] unknowns = new int[size];
        for (int element = 0; element < batches.elements; element++) {
            Arrays.fill(block, 0);
            forEachFactor(element, (test, trial, point, factor) -> addTo(block, test, trial, point, factor));
            int own = element;
            Arrays.setAll(unknowns, k -> batches.unknown(own, k / points, k % points));
            for (int row = 0; row < size; row++) {
                for (int column = 0; column < size && unknowns[row] >= 0; column++) {
                    double value = block[factors.symmetric && column < row ? column * size + row : row * size + column];
                    if (value != 0 && unknowns[column] >= 0) {
                        consumer.accept(unknowns[row], unknowns[column], value);
                    }
                }
            }
        }
    }

    /** Adds the diagonal to {@code sums}. */
    public void addDiagonal(double[] sums) {
        for (int element = 0; element < batches.elements; element++) {
            int own = element;
            forEachFactor(element, (test, trial, point, factor) -> {
                if (test == trial) {
                    addAlong(own, test, point, factor, weight -> weight * weight, sums);
                } else if (test / SLOTS == trial / SLOTS) {
                    // Different slots have only the point itself in common.
                    int unknown = batches.unknown(own, test / SLOTS, point);
                    if (unknown >= 0) {
                        sums[unknown] += factor * weightAtItself(test, point) * weightAtItself(trial, point);
                    }
                }
            });
        }
    }

    /** Adds to {@code sums} a bound on each row's sum of magnitudes: the sum that it has if nothing cancels. */
    public void addRowBounds(double[] sums) {
        double[][] magnitudes = Stream.of(weights)
                .map(slot -> Stream.of(slot)
                        .mapToDouble(own -> Arrays.stream(own).map(Math::abs).sum())
                        .toArray())
                .toArray(double[][]::new);
        for (int element = 0; element < batches.elements; element++) {
            int own = element;
            forEachFactor(
                    element,
                    (test, trial, point, factor) -> addAlong(
                            own, test, point, Math.abs(factor) * magnitudes[trial % SLOTS][point], Math::abs, sums));
        }
    }

    private void addAlong(
            int element, int slot, int point, double factor, DoubleUnaryOperator ofWeight, double[] sums) {
        int[] read = taps[slot % SLOTS][point];
        double[] own = weights[slot % SLOTS][point];
        for (int k = 0; k < read.length; k++) {
            int unknown = batches.unknown(element, slot / SLOTS, read[k]);
            if (unknown >= 0) {
                sums[unknown] += factor * ofWeight.applyAsDouble(own[k]);
            }
        }
    }

    private double weightAtItself(int slot, int point) {
        int kind = slot % SLOTS;
        return weights[kind][point][kind == 0 ? 0 : kind == 1 ? point % n : point / n];
    }

    private void addTo(double[] block, int test, int trial, int point, double factor) {
        int[] rows = taps[test % SLOTS][point];
        int[] columns = taps[trial % SLOTS][point];
        double[] ofColumns = weights[trial % SLOTS][point];
        for (int i = 0; i < rows.length; i++) {
            double scaled = factor * weights[test % SLOTS][point][i];
            int start = ((test / SLOTS * points + rows[i]) * batches.components + trial / SLOTS) * points;
            for (int k = 0; k < columns.length; k++) {
                block[start + columns[k]] += scaled * ofColumns[k];
            }
        }
    }

    private void forEachFactor(int element, FactorConsumer consumer) {
        int first = factors.start(element / batches.width) + element % batches.width;
        for (int test = 0; test < SLOTS * batches.components; test++) {
            for (int trial : factors.partners(element / batches.width, test)) {
                double[] factor = factors.between(test, trial);
                for (int point = 0; point < points; point++) {
                    consumer.accept(test, trial, point, factor[first + point * batches.width]);
                }
            }
        }
    }

    private interface FactorConsumer {
        void accept(int test, int trial, int point, double factor);
    }
}
