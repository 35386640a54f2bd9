package org.mortl.internal.core.taylor;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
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
import org.mortl.internal.linalg.dense.Sketch;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.MatrixProduct;
import org.mortl.linalg.SingularValues;

/**
 * Builds the windows of one {@link Plan} as fast as it can be done. One pass over a window's snapshots gives their Gram
 * matrices in every piece of the equation; the basis is chosen from these, and so are the reduced matrices, so it is
 * never formed. A cut too fine for that is made among sketches. The next window's snapshots then overwrite these.
 */
final class WindowBases {
    private static final double GRAM_RESOLUTION = 1.5e-7;

    private static final int SKETCH_PER_SNAPSHOT = 10;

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

    /** A Gram matrix squares the distances, and so resolves no finer cut than this among so many snapshots. */
    static double finestGramCut(double snapshots) {
        return GRAM_RESOLUTION * Math.sqrt(snapshots);
    }

    List<Window> windows(AffineDecomposition pieces, BasisReducer reducer, double cut) {
        double step = task.dynamics().time().step();
        Projector projector = new Projector(task, pieces, plan.snapshotsInWindow(step));
        InnerProduct mass = new MatrixProduct(projector.mass(), task.workers());
        Sketch sketch = new Sketch(
                projector.mass().diagonal(),
                SKETCH_PER_SNAPSHOT
                        * Math.max(SKETCH_PER_SNAPSHOT * SKETCH_PER_SNAPSHOT, plan.snapshotsInWindow(step)));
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
            List<double[]> snapshots =
                    held.stream().flatMap(List::stream).map(Snapshot::values).toList();
            if (cut < finestGramCut(snapshots.size())) {
                Basis basis = Basis.formed(mass.combine(snapshots, weightsBySketch(snapshots, sketch, reducer, cut)));
                projector.add(plan.windowEnds()[window], basis, projector.products(basis.vectors()));
            } else {
                addByGram(
                        projector,
                        plan.windowEnds()[window],
                        projector.products(snapshots),
                        products -> reducer.span(snapshots, new KnownGram(mass, products), cut));
            }
            stage.advance(1);
        }
        return projector.windows();
    }

    private static void addByGram(
            Projector projector, int end, Projector.Products products, Function<Projector.Products, Basis> span) {
        Basis basis = span.apply(products);
        if (basis.weights().isEmpty()) {
            // A formed basis may be the snapshots' own arrays, which are about to be reused.
            basis = Basis.formed(basis.vectors().stream().map(double[]::clone).toList());
        }
        projector.add(end, basis, products.areOf(basis.vectors()) ? products : projector.products(basis.vectors()));
    }

    /**
     * The basis as combinations of the snapshots. It is chosen among their sketches, which squares nothing and is
     * cheap. With U Σ Vᵀ for the sketches' coordinates in it, the weights are Σ⁻¹ Vᵀ.
     */
    private double[][] weightsBySketch(List<double[]> snapshots, Sketch sketch, BasisReducer reducer, double cut) {
        List<double[]> sketches = task.workers().map(snapshots.size(), k -> sketch.of(snapshots.get(k)));
        double largest = sketches.stream().mapToDouble(Vectors::norm).max().orElseThrow();
        InnerProduct plain = MatrixProduct.euclidean(sketches.get(0).length, task.workers());
        SingularValues svd = SingularValues.of(
                plain.between(reducer.span(sketches, plain, cut).form(plain), sketches));
        return IntStream.range(0, svd.values().length)
                .filter(k -> svd.values()[k] > cut * largest / 2)
                .mapToObj(k -> Arrays.stream(svd.right()[k])
                        .map(weight -> weight / svd.values()[k])
                        .toArray())
                .toArray(double[][]::new);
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
