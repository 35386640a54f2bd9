package org.mortl.internal.core.greedy;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Derivative;
import org.mortl.api.InnerProduct;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.galerkin.Residuals;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A positive definite matrix X, in whose product the basis is orthonormal, and random probes by which residuals are
 * measured in the dual norm while the basis grows (Balabanov and Nouy, 2019).
 *
 * @param solver X's factors
 * @param probes the squares of their products with r add up to rᵀX⁻¹r, give or take a quarter
 */
record Norm(Matrix matrix, Solver solver, List<double[]> probes, InnerProduct product) {
    static Norm of(Matrix matrix, Solver solver, Workers workers) {
        Random random = new Random(2019);
        double scale = 1 / Math.sqrt(Residuals.WIDTH);
        List<double[]> probes = Stream.generate(() -> IntStream.range(0, matrix.size())
                        .mapToDouble(k -> random.nextBoolean() ? scale : -scale)
                        .toArray())
                .limit(Residuals.WIDTH)
                .toList();
        probes.forEach(solver::colour);
        return new Norm(matrix, solver, probes, MatrixProduct.definite(matrix, workers));
    }

    /** For any system: the magnitudes along each row of its matrix, in the middle of the box and of the record. */
    static Norm diagonal(AffineSystem system, double[] centre, Workers workers) {
        double[] factors = system.skeleton().factors(centre);
        double[] diagonal = new double[system.size()];
        for (int q = 0; q < factors.length; q++) {
            double weight = Math.abs(factors[q])
                    * weight(
                            system.skeleton().timing(),
                            system.skeleton().terms().get(q).derivative());
            Vectors.addScaled(weight, system.matrices().get(q).absoluteRowSums(), diagonal);
        }
        double least = Arrays.stream(diagonal).filter(entry -> entry > 0).min().orElse(1);
        Matrix matrix = Diagonal.of(
                Arrays.stream(diagonal).map(entry -> Math.max(entry, least)).toArray());
        return of(matrix, Solver.of(matrix), workers);
    }

    /** What a derivative multiplies by, at the record's middle rate. */
    static double weight(Timing timing, Derivative derivative) {
        double rate = timing.middleRate();
        return derivative == Derivative.VALUE ? 1 : derivative == Derivative.RATE ? rate : rate * rate;
    }

    double of(double[] vector) {
        return Math.sqrt(Math.max(0, Vectors.dot(vector, matrix.apply(vector))));
    }
}
