package org.mortl.internal.inversion;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Lattice;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.text.Numbers;

/**
 * A search along the directions, checked against the full equation.
 *
 * @param minimum J over the range, and its least value
 * @param misfitStart J at α = 0
 * @param check the trace error against full solves that the models were not built from; 0 for the full method
 */
public record LineSearch(Minimum minimum, double misfitStart, Model.Check check) {
    /** The most points of a search's grid. */
    public static final int MOST_POINTS = 1_000_000;

    /** Residuals are known to about this share of the observed traces. */
    private static final double ROUNDING = 1e-12;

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
     * Searches the models' box, warning if the minimum lies at its end or J is flat.
     *
     * @param tasks one for each shot, as the models were built from
     * @param points in each direction
     */
    public static LineSearch run(
            List<Task> tasks,
            List<Model> models,
            List<Observation> observed,
            int points,
            Workers workers,
            Monitor monitor) {
        Box box = models.get(0).box();
        int shots = models.size();
        Monitor each = shots == 1 ? monitor : Monitor.SILENT;
        List<ToDoubleFunction<double[]>> curves = workers.map(shots, shot -> {
            if (models.get(shot) instanceof Surrogate surrogate) {
                return MisfitForm.of(surrogate, observed.get(shot), LowPass.NONE, workers.sharedBy(shots), each)::at;
            }
            return alpha -> observed.get(shot).misfit(solve(tasks.get(shot), alpha, Workers.SERIAL));
        });
        if (!(models.get(0) instanceof Surrogate)) {
            monitor.note("the search takes " + Lattice.even(box, points).size()
                    + " full solves for each shot, and a few to refine");
        }
        ToDoubleFunction<double[]> misfit = alpha -> {
            double sum = 0;
            for (ToDoubleFunction<double[]> curve : curves) {
                sum += curve.applyAsDouble(alpha);
            }
            return sum;
        };
        double energy = observed.stream().mapToDouble(Observation::energy).sum();
        Minimum minimum = Minimum.of(misfit, box, points, ROUNDING * ROUNDING * energy, workers, monitor);
        warn(minimum, box, tasks.get(0).family(), monitor);

        double[] zero = new double[box.dimension()];
        double start = box.contains(zero)
                ? misfit.applyAsDouble(zero)
                : workers
                        .map(
                                shots,
                                shot -> observed.get(shot)
                                        .misfit(solve(tasks.get(shot), zero, workers.sharedBy(shots))))
                        .stream()
                        .mapToDouble(Double::doubleValue)
                        .sum();
        Model.Check check = check(tasks, models, minimum.alpha(), workers);
        if (Double.isInfinite(check.error())) {
            monitor.warn(TraceError.SILENCE);
        }
        return new LineSearch(minimum, start, check);
    }

    /** The models' own check if they have one; otherwise a full solve at α, or at the furthest corner if α was seen. */
    public static Model.Check check(List<Task> tasks, List<Model> models, double[] found, Workers workers) {
        Model first = models.get(0);
        if (!(first instanceof Surrogate)) {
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
        List<Traces> full =
                workers.map(models.size(), shot -> solve(tasks.get(shot), alpha, workers.sharedBy(models.size())));
        return new Model.Check(TraceError.of(reduced, full), alpha);
    }

    private static Traces solve(Task task, double[] alpha, Workers workers) {
        return new Exact(task).at(alpha).solve(task.shot(), workers);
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
