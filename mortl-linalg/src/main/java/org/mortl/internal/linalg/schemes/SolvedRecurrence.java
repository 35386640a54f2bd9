package org.mortl.internal.linalg.schemes;

import java.util.List;
import java.util.Optional;
import org.mortl.api.Scheme;
import org.mortl.internal.linalg.factor.Solver;
import org.mortl.internal.linalg.kernels.Levels;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.stencil.Layout;
import org.mortl.internal.linalg.stencil.Recurrence;

/** Any recurrence: products with whole vectors, then a solve with A₀, which is factored once. */
final class SolvedRecurrence implements Recurrence {
    private final Layout layout;
    private final Solver solver;
    private final Matrix current;
    private final Optional<Matrix> previous;

    SolvedRecurrence(List<Part> parts) {
        layout = Layout.flat(parts.get(0).matrix().size());
        solver = Solver.of(Part.sum(parts, Scheme.Weights::next));
        current = Part.sum(parts, weights -> -weights.current());
        previous = parts.stream().anyMatch(part -> part.weights().previous() != 0)
                ? Optional.of(Part.sum(parts, weights -> -weights.previous()))
                : Optional.empty();
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public int reach() {
        return 0;
    }

    @Override
    public boolean worksInPlace() {
        return false;
    }

    @Override
    public double loadScale(int unknown) {
        return 1;
    }

    @Override
    public void begin(int from, int to, Levels levels, double floor) {
        double[] next = levels.next();
        current.apply(levels.current(), 0, next.length, next, 0);
        previous.ifPresent(matrix -> Vectors.addScaled(1, matrix.apply(levels.previous()), next));
        for (int i = 0; i < next.length; i++) {
            next[i] = next[i] + floor - floor;
        }
    }

    @Override
    public void finish(double[] next) {
        solver.solve(next);
    }
}
