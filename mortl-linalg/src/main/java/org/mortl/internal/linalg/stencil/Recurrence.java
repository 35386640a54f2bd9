package org.mortl.internal.linalg.stencil;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/**
 * One step of A₀ uⁿ⁺¹ + A₁ uⁿ + A₂ uⁿ⁻¹ = r. A caller has some rows begun, adds r (times {@link #loadScale}) to them,
 * and has them finished. It holds no state, so any number of runs may share it.
 */
public interface Recurrence {
    /** How fields are stored. */
    Layout layout();

    /** How many rows up and down a row's step reads. */
    int reach();

    /** How many fields' worth of entries a step reads, beside the levels and one factor for each node. */
    default int storedFields() {
        return 0;
    }

    /** The fewest rows that are worth stepping at once. */
    default int leastRowsInTile() {
        return 1;
    }

    /** Whether the next level may overwrite the previous one. */
    boolean worksInPlace();

    /** The factor on an unknown's right-hand side. */
    double loadScale(int unknown);

    /** Begins the next level on rows [from, to). Values far below {@code floor} may become zero. */
    void begin(int from, int to, Levels levels, double floor);

    /**
     * Begins two fields that are stepped in place, as an adjoint and its solution are. Adds to {@code products} the
     * first one's current level times the second one's uⁿ⁺¹ − 2uⁿ + uⁿ⁻¹, as begun. The second runs
     * backwards in time, which it cannot where it is damped: there it and the products may be left with any values.
     */
    default void beginPair(int from, int to, Levels[] pair, double floor, double[] products) {
        double[] factor = pair[0].current();
        begin(from, to, pair[0], floor);
        layout().forEachStretch(
                        from,
                        to,
                        (start, end) ->
                                Vectors.addLevels(factor, pair[1], new Scheme.Weights(0, -2, 1), products, start, end));
        begin(from, to, pair[1], floor);
        layout().forEachStretch(
                        from,
                        to,
                        (start, end) -> Kernels.ACTIVE.addProduct(
                                factor, start, pair[1].next(), start, products, start, end - start));
    }

    /** The coupling through a part that is not diagonal, if it can be added row by row. */
    default Optional<Coupling> coupling(Part part) {
        return Optional.empty();
    }

    /** Fresh sums, if it has a way to make them on its own layout. */
    default Optional<FormSums> formSums() {
        return Optional.empty();
    }

    /** Completes the rows last begun, after the right-hand side was added. */
    void finish(double[] next);

    /**
     * One matrix, with its weight in A₀, A₁ and A₂.
     *
     * @param matrix the operator of one term
     * @param weights the time scheme's, for that term
     */
    record Part(Matrix matrix, Scheme.Weights weights) {
        /** Whether it acts on the current level alone. */
        public boolean isExplicit() {
            return weights.next() == 0 && weights.current() != 0 && weights.previous() == 0;
        }

        /** The parts' sum with the weights of one level. */
        public static Matrix sum(List<Part> parts, ToDoubleFunction<Scheme.Weights> level) {
            return Matrix.sum(
                    parts.stream().map(Part::matrix).toList(),
                    parts.stream().map(Part::weights).mapToDouble(level).toArray());
        }
    }
}
