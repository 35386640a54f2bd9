package org.mortl.internal.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.study.input.SearchTable;
import org.mortl.internal.study.output.Outcome;

/**
 * Times a case's jobs once the compiler has had its turn at them.
 *
 * @param resolver the case
 * @param runs how many of each job are timed
 * @param search how to build the models, if the case has a line search
 */
public record Timings(Resolver resolver, int runs, Optional<Offline> search) {
    private static final int MOST_RUNS = 1000;
    private static final double WARM_UP_SECONDS = 1.5;

    /** A run this long warms itself up, and counts. */
    private static final double LONG_SECONDS = 5;

    /** Checks the case, and makes what is not timed: the observations and the directions. */
    public static Timings prepare(Resolver resolver, int runs) {
        if (runs < 1 || runs > MOST_RUNS) {
            throw new InputException("--runs is " + runs + "; expected a whole number from 1 to " + MOST_RUNS);
        }
        resolver.requireStable(resolver.resolved().theta());
        if (resolver.directionCount() == 0 || !resolver.hasObservations()) {
            return new Timings(resolver, runs, Optional.empty());
        }
        Offline offline = Search.prepare(resolver);
        resolver.observing();
        return new Timings(resolver, runs, Optional.of(offline));
    }

    /** What was timed. */
    public Outcome.Origin origin(Journal journal) {
        return search.map(offline -> offline.origin(journal)).orElseGet(() -> resolver.origin(journal));
    }

    /** The best warm run of each job, under their names in the summary. */
    public Map<String, Object> measure(Journal journal) {
        ResolvedCase resolved = resolver.resolved();
        double[] theta = resolved.theta();
        Map<String, Object> figures = new LinkedHashMap<>();
        double solve =
                best("timing solves", journal, () -> resolved.solve(theta, "", resolver.workers(), Monitor.SILENT));
        double steps = Math.max(1, resolved.physics().time().count() - 1);
        figures.put("solve_seconds", solve);
        figures.put(
                "ns_per_node_step",
                1e9 * solve / (theta.length * steps * resolved.shots().size()));
        search.ifPresent(offline -> addSearch(offline, solve, journal, figures));
        return figures;
    }

    private void addSearch(Offline offline, double solve, Journal journal, Map<String, Object> figures) {
        List<Observation> observed = resolver.observing().observed();
        Bounds bounds = new Bounds(resolver.resolved().physics(), resolver.family());
        List<Search> last = new ArrayList<>();
        double seconds = best("timing searches", journal, () -> {
            last.clear();
            Journal own = new Journal(Monitor.SILENT);
            bounds.require(offline.box(), SearchTable.RANGE_KEY);
            last.add(Search.run(offline, offline.build(own), observed, own));
            own.warnings().forEach(journal::warn);
        });
        Search search = last.get(0);
        double[] alpha = search.found().minimum().alpha();
        List<Model> models = search.models();
        figures.put("line_search_seconds", seconds);
        figures.put("line_search_in_solves", seconds / solve);
        figures.put(
                "evaluate_seconds",
                best(
                        "timing evaluations",
                        journal,
                        () -> resolver.workers()
                                .forEach(models.size(), shot -> models.get(shot).traces(alpha))));
        figures.put("basis_size", Offline.basisSize(models));
        figures.put("checked_error", search.found().check().error());
    }

    private double best(String name, Journal journal, Runnable job) {
        return journal.time(name, () -> {
            Stage stage = new Stage(journal, name, runs + 1L);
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
