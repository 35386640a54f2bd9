package org.mortl.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mortl.api.InnerProduct;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Elimination;
import org.mortl.internal.linalg.kernels.Vectors;

/** A block's products with an orthonormal basis and with itself, from which one pass of Gram-Schmidt follows. */
final class Overlaps {
    private final InnerProduct product;
    private final List<double[]> basis;
    private final List<double[]> block;
    /** Indexed by the block's vector, then by the basis vector. */
    private final double[][] coordinates;

    private final double[][] gram;
    private final Elimination elimination;

    Overlaps(InnerProduct product, List<double[]> basis, List<double[]> block) {
        this.product = product;
        this.basis = List.copyOf(basis);
        this.block = List.copyOf(block);
        double[][] all = product.between(afterBasis(block), block);
        coordinates = Dense.transpose(Arrays.copyOf(all, basis.size()), block.size());
        gram = Arrays.copyOfRange(all, basis.size(), all.length);
        double[][] outside = new double[gram.length][gram.length];
        for (int i = 0; i < gram.length; i++) {
            for (int j = 0; j <= i; j++) {
                outside[i][j] = gram[i][j] - Vectors.dot(coordinates[i], coordinates[j]);
                outside[j][i] = outside[i][j];
            }
        }
        elimination = new Elimination(outside);
    }

    double squaredNorm(int j) {
        return gram[j][j];
    }

    /** Of vector j, outside the basis and the vectors kept so far. */
    double squaredResidual(int j) {
        return elimination.squaredResidual(j);
    }

    /** The squared size of the terms that cancel in vector j's residual, to which its rounding is proportional. */
    double cancelled(int j) {
        double[] weights = elimination.residual(j);
        double sum = 0;
        for (int i = 0; i <= j; i++) {
            sum += weights[i] * (weights[i] * Math.abs(gram[i][i]));
        }
        return sum;
    }

    /** The largest entry by which basis and block together miss being orthonormal. */
    double departure() {
        double largest = 0;
        for (int i = 0; i < gram.length; i++) {
            largest = Math.max(largest, Vectors.largest(coordinates[i]));
            for (int j = 0; j <= i; j++) {
                largest = Math.max(largest, Math.abs(gram[i][j] - (i == j ? 1 : 0)));
            }
        }
        return largest;
    }

    void keep(int j) {
        elimination.pivot(j);
    }

    /** Overwrites the kept vectors by their normalised residuals, and the postponed ones by their plain residuals. */
    void replaceByResiduals(List<Integer> kept, List<Integer> postponed) {
        List<Integer> targets = new ArrayList<>(kept);
        targets.addAll(postponed);
        if (targets.isEmpty()) {
            return;
        }
        double[][] residuals = targets.stream().map(elimination::residual).toArray(double[][]::new);
        double[][] weights = Dense.times(residuals, coordinates);
        for (int row = 0; row < weights.length; row++) {
            weights[row] = Arrays.copyOf(weights[row], basis.size() + kept.size());
            for (int k = 0; k < Math.min(row, kept.size()); k++) {
                weights[row][basis.size() + k] = -residuals[row][kept.get(k)];
            }
        }
        product.subtract(afterBasis(select(kept)), weights, select(targets));
        kept.forEach(j -> Vectors.scale(1 / Math.sqrt(squaredResidual(j)), block.get(j)));
    }

    private List<double[]> select(List<Integer> places) {
        return places.stream().map(block::get).toList();
    }

    private List<double[]> afterBasis(List<double[]> vectors) {
        List<double[]> all = new ArrayList<>(basis);
        all.addAll(vectors);
        return all;
    }
}
