package org.mortl.internal.inversion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/**
 * A search along the directions, checked against the full equation.
 *
 * @param minimum J over the range, and its least value
 * @param start each shot at α = 0
 * @param best each shot at the minimum
 * @param check the trace error against full solves that the models were not built from; 0 for the full method
 */
public record LineSearch(Minimum minimum, Agreement start, Agreement best, Model.Check check) {
    /** The most points of a search's grid. */
    public static final int MOST_POINTS = 1_000_000;

    /** Residuals are known to about this share of the observed traces. */
    private static final double ROUNDING = 1e-12;

    /** A step that lowers J by less than this share has gained nothing. */
    private static final double LEAST_GAIN = 1e-4;

    /** Refuses a grid that is too large; for the full method each point is a solve of each shot. */
    public static void requireAffordable(int points, int directions, boolean full) {
        double total = Math.pow(points, directions);
        String cause =
                "search.points = " + points + (directions == 1 ? "" : " in each of " + directions + " directions");
        if (full) {
            Cost.require(total, Cost.MOST_SOLVES, cause, "use fewer points, or reduction.method = \"mor-t\"");
        } else if (total > MOST_POINTS) {
            throw new InputException(
                    cause + " makes " + Numbers.brief(total, 7) + " points; the limit is " + MOST_POINTS);
        }
    }

    /**
     * Searches the models' box, warning if the minimum lies at its end or is no lower than the start.
     *
     * @param tasks one for each shot, as the models were built from
     * @param points in each direction
     */
    public static LineSearch run(
            List<Task> tasks,
            List<Model> models,
            List<Observation> observed,
            Misfit misfit,
            int points,
            Workers workers,
            Monitor monitor) {
        int shots = models.size();
        Monitor each = shots == 1 ? monitor : Monitor.SILENT;
        List<Misfit.Curve> curves = models.get(0) instanceof Surrogate
                ? workers.map(
                        shots,
                        shot -> misfit.curve(
                                (Surrogate) models.get(shot),
                                observed.get(shot),
                                LowPass.NONE,
                                workers.sharedBy(shots),
                                each))
                : List.of();
        return run(
                new Shots(models, curves, FullSolves.here(tasks, observed, misfit), observed),
                tasks.get(0).family(),
                misfit,
                points,
                workers,
                monitor);
    }

    /**
     * What a search has of its shots, in their order.
     *
     * @param models each one's traces over the box
     * @param curves each one's sums over the box; none for the full method
     * @param full their full solves
     * @param observed their records
     */
    public record Shots(List<Model> models, List<Misfit.Curve> curves, FullSolves full, List<Observation> observed) {}

    /** The same search, of shots whose curves are made already. */
    public static LineSearch run(
            Shots shots, Family family, Misfit misfit, int points, Workers workers, Monitor monitor) {
        Box box = shots.models().get(0).box();
        List<Misfit.Curve> curves = shots.curves();
        if (curves.isEmpty()) {
            monitor.note("the search takes " + Lattice.even(box, points).size()
                    + " full solves for each shot, and a few to refine");
        }
        BiFunction<double[], Workers, Agreement> agreement = (alpha, team) -> misfit.agreement(
                !curves.isEmpty() && box.contains(alpha)
                        ? curves.stream().map(curve -> curve.sums(alpha)).toList()
                        : shots.full().sums(alpha, team));
        double noise = ROUNDING
                * ROUNDING
                * shots.observed().stream().mapToDouble(Observation::energy).sum();
        Minimum minimum = Minimum.of(
                alpha -> agreement.apply(alpha, Workers.SERIAL).misfit(), box, points, noise, workers, monitor);
        warn(minimum, box, family, monitor);
        Agreement start = agreement.apply(new double[box.dimension()], workers);
        if (!minimum.flat() && start.misfit() > noise && minimum.misfit() > (1 - LEAST_GAIN) * start.misfit()) {
            monitor.warn(
                    "the search gained nothing: the misfit is " + Numbers.brief(start.misfit(), 6) + " at α = 0 and "
                            + Numbers.brief(minimum.misfit(), 6)
                            + " at the best step; check the direction and search.range, and, if the records'"
                            + " wavelet or scale is not the case's, set source.estimate");
        }
        Model.Check check = check(shots, minimum.alpha(), workers);
        if (Double.isInfinite(check.error())) {
            monitor.warn(TraceError.SILENCE);
        }
        return new LineSearch(minimum, start, agreement.apply(minimum.alpha(), workers), check);
    }

    /** The models' own check if they have one; otherwise a full solve at α, or at the furthest corner if α was seen. */
    private static Model.Check check(Shots shots, double[] found, Workers workers) {
        List<Model> models = shots.models();
        Model first = models.get(0);
        if (shots.curves().isEmpty()) {
            return new Model.Check(0, found);
        }
        if (first.check().isPresent()) {
            return models.stream()
                    .flatMap(model -> model.check().stream())
                    .max(Comparator.comparingDouble(Model.Check::error))
                    .orElseThrow();
        }
        Box box = first.box();
        ToDoubleFunction<double[]> novelty = alpha -> first.seen().stream()
                .mapToDouble(seen -> Vectors.squaredDistance(seen, alpha))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        double[] alpha = novelty.applyAsDouble(found) > 1e-8 * Vectors.squaredDistance(box.lower(), box.upper())
                ? found
                : Collections.max(box.corners(), Comparator.comparingDouble(novelty));
        List<Traces> reduced =
                workers.map(models.size(), shot -> models.get(shot).traces(alpha));
        return new Model.Check(TraceError.of(reduced, shots.full().traces(alpha, workers)), alpha);
    }

    private static void warn(Minimum minimum, Box box, Family family, Monitor monitor) {
        if (family.directions().stream().anyMatch(direction -> Vectors.largest(direction) == 0)) {
            monitor.warn("a direction is flat: it is zero at every node, so no step along it changes the model");
        }
        if (minimum.flat()) {
            monitor.warn("the misfit is flat over " + box
                    + ": the traces do not see the direction, so no step is better than another");
        } else if (minimum.atRangeEnd()) {
            monitor.warn("the minimum lies at the end of the range " + box
                    + ", so a better step may lie beyond it; widen search.range");
        }
    }
}
