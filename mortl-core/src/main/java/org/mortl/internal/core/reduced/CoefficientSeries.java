package org.mortl.internal.core.reduced;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Coefficient;
import org.mortl.api.InputException;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Coefficients;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.linalg.dense.Combination;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A coefficient field g(θ(α)) as a Chebyshev series in α, on the nodes that its form reads. Forms are linear in their
 * coefficient, so each term of the series is one fixed operator, and a reduced model never returns to the mesh. An
 * affine g gives one term and one more for each direction, exactly.
 */
final class CoefficientSeries {
    private static final int FIRST_COUNT = 6;
    private static final int MOST_COUNT = 400;
    private static final int MOST_SAMPLES = 5_000;
    private static final int PROBES = 600;

    private final Coefficient coefficient;
    private final Task task;
    private final int[] nodes;

    private CoefficientSeries(Coefficient coefficient, Task task, int[] nodes) {
        this.coefficient = coefficient;
        this.task = task;
        this.nodes = nodes;
    }

    /** What {@code assemble} makes of each term of the series, which is cut at a relative {@code accuracy}. */
    static <T> Map<Mode, T> of(
            Coefficient coefficient, Task task, double accuracy, Function<IntToDoubleFunction, T> assemble) {
        Map<Mode, T> pieces = new LinkedHashMap<>();
        Box box = task.box();
        if (coefficient.isAffine()) {
            Coefficients middle =
                    Coefficients.at(task.dynamics().equation(), task.family().at(box.centre()));
            pieces.put(Mode.of(new int[box.dimension()]), assemble.apply(middle.field(coefficient)));
            for (int axis = 0; axis < box.dimension(); axis++) {
                double reach = box.halfWidth(axis);
                int[] degrees = new int[box.dimension()];
                degrees[axis] = 1;
                middle.slope(coefficient, task.family().directions().get(axis))
                        .filter(slope -> reach != 0)
                        .ifPresent(slope -> pieces.put(
                                Mode.of(degrees), assemble.apply(node -> reach * slope.applyAsDouble(node))));
            }
            return pieces;
        }
        BitSet read = new BitSet();
        // A trial assembly shows which nodes the form reads: for a boundary term, few.
        Objects.requireNonNull(assemble.apply(node -> {
            read.set(node);
            return node;
        }));
        int[] nodes = read.stream().toArray();
        int[] slots = new int[read.length()];
        IntStream.range(0, nodes.length).forEach(slot -> slots[nodes[slot]] = slot);
        new CoefficientSeries(coefficient, task, nodes)
                .terms(accuracy)
                .forEach((mode, field) -> pieces.put(mode, assemble.apply(node -> field[slots[node]])));
        return pieces;
    }

    private Map<Mode, double[]> terms(double accuracy) {
        // A few nodes tell how many points will probably do, before all nodes are sampled.
        int[] counts = new int[task.box().dimension()];
        Arrays.fill(counts, FIRST_COUNT);
        if (nodes.length > 2 * PROBES) {
            int[] probes = new SplittableRandom(nodes.length)
                    .ints(PROBES, 0, nodes.length)
                    .map(k -> nodes[k])
                    .toArray();
            new CoefficientSeries(coefficient, task, probes).grow(counts, accuracy / 2);
        }
        return grow(counts, accuracy);
    }

    /** Raises {@code counts} until the last two degrees in each direction are negligible. */
    private Map<Mode, double[]> grow(int[] counts, double accuracy) {
        while (true) {
            Map<Mode, double[]> terms = significant(Lattice.chebyshev(task.box(), counts), accuracy);
            int[] cut = IntStream.range(0, counts.length)
                    .filter(axis -> terms.keySet().stream()
                            .anyMatch(mode -> mode.degrees().get(axis) >= counts[axis] - 2))
                    .toArray();
            if (cut.length == 0) {
                return terms;
            }
            Arrays.stream(cut).forEach(axis -> counts[axis] += counts[axis] / 3);
            double samples = Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b);
            if (samples > MOST_SAMPLES || Arrays.stream(counts).anyMatch(count -> count > MOST_COUNT)) {
                throw new InputException("a coefficient of the equation changes too sharply over α in " + task.box()
                        + " for a reduced model; narrow search.range, or use fewer directions");
            }
        }
    }

    private Map<Mode, double[]> significant(Lattice lattice, double accuracy) {
        List<double[]> points = lattice.points();
        List<double[]> samples = task.workers().map(points.size(), k -> sample(points.get(k)));
        double[][] weights = IntStream.range(0, points.size())
                .mapToObj(k -> lattice.chebyshevWeights(lattice.indices(k)))
                .toArray(double[][]::new);
        double[][] fields = Combination.of(samples, weights, nodes.length, task.workers());
        double largest =
                Arrays.stream(fields).mapToDouble(Vectors::largest).max().orElse(0);
        Map<Mode, double[]> terms = new LinkedHashMap<>();
        for (int k = 0; k < fields.length; k++) {
            if (k == 0 || Vectors.largest(fields[k]) > accuracy * largest) {
                terms.put(Mode.of(lattice.indices(k)), fields[k]);
            }
        }
        return terms;
    }

    private double[] sample(double[] alpha) {
        return Arrays.stream(nodes)
                .mapToDouble(Coefficients.at(task.dynamics().equation(), task.family(), alpha)
                        .field(coefficient))
                .toArray();
    }
}
