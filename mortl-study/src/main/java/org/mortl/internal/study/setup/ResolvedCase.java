package org.mortl.internal.study.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Peek;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.inversion.Agreement;
import org.mortl.internal.inversion.Fit;
import org.mortl.internal.inversion.Gradient;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Match;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.records.WaveletTable;
import org.mortl.internal.study.survey.Survey;

/**
 * A case as a plain value, free of files: settings and {@link #arrays()} are enough to make it again elsewhere.
 *
 * @param problem the equation
 * @param theta θ₀ at the nodes
 * @param survey where the shots are
 * @param shots their loads and receivers
 * @param misfit how their traces are compared with records
 * @param observed one for each shot; empty until {@link #observing}
 */
public record ResolvedCase(
        DiscreteProblem problem,
        double[] theta,
        Survey survey,
        List<Shot> shots,
        Misfit misfit,
        List<Observation> observed) {
    /** The case with its shots placed, and no observations yet. */
    static ResolvedCase of(Settings settings, DiscreteProblem problem, double[] theta, Survey survey, Monitor monitor) {
        List<Shot> shots = problem.place(survey, monitor);
        return new ResolvedCase(
                problem,
                theta,
                survey,
                shots,
                WaveletTable.misfit(settings, problem.dynamics(), shots.get(0)),
                List.of());
    }

    /** The case that gave {@code arrays}. */
    public static ResolvedCase restore(Settings settings, Plugins plugins, Map<String, double[]> arrays) {
        return restore(settings, plugins, CaseMesh.restore(settings, plugins, arrays), arrays);
    }

    private static ResolvedCase restore(
            Settings settings, Plugins plugins, CaseMesh mesh, Map<String, double[]> arrays) {
        DiscreteProblem problem = DiscreteProblem.restore(settings, plugins, mesh, arrays);
        Archive archive = new Archive(arrays, "");
        Survey survey = Survey.restore(archive);
        List<Observation> observed = archive.list(
                "observed",
                part -> new Observation(
                        new Traces(problem.time(), part.matrix("traces")),
                        whole(part.array("from")),
                        whole(part.array("to")),
                        part.vectors("tapers").toArray(double[][]::new)));
        return of(settings, problem, archive.array("theta"), survey, Monitor.SILENT)
                .observing(observed);
    }

    /** All that the case took from files or computed. */
    public Map<String, double[]> arrays() {
        Map<String, double[]> arrays = new LinkedHashMap<>();
        Archive archive = new Archive(arrays, "");
        problem.save(arrays);
        survey.save(archive);
        archive.put("theta", theta);
        archive.putList("observed", observed, (shot, part) -> {
            part.putMatrix("traces", shot.traces().values());
            part.put("from", Arrays.stream(shot.from()).asDoubleStream().toArray());
            part.put("to", Arrays.stream(shot.to()).asDoubleStream().toArray());
            part.putVectors("tapers", List.of(shot.tapers()));
        });
        return arrays;
    }

    /** The same shots in another material, whose properties are part of the equation. */
    ResolvedCase in(Material material, Settings settings, Plugins plugins) {
        Map<String, double[]> arrays = arrays();
        if (!arrays.keySet().removeIf(DiscreteProblem::isOfMaterial)
                && material.properties().isEmpty()) {
            return withTheta(problem.theta(material));
        }
        arrays.putAll(DiscreteProblem.arraysOf(material));
        ResolvedCase restated = restore(settings, plugins, problem.mesh(), arrays);
        return restated.withTheta(restated.problem.theta(material));
    }

    ResolvedCase withTheta(double[] other) {
        return new ResolvedCase(problem, other, survey, shots, misfit, observed);
    }

    /** θ at a point of the named parameters. */
    public double[] thetaAt(double[] point) {
        return problem.parameters().theta(dynamics().equation(), fields(), point);
    }

    /** θ₀'s fields, without the named parameters and what follows them. */
    public double[] fields() {
        return Arrays.copyOf(theta, problem.fieldLength(theta));
    }

    /** The same case with observations. */
    public ResolvedCase observing(List<Observation> observations) {
        return new ResolvedCase(problem, theta, survey, shots, misfit, observations);
    }

    /** The equation, its scheme and its times. */
    public Dynamics dynamics() {
        return problem.dynamics();
    }

    /** Refuses a θ at which the time step is unstable. */
    public void requireStable(double[] model) {
        Stability.require(dynamics(), new Family(model, List.of()), Box.at(new double[0]));
    }

    /** Every shot's traces at {@code model}, a θ that is admissible and stable. */
    public List<Traces> solve(double[] model, String stageName, Workers workers, Monitor monitor) {
        return solve(model, stageName, workers, monitor, Peek.NONE);
    }

    /** The same, showing some fields on the way. */
    public List<Traces> solve(double[] model, String stageName, Workers workers, Monitor monitor, Peek peek) {
        FullModel full = new FullModel(dynamics(), model);
        long steps = dynamics().steps();
        Stage stage = new Stage(monitor, stageName, steps * shots.size());
        Footprint footprint = new Footprint(this);
        return full.solve(shots, footprint.team(workers, footprint.solve()), workers, stage, peek);
    }

    /** J and dJ/dθ at {@code model}, against the observations. */
    public Gradient gradient(double[] model, Workers workers, Monitor monitor) {
        FullModel full = new FullModel(dynamics(), model);
        Footprint footprint = new Footprint(this);
        ShotRunner runner = new ShotRunner(footprint.team(workers, footprint.gradient()), workers, monitor);
        Optional<Agreement> together = misfit.couplesShots()
                ? Optional.of(misfit.agreement(runner.run(
                        "fitting the wavelet",
                        shots.size(),
                        (shot, share, own) ->
                                misfit.sums(full.solve(shots.get(shot), share), observed.get(shot), LowPass.NONE))))
                : Optional.empty();
        Match[] matches = new Match[shots.size()];
        List<Fit> fits = runner.run("gradient", shots.size(), (shot, share, own) -> {
            Function<Traces, Fit.Matched> matching = traces -> {
                Fit.Matched matched = together.map(all -> Fit.Matched.of(all, all, shot))
                        .orElseGet(() -> Fit.Matched.alone(misfit, traces, observed.get(shot), LowPass.NONE));
                matches[shot] = matched.match();
                return matched;
            };
            return Fit.of(full, shots.get(shot), observed.get(shot), LowPass.NONE, matching, share, own);
        });
        return Gradient.sum(List.of(matches), fits);
    }

    private static int[] whole(double[] numbers) {
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }
}
