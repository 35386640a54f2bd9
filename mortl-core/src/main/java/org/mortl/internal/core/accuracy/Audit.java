package org.mortl.internal.core.accuracy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.model.Exact;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;

/**
 * Holds models of one task against full solves, each of which is made once.
 *
 * <p>Every check gives the ratio of the true error to the indicator. That ratio, interpolated between the checks, turns
 * the indicator into a prediction at all its candidates. The highest peak is checked next, until a check fails or no
 * peak is left that could break the tolerance.
 */
public final class Audit {
    /** A prediction must stay below this share of the error allowed, and a check below the smaller one. */
    private static final double PREDICTED_SHARE = 0.85;

    private static final double MEASURED_SHARE = 0.7;

    /** One check must lie where the indicator has this share of its peak, for the ratio to hold there. */
    private static final double NEAR_PEAK = 0.5;

    /** Checks that find less than this share of the expected error have been lucky, and prove nothing. */
    private static final double LUCKIEST = 0.6;

    /** A model that needs more checks than this is too near the limit, and is cheaper to refine. */
    private static final int MOST_CHECKS = 8;

    private final Task task;
    private final BiFunction<List<double[]>, String, List<Traces>> solver;
    private final Map<List<Double>, Traces> solved = new LinkedHashMap<>();

    /** An audit that has solved nothing yet. */
    public Audit(Task task) {
        this(task, new Exact(task)::traces);
    }

    /** An audit against another way to solve the task, which is given the α and the name of the stage. */
    public Audit(Task task, BiFunction<List<double[]>, String, List<Traces>> solver) {
        this.task = task;
        this.solver = solver;
    }

    /** The full equation's traces; those not yet known are solved side by side. */
    public List<Traces> truths(List<double[]> alphas, String stageName) {
        List<double[]> missing =
                alphas.stream().filter(alpha -> !solved.containsKey(key(alpha))).toList();
        if (!missing.isEmpty()) {
            List<Traces> fresh = solver.apply(missing, stageName);
            IntStream.range(0, missing.size()).forEach(k -> solved.put(key(missing.get(k)), fresh.get(k)));
        }
        return alphas.stream()
                .map(alpha -> Objects.requireNonNull(solved.get(key(alpha))))
                .toList();
    }

    /** The full equation's traces at one α, to check against. */
    public Traces truth(double[] alpha) {
        return truths(List.of(alpha), "a solve to check against").get(0);
    }

    /** How many full solves have been made. */
    public int solves() {
        return solved.size();
    }

    /** Whether the model's error stays within {@code allowed} at every α. */
    public Verdict examine(Model model, Indicator indicator, double allowed) {
        Workers workers = task.workers();
        Set<List<Double>> seen = model.seen().stream().map(Audit::key).collect(Collectors.toSet());
        List<double[]> known = solved.keySet().stream()
                .filter(alpha -> !seen.contains(alpha))
                .map(alpha -> alpha.stream().mapToDouble(Double::doubleValue).toArray())
                .toList();
        List<Model.Check> checks = new ArrayList<>(workers.map(known.size(), k -> check(model, known.get(k))));
        if (!checks.isEmpty() && !(worst(checks).error() <= MEASURED_SHARE * allowed)) {
            return new Verdict(false, worst(checks));
        }
        List<double[]> candidates = indicator.candidates().stream()
                .filter(alpha -> !seen.contains(key(alpha)))
                .toList();
        if (candidates.isEmpty()) {
            // The range is one point, and the model was built there.
            return new Verdict(true, check(model, task.box().upper()));
        }
        List<Double> estimates = workers.map(candidates.size(), k -> indicator.at(candidates.get(k)));
        List<Double> plain = workers.map(candidates.size(), k -> indicator.plainlyAt(candidates.get(k)));
        double peak = Collections.max(plain);
        boolean anchored = known.stream().anyMatch(alpha -> indicator.plainlyAt(alpha) >= NEAR_PEAK * peak);
        if (peak * indicator.expectedRatio().orElse(0) * LUCKIEST > allowed) {
            return new Verdict(false, check(model, candidates.get(plain.indexOf(peak))));
        }
        List<Double> atChecks = new ArrayList<>(workers.map(known.size(), k -> indicator.at(known.get(k))));
        for (int made = 0; ; made++) {
            int next = plain.indexOf(peak);
            if (anchored || made > 0) {
                List<Double> predicted = IntStream.range(0, candidates.size())
                        .mapToObj(k -> estimates.get(k) * ratio(candidates.get(k), checks, atChecks, indicator))
                        .toList();
                next = predicted.indexOf(Collections.max(predicted));
                if (predicted.get(next) <= PREDICTED_SHARE * allowed) {
                    return new Verdict(true, worst(checks));
                }
            }
            checks.add(check(model, candidates.get(next)));
            atChecks.add(estimates.get(next));
            if (!(worst(checks).error() <= MEASURED_SHARE * allowed) || made == MOST_CHECKS) {
                return new Verdict(false, worst(checks));
            }
        }
    }

    /** The model's error at one α. It is infinite where the truth alone is silent. */
    public Model.Check check(Model model, double[] alpha) {
        return new Model.Check(TraceError.of(model.traces(alpha), truth(alpha)), alpha);
    }

    /** Shepard's mean of the checks' ratios. The expected ratio counts as a check that is a whole range away. */
    private double ratio(double[] alpha, List<Model.Check> checks, List<Double> estimates, Indicator indicator) {
        double weights = indicator.expectedRatio().isPresent() ? 1 : 0;
        double sum = indicator.expectedRatio().orElse(0);
        for (int k = 0; k < checks.size(); k++) {
            double squared = Math.ulp(1.0);
            for (int axis = 0; axis < alpha.length; axis++) {
                double apart = task.box().place(axis, alpha[axis])
                        - task.box().place(axis, checks.get(k).alpha()[axis]);
                squared += apart * apart / 4;
            }
            weights += 1 / squared;
            sum += checks.get(k).error() / estimates.get(k) / squared;
        }
        return sum / weights;
    }

    private static Model.Check worst(List<Model.Check> checks) {
        return Collections.max(checks, Comparator.comparingDouble(Model.Check::error));
    }

    private static List<Double> key(double[] alpha) {
        return Arrays.stream(alpha).mapToObj(value -> value + 0.0).toList();
    }

    /**
     * The outcome of an audit.
     *
     * @param holds whether the model is good at every α
     * @param worst the largest error that was measured, or one at the peak that stands in the way
     */
    public record Verdict(boolean holds, Model.Check worst) {}
}
