package org.mortl.internal.core.interpolation;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.accuracy.Remainder;
import org.mortl.internal.core.accuracy.TraceSketch;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Provenance;
import org.mortl.internal.core.model.Variation;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Interpolation to a tolerance. It starts from Chebyshev points, and a check that fails becomes a further point. Checks
 * lie where the relative error should peak, so the points gather where the traces are faint or change fast.
 */
public final class Refinement {
    /** The first guess aims at this share of the tolerance, as Chebyshev points serve better than added ones. */
    private static final double AIM = 0.3;

    /** A failed check adds a point to each direction with this share of the largest one's error. */
    private static final double BLAMED = 0.25;

    /** Among added points the gaps are uneven, and one gap's error says less of the others'. */
    private static final double UNEVEN_DOUBT = 2;

    private static final int MOST_POINTS = 200;

    /** The fewest added points within which the error must halve. */
    private static final int PATIENCE = 12;

    /** An error below this share of the largest traces may be rounding, which more points do not lower. */
    private static final double ROUNDING = 1e-12;

    private Refinement() {}

    /** The points in each direction that should meet a tolerance. */
    public static int[] firstGuess(Box box, Variation variation, double tolerance) {
        int[] counts = variation.pointsFor(AIM * tolerance);
        Arrays.setAll(counts, axis -> box.halfWidth(axis) == 0 ? 1 : Math.max(2, counts[axis]));
        return counts;
    }

    /** The full solves of the first guess, without its check. */
    public static double solves(Box box, Variation variation, double tolerance) {
        return Arrays.stream(firstGuess(box, variation, tolerance))
                .asDoubleStream()
                .reduce(1, (a, b) -> a * b);
    }

    /** Refuses a first guess of too many solves, and otherwise gives roughly the bytes that it takes. */
    public static double bytes(Task task, Variation variation, double tolerance) {
        double solves = solves(task.box(), variation, tolerance);
        Cost.require(
                solves,
                Cost.MOST_SOLVES,
                "interpolation over " + task.box(),
                "narrow search.range, or use fewer directions");
        return (solves + 3) * Cost.traces(task)
                + 10
                        * Cost.field(task)
                        * (task.keepFields() ? solves + 3 : task.workers().threads());
    }

    /** The interpolant that meets the tolerance at every α, or a failure. */
    public static Interpolant of(Task task, Audit audit, Variation variation, double tolerance) {
        Cost.requireMemory(bytes(task, variation, tolerance), tolerance, task.box());
        Lattice lattice = Lattice.chebyshev(task.box(), firstGuess(task.box(), variation, tolerance));
        task.monitor()
                .note("interpolation takes at least " + (lattice.size() + 1) + " full solves, one of them a check");
        TraceSketch sketch = new TraceSketch(task.dynamics().time().count());
        IdentityHashMap<Traces, double[]> sketches = new IdentityHashMap<>();
        double best = Double.POSITIVE_INFINITY;
        double leastMiss = Double.POSITIVE_INFINITY;
        int sinceHalved = 0;
        for (int added = 0; ; added++) {
            List<Traces> solved = audit.truths(lattice.points(), "full solves");
            List<double[]> folded = solved.stream()
                    .map(traces -> sketches.computeIfAbsent(traces, unused -> sketch.of(traces.values())))
                    .toList();
            Interpolant model = new Interpolant(
                    Provenance.of(task, lattice.points(), Map.of("interpolation_points", lattice.size())),
                    lattice,
                    solved.stream().map(Traces::values).toList(),
                    task.keepFields() ? Optional.of(new Exact(task)) : Optional.empty());
            Remainder remainder = new Remainder(task.box(), lattice, folded);
            double doubt = Math.max(remainder.doubt(), added > 1 ? UNEVEN_DOUBT : 1);
            Audit.Verdict verdict = audit.examine(model, remainder, tolerance / doubt);
            Model.Check worst = verdict.worst();
            if (verdict.holds()) {
                return model.checked(worst);
            }
            best = Math.min(best, worst.error());
            // Progress shows in the absolute error, as the relative one leaps with the size of the traces.
            double miss = worst.error()
                    * Vectors.norm(sketch.of(audit.truth(worst.alpha()).values()))
                    / folded.stream().mapToDouble(Vectors::norm).max().orElseThrow();
            sinceHalved = miss < leastMiss / 2 ? 0 : sinceHalved + 1;
            leastMiss = sinceHalved == 0 ? miss : leastMiss;
            lattice = including(lattice, worst.alpha(), remainder.byDirection(worst.alpha()));
            int most = Arrays.stream(lattice.counts()).max().orElse(0);
            if (sinceHalved > Math.max(PATIENCE, leastMiss < ROUNDING ? 0 : 2 * most / 3)
                    || most > MOST_POINTS
                    || lattice.size() > Cost.MOST_SOLVES
                    || lattice.size() * Cost.traces(task) > Cost.memory()) {
                throw Cost.outOfReach(
                        tolerance, worst.error() > 1 ? worst.error() : best, "from " + audit.solves() + " full solves");
            }
        }
    }

    private static Lattice including(Lattice lattice, double[] alpha, double[] errors) {
        return new Lattice(IntStream.range(0, alpha.length)
                .mapToObj(axis -> errors[axis] < BLAMED * Vectors.largest(errors)
                        ? lattice.axes().get(axis)
                        : DoubleStream.concat(Arrays.stream(lattice.axes().get(axis)), DoubleStream.of(alpha[axis]))
                                .distinct()
                                .toArray())
                .toList());
    }
}
