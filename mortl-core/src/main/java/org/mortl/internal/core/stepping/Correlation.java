package org.mortl.internal.core.stepping;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.kernels.Kernels;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Wavefront;

/**
 * The sums Σₙ λⁿ (w₀ uⁿ + w₁ uⁿ⁻¹ + w₂ uⁿ⁻²) at each unknown, for a {@link Reversal}, which never holds three levels
 * of u. On the rim they come from the log. Elsewhere w₀ = w₂, so they are w₀ times the sum with u's second difference,
 * which the step itself gives, plus (w₁ + 2w₀) times the sum with uⁿ⁻¹.
 */
final class Correlation {
    private final Layout layout;
    private final RimLog solution;
    private final RimLog adjoint;
    private final double[] withDifferences;
    private final Optional<double[]> withValues;
    private final Map<Scheme.Weights, double[]> onRim = new LinkedHashMap<>();

    Correlation(Layout layout, RimLog solution, List<Scheme.Weights> wanted) {
        this.layout = layout;
        this.solution = solution;
        adjoint = solution.withLength(Wavefront.MOST_STEPS);
        adjoint.open(0, Wavefront.MOST_STEPS);
        withDifferences = layout.allocate();
        withValues = wanted.stream()
                .filter(weights -> weights.next() == weights.previous() && onValue(weights) != 0)
                .findAny()
                .map(unused -> layout.allocate());
        wanted.forEach(weights -> onRim.put(weights, new double[solution.size()]));
    }

    private static double onValue(Scheme.Weights weights) {
        return weights.current() + 2 * weights.next();
    }

    /** The field to which the steps add λⁿ (uⁿ − 2uⁿ⁻¹ + uⁿ⁻²). */
    double[] withDifferences() {
        return withDifferences;
    }

    /** Takes rows [from, to) of λ at one level, and of u at the level before. */
    void addRows(int level, int from, int to, double[] lambda, double[] middle) {
        adjoint.note(level, from, to, lambda);
        if (withValues.isPresent()) {
            layout.forEachStretch(
                    from,
                    to,
                    (start, end) -> Kernels.ACTIVE.addProduct(
                            lambda, start, middle, start, withValues.get(), start, end - start));
        }
    }

    /** Takes the rim at one of the last {@link Wavefront#MOST_STEPS} levels, once all its rows are in. */
    void addRim(int level) {
        Levels levels = new Levels(solution.at(level), solution.at(level - 1), solution.at(level - 2));
        onRim.forEach((weights, sum) -> Vectors.addLevels(adjoint.at(level), levels, weights, sum, 0, sum.length));
    }

    /** The sums for some of the wanted weights. Unless w₀ = w₂, they are zero off the rim. */
    double[] sums(Scheme.Weights weights) {
        double[] sums = layout.allocate();
        if (weights.next() == weights.previous()) {
            Vectors.addScaled(weights.next(), withDifferences, sums);
            withValues.ifPresent(values -> Vectors.addScaled(onValue(weights), values, sums));
        }
        solution.write(requireNonNull(onRim.get(weights)), 0, layout.rows(), sums);
        return sums;
    }
}
