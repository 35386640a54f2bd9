package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Integrand;
import org.mortl.api.Partial;
import org.mortl.internal.memory.Heap;

/**
 * A sum of forms, carried to the reference square. Each component has three slots: its value, and its derivatives in ξ
 * and in η. At each point the sum is Σ F[s][t] vₛ uₜ over pairs of slots, however many forms went into it.
 */
public final class PointFactors {
    static final int SLOTS = 3;

    /** A right angle leaves this much of a cross term, since coordinates are rounded. */
    private static final double ROUNDING = 2e-12;

    private static final double[] ABSENT = {};

    final Metrics metrics;
    final Batches batches;
    final boolean symmetric;

    private final double[][][] factors;

    /** For each batch and each slot of v, the slots of u with which it has a factor that is not zero. */
    private final int[][][] partners;

    /** Adds up the forms. */
    public PointFactors(Metrics metrics, List<Summand> summands) {
        this.metrics = metrics;
        batches = metrics.batches;
        symmetric = summands.stream().allMatch(summand -> summand.integrand().isSymmetric());
        int slots = SLOTS * batches.components;
        factors = new double[slots][slots][];
        Stream.of(factors).forEach(row -> Arrays.fill(row, ABSENT));
        for (Summand summand : summands) {
            double[] weights = metrics.weighted(summand.weight(), summand.coefficient());
            summand.integrand().products().forEach(product -> add(product, weights));
        }
        for (int test = 0; test < slots; test++) {
            for (int trial = 0; trial < slots; trial++) {
                if (symmetric && trial < test) {
                    factors[test][trial] = factors[trial][test];
                } else if (trial != test) {
                    dropRounding(factors[test][trial], factors[test][test], factors[trial][trial]);
                }
            }
        }
        partners = new int[batches.count()][][];
        for (int batch = 0; batch < partners.length; batch++) {
            int[][] own = partnersIn(batch);
            partners[batch] = batch > 0 && Arrays.deepEquals(own, partners[batch - 1]) ? partners[batch - 1] : own;
        }
    }

    /** The factor between a slot of v and one of its {@link #partners}. */
    double[] between(int test, int trial) {
        return factors[test][trial];
    }

    int[] partners(int batch, int test) {
        return partners[batch][test];
    }

    /** The number of values that a product reads, for each unknown. */
    public int valuesPerUnknown() {
        long arrays = Stream.of(factors)
                .flatMap(Stream::of)
                .filter(factor -> factor.length > 0)
                .distinct()
                .count();
        return (int) ((arrays + 1) * batches.count() * batches.length / Math.max(1, batches.size()));
    }

    private void add(Integrand.Product product, double[] weights) {
        for (int test : slotsOf(product.test())) {
            for (int trial : slotsOf(product.trial())) {
                if (symmetric && trial < test) {
                    continue;
                }
                if (factors[test][trial].length == 0) {
                    Heap.require(
                            (double) Double.BYTES * weights.length,
                            "the stiffness of " + batches.elements + " elements");
                    factors[test][trial] = batches.allocate();
                }
                accumulate(
                        product.weight(),
                        weights,
                        chain(product.test(), test),
                        chain(product.trial(), trial),
                        factors[test][trial]);
            }
        }
    }

    private static void accumulate(double weight, double[] weights, double[] ofTest, double[] ofTrial, double[] sum) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] +=
                    weight * weights[k] * (ofTest.length == 0 ? 1 : ofTest[k]) * (ofTrial.length == 0 ? 1 : ofTrial[k]);
        }
    }

    private static int[] slotsOf(Partial partial) {
        int value = SLOTS * partial.component();
        return partial.isValue() ? new int[] {value} : new int[] {value + 1, value + 2};
    }

    /** A slot's share in a partial, by the chain rule; absent where it is 1. */
    private double[] chain(Partial partial, int slot) {
        return partial.isValue() ? ABSENT : metrics.inverse(slot % SLOTS - 1, partial.axis());
    }

    private static void dropRounding(double[] cross, double[] one, double[] other) {
        for (int k = 0; k < cross.length && one.length > 0 && other.length > 0; k++) {
            if (Math.abs(cross[k]) < ROUNDING * Math.min(Math.abs(one[k]), Math.abs(other[k]))) {
                cross[k] = 0;
            }
        }
    }

    private int[][] partnersIn(int batch) {
        return Stream.of(factors)
                .map(row -> IntStream.range(0, row.length)
                        .filter(trial -> !isZero(row[trial], batch))
                        .toArray())
                .toArray(int[][]::new);
    }

    private boolean isZero(double[] factor, int batch) {
        for (int k = batches.start(batch); factor.length > 0 && k < batches.start(batch + 1); k++) {
            if (factor[k] != 0) {
                return false;
            }
        }
        return true;
    }
}
