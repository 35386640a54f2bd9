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
 * Interpolation to a tolerance along one direction. It takes Chebyshev points until they suffice, and a check that
 * fails becomes a further point. Checks lie where the relative error should peak, so the points gather where the traces
 * are faint or change fast.
 */
final class LineRefinement {
    /** The first guess aims at this share of the tolerance, as Chebyshev points serve better than added ones. */
    private static final double AIM = 0.55;

    /** Unless the points are just Chebyshev's, the gaps are uneven, and one gap's error says less of the others'. */
    private static final double UNEVEN_DOUBT = 2;

    /**
     * Beside its own point a failed check adds one for every so many that there are, and more if it misses by the
     * factor.
     */
    private static final double FAR_MISS = 10;

    private static final int POINTS_FOR_ONE_MORE = 24;
    private static final int POINTS_FOR_ONE_MORE_IF_FAR = 10;

    private static final int FEWEST_TO_JUDGE = 4;

    /** The fewest added points within which the error must halve. */
    private static final int PATIENCE = 12;

    /** An error below this share of the largest traces may be rounding, which more points do not lower. */
    private static final double ROUNDING = 1e-12;

    private LineRefinement() {}

    /**
     * The points that should meet a tolerance. With no phase to go by, the model is a worst case, and half its points
     * often do.
     */
    static int firstGuess(Variation variation, int axis, double tolerance) {
        int modelled = modelled(variation, axis, tolerance);
        return variation.phases()[axis] > 0 ? modelled : Math.min(modelled, modelled / 2 + 2);
    }

    private static int modelled(Variation variation, int axis, double tolerance) {
        return Math.max(2, Variation.pointsFor(AIM * tolerance, variation.errors(axis)));
    }

    /**
     * The Chebyshev points that the model asks for, or fewer if the traces show that they will do. In Leja's order any
     * first few are well spread. Stopping may take another check, so it must save two solves.
     */
    private static Lattice start(Box box, int count, Sketches sketches, double tolerance) {
        int axis = box.freeAxes()[0];
        double[] places = Leja.order(Lattice.chebyshev(new Box(new double[] {-1}, new double[] {1}), new int[] {count})
                .axes()
                .get(0));
        for (int taken = Math.max(FEWEST_TO_JUDGE, count / 3);
                taken <= count - 2;
                taken += 1 + taken / POINTS_FOR_ONE_MORE) {
            Lattice some = at(box, Arrays.stream(places, 0, taken));
            Remainder remainder = new Remainder(box, axis, some.axes().get(axis), sketches.at(some.points()));
            if (remainder.candidates().stream()
                    .allMatch(alpha -> UNEVEN_DOUBT * remainder.at(alpha) <= AIM * tolerance)) {
                return some;
            }
        }
        return at(box, Arrays.stream(places));
    }

    private static Lattice at(Box box, DoubleStream places) {
        int axis = box.freeAxes()[0];
        return along(box, places.map(place -> box.alpha(axis, place)));
    }

    private static Lattice along(Box box, DoubleStream alphas) {
        List<double[]> axes = new ArrayList<>(Lattice.even(box, 1).axes());
        axes.set(box.freeAxes()[0], alphas.toArray());
        return new Lattice(axes);
    }

    /** The interpolant that meets the tolerance at every α, or a failure. */
    static Interpolant of(Task task, Audit audit, Variation variation, double tolerance) {
        Box box = task.box();
        int axis = box.freeAxes()[0];
        int modelled = modelled(variation, axis, tolerance);
        Sketches sketches = new Sketches(task, audit);
        Lattice lattice = start(box, modelled, sketches, tolerance);
        double best = Double.POSITIVE_INFINITY;
        double leastMiss = Double.POSITIVE_INFINITY;
        int whenHalved = 0;
        while (true) {
            Interpolant model = Interpolant.through(lattice, task, audit);
            List<double[]> folded = sketches.at(lattice.points());
            Remainder remainder = new Remainder(box, axis, lattice.axes().get(axis), folded);
            double doubt = Math.max(
                    remainder.doubt(), lattice.size() == modelled || lattice.size() == modelled + 1 ? 1 : UNEVEN_DOUBT);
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
                    size / (worst.error() > FAR_MISS * tolerance ? POINTS_FOR_ONE_MORE_IF_FAR : POINTS_FOR_ONE_MORE));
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
        return along(
                box,
                DoubleStream.concat(
                        Arrays.stream(known),
                        Arrays.stream(places).skip(known.length).map(place -> box.alpha(axis, place))));
    }
}
