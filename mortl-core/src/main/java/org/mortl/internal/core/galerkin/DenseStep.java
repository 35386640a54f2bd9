package org.mortl.internal.core.galerkin;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Derivative;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.dense.DenseLu;
import org.mortl.internal.linalg.dense.Rows;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * One step of a scheme on small matrices: xⁿ⁺¹ = A⁻¹ f + Σⱼ history[j] xⁿ⁻ʲ.
 *
 * @param solver factors A, the matrix of the next level
 * @param history what the present level gives and, if it matters, the one before; none for a steady scheme
 */
record DenseStep(DenseLu solver, List<Rows> history) {
    /** Sums the matrices with a weight for each derivative. */
    interface Matrices {
        Rows sum(ToDoubleFunction<Derivative> weight);
    }

    static DenseStep of(Matrices matrices, List<Derivative> present, Scheme.Relation relation, boolean symmetric) {
        DenseLu solver =
                DenseLu.of(matrices.sum(derivative -> relation.of(derivative).next()), symmetric);
        List<Scheme.Weights> weights = present.stream().map(relation::of).toList();
        int depth = weights.stream().anyMatch(own -> own.previous() != 0)
                ? 2
                : weights.stream().anyMatch(own -> own.current() != 0) ? 1 : 0;
        return new DenseStep(
                solver,
                IntStream.range(0, depth)
                        .mapToObj(back -> {
                            List<double[]> columns = List.of(matrices.sum(derivative -> back == 0
                                            ? -relation.of(derivative).current()
                                            : -relation.of(derivative).previous())
                                    .toArrays());
                            columns.forEach(solver::solve);
                            return Rows.of(columns, columns.size());
                        })
                        .toList());
    }

    /** Adds A⁻¹ times a load, which is overwritten, to the last states: one for each amplitude. */
    void addLoad(double[] load, double[] amplitudes, double[][] states) {
        solver.solve(load);
        int first = states.length - amplitudes.length;
        for (int n = 0; n < amplitudes.length; n++) {
            Vectors.addScaled(amplitudes[n], load, 0, states[first + n], 0, load.length);
        }
    }

    /** Carries states that hold their own loads through the record, from the first and the level before it. */
    void march(double[][] states, double[] before) {
        for (int n = 1; n < states.length; n++) {
            for (int back = 0; back < history.size(); back++) {
                history.get(back).addCombination(n > back ? states[n - 1 - back] : before, 0, states[n]);
            }
        }
    }
}
