package org.mortl.internal.core.taylor;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Basis;
import org.mortl.api.BasisReducer;
import org.mortl.api.ComputationException;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Snapshot;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.model.TimeScale;
import org.mortl.internal.core.model.Variation;
import org.mortl.internal.core.reduced.AffineDecomposition;
import org.mortl.internal.core.reduced.Projectable;
import org.mortl.internal.core.reduced.Projector;
import org.mortl.internal.core.reduced.ReducedModel;
import org.mortl.internal.core.reduced.Truncation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;

/** The reduced model as the user prescribes it; with one expansion point and one window, as published. */
final class Recipe implements Method.Builder {
    static final Setting<Integer> ORDER =
            Setting.count("reduction.order", "the order L of the derivatives; giving it selects a recipe", 0, 30);
    private static final Setting<Integer> STRIDE = Setting.count(
            "reduction.stride", "steps between snapshots; a twentieth of the time scale if not given", 1, 100_000_000);
    private static final Setting<String> PRODUCT = Setting.choice(
                    "reduction.inner_product",
                    "the product in which bases are orthonormal",
                    "stiffness",
                    "mass",
                    "euclidean")
            .orElse("stiffness");
    private static final Setting<Integer> POINTS = Setting.count(
                    "reduction.expansion_points",
                    "expansion points in each direction: one at α = 0, or more at the range's Chebyshev points",
                    1,
                    100)
            .orElse(1);
    private static final Setting<Integer> WINDOWS = Setting.count(
                    "reduction.windows", "time windows of equal length, each with its own basis", 1, 100_000)
            .orElse(1);
    static final List<Setting<?>> SETTINGS = List.of(ORDER, STRIDE, PRODUCT, POINTS, WINDOWS);

    private static final int SNAPSHOTS_IN_TIME_SCALE = 20;
    private static final int SNAPSHOTS_IN_BLOCK = 48;
    private static final int TYPICAL_BASIS_PER_RUN = 150;

    /**
     * What a search's interpolation in α may add, as a share of the model's error at the range's end, and within
     * bounds.
     */
    private static final double INTERPOLATION_SHARE = 0.01;

    private static final double FINEST_INTERPOLATION = 1e-7;
    private static final double COARSEST_INTERPOLATION = 1e-3;

    /** A model's error is rougher in α than the truth, so the first guess aims this much lower. */
    private static final double ROUGHNESS = 30;

    /** A model whose traces are this many times too loud, at one of so many α in each direction, is unstable. */
    private static final double UNSTABLE = 3;

    private static final int STABILITY_POINTS = 9;

    private final Settings settings;
    private final Setting<String> reducerKey;
    private final BasisReducer reducer;

    Recipe(Settings settings, Setting<String> reducerKey, BasisReducer reducer) {
        this.settings = settings;
        this.reducerKey = reducerKey;
        this.reducer = reducer;
        usedSettings().forEach(settings::find);
    }

    @Override
    public List<Setting<?>> usedSettings() {
        return Stream.of(List.<Setting<?>>of(reducerKey), SETTINGS, reducer.settings())
                .flatMap(List::stream)
                .toList();
    }

    @Override
    public double bytes(Task task) {
        Plan plan = plan(task);
        double basis = Math.min(plan.snapshotsInWindow(plan.time().step()), TYPICAL_BASIS_PER_RUN * plan.runs());
        double kept = task.keepFields() ? plan.windowEnds().length : 1;
        return Cost.field(task) * ((kept + 0.5) * basis + 6 * plan.runs() + SNAPSHOTS_IN_BLOCK) + 2 * Cost.traces(task);
    }

    @Override
    public Model build(Task task) {
        Plan plan = plan(task);
        double step = plan.time().step();
        task.monitor()
                .note("the basis takes " + Numbers.count((long) plan.runs(), "full solve") + ": derivatives to order "
                        + plan.order() + " at " + Numbers.count(plan.points().size(), "point"));
        AffineDecomposition pieces = AffineDecomposition.of(task);
        Projector projector = new Projector(task, pieces, plan.snapshotsInWindow(step));
        RecipeProduct product = new RecipeProduct(task, settings.get(PRODUCT));
        SnapshotRuns runs = new SnapshotRuns(task, plan);
        int unknowns = task.dynamics().equation().space().unknownCount();
        int timesInBlock = (int) Math.ceil(SNAPSHOTS_IN_BLOCK / plan.runs());
        Stage stage =
                new Stage(task.monitor(), "snapshots and basis", plan.levels().length + plan.levels().length / 2 + 1L);
        // The reducer owns what it is given, so the snapshots that the next window shares are copies.
        Map<Integer, List<Snapshot>> shared = new TreeMap<>();
        int taken = 0;
        for (int window = 0; window < plan.windowEnds().length; window++) {
            BasisReducer.Reduction reduction = reducer.begin(product.inner(), settings, product.monitor());
            int end = plan.endSnapshot(window, step);
            int nextFirst = window + 1 < plan.windowEnds().length ? plan.firstSnapshot(window + 1, step) : end;
            shared.values().forEach(snapshots -> reduction.add(copies(snapshots)));
            shared.keySet().removeIf(position -> position < nextFirst);
            while (taken < end) {
                List<List<Snapshot>> block = runs.take(
                        taken,
                        Math.min(end, taken + timesInBlock),
                        () -> new double[unknowns],
                        (snapshot, point) -> product.inspect(snapshot));
                for (List<Snapshot> snapshots : block) {
                    if (taken >= nextFirst) {
                        shared.put(taken, copies(snapshots));
                    }
                    taken++;
                }
                reduction.add(block.stream().flatMap(List::stream).toList());
                stage.advance(block.size());
            }
            Basis basis = product.complete(reduction.finish());
            projector.add(plan.windowEnds()[window], basis, projector.products(basis.vectors()));
        }
        stage.advance(Integer.MAX_VALUE);
        ReducedModel model = new ReducedModel(
                Provenance.of(task, plan.points(), plan.describe(reducer, step)),
                pieces.affine(),
                projector.windows(),
                new Surrogate.Smoothness(Lattice.even(task.box(), 1), 0));
        Audit audit = new Audit(task);
        if (!pieces.matrices().stream().allMatch(Matrix::isSymmetric)) {
            requireStable(task, model, audit);
        }
        return task.box().corners().size() == 1 ? model : model.with(smoothness(task, model, audit));
    }

    /**
     * Projection keeps a symmetric equation stable, and no other for sure. So the loudest traces are held against a
     * full solve.
     */
    private static void requireStable(Task task, ReducedModel model, Audit audit) {
        Box box = task.box();
        int[] counts = new int[box.dimension()];
        Arrays.fill(counts, STABILITY_POINTS);
        ToDoubleFunction<Traces> peak = traces -> Arrays.stream(traces.values())
                .mapToDouble(Vectors::largest)
                .max()
                .orElse(0);
        List<double[]> alphas = Truncation.candidates(box, counts).points();
        List<Double> peaks = task.workers().map(alphas.size(), k -> {
            try {
                return peak.applyAsDouble(model.traces(alphas.get(k)));
            } catch (ComputationException e) {
                return Double.POSITIVE_INFINITY;
            }
        });
        double[] loudest = alphas.get(peaks.indexOf(Collections.max(peaks)));
        double excess = Collections.max(peaks) / peak.applyAsDouble(audit.truth(loudest));
        if (excess > UNSTABLE) {
            throw new ComputationException("the recipe's reduced model is unstable"
                    + (loudest.length == 0 ? "" : " at α = " + Numbers.brief(loudest))
                    + ": its traces grow "
                    + (Double.isFinite(excess)
                            ? "to " + Numbers.brief(excess, 2) + " times the full equation's"
                            : "without bound")
                    + ". The equation is not symmetric, so projection need not keep it stable; use"
                    + " reduction.tolerance, or a smaller reduction.epsilon");
        }
    }

    private static Surrogate.Smoothness smoothness(Task task, ReducedModel model, Audit audit) {
        double[] end = task.box().upper();
        Traces truth = audit.truth(end);
        double accuracy = Math.max(
                FINEST_INTERPOLATION,
                Math.min(COARSEST_INTERPOLATION, INTERPOLATION_SHARE * TraceError.of(model.traces(end), truth)));
        return new Surrogate.Smoothness(
                Variation.of(task, truth)
                        .smoothness(task.box(), accuracy / ROUGHNESS)
                        .lattice(),
                accuracy);
    }

    private Plan plan(Task task) {
        Projectable.obstacle(task).ifPresent(reason -> {
            throw new InputException(ORDER.name() + " selects a recipe, which cannot serve this case: " + reason
                    + "; expected reduction.tolerance in its place");
        });
        Dynamics dynamics = task.dynamics();
        Box box = task.box();
        int order = settings.get(ORDER);
        int[] counts = new int[box.dimension()];
        Arrays.fill(counts, settings.get(POINTS));
        Cost.require(
                Math.pow(settings.get(POINTS), box.dimension()) * Chain.fieldCount(box.dimension(), order),
                Cost.MOST_RUNS,
                "reduction.order = " + order + " with expansion_points = " + settings.get(POINTS) + " in "
                        + Numbers.count(box.dimension(), "direction"),
                "lower the order or the points, or use fewer directions");
        int last = dynamics.lastLevel();
        int stride = settings.find(STRIDE).orElseGet(() -> (int) Math.max(
                1,
                Math.min(
                        last,
                        Math.round(TimeScale.of(task)
                                / SNAPSHOTS_IN_TIME_SCALE
                                / dynamics.time().step()))));
        if (last > 0 && Math.max(stride, settings.get(WINDOWS)) > last) {
            boolean sparse = stride > last;
            throw new InputException((sparse ? STRIDE : WINDOWS).name() + " is "
                    + (sparse ? stride : settings.get(WINDOWS)) + "; expected at most the " + last + " of time.steps");
        }
        return new Plan(
                settings.get(POINTS) == 1
                        ? List.of(new double[box.dimension()])
                        : Lattice.chebyshev(task.range(), counts).points(),
                order,
                dynamics.time(),
                IntStream.rangeClosed(0, last / stride).map(k -> k * stride).toArray(),
                false,
                Plan.equalWindows(dynamics, settings.get(WINDOWS)));
    }

    private static List<Snapshot> copies(List<Snapshot> snapshots) {
        return snapshots.stream()
                .map(snapshot -> new Snapshot(
                        snapshot.time(), snapshot.order(), snapshot.values().clone()))
                .toList();
    }
}
