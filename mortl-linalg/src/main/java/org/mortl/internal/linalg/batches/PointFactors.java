package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /**
     * Rounded coordinates leave this much of a difference between like elements, or of a cross term at a right angle.
     */
    private static final double ROUNDING = 1e-12;

    private static final double[] ABSENT = {};

    final Metrics metrics;
    final Batches batches;
    final boolean symmetric;

    private final double[][][] factors;

    /** For each batch and each slot of v, the slots of u with which it has a factor that is not zero. */
    private final int[][][] partners;

    /** Where each batch's factors begin. Batches that agree share them, so a regular mesh reads few. */
    private final int[] starts;

    private final BitSet alongLines = new BitSet();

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
            alongLines.set(
                    batch,
                    IntStream.range(0, slots)
                            .allMatch(slot ->
                                    Arrays.equals(own[slot], slot % SLOTS == 0 ? new int[0] : new int[] {slot})));
        }
        equalizeLikeElements();
        starts = share();
    }

    /** The factor between a slot of v and one of its {@link #partners}. */
    double[] between(int test, int trial) {
        return factors[test][trial];
    }

    /** Where a batch's part of each factor begins. */
    int start(int batch) {
        return starts[batch];
    }

    /** Whether each derivative meets itself and nothing else, as a Laplacian's do in rectangles. */
    boolean isAlongLines(int batch) {
        return alongLines.get(batch);
    }

    boolean isMostlyAlongLines() {
        return 2 * alongLines.cardinality() > batches.count();
    }

    int[] partners(int batch, int test) {
        return partners[batch][test];
    }

    int valuesPerUnknown() {
        return (int) (distinct().stream().mapToLong(factor -> factor.length).sum() / Math.max(1, batches.size()));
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

    private List<double[]> distinct() {
        return Stream.of(factors)
                .flatMap(Stream::of)
                .filter(factor -> factor.length > 0)
                .distinct()
                .toList();
    }

    /**
     * Gives elements that differ only by rounding the same factors. Doing so to the entries instead would spoil the
     * rows' sums of zero, to which a fine mesh is very sensitive.
     */
    private void equalizeLikeElements() {
        double[][] arrays = distinct().toArray(double[][]::new);
        Map<Integer, Integer> byHash = new HashMap<>();
        for (int element = 0; element < batches.elements; element++) {
            int own = batches.place(element, 0);
            int hash = 0;
            for (double[] factor : arrays) {
                hash = 31 * hash + Float.hashCode((float) factor[own]);
            }
            int like = byHash.getOrDefault(hash, own);
            if (like == own || !agree(arrays, own, like)) {
                byHash.put(hash, own);
                continue;
            }
            for (double[] factor : arrays) {
                for (int k = 0; k < batches.length; k += batches.width) {
                    factor[own + k] = factor[like + k];
                }
            }
        }
    }

    private boolean agree(double[][] arrays, int one, int other) {
        for (double[] factor : arrays) {
            for (int point = 0; point < batches.n * batches.n; point++) {
                double value = factor[one + point * batches.width];
                if (!(Math.abs(value - factor[other + point * batches.width]) <= ROUNDING * Math.abs(value))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Keeps only the batches' factors that differ, and returns where each batch's are. */
    private int[] share() {
        List<double[]> arrays = distinct();
        SharedBlocks shared = new SharedBlocks(arrays.size(), batches.length, batches.width);
        int[] places = new int[batches.count()];
        Arrays.setAll(places, batch -> shared.add(arrays, batches.start(batch)));
        for (double[] factor : arrays) {
            double[] kept = shared.array(arrays.indexOf(factor));
            Stream.of(factors).forEach(row -> Arrays.asList(row).replaceAll(held -> held == factor ? kept : held));
        }
        return places;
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
