package org.mortl.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A sum of products of a {@link Partial} of the solution u and one of the test function v. Advection along x, ∂ₓu v, is
 * {@code Integrand.of(Partial.slope(0, 0), Partial.value(0))}.
 */
public final class Integrand {
    /** The sum of nothing. */
    public static final Integrand ZERO = new Integrand(Map.of());

    private final Map<List<Partial>, Double> weights;

    private Integrand(Map<List<Partial>, Double> weights) {
        this.weights = weights;
    }

    /** One product. */
    public static Integrand of(Partial trial, Partial test) {
        return new Integrand(Map.of(List.of(trial, test), 1.0));
    }

    /** u · v, for functions of so many components. */
    public static Integrand ofValues(int components) {
        return squares(components, -1, 0);
    }

    /** ∇u : ∇v, for functions of so many components and coordinates. */
    public static Integrand ofGradients(int components, int dimension) {
        return squares(components, 0, dimension);
    }

    /** This integrand, after a check that the space has all its components and axes. */
    public Integrand within(Space space) {
        weights.keySet().forEach(pair -> pair.forEach(partial -> partial.within(space)));
        return this;
    }

    /** The sum. */
    public Integrand plus(Integrand other) {
        Map<List<Partial>, Double> sum = new LinkedHashMap<>(weights);
        other.weights.forEach((pair, weight) -> sum.merge(pair, weight, Double::sum));
        return new Integrand(sum);
    }

    /** The product with a number. */
    public Integrand times(double factor) {
        Map<List<Partial>, Double> scaled = new LinkedHashMap<>(weights);
        scaled.replaceAll((pair, weight) -> factor * weight);
        return new Integrand(scaled);
    }

    /** Its products: each pair once, and none of weight zero. */
    public List<Product> products() {
        return weights.entrySet().stream()
                .filter(entry -> entry.getValue() != 0)
                .map(entry -> new Product(entry.getKey().get(0), entry.getKey().get(1), entry.getValue()))
                .toList();
    }

    /** Whether u and v may change places. */
    public boolean isSymmetric() {
        return products().stream()
                .allMatch(product ->
                        product.weight() == weights.getOrDefault(List.of(product.test(), product.trial()), 0.0));
    }

    /**
     * One term of the sum.
     *
     * @param trial of the solution, which picks a matrix's column
     * @param test of the test function, which picks its row
     * @param weight their factor
     */
    public record Product(Partial trial, Partial test, double weight) {}

    private static Integrand squares(int components, int fromAxis, int toAxis) {
        return IntStream.range(0, components)
                .boxed()
                .flatMap(component -> IntStream.range(fromAxis, toAxis).mapToObj(axis -> new Partial(component, axis)))
                .map(partial -> of(partial, partial))
                .reduce(ZERO, Integrand::plus);
    }
}
