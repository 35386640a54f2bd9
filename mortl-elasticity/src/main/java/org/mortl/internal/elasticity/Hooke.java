package org.mortl.internal.elasticity;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.mortl.api.Integrand;
import org.mortl.api.Partial;

/** Hooke's law, σ(u) : ε(v) = λ (∇·u)(∇·v) + 2μ ε(u) : ε(v), as one integrand for each of Lamé's constants. */
final class Hooke {
    private Hooke() {}

    /** (∇·u)(∇·v), which λ weighs. */
    static Integrand dilatation(int dimension) {
        return sum(dimension, (i, j) -> Integrand.of(Partial.slope(i, i), Partial.slope(j, j)));
    }

    /** 2 ε(u) : ε(v) = ∂ⱼuᵢ (∂ⱼvᵢ + ∂ᵢvⱼ), which μ weighs. */
    static Integrand shear(int dimension) {
        return sum(
                dimension,
                (i, j) -> Integrand.of(Partial.slope(i, j), Partial.slope(i, j))
                        .plus(Integrand.of(Partial.slope(i, j), Partial.slope(j, i))));
    }

    /** (∇×u)(∇×v) in the plane. */
    static Integrand rotation() {
        return sum(
                2,
                (i, j) -> Integrand.of(Partial.slope(i, 1 - i), Partial.slope(j, 1 - j))
                        .times(i.equals(j) ? 1 : -1));
    }

    private static Integrand sum(int dimension, BiFunction<Integer, Integer, Integrand> term) {
        return IntStream.range(0, dimension * dimension)
                .mapToObj(k -> term.apply(k / dimension, k % dimension))
                .reduce(Integrand.ZERO, Integrand::plus);
    }
}
