package org.mortl.internal.core.full;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Scheme;
import org.mortl.api.SparseVector;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Shot;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Coupling;
import org.mortl.internal.linalg.stencil.Recurrence;
import org.mortl.internal.linalg.threads.Workers;

/**
 * The equations of the solution's Taylor coefficients uₘ in α, for every multi-index m up to a total order.
 *
 * <p>Put A(α) = Σ Aₘ αᵐ and f(α) = Σ fₘ αᵐ into the discrete scheme A(α) u(α) = f(α), and compare powers:
 *
 * <pre>A₀ uₘ = fₘ − Σ Aₘ₋ₖ uₖ   over k ≤ m, k ≠ m.</pre>
 *
 * <p>So each order solves the equation of u itself, with a right-hand side made of lower orders. As θ is affine in α,
 * a coefficient g(θ) contributes g⁽ⁿ⁾(θ₀) Πₖ δθₖ^mₖ / mₖ! to order m, where n = |m|.
 */
final class Expansion {
    private final FullModel model;
    private final Shot shot;
    private final List<double[]> directions;
    private final int order;
    private final List<List<Integer>> indices;
    private final Map<Coefficient, double[][]> series = new HashMap<>();

    Expansion(FullModel model, Shot shot, List<double[]> directions, int order) {
        this.model = model;
        this.shot = shot;
        this.directions = directions;
        this.order = order;
        indices = IntStream.rangeClosed(0, order)
                .boxed()
                .flatMap(total -> withTotal(total, directions.size()))
                .toList();
    }

    /** The solution alone. */
    static Expansion none(FullModel model, Shot shot) {
        return new Expansion(model, shot, List.of(), 0);
    }

    /** The multi-indices, by increasing total order. */
    List<List<Integer>> indices() {
        return indices;
    }

    /** One layer for each multi-index, at the first level. */
    List<Layer> layers(Recurrence recurrence, int levels) {
        Dynamics dynamics = model.dynamics();
        double[][] amplitudes = shot.loads().stream()
                .map(load -> dynamics.amplitudes(load.signal()))
                .toArray(double[][]::new);
        List<List<Layer.Link>> links = links(recurrence, dynamics.scheme().step());
        List<Layer> layers = IntStream.range(0, indices.size())
                .mapToObj(k -> Layer.atRest(
                        recurrence.layout(),
                        levels,
                        new Forcing(recurrence, loads(indices.get(k)), amplitudes),
                        links.get(k)))
                .toList();
        dynamics.initial().ifPresent(initial -> {
            List<double[]> before = levelBeforeStart(initial);
            recurrence.layout().write(initial.value(), layers.get(0).at(0));
            for (int k = 0; k < before.size(); k++) {
                recurrence.layout().write(before.get(k), layers.get(k).at(-1));
            }
        });
        return layers;
    }

    /** u⁻¹ and its Taylor coefficients. The scheme's start is a relation like its step, and expands the same way. */
    List<double[]> levelBeforeStart(Equation.Initial initial) {
        Optional<Scheme.Relation> start = model.dynamics().scheme().start();
        if (start.isEmpty()) {
            return List.of(initial.value());
        }
        List<Recurrence.Part> parts = model.assembly().parts(start.get());
        Recurrence recurrence = order == 0 ? Recurrence.of(parts) : Recurrence.general(parts);
        List<Layer> layers = links(recurrence, start.get()).stream()
                .map(links -> Layer.atRest(
                        recurrence.layout(), recurrence.worksInPlace() ? 2 : 3, Forcing.none(recurrence), links))
                .toList();
        recurrence.layout().write(initial.value(), layers.get(0).at(0));
        recurrence.layout().write(initial.rate(), layers.get(0).at(-1));
        new March(recurrence, layers, 0, Workers.SERIAL).advanceTo(1, March.Watcher.NONE);
        return layers.stream()
                .map(layer -> recurrence.layout().read(layer.at(1)))
                .toList();
    }

    private List<SparseVector> loads(List<Integer> index) {
        return shot.loads().stream()
                .map(load -> vanishes(load.coefficient(), index)
                        ? new SparseVector(new int[0], new double[0])
                        : load.form().assemble(field(load.coefficient(), index)))
                .toList();
    }

    private List<List<Layer.Link>> links(Recurrence recurrence, Scheme.Relation relation) {
        Map<List<Integer>, List<Coupling>> couplings = new HashMap<>();
        for (List<Integer> index : indices.subList(1, indices.size())) {
            couplings.put(
                    index,
                    model.assembly().terms().stream()
                            .filter(term -> !vanishes(term.coefficient(), index))
                            .map(term -> new Recurrence.Part(
                                    Matrix.of(term.form().assemble(field(term.coefficient(), index))),
                                    relation.of(term.derivative())))
                            .map(part -> Coupling.of(recurrence, part))
                            .toList());
        }
        return indices.stream()
                .map(target -> IntStream.range(0, indices.size())
                        .boxed()
                        .flatMap(source ->
                                couplings.getOrDefault(minus(target, indices.get(source)), List.of()).stream()
                                        .map(coupling -> new Layer.Link(source, coupling)))
                        .toList())
                .toList();
    }

    private static boolean vanishes(Coefficient coefficient, List<Integer> index) {
        return total(index) > (coefficient.isConstant() ? 0 : coefficient.isAffine() ? 1 : Integer.MAX_VALUE);
    }

    /** A coefficient's Taylor coefficient of one multi-index, at each node. */
    private IntToDoubleFunction field(Coefficient coefficient, List<Integer> index) {
        double[] theta = model.theta();
        int total = total(index);
        if (total == 0) {
            return Assembly.field(coefficient, theta);
        }
        double[][] known =
                series.computeIfAbsent(coefficient, unused -> new double[coefficient.isAffine() ? 1 : theta.length][]);
        return node -> {
            int slot = coefficient.isAffine() ? 0 : node;
            if (known[slot] == null) {
                known[slot] = coefficient.taylor(theta[node], order);
            }
            double value = known[slot][total];
            int factors = 0;
            for (int k = 0; k < index.size(); k++) {
                for (int power = 1; power <= index.get(k); power++) {
                    factors++;
                    value *= directions.get(k)[node] * factors / power;
                }
            }
            return Assembly.finite(value, theta[node]);
        };
    }

    static int total(List<Integer> index) {
        return index.stream().mapToInt(Integer::intValue).sum();
    }

    private static List<Integer> minus(List<Integer> a, List<Integer> b) {
        return IntStream.range(0, a.size()).mapToObj(k -> a.get(k) - b.get(k)).toList();
    }

    private static Stream<List<Integer>> withTotal(int total, int length) {
        if (length == 0) {
            return total == 0 ? Stream.of(List.of()) : Stream.empty();
        }
        return IntStream.rangeClosed(0, total)
                .boxed()
                .flatMap(last -> withTotal(total - last, length - 1)
                        .map(head ->
                                Stream.concat(head.stream(), Stream.of(last)).toList()));
    }
}
