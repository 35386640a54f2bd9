package org.mortl.internal.core.interpolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.accuracy.Audit;
import org.mortl.internal.core.accuracy.Leja;
import org.mortl.internal.core.accuracy.Remainder;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Variation;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Interpolation to a tolerance along one direction. It starts from Chebyshev points, and a check that fails becomes a
 * further point. Checks lie where the relative error should peak, so the points gather where the traces are faint or
 * change fast.
 */
final class LineRefinement {
    /** The first guess aims at this share of the tolerance, as Chebyshev points serve better than added ones. */
    private static final double AIM = 0.45;

    /** Among added points the gaps are uneven, and one gap's error says less of the others'. */
    private static final double UNEVEN_DOUBT = 2;

    /** A check that misses by this factor adds a point for every so many that there are, beside its own. */
    private static final double FAR_MISS = 10;

    private static final int POINTS_FOR_ONE_MORE = 24;

    /** The fewest added points within which the error must halve. */
    private static final int PATIENCE = 12;

    /** An error below this share of the largest traces may be rounding, which more points do not lower. */
    private static final double ROUNDING = 1e-12;

    private LineRefinement() {}

    /** The points that should meet a tolerance. */
    static int firstGuess(Variation variation, int axis, double tolerance) {
        return Math.max(2, Variation.pointsFor(AIM * tolerance, variation.errors(axis)));
    }

    /** The interpolant that meets the tolerance at every α, or a failure. */
    static Interpolant of(Task task, Audit audit, Variation variation, double tolerance) {
        Box box = task.box();
        int axis = box.freeAxes()[0];
        int[] counts = new int[box.dimension()];
        counts[axis] = firstGuess(variation, axis, tolerance);
        Lattice lattice = Lattice.chebyshev(box, counts);
        Sketches sketches = new Sketches(task, audit);
        double best = Double.POSITIVE_INFINITY;
        double leastMiss = Double.POSITIVE_INFINITY;
        int whenHalved = 0;
        while (true) {
            Interpolant model = Interpolant.through(lattice, task, audit);
            List<double[]> folded = sketches.at(lattice.points());
            Remainder remainder = new Remainder(box, axis, lattice.axes().get(axis), folded);
            double doubt = Math.max(remainder.doubt(), lattice.size() > counts[axis] + 1 ? UNEVEN_DOUBT : 1);
            Audit.Verdict verdict = audit.examine(model, remainder, tolerance / doubt);
            Model.Check worst = verdict.worst();
            if (verdict.holds()) {
                return model.checked(worst);
            }
            best = Math.min(best, worst.error());
            // Progress shows in the absolute error, as the relative one leaps with the size of the traces.
            double miss = worst.error()
                    * Vectors.norm(sketches.at(List.of(worst.alpha())).get(0))
                    / folded.stream().mapToDouble(Vectors::norm).max().orElseThrow();
            if (miss < leastMiss / 2) {
                leastMiss = miss;
                whenHalved = lattice.size();
            }
            int size = lattice.size();
            lattice = extended(
                    box,
                    lattice,
                    worst.alpha()[axis],
                    worst.error() > FAR_MISS * tolerance ? size / POINTS_FOR_ONE_MORE : 0);
            if (size - whenHalved > Math.max(PATIENCE, leastMiss < ROUNDING ? 0 : 2 * size / 3)
                    || lattice.size() == size
                    || lattice.size() > Variation.MOST_POINTS
                    || lattice.size() * Cost.traces(task) > Cost.memory()) {
                throw Cost.outOfReach(
                        tolerance, worst.error() > 1 ? worst.error() : best, "from " + audit.solves() + " full solves");
            }
        }
    }

    /** The lattice with a further α, and so many more in its widest gaps. */
    private static Lattice extended(Box box, Lattice lattice, double alpha, int more) {
        int axis = box.freeAxes()[0];
        double[] known = DoubleStream.concat(Arrays.stream(lattice.axes().get(axis)), DoubleStream.of(alpha))
                .distinct()
                .toArray();
        double[] places = Leja.extend(
                Arrays.stream(known).map(value -> box.place(axis, value)).toArray(), known.length + more);
        List<double[]> axes = new ArrayList<>(lattice.axes());
        axes.set(
                axis,
                DoubleStream.concat(
                                Arrays.stream(known),
                                Arrays.stream(places).skip(known.length).map(place -> box.alpha(axis, place)))
                        .toArray());
        return new Lattice(axes);
    }
}
