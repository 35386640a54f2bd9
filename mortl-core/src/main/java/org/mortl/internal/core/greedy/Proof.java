package org.mortl.internal.core.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.InputException;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.affine.Skeleton;
import org.mortl.internal.core.affine.Support;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.assembly.Lanczos;
import org.mortl.internal.core.galerkin.Coercivity;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/**
 * What makes an error bound a proof: a norm, and how coercive the equation is in it at each point.
 *
 * @param norm that of the symmetric part of K, with each factor in the middle of its range
 */
record Proof(Norm norm, Coercivity coercivity) {
    /** The bound overstates the error by as much as the factors spread. Beyond this it is of no use. */
    private static final double MOST_SPREAD = 1e6;

    private static final int MOST_READERS = 2000;
    private static final int POINTS = 1000;

    /** Each term that is not semi-definite takes up to two factorisations to bound. */
    private static final int MOST_INDEFINITE = 32;

    private static final int LANCZOS_STEPS = 25;
    private static final double LANCZOS_MARGIN = 1.05;

    /** A term is semi-definite if it is so but for this share of its diagonal, which assembly can lose. */
    private static final double ROUNDING = 1e-12;

    /** The proof, if there is one; otherwise {@code why} is told the reason. */
    static Optional<Proof> find(AffineSystem system, Tally tally, Workers workers, Consumer<String> why) {
        Skeleton skeleton = system.skeleton();
        List<double[]> factors = new Sampler(skeleton.parameters(), 1)
                .draw(POINTS).stream().map(skeleton::factors).toList();
        Optional<String> obstacle = obstacle(system, factors);
        obstacle.ifPresent(why);
        Optional<Proof> proof = obstacle.isPresent() ? Optional.empty() : bound(system, factors, tally, workers);
        if (obstacle.isEmpty() && proof.isEmpty()) {
            why.accept("the equation is not seen to be coercive throughout the box");
        }
        return proof;
    }

    private static Optional<String> obstacle(AffineSystem system, List<double[]> factors) {
        Skeleton skeleton = system.skeleton();
        Timing timing = skeleton.timing();
        if (timing.isHarmonic() || skeleton.hasInertia()) {
            return Optional.of("the equation is neither steady nor parabolic");
        }
        if (!skeleton.fromRest() || (timing.isTransient() && !timing.dissipates())) {
            return Optional.of("the proof needs a start from rest, and a scheme that is A-stable");
        }
        if (skeleton.terms().stream().anyMatch(term -> term.derivative() == Derivative.RATE && !term.symmetric())) {
            return Optional.of("the matrix of u̇ is not symmetric");
        }
        if (system.vectors().size() - skeleton.firstReader() > MOST_READERS) {
            return Optional.of("there are more than " + MOST_READERS + " outputs");
        }
        boolean wide = IntStream.range(0, skeleton.terms().size())
                .filter(q -> skeleton.terms().get(q).derivative() == Derivative.VALUE)
                .mapToObj(q -> range(factors, q))
                .anyMatch(range -> range.getMin() * range.getMax() > 0
                        && Math.abs(Math.log(range.getMax() / range.getMin()))
                                > Math.log(MOST_SPREAD * (1 + ROUNDING)));
        return wide
                ? Optional.of("a factor spans so many decades that a proof would take many times the vectors")
                : Optional.empty();
    }

    private static Optional<Proof> bound(AffineSystem system, List<double[]> factors, Tally tally, Workers workers) {
        int count = system.matrices().size();
        List<Matrix> symmetric =
                system.matrices().stream().map(Matrix::symmetricPart).toList();
        double[] centre = new double[count];
        double[] least = new double[count];
        double[] most = new double[count];
        List<Integer> unbounded = new ArrayList<>();
        for (int q = 0; q < count; q++) {
            if (Vectors.largest(symmetric.get(q).absoluteRowSums())
                    <= ROUNDING * Vectors.largest(system.matrices().get(q).absoluteRowSums())) {
                continue;
            }
            int sign = sign(symmetric.get(q), tally, workers);
            DoubleSummaryStatistics range = range(factors, q);
            least[q] = sign > 0 ? 0 : Double.NEGATIVE_INFINITY;
            most[q] = sign < 0 ? 0 : Double.POSITIVE_INFINITY;
            boolean adds = sign != 0 && Math.min(sign * range.getMin(), sign * range.getMax()) >= 0;
            if (system.skeleton().terms().get(q).derivative() == Derivative.VALUE) {
                centre[q] = adds
                        ? sign * Math.sqrt(range.getMin() * range.getMax())
                        : (range.getMin() + range.getMax()) / 2;
                if (!adds) {
                    unbounded.add(q);
                }
            }
        }
        // A term that may take away must be measured against the least that the others give.
        for (int q = 0; q < count && !unbounded.isEmpty(); q++) {
            if (centre[q] != 0 && !unbounded.contains(q)) {
                centre[q] = centre[q] > 0
                        ? range(factors, q).getMin()
                        : range(factors, q).getMax();
            }
        }
        Matrix matrix = Matrix.sum(symmetric, centre);
        Optional<Solver> solver =
                unbounded.size() > MOST_INDEFINITE ? Optional.empty() : definite(matrix, true, tally, workers);
        if (solver.isEmpty()) {
            return Optional.empty();
        }
        for (int q : unbounded) {
            most[q] = most[q] == 0 ? 0 : largest(symmetric.get(q), solver.get());
            least[q] = least[q] == 0
                    ? 0
                    : -largest(Matrix.sum(List.of(symmetric.get(q)), new double[] {-1}), solver.get());
        }
        Coercivity coercivity = new Coercivity(centre, least, most);
        // Lanczos has guessed those bounds. If they are of use, a factorisation proves each.
        BiPredicate<Integer, Integer> holds = (q, sign) -> {
            double bound = sign > 0 ? most[q] : -least[q];
            return bound == 0
                    || definite(
                                    Matrix.sum(List.of(matrix, symmetric.get(q)), new double[] {bound, -sign}),
                                    true,
                                    tally,
                                    workers)
                            .isPresent();
        };
        return factors.stream().allMatch(at -> coercivity.at(at) * MOST_SPREAD >= coercivity.stiffest(at))
                        && unbounded.stream().allMatch(q -> holds.test(q, 1) && holds.test(q, -1))
                ? Optional.of(new Proof(Norm.of(matrix, solver.get(), workers), coercivity))
                : Optional.empty();
    }

    /** 1 or −1 if the matrix times that is semi-definite, and otherwise 0. Most show it by their diagonal alone. */
    private static int sign(Matrix whole, Tally tally, Workers workers) {
        Matrix matrix = Support.of(whole).matrix();
        double[] diagonal = matrix.diagonal();
        double[] sums = matrix.absoluteRowSums();
        int sign = Arrays.stream(diagonal).sum() > 0 ? 1 : -1;
        double noise = ROUNDING * Vectors.largest(diagonal);
        if (Arrays.stream(diagonal).anyMatch(entry -> sign * entry < -noise)) {
            return 0;
        }
        if (IntStream.range(0, sums.length).allMatch(k -> (2 + ROUNDING) * sign * diagonal[k] >= sums[k])) {
            return sign;
        }
        Matrix shift = Diagonal.of(Arrays.stream(diagonal)
                .map(entry -> sign * entry > noise ? ROUNDING * sign * entry : 2 * noise)
                .toArray());
        return definite(
                                Matrix.sum(List.of(matrix, shift), new double[] {sign, 1}),
                                2L * matrix.size() > whole.size(),
                                tally,
                                workers)
                        .isPresent()
                ? sign
                : 0;
    }

    /** A guess at a positive bound on vᵀAv / vᵀXv. */
    private static double largest(Matrix matrix, Solver norm) {
        double found = new Lanczos(matrix, norm).iterate(LANCZOS_STEPS);
        return Math.max(Double.MIN_NORMAL, found > 0 ? LANCZOS_MARGIN * found : -found * (LANCZOS_MARGIN - 1));
    }

    private static Optional<Solver> definite(Matrix matrix, boolean fullSize, Tally tally, Workers workers) {
        tally.addFactorizations(fullSize && !(matrix instanceof Diagonal) ? 1 : 0);
        try {
            return Optional.of(Solver.of(matrix, workers)).filter(Solver::isPositiveDefinite);
        } catch (InputException singular) {
            return Optional.empty();
        }
    }

    private static DoubleSummaryStatistics range(List<double[]> factors, int term) {
        return factors.stream().mapToDouble(at -> at[term]).summaryStatistics();
    }
}
