package org.mortl.internal.inversion;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * One shot's normal equations over a box of α, as the polynomial through those at a few points. They are as smooth in α
 * as the traces, so a filter can be fitted at any α with no further solve.
 *
 * @param axes the points, as in a {@link Lattice}
 * @param samples the equations' sums at each
 */
record NormalCurve(double[][] axes, double[][] samples) implements Misfit.Curve {
    /** Rounding hides Chebyshev terms below this share of J's scale. */
    private static final double RESOLUTION = 1e-9;

    /** The last term may vanish by symmetry, so the one before it counts too, by this share. */
    private static final double DECAY = 0.1;

    /** Samples the model on more and more points, until the highest Chebyshev terms no longer change J. */
    static NormalCurve of(
            Surrogate model, Function<Traces, NormalEquations> equations, Workers workers, Monitor monitor) {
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
                    lattice.axes().toArray(double[][]::new),
                    found.stream().map(NormalEquations::sums).toArray(double[][]::new));
            int[] used = lattice.counts();
            NormalEquations middle = found.get(found.size() / 2);
            counts = IntStream.range(0, used.length)
                    .map(axis -> accuracy > 0 && curve.tail(axis, middle) > Math.max(accuracy, RESOLUTION)
                            ? used[axis] + 2 + used[axis] / 2
                            : used[axis])
                    .toArray();
            if (Arrays.equals(counts, used)) {
                return curve;
            }
        }
    }

    @Override
    public double[] sums(double[] alpha) {
        return combine(lattice().lagrange(alpha));
    }

    private Lattice lattice() {
        return new Lattice(List.of(axes));
    }

    private double[] combine(double[] weights) {
        double[] sums = new double[samples[0].length];
        for (int k = 0; k < weights.length; k++) {
            Vectors.addScaled(weights[k], samples[k], sums);
        }
        return sums;
    }

    /** The most that the highest terms along one axis can change J, as a share of the records' energy. */
    private double tail(int axis, NormalEquations typical) {
        int count = axes[axis].length;
        if (count == 1 || typical.energy() == 0) {
            return 0;
        }
        return typical.whitening()
                .map(root -> Math.max(
                        term(axis, count - 1, root, typical.energy()),
                        DECAY * term(axis, count - 2, root, typical.energy())))
                .orElse(0.0);
    }

    /** A fitted filter has fᵀ A f ≤ c, so in the variables in which A is the identity its length is at most √c. */
    private double term(int axis, int degree, double[][] whitening, double energy) {
        Lattice lattice = lattice();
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
