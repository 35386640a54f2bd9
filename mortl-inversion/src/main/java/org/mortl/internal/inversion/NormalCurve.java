package org.mortl.internal.inversion;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.PointSet;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.accuracy.Section;
import org.mortl.internal.core.accuracy.SparseGrid;
import org.mortl.internal.core.accuracy.Surpluses;
import org.mortl.internal.core.accuracy.TraceSketch;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's normal equations over a box of α, as the polynomial through those at a few points. They are as smooth in α
 * as the traces, so a filter can be fitted at any α with no further solve.
 *
 * @param points where the equations were made
 * @param samples the equations' sums at each
 */
record NormalCurve(PointSet points, double[][] samples) implements Misfit.Curve {
    /** Rounding hides Chebyshev terms below this share of J's scale. */
    private static final double RESOLUTION = 1e-9;

    /** The last term may vanish by symmetry, so the one before it counts too, by this share. */
    private static final double DECAY = 0.1;

    /** The accuracy of J on a sparse grid, as a share of the model's checked error, and if it has none. */
    private static final double ERROR_SHARE = 0.2;

    private static final double UNCHECKED_ACCURACY = 1e-4;

    /** Samples the model on more and more points, until the highest Chebyshev terms no longer change J. */
    static NormalCurve of(
            Surrogate model, Function<Traces, NormalEquations> equations, Workers workers, Monitor monitor) {
        if (model.smoothness().points() instanceof SparseGrid) {
            return onSparseGrid(model, equations, workers);
        }
        double accuracy = model.smoothness().accuracy();
        // The sums are quadratic in the traces: where those are a polynomial, twice its degree is exact.
        int[] counts = Arrays.stream(model.smoothness().lattice().counts())
                .map(count -> accuracy == 0 || count == 1 ? 2 * count - 1 : count + 2)
                .toArray();
        while (true) {
            Lattice lattice = MisfitForm.affordable(model.box(), counts);
            Stage stage = new Stage(monitor, "reduced solves", lattice.size());
            List<NormalEquations> found = workers.map(lattice.size(), k -> {
                NormalEquations at = equations.apply(model.traces(lattice.point(k)));
                stage.advance(1);
                return at;
            });
            NormalCurve curve = new NormalCurve(
                    lattice, found.stream().map(NormalEquations::sums).toArray(double[][]::new));
            int[] used = lattice.counts();
            NormalEquations middle = found.get(found.size() / 2);
            counts = IntStream.range(0, used.length)
                    .map(axis -> accuracy > 0 && curve.tail(lattice, axis, middle) > Math.max(accuracy, RESOLUTION)
                            ? used[axis] + 2 + used[axis] / 2
                            : used[axis])
                    .toArray();
            if (Arrays.equals(counts, used)) {
                return curve;
            }
        }
    }

    /** Grows a grid of its own, by the equations in the variables in which A is the identity at the centre. */
    private static NormalCurve onSparseGrid(
            Surrogate model, Function<Traces, NormalEquations> equations, Workers workers) {
        Map<DoubleBuffer, NormalEquations> found = new ConcurrentHashMap<>();
        Function<double[], NormalEquations> at = alpha -> {
            NormalEquations known = found.get(DoubleBuffer.wrap(alpha));
            NormalEquations own = known == null ? equations.apply(model.traces(alpha)) : known;
            found.put(DoubleBuffer.wrap(alpha), own);
            return own;
        };
        NormalEquations middle = at.apply(model.box().centre());
        Optional<double[][]> whitening = middle.whitening().filter(unused -> middle.energy() > 0);
        PointSet points = model.smoothness().points();
        if (whitening.isPresent()) {
            TraceSketch sketch = new TraceSketch(middle.right().length);
            double accuracy =
                    model.check().map(check -> ERROR_SHARE * check.error()).orElse(UNCHECKED_ACCURACY);
            points = Surpluses.gridFor(
                    model.box(),
                    alphas -> workers.map(
                            alphas.size(), k -> sketch.of(whitened(at.apply(alphas.get(k)), whitening.get()))),
                    Math.max(accuracy, RESOLUTION),
                    Section.MOST_POINTS);
        }
        return new NormalCurve(
                points,
                points.points().stream().map(alpha -> at.apply(alpha).sums()).toArray(double[][]::new));
    }

    /** The rows of A and then b, each part of about unit length. */
    private static double[][] whitened(NormalEquations equations, double[][] whitening) {
        int taps = whitening.length;
        double[][] rows = new double[taps + 1][taps];
        Dense.addScaled(1 / Math.sqrt(taps), Dense.congruence(whitening, equations.matrix()), rows);
        Vectors.addScaled(1 / Math.sqrt(equations.energy()), Dense.times(whitening, equations.right()), rows[taps]);
        return rows;
    }

    @Override
    public double[] sums(double[] alpha) {
        return combine(points.lagrange(alpha));
    }

    private double[] combine(double[] weights) {
        double[] sums = new double[samples[0].length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(weights[k], samples[k], sums);
        }
        return sums;
    }

    /** The most that the highest terms along one axis can change J, as a share of the records' energy. */
    private double tail(Lattice lattice, int axis, NormalEquations typical) {
        int count = lattice.counts()[axis];
        if (count == 1 || typical.energy() == 0) {
            return 0;
        }
        return typical.whitening()
                .map(root -> Math.max(
                        term(lattice, axis, count - 1, root, typical.energy()),
                        DECAY * term(lattice, axis, count - 2, root, typical.energy())))
                .orElse(0.0);
    }

    /** A fitted filter has fᵀ A f ≤ c, so in the variables in which A is the identity its length is at most √c. */
    private double term(Lattice lattice, int axis, int degree, double[][] whitening, double energy) {
        return IntStream.range(0, lattice.size())
                .mapToObj(lattice::indices)
                .filter(degrees -> degrees[axis] == degree)
                .map(degrees -> NormalEquations.of(combine(lattice.chebyshevWeights(degrees)), whitening.length))
                .mapToDouble(term -> Vectors.largest(Dense.eigen(Dense.congruence(whitening, term.matrix()))
                                .values())
                        + 2 * Vectors.norm(Dense.times(whitening, term.right())) / Math.sqrt(energy))
                .sum();
    }
}
