package org.mortl.internal.core.taylor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.InnerProduct;
import org.mortl.api.Snapshot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.reduced.AffineDecomposition;
import org.mortl.internal.core.reduced.Projector;
import org.mortl.internal.core.reduced.Window;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;

/**
 * Builds the windows of one {@link Plan} as fast as it can be done. One pass over a window's snapshots gives their Gram
 * matrices in every piece of the equation; the basis is chosen from these, and so are the reduced matrices, so it is
 * never formed. The next window's snapshots then overwrite these.
 */
final class WindowBases {
    /** Snapshots are scaled to norm 1, unless they are fainter than this share of the largest so far. */
    private static final double FAINT = 1e-3;

    private final Task task;
    private final Plan plan;
    private final double[] largest;

    WindowBases(Task task, Plan plan) {
        this.task = task;
        this.plan = plan;
        largest = new double[plan.points().size()];
    }

    List<Window> windows(AffineDecomposition pieces, BasisReducer reducer, double cut) {
        double step = task.dynamics().time().step();
        Projector projector = new Projector(task, pieces, plan.snapshotsInWindow(step));
        InnerProduct mass = new MatrixProduct(projector.mass(), task.workers());
        SnapshotRuns runs = new SnapshotRuns(task, plan);
        Queue<double[]> spare = new ConcurrentLinkedQueue<>();
        Supplier<double[]> arrays = () -> Objects.requireNonNullElseGet(
                spare.poll(), () -> new double[projector.mass().size()]);
        Stage stage = new Stage(task.monitor(), "snapshots and bases", plan.windowEnds().length);
        Deque<List<Snapshot>> held = new ArrayDeque<>();
        int taken = 0;
        for (int window = 0; window < plan.windowEnds().length; window++) {
            while (taken - held.size() < plan.firstSnapshot(window, step)) {
                held.remove().forEach(snapshot -> spare.add(snapshot.values()));
            }
            int end = plan.endSnapshot(window, step);
            held.addAll(runs.take(taken, end, arrays, this::normalise));
            taken = end;
            Projector.Products products = projector.products(
                    held.stream().flatMap(List::stream).map(Snapshot::values).toList());
            Basis basis = reducer.span(products.vectors(), new KnownGram(mass, products), cut);
            if (basis.weights().isEmpty()) {
                // A formed basis may be the snapshots' own arrays, which are about to be reused.
                basis = Basis.formed(
                        basis.vectors().stream().map(double[]::clone).toList());
            }
            projector.add(
                    plan.windowEnds()[window],
                    basis,
                    products.areOf(basis.vectors()) ? products : projector.products(basis.vectors()));
            stage.advance(1);
        }
        return projector.windows();
    }

    private void normalise(Snapshot snapshot, int point) {
        double norm = Vectors.norm(snapshot.values());
        TraceError.requireFinite(new double[][] {{norm}});
        largest[point] = Math.max(largest[point], norm);
        if (norm > 0) {
            Vectors.scale(1 / Math.max(norm, FAINT * largest[point]), snapshot.values());
        }
    }

    /** An inner product that already has the Gram matrix of one list of vectors. */
    private record KnownGram(InnerProduct product, Projector.Products known) implements InnerProduct {
        @Override
        public double[][] gram(List<double[]> vectors) {
            return known.areOf(vectors)
                    ? Arrays.stream(known.mass()).map(double[]::clone).toArray(double[][]::new)
                    : product.gram(vectors);
        }

        @Override
        public double[][] between(List<double[]> left, List<double[]> right) {
            return product.between(left, right);
        }

        @Override
        public double noise(double[] vector) {
            return product.noise(vector);
        }

        @Override
        public List<double[]> combine(List<double[]> vectors, double[][] weights) {
            return product.combine(vectors, weights);
        }

        @Override
        public void subtract(List<double[]> vectors, double[][] weights, List<double[]> targets) {
            product.subtract(vectors, weights, targets);
        }
    }
}
