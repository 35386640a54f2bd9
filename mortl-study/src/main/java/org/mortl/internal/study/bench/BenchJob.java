package org.mortl.internal.study.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.affine.Sampler;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.parametric.BoxMethod;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.setup.SearchTable;
import org.mortl.internal.study.setup.StepBounds;

/**
 * Times a case's jobs once the compiler has had its turn at them.
 *
 * @param setup the case
 * @param runs how many of each job are timed
 * @param search how to build the models, if the case has a line search
 */
public record BenchJob(CaseSetup setup, int runs, Optional<OfflineStage> search) {
    private static final int MOST_RUNS = 1000;

    /** A model over parameters is timed on so many points, each with its bound. */
    private static final int POINTS = 100;

    private static final double WARM_UP_SECONDS = 1.5;

    /** A run this long warms itself up, and counts. */
    private static final double LONG_SECONDS = 5;

    /** Times each job {@code runs} times. */
    public static JobOutput run(CaseSetup setup, int runs) {
        BenchJob job = prepare(setup, runs);
        JobLog log = setup.log().fork();
        Map<String, Object> chosen = new LinkedHashMap<>();
        Map<String, Object> figures = job.measure(log, chosen);
        return new JobOutput(
                        job.search
                                .map(offline -> offline.origin(log))
                                .orElseGet(() -> new JobOutput.Origin(setup, log)),
                        "bench",
                        figures)
                .choosing(chosen);
    }

    /** Checks the case, and makes what is not timed: the observations and the directions. */
    private static BenchJob prepare(CaseSetup setup, int runs) {
        if (runs < 1 || runs > MOST_RUNS) {
            throw new InputException("--runs is " + runs + "; expected a whole number from 1 to " + MOST_RUNS);
        }
        setup.resolved().requireStable(setup.resolved().theta());
        if (setup.directions().count() == 0 || !setup.observed().isGiven()) {
            return new BenchJob(setup, runs, Optional.empty());
        }
        OfflineStage offline = SearchJob.prepare(setup);
        setup.observed().observing();
        return new BenchJob(setup, runs, Optional.of(offline));
    }

    /** The best warm run of each job, under their names in the summary. What a search chose goes to {@code chosen}. */
    private Map<String, Object> measure(JobLog log, Map<String, Object> chosen) {
        ResolvedCase resolved = setup.resolved();
        double[] theta = resolved.theta();
        Map<String, Object> figures = new LinkedHashMap<>();
        double solve = best("timing solves", log, () -> resolved.solve(theta, "", setup.workers(), Monitor.SILENT));
        double steps = Math.max(1, resolved.problem().time().count() - 1);
        figures.put("solve_seconds", solve);
        figures.put(
                "ns_per_node_step",
                1e9
                        * solve
                        / (Math.max(
                                        resolved.problem().nodes().space().nodeCount(),
                                        resolved.problem().nodes().space().dimension() == 0
                                                ? resolved.problem()
                                                        .nodes()
                                                        .space()
                                                        .unknownCount()
                                                : 0)
                                * steps
                                * resolved.shots().size()));
        search.ifPresent(
                offline -> chosen.putAll(addSearch(offline, solve, log, figures).choices()));
        if (setup.parameters().size() > 0 && !setup.keys().isFull()) {
            addBox(log, figures);
        }
        if (setup.observed().isGiven() && resolved.problem().fieldLength(theta) > 0) {
            addGradient(solve, log, figures);
        }
        return figures;
    }

    private void addBox(JobLog log, Map<String, Object> figures) {
        ResolvedCase resolved = setup.resolved();
        BoxMethod method = setup.keys().overBox().orElseThrow();
        List<BoxModel> last = new ArrayList<>();
        figures.put("build_seconds", best("timing builds", log, () -> {
            last.clear();
            last.add(method.build(
                            resolved.dynamics(),
                            resolved.shots(),
                            setup.parameters(),
                            resolved.fields(),
                            false,
                            setup.workers(),
                            Monitor.SILENT)
                    .withoutBasis());
        }));
        BoxModel model = last.get(0);
        List<double[]> points = new Sampler(setup.parameters(), 0).draw(POINTS);
        figures.put(
                "evaluate_seconds",
                best(
                                "timing evaluations",
                                log,
                                () -> setup.workers().forEach(POINTS, k -> model.evaluate(points.get(k))))
                        / POINTS);
        figures.putAll(model.quality().figures());
    }

    private void addGradient(double solve, JobLog log, Map<String, Object> figures) {
        try {
            setup.observed().checkGradient();
        } catch (InputException refusal) {
            log.warn("the gradient is not timed: " + refusal.getMessage());
            return;
        }
        ResolvedCase observed = setup.observed().observing();
        double seconds = best(
                "timing gradients", log, () -> observed.gradient(observed.theta(), setup.workers(), Monitor.SILENT));
        figures.put("gradient_seconds", seconds);
        figures.put("gradient_in_solves", seconds / solve);
    }

    /** Times the search, and returns its first shot's model. */
    private Model addSearch(OfflineStage offline, double solve, JobLog log, Map<String, Object> figures) {
        List<Observation> observed = setup.observed().observing().observed();
        StepBounds bounds = setup.directions().bounds();
        List<SearchJob> last = new ArrayList<>();
        double seconds = best("timing searches", log, () -> {
            last.clear();
            JobLog own = new JobLog(Monitor.SILENT);
            bounds.require(offline.box(), SearchTable.RANGE_KEY);
            last.add(SearchJob.run(offline, offline.build(own), observed, own));
            own.warnings().forEach(log::warn);
        });
        SearchJob search = last.get(0);
        double[] alpha = search.found().minimum().alpha();
        List<Model> models = search.models();
        figures.put("line_search_seconds", seconds);
        figures.put("line_search_in_solves", seconds / solve);
        figures.put(
                "evaluate_seconds",
                best(
                        "timing evaluations",
                        log,
                        () -> setup.workers()
                                .forEach(models.size(), shot -> models.get(shot).traces(alpha))));
        figures.put("basis_size", OfflineStage.basisSize(models));
        figures.put("checked_error", search.found().check().error());
        return models.get(0);
    }

    private double best(String name, JobLog log, Runnable job) {
        return log.time(name, () -> {
            Stage stage = new Stage(log, name, runs + 1L);
            double first = seconds(job);
            double warm = first;
            while (warm < WARM_UP_SECONDS) {
                warm += seconds(job);
            }
            boolean counts = first > LONG_SECONDS;
            stage.advance(counts ? 2 : 1);
            double best = counts ? first : Double.POSITIVE_INFINITY;
            for (int run = counts ? 1 : 0; run < runs; run++) {
                best = Math.min(best, seconds(job));
                stage.advance(1);
            }
            return best;
        });
    }

    private static double seconds(Runnable job) {
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e9;
    }
}
