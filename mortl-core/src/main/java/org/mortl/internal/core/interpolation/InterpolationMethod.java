package org.mortl.internal.core.interpolation;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Method;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Variation;

/**
 * Interpolates full-order traces in α, to a tolerance. It starts from Chebyshev points, and checks with one more solve
 * where the error should peak: where the product of distances to the points is largest. A check that fails becomes a
 * point, so in one direction no solve is wasted but the last.
 */
@AutoService(Method.class)
public final class InterpolationMethod implements Method {
    /** The check must come this far below the tolerance, as it sees only the likeliest peak. */
    private static final double MARGIN = 0.5;

    /** The first guess aims at this share of the tolerance, as Chebyshev points serve better than added ones. */
    private static final double AIM = 0.3;

    private static final int CANDIDATES = 2001;
    private static final int MOST_POINTS = 200;
    private static final int PATIENCE = 12;
    private static final double ROUNDING = 1e-9;

    @Override
    public String name() {
        return "interpolation";
    }

    @Override
    public List<Setting<?>> settings() {
        return List.of(TOLERANCE);
    }

    @Override
    public Builder configure(Settings settings, Plugins plugins) {
        double tolerance = settings.get(TOLERANCE);
        return new Builder() {
            @Override
            public List<Setting<?>> usedSettings() {
                return settings();
            }

            @Override
            public double bytes(Task task) {
                int runs = firstGuess(task, Variation.atLeast(task), tolerance).size() + 3;
                return runs * Cost.traces(task)
                        + 10
                                * Cost.field(task)
                                * (task.keepFields() ? runs : task.workers().threads());
            }

            @Override
            public Model build(Task task) {
                return refine(task, tolerance);
            }
        };
    }

    private static Lattice firstGuess(Task task, Variation variation, double tolerance) {
        int[] counts = variation.pointsFor(AIM * tolerance);
        Cost.require(
                Arrays.stream(counts).asDoubleStream().reduce(1, (a, b) -> a * b),
                Cost.MOST_SOLVES,
                "interpolation over " + task.box(),
                "narrow search.range, or use fewer directions");
        return Lattice.chebyshev(task.box(), counts);
    }

    private static Model refine(Task task, double tolerance) {
        double[] worst = task.box().upper();
        Map<List<Double>, Traces> solved = new HashMap<>();
        Traces pilot = new Exact(task)
                .traces(List.of(worst), "a solve to check against")
                .get(0);
        solved.put(key(worst), pilot);
        Lattice lattice = firstGuess(task, Variation.of(task, pilot), tolerance);
        task.monitor()
                .note("interpolation takes at least " + (lattice.size() + 1) + " full solves, one of them a check");
        double best = Double.POSITIVE_INFINITY;
        int sinceBest = 0;
        while (true) {
            List<double[]> missing = Stream.concat(lattice.points().stream(), Stream.of(worst))
                    .filter(alpha -> !solved.containsKey(key(alpha)))
                    .toList();
            List<Traces> fresh = new Exact(task).traces(missing, "full solves");
            IntStream.range(0, missing.size()).forEach(k -> solved.put(key(missing.get(k)), fresh.get(k)));
            Function<double[], Traces> known = alpha -> Objects.requireNonNull(solved.get(key(alpha)));
            Interpolant model = new Interpolant(
                    Provenance.of(task, lattice.points(), Map.of("interpolation_points", lattice.size())),
                    lattice,
                    lattice.points().stream().map(known).map(Traces::values).toList(),
                    task.keepFields() ? Optional.of(new Exact(task)) : Optional.empty());
            double error = TraceError.checked(model.traces(worst), known.apply(worst));
            if (error <= MARGIN * tolerance) {
                return model.checked(new Model.Check(error, worst));
            }
            sinceBest = error < best / 2 ? 0 : sinceBest + 1;
            best = Math.min(best, error);
            lattice = including(lattice, worst);
            worst = furthest(lattice, task.box());
            boolean stalled = sinceBest > (best < ROUNDING ? 2 : PATIENCE);
            if (stalled
                    || lattice.size() > Cost.MOST_SOLVES
                    || Arrays.stream(lattice.counts()).anyMatch(n -> n > MOST_POINTS)) {
                throw Cost.outOfReach(tolerance, best, "from " + solved.size() + " full solves");
            }
        }
    }

    private static double[] furthest(Lattice lattice, Box box) {
        return IntStream.range(0, box.dimension())
                .mapToDouble(axis -> IntStream.range(0, CANDIDATES)
                        .mapToObj(k -> box.alpha(axis, Math.cos(Math.PI * k / (CANDIDATES - 1))))
                        .max(Comparator.comparingDouble(
                                alpha -> Arrays.stream(lattice.axes().get(axis))
                                        .map(node -> Math.log(Math.abs(alpha - node)))
                                        .sum()))
                        .orElseThrow())
                .toArray();
    }

    private static Lattice including(Lattice lattice, double[] alpha) {
        return new Lattice(IntStream.range(0, alpha.length)
                .mapToObj(axis -> DoubleStream.concat(
                                Arrays.stream(lattice.axes().get(axis)), DoubleStream.of(alpha[axis]))
                        .distinct()
                        .toArray())
                .toList());
    }

    private static List<Double> key(double[] alpha) {
        return Arrays.stream(alpha).boxed().toList();
    }
}
