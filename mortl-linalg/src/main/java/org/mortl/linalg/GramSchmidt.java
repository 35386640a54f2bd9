package org.mortl.linalg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.InnerProduct;
import org.mortl.internal.linalg.dense.Elimination;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * An orthonormal basis that grows by the vectors that lie far enough outside it, taken in their order.
 *
 * <p>The choice is that of Gram-Schmidt done twice over on one vector after another, but the work is matrix products. A
 * block's residuals follow from its products with the basis and itself. Where rounding would cloud that choice, the
 * rest of the block is replaced by its residuals and measured afresh. Only what is kept gets the second pass.
 */
public final class GramSchmidt {
    /** Enough vectors for the tall products to run at full speed, and a whole number of their tiles. */
    public static final int BLOCK = 36;

    /** A squared residual below this share of its vector's squared norm is rounding. */
    private static final double ROUNDING = 1e-27;
    /** A second pass is measured for every block, and applied if the first has missed by more than this. */
    private static final double ORTHONORMAL = 2e-12;
    /** A squared residual that is this share of what cancels in it still has four good digits, or more. */
    private static final double TRUSTED = 1e-8;

    private final InnerProduct product;
    private final NullSpaceGuard guard;
    private final double relative;
    private final double absolute;
    private final List<double[]> basis = new ArrayList<>();

    /** Keeps a vector whose squared residual exceeds {@code absolute}, and {@code relative} × its squared norm. */
    public GramSchmidt(InnerProduct product, NullSpaceGuard guard, double relative, double absolute) {
        this.product = product;
        this.guard = guard;
        this.relative = Math.max(relative, ROUNDING);
        this.absolute = Math.max(absolute, NullSpaceGuard.UNDERFLOW);
    }

    /** An orthonormal basis, made of copies, from which no vector lies further than {@code distance}. */
    public static List<double[]> within(double distance, List<double[]> vectors, InnerProduct product) {
        GramSchmidt process = new GramSchmidt(product, NullSpaceGuard.silent(product), 0, distance * distance);
        process.add(vectors.stream().map(double[]::clone).toList());
        return process.basis();
    }

    /**
     * The same from the vectors' Gram matrix alone, as a row of weights for each basis vector. It takes the vector
     * furthest from the span again and again, and resolves distances down to 3e-7 of the largest norm.
     */
    public static double[][] weightsWithin(double distance, double[][] gram) {
        Elimination elimination = new Elimination(gram);
        List<double[]> weights = new ArrayList<>();
        for (int p = elimination.furthest();
                p >= 0 && elimination.squaredResidual(p) > distance * distance;
                p = elimination.furthest()) {
            elimination.pivot(p);
            double[] row = elimination.residual(p).clone();
            Vectors.scale(1 / Math.sqrt(elimination.squaredResidual(p)), row);
            weights.add(row);
        }
        return weights.toArray(double[][]::new);
    }

    /** The basis so far. */
    public List<double[]> basis() {
        return Collections.unmodifiableList(basis);
    }

    /** Offers vectors, whose arrays are overwritten and become the basis. Returns the places of those kept. */
    public List<Integer> add(List<double[]> vectors) {
        List<Integer> kept = new ArrayList<>();
        for (int from = 0; from < vectors.size(); from += BLOCK) {
            List<Candidate> pending = IntStream.range(from, Math.min(vectors.size(), from + BLOCK))
                    .mapToObj(place -> new Candidate(place, vectors.get(place)))
                    .toList();
            while (!pending.isEmpty()) {
                int decided = decide(pending, kept);
                pending = pending.subList(decided, pending.size());
            }
        }
        return kept;
    }

    /** Decides on as many candidates as rounding allows, returns how many, and leaves the rest as residuals. */
    private int decide(List<Candidate> pending, List<Integer> keptPlaces) {
        Overlaps overlaps = new Overlaps(product, basis, values(pending));
        for (int j = 0; j < pending.size(); j++) {
            pending.get(j).measure(overlaps.squaredNorm(j));
        }
        List<Integer> kept = new ArrayList<>();
        int next = 0;
        for (; next < pending.size(); next++) {
            Candidate candidate = pending.get(next);
            double residual = overlaps.squaredResidual(next);
            if (Math.max(Math.abs(residual), candidate.threshold) < TRUSTED * overlaps.cancelled(next)) {
                break;
            }
            if (residual > candidate.threshold && guard.admits(candidate.values, overlaps.squaredNorm(next))) {
                overlaps.keep(next);
                kept.add(next);
            }
        }
        overlaps.replaceByResiduals(
                kept, IntStream.range(next, pending.size()).boxed().toList());
        if (!kept.isEmpty()) {
            for (Candidate candidate :
                    secondPass(kept.stream().map(pending::get).toList())) {
                basis.add(candidate.values);
                keptPlaces.add(candidate.place);
            }
        }
        return next;
    }

    private List<Candidate> secondPass(List<Candidate> fresh) {
        Overlaps overlaps = new Overlaps(product, basis, values(fresh));
        if (overlaps.departure() <= ORTHONORMAL) {
            return fresh;
        }
        List<Integer> kept = new ArrayList<>();
        for (int j = 0; j < fresh.size(); j++) {
            // A vector that loses most of its norm once more was rounding all along.
            if (guard.admits(fresh.get(j).values, overlaps.squaredNorm(j)) && overlaps.squaredResidual(j) > 0.25) {
                overlaps.keep(j);
                kept.add(j);
            }
        }
        overlaps.replaceByResiduals(kept, List.of());
        return kept.stream().map(fresh::get).toList();
    }

    private static List<double[]> values(List<Candidate> candidates) {
        return candidates.stream().map(candidate -> candidate.values).toList();
    }

    private final class Candidate {
        private final int place;
        private final double[] values;
        private double threshold = Double.NaN;

        Candidate(int place, double[] values) {
            this.place = place;
            this.values = values;
        }

        /** The first norm is that of the vector as offered, and sets the threshold. */
        void measure(double squaredNorm) {
            if (Double.isNaN(threshold)) {
                boolean ordinary = squaredNorm > NullSpaceGuard.UNDERFLOW && Double.isFinite(squaredNorm);
                boolean hopeless = !ordinary && !guard.admits(values, squaredNorm);
                threshold = hopeless ? Double.POSITIVE_INFINITY : Math.max(absolute, relative * squaredNorm);
            }
        }
    }
}
