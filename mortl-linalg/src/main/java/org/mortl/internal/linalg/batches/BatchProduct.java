package org.mortl.internal.linalg.batches;

import static org.mortl.internal.linalg.batches.PointFactors.SLOTS;

import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Aligned;

/**
 * Multiplies by a sum of forms in one pass over the elements. For each batch it fetches u, differentiates it along the
 * elements' lines, combines the slots at each point, applies the derivatives' transposes, and adds up the result. Each
 * row gets its shares in the order of the batches, whichever rows are asked for.
 */
public final class BatchProduct implements RowProduct {
    private static final BatchKernels KERNELS = BatchKernels.ACTIVE;

    private static final ThreadLocal<double[]> WORK = ThreadLocal.withInitial(() -> new double[0]);

    private final PointFactors factors;
    private final Batches batches;
    private final int length;

    /** Where the work space keeps the result, a combination of slots, and the slots of u and of v. */
    private final int result = Aligned.START;

    private final int flux;
    private final int slotsOfU;
    private final int slotsOfV;

    /** The product with these factors. */
    public BatchProduct(PointFactors factors) {
        this.factors = factors;
        batches = factors.batches;
        length = batches.length;
        flux = result + length;
        slotsOfU = flux + length;
        slotsOfV = slotsOfU + SLOTS * batches.components * length;
    }

    @Override
    public int valuesPerUnknown() {
        return factors.valuesPerUnknown();
    }

    @Override
    public boolean overshoots() {
        return true;
    }

    @Override
    public void multiply(double[] x, int origin, int from, int to, Rows rows) {
        double[] work = work(slotsOfV);
        int batch = firstBatchAbove(from);
        SlidingSums sums = new SlidingSums(
                from - Aligned.roundUp(Math.max(0, from - batches.firstFrom(batch)), Aligned.LINE), batches.span());
        int done = from;
        while (batch < batches.count() && batches.firstFrom(batch) < to) {
            int complete = from + (Math.min(to, batches.firstFrom(batch + 1)) - from) / Aligned.LINE * Aligned.LINE;
            sums.reach(Math.min(done, batches.firstFrom(batch)), Math.max(complete, batches.endUpTo(batch)));
            addBatch(batch++, x, origin, work, sums);
            if (complete > done) {
                rows.take(sums.values, sums.origin() + done, done, complete);
                done = complete;
            }
        }
        sums.reach(done, to);
        rows.take(sums.values, sums.origin() + done, done, to);
    }

    /** Adds the sum's integrand at each point, with its weight, to that point's node. */
    public void addDensities(double[] u, double[] v, double[] nodal) {
        double[] work = work(2 * slotsOfV);
        int points = batches.n * batches.n;
        int[] nodes = factors.metrics.nodes;
        for (int batch = 0; batch < batches.count(); batch++) {
            fillSlots(batch, u, 0, work, slotsOfU);
            fillSlots(batch, v, 0, work, slotsOfV);
            boolean begun = false;
            for (int test = 0; test < SLOTS * batches.components; test++) {
                if (combine(batch, test, work, flux)) {
                    KERNELS.product(work, flux, work, slotsOfV + test * length, result, length, begun);
                    begun = true;
                }
            }
            int first = batch * batches.width;
            for (int lane = 0; begun && lane < Math.min(batches.width, batches.elements - first); lane++) {
                for (int point = 0; point < points; point++) {
                    nodal[nodes[(first + lane) * points + point]] += work[result + point * batches.width + lane];
                }
            }
        }
    }

    private void addBatch(int batch, double[] x, int origin, double[] work, SlidingSums sums) {
        boolean separate = batches.n == BatchKernels.FUSED_POINTS && factors.isAlongLines(batch);
        if (!separate) {
            fillSlots(batch, x, origin, work, slotsOfU);
        }
        for (int component = 0; component < batches.components; component++) {
            Moves moves = batches.moves(batch, component);
            if (separate) {
                moves.gather(x, origin, work, flux);
                for (int along = 0; along < 2; along++) {
                    int slot = SLOTS * component + 1 + along;
                    KERNELS.thereAndBack(
                            batches.slopes,
                            factors.between(slot, slot),
                            factors.start(batch),
                            along == 1,
                            work,
                            flux,
                            result);
                }
            }
            if (separate || sumSlots(batch, component, work)) {
                moves.scatter(work, result, sums.values, sums.origin());
            }
        }
    }

    /** Writes one component of the result, unless it is zero. */
    private boolean sumSlots(int batch, int component, double[] work) {
        boolean begun = combine(batch, SLOTS * component, work, result);
        for (int along = 0; along < 2; along++) {
            if (combine(batch, SLOTS * component + 1 + along, work, flux)) {
                KERNELS.alongLines(batches.transposed, batches.n, stride(along), work, flux, result, length, begun);
                begun = true;
            }
        }
        return begun;
    }

    private void fillSlots(int batch, double[] x, int origin, double[] work, int at) {
        for (int component = 0; component < batches.components; component++) {
            int value = at + SLOTS * component * length;
            batches.moves(batch, component).gather(x, origin, work, value);
            for (int along = 0; along < 2; along++) {
                KERNELS.alongLines(
                        batches.slopes,
                        batches.n,
                        stride(along),
                        work,
                        value,
                        value + (1 + along) * length,
                        length,
                        false);
            }
        }
    }

    /** Writes what multiplies one slot of v, unless nothing does. */
    private boolean combine(int batch, int test, double[] work, int out) {
        int[] trials = factors.partners(batch, test);
        int at = factors.start(batch);
        for (int k = 0; k < trials.length; k += 2) {
            double[] factor = factors.between(test, trials[k]);
            int slot = slotsOfU + trials[k] * length;
            if (k + 1 == trials.length) {
                KERNELS.product(factor, at, work, slot, out, length, k > 0);
            } else {
                int other = trials[k + 1];
                KERNELS.products(
                        factor,
                        factors.between(test, other),
                        at,
                        work,
                        slot,
                        slotsOfU + other * length,
                        out,
                        length,
                        k > 0);
            }
        }
        return trials.length > 0;
    }

    private int stride(int along) {
        return along == 0 ? batches.width : batches.width * batches.n;
    }

    private int firstBatchAbove(int unknown) {
        int low = 0;
        int high = batches.count();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (batches.endUpTo(middle) > unknown) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private static double[] work(int length) {
        if (WORK.get().length < length) {
            WORK.set(new double[length]);
        }
        return WORK.get();
    }
}
