package org.mortl.api;

import java.util.List;
import java.util.Optional;

/**
 * Basis vectors, either formed or left as combinations of other vectors. Reduced matrices follow from the Gram
 * matrices of those, so an unformed basis need never be multiplied out.
 *
 * @param vectors the basis vectors, or the vectors they combine
 * @param weights if present, basis vector j is Σₖ weights[j][k] vectors[k]
 * @param times when each basis vector was taken, for a reducer that selects snapshots; otherwise empty
 */
public record Basis(List<double[]> vectors, Optional<double[][]> weights, List<Double> times) {
    /** Takes its own copies of the lists. */
    public Basis {
        vectors = List.copyOf(vectors);
        times = List.copyOf(times);
    }

    /** A basis given by its vectors. */
    public static Basis formed(List<double[]> vectors) {
        return new Basis(vectors, Optional.empty(), List.of());
    }

    /** A basis given as combinations of {@code vectors}, one for each row of {@code weights}. */
    public static Basis unformed(List<double[]> vectors, double[][] weights) {
        return new Basis(vectors, Optional.of(weights), List.of());
    }

    /** The number of basis vectors. */
    public int size() {
        return weights.map(rows -> rows.length).orElse(vectors.size());
    }

    /** The basis vectors themselves. */
    public List<double[]> form(InnerProduct product) {
        return weights.map(rows -> product.combine(vectors, rows)).orElse(vectors);
    }
}
