package org.mortl.internal.svd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleConsumer;
import org.mortl.api.InnerProduct;
import org.mortl.linalg.GramSchmidt;
import org.mortl.linalg.NullSpaceGuard;
import org.mortl.linalg.SingularValues;

/**
 * The leading singular vectors of a tall matrix S, in any inner product.
 *
 * <p>Random combinations of the columns span nearly the same space as the leading vectors, given a few more of them
 * than are wanted. Each power iteration multiplies that space by S Sᵀ, which turns it further towards them. With Q an
 * orthonormal basis of it, the small matrix QᵀS = U Σ Vᵀ gives S ≈ (Q U) Σ Vᵀ.
 */
final class RandomizedSvd {
    private static final long SEED = 9583;
    private static final int OVERSAMPLING = 12;
    private static final int POWER_ITERATIONS = 2;
    /** The energy outside a range is a difference of sums, and is rounding below this share of the whole. */
    private static final double RESOLVED_ENERGY = 1e-14;

    private static final int NORMS_AT_ONCE = 12;

    private final InnerProduct product;
    private final NullSpaceGuard guard;
    private final Cut cut;

    /** Left singular vectors, and their decreasing singular values. */
    record Modes(List<double[]> vectors, double[] values) {}

    /** An orthonormal basis Q, and QᵀS. */
    private record Range(List<double[]> basis, double[][] coordinates) {}

    RandomizedSvd(InnerProduct product, NullSpaceGuard guard, Cut cut) {
        this.product = product;
        this.guard = guard;
        this.cut = cut;
    }

    /** Decomposes the matrix of these columns, which stay as they are, and tells the share of the work done. */
    Modes of(List<double[]> all, DoubleConsumer progress) {
        List<double[]> columns = new ArrayList<>();
        double energy = 0;
        for (int from = 0; from < all.size(); from += NORMS_AT_ONCE) {
            List<double[]> block = all.subList(from, Math.min(all.size(), from + NORMS_AT_ONCE));
            double[][] gram = product.gram(block);
            for (int j = 0; j < gram.length; j++) {
                if (guard.admits(block.get(j), gram[j][j])) {
                    columns.add(block.get(j));
                    energy += gram[j][j];
                }
            }
        }
        Range range = sample(columns, energy);
        SingularValues small = SingularValues.of(range.coordinates());
        for (int iteration = 0; iteration < POWER_ITERATIONS && small.values().length < columns.size(); iteration++) {
            progress.accept((iteration + 1.0) / (POWER_ITERATIONS + 1));
            // The right singular vectors are an orthonormal basis of SᵀQ.
            GramSchmidt process = new GramSchmidt(product, guard, 0, 0);
            process.add(product.combine(columns, small.right()));
            range = new Range(process.basis(), product.between(process.basis(), columns));
            small = SingularValues.of(range.coordinates());
        }
        double unseen = energy - energyOf(range.coordinates());
        int count = cut.count(small.values(), unseen > RESOLVED_ENERGY * energy ? unseen : 0);
        return new Modes(
                product.combine(range.basis(), Arrays.copyOf(small.left(), count)),
                Arrays.copyOf(small.values(), count));
    }

    /** Draws combinations until they are enough for the cut, and then some more; or until they add nothing new. */
    private Range sample(List<double[]> columns, double energy) {
        Random random = new Random(SEED);
        GramSchmidt process = new GramSchmidt(product, guard, 0, 0);
        List<double[]> coordinates = new ArrayList<>();
        int wanted = Math.min(columns.size(), cut.rank().orElse(columns.size()) + OVERSAMPLING);
        double unseen = energy;
        while (coordinates.size() < wanted) {
            double[][] weights = new double[Math.min(GramSchmidt.BLOCK, wanted - coordinates.size())][columns.size()];
            Arrays.stream(weights).forEach(row -> Arrays.setAll(row, k -> random.nextGaussian()));
            if (process.add(product.combine(columns, weights)).isEmpty()) {
                break;
            }
            List<double[]> basis = process.basis();
            for (double[] row : product.between(basis.subList(coordinates.size(), basis.size()), columns)) {
                coordinates.add(row);
                unseen -= energyOf(row);
                if (cut.rank().isEmpty() && cut.epsilon() > RESOLVED_ENERGY && unseen <= cut.epsilon() * energy) {
                    wanted = Math.min(wanted, coordinates.size() + OVERSAMPLING);
                }
            }
        }
        return new Range(process.basis(), coordinates.toArray(double[][]::new));
    }

    private static double energyOf(double[]... rows) {
        return Arrays.stream(rows)
                .flatMapToDouble(Arrays::stream)
                .map(x -> x * x)
                .sum();
    }
}
