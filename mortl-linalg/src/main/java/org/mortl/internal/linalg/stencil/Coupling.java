package org.mortl.internal.linalg.stencil;

import java.util.Arrays;
import java.util.Optional;
import org.mortl.api.Scheme;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;

/** A right-hand side made of another field's three levels: r = −B (w₀ vⁿ⁺¹ + w₁ vⁿ + w₂ vⁿ⁻¹). */
@FunctionalInterface
public interface Coupling {
    /** Adds the right-hand side on rows [from, to) of a level that was begun. */
    void add(int from, int to, Levels source, double[] next);

    /**
     * The coupling through one part. Unless its matrix is diagonal, the recurrence must be a general one or have a
     * {@link Recurrence#coupling} for it.
     */
    static Coupling of(Recurrence recurrence, Recurrence.Part part) {
        Layout layout = recurrence.layout();
        Scheme.Weights weights = part.weights().times(-1);
        if (!(part.matrix() instanceof Diagonal diagonal)) {
            return recurrence
                    .coupling(part)
                    .orElse((from, to, source, next) ->
                            Vectors.addScaled(1, part.matrix().apply(source.sum(weights)), next));
        }
        Optional<SparseVector> sparse = diagonal.sparse();
        if (sparse.isEmpty()) {
            double[] factors = layout.allocate();
            diagonal.forEachEntry((i, j, value) -> factors[layout.index(i)] = value * recurrence.loadScale(i));
            return (from, to, source, next) -> layout.forEachStretch(
                    from, to, (start, end) -> Vectors.addLevels(factors, source, weights, next, start, end));
        }
        int[] unknowns = layout.byRow(sparse.get().indices());
        int[] first = layout.firstInRow(unknowns);
        int[] places = Arrays.stream(unknowns).map(layout::index).toArray();
        double[] entries = diagonal.diagonal();
        double[] factors = Arrays.stream(unknowns)
                .mapToDouble(unknown -> entries[unknown] * recurrence.loadScale(unknown))
                .toArray();
        return (from, to, source, next) -> {
            for (int k = first[from]; k < first[to]; k++) {
                next[places[k]] += factors[k] * source.sum(weights, places[k]);
            }
        };
    }
}
