package org.mortl.internal.study.setup;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.Shot;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.assembly.Stability;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.survey.Survey;
import org.mortl.study.Gradient;

/**
 * A case as a plain value, free of files: settings and {@link #arrays()} are enough to make it again elsewhere.
 *
 * @param problem the equation
 * @param theta θ₀ at the nodes
 * @param survey where the shots are
 * @param shots their loads and receivers
 * @param observed one for each shot; empty until {@link #observing}
 */
public record ResolvedCase(
        DiscreteProblem problem, double[] theta, Survey survey, List<Shot> shots, List<Observation> observed) {
    /** The case that gave {@code arrays}. */
    public static ResolvedCase restore(Settings settings, Plugins plugins, Map<String, double[]> arrays) {
        DiscreteProblem problem =
                DiscreteProblem.of(settings, plugins, CaseMesh.of(settings, plugins), arrays, Monitor.SILENT);
        Archive archive = new Archive(arrays, "");
        Survey survey = Survey.restore(archive);
        List<Observation> observed = archive.list(
                "observed",
                part -> new Observation(
                        new Traces(problem.time(), part.matrix("traces")),
                        whole(part.array("from")),
                        whole(part.array("to"))));
        return new ResolvedCase(
                problem, archive.array("theta"), survey, problem.place(survey, Monitor.SILENT), observed);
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
        });
        return arrays;
    }

    /** The same shots in another material, whose properties are part of the equation. */
    ResolvedCase in(Material material, Settings settings, Plugins plugins) {
        Map<String, double[]> arrays = arrays();
        problem.plugin()
                .properties()
                .forEach(property ->
                        arrays.remove(DiscreteProblem.nameOf(property.quantity().key())));
        if (material.properties().isEmpty()
                && arrays.keySet().containsAll(problem.inputs().keySet())) {
            return withTheta(material.theta());
        }
        arrays.putAll(DiscreteProblem.arraysOf(material));
        return restore(settings, plugins, arrays).withTheta(material.theta());
    }

    ResolvedCase withTheta(double[] other) {
        return new ResolvedCase(problem, other, survey, shots, observed);
    }

    /** The same case with observations. */
    public ResolvedCase observing(List<Observation> observations) {
        return new ResolvedCase(problem, theta, survey, shots, observations);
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
        FullModel full = new FullModel(dynamics(), model);
        long steps = (long) dynamics().lastLevel() - dynamics().firstLevel();
        Stage stage = new Stage(monitor, stageName, steps * shots.size());
        Footprint footprint = new Footprint(this);
        Workers team = footprint.team(workers, footprint.solve());
        return team.map(shots.size(), shot -> full.solve(shots.get(shot), workers.sharedBy(team.threads()), stage));
    }

    /** J and dJ/dθ at {@code model}, against the observations. */
    public Gradient gradient(double[] model, Workers workers, Monitor monitor) {
        FullModel full = new FullModel(dynamics(), model);
        Footprint footprint = new Footprint(this);
        return Gradient.sum(new ShotRunner(footprint.team(workers, footprint.gradient()), workers, monitor)
                .run(
                        "gradient",
                        shots.size(),
                        (shot, share, own) -> observed.get(shot).gradient(full, shots.get(shot), share, own)));
    }

    private static int[] whole(double[] numbers) {
        return Arrays.stream(numbers).mapToInt(number -> (int) number).toArray();
    }
}
