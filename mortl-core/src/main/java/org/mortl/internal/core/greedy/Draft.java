package org.mortl.internal.core.greedy;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mortl.internal.core.galerkin.Residuals;
import org.mortl.internal.core.galerkin.SmallSystem;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.dense.Rows;

/**
 * A small system while its basis is being chosen, with its residuals as the probes see them.
 *
 * @param primal each term's products with the basis, and the loads and readers, under the probes
 * @param dual the same of the transposed terms; the same object if they are symmetric
 */
record Draft(SmallSystem system, Residuals.Band primal, Residuals.Band dual) {
    int size() {
        return system.size();
    }

    /** The draft on the first basis vectors alone. */
    Draft leading(int size) {
        return with(system.leading(size), rows -> rows.leading(size, Residuals.WIDTH));
    }

    /**
     * The draft on other basis vectors, each a combination of these.
     *
     * @param weights a row for each new vector
     * @param coordinates a row for each, which takes a field's old coordinates to its new one
     */
    Draft on(double[][] weights, double[][] coordinates) {
        int size = weights.length;
        double[][] turned = Dense.transpose(weights, size());
        return with(
                new SmallSystem(
                        system.skeleton(),
                        IntStream.range(0, system.matrices().size())
                                .mapToObj(q -> {
                                    double[][] matrix = system.matrices().get(q).toArrays();
                                    return Rows.of(
                                            List.of(
                                                    system.skeleton()
                                                                    .terms()
                                                                    .get(q)
                                                                    .symmetric()
                                                            ? Dense.congruence(weights, matrix)
                                                            : Dense.times(Dense.times(weights, matrix), turned)),
                                            size);
                                })
                                .toList(),
                        Rows.of(List.of(Dense.times(system.vectors().toArrays(), turned)), size),
                        Rows.of(
                                Arrays.stream(system.initial().toArrays())
                                        .map(state -> Dense.times(coordinates, state))
                                        .toList(),
                                size)),
                rows -> Rows.of(List.of(Dense.times(weights, rows.toArrays())), Residuals.WIDTH));
    }

    static Residuals residuals(Residuals.Band band) {
        return new Residuals(List.of(band), new double[0][], new double[0]);
    }

    private Draft with(SmallSystem other, UnaryOperator<Rows> change) {
        UnaryOperator<Residuals.Band> changed = band ->
                new Residuals.Band(0, band.products().stream().map(change).toList(), band.vectors());
        Residuals.Band own = changed.apply(primal);
        return new Draft(other, own, system.skeleton().isSymmetric() ? own : changed.apply(dual));
    }
}
