package org.mortl.internal.study.search;

import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Grid;
import org.mortl.api.InputException;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.inversion.minimum.Minimum;
import org.mortl.internal.io.table.Csv;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.review.FitReview;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.DiscreteProblem;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.SearchTable;
import org.mortl.internal.study.shots.ShotService;

/**
 * A line search, with what it was run on.
 *
 * @param offline how the models were built
 * @param models one for each shot
 * @param observed one for each shot
 * @param found the minimum and its check
 * @param service the figures of the service that ran its shots; none for this machine's threads
 * @param log what it said and took
 */
public record SearchJob(
        OfflineStage offline,
        List<Model> models,
        List<Observation> observed,
        LineSearch found,
        Map<String, Object> service,
        JobLog log) {
    /** Builds the case's models, and minimises the misfit over its range. */
    public static SearchJob run(CaseSetup setup) {
        Optional<ShotService> service = ShotService.installed(setup.plugins());
        if (service.isPresent()) {
            try (RemoteSearch search = new RemoteSearch(setup, service.get())) {
                return search.run();
            }
        }
        OfflineStage offline = prepare(setup);
        List<Observation> observed = setup.observed().observing().observed();
        JobLog log = setup.log().fork();
        return run(offline, offline.build(log), observed, log);
    }

    /** Checks all that a case's own search needs before any of its long work, and says how to build its models. */
    public static OfflineStage prepare(CaseSetup setup) {
        points(setup);
        setup.observed().check();
        OfflineStage offline = OfflineStage.forSearch(setup);
        offline.requireRoom(1, 2);
        return offline;
    }

    /** Searches built models against any observations. */
    public static SearchJob run(OfflineStage offline, List<Model> models, List<Observation> observed, JobLog log) {
        Workers workers = offline.setup().workers();
        int points = points(offline.setup());
        List<Task> tasks = IntStream.range(0, models.size())
                .mapToObj(shot -> offline.task(shot, workers, log))
                .toList();
        Misfit misfit = offline.setup().resolved().misfit();
        LineSearch found =
                log.time("searching", () -> LineSearch.run(tasks, models, observed, misfit, points, workers, log));
        return new SearchJob(offline, models, observed, found, Map.of(), log).reviewed();
    }

    /** This job, once its log has the warnings about its fit. */
    SearchJob reviewed() {
        review().warn(log);
        return this;
    }

    /** The points in each direction, refused if the case has no direction or they are too many. */
    static int points(CaseSetup setup) {
        int directions = setup.directions().count();
        setup.resolved().problem().requireModel("a line search");
        if (setup.parameters().size() > 0) {
            throw new InputException(
                    "a line search moves along a direction, but the case has named parameters; to fit those, use"
                            + " calibrate");
        }
        if (directions == 0) {
            throw new DirectionTable(setup.resolved().problem().medium())
                    .choices()
                    .get(0)
                    .missing("direction to search along");
        }
        int points = SearchTable.points(setup.settings(), directions);
        LineSearch.requireAffordable(points, directions, setup.keys().isFull());
        return points;
    }

    /** Each quantity at the best step, by its name. */
    public Map<String, Grid> quantities() {
        DiscreteProblem problem = offline.setup().resolved().problem();
        return problem.grids(problem.values(
                offline.setup().directions().family().at(found.minimum().alpha())));
    }

    /** Its summary and files. */
    public JobOutput output() {
        Minimum minimum = found.minimum();
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("alpha", JobOutput.alpha(minimum.alpha()));
        figures.put("alpha_grid", JobOutput.alpha(minimum.alphaGrid()));
        figures.put("misfit", minimum.misfit());
        figures.put("misfit_start", found.start().misfit());
        figures.put("at_range_end", minimum.atRangeEnd());
        figures.put("basis_size", OfflineStage.basisSize(models));
        figures.put("checked_error", found.check().error());
        figures.putAll(service);
        Nodes nodes = offline.setup().resolved().problem().nodes();
        return new JobOutput(offline.origin(log), "line-search", figures)
                .choosing(models.get(0).choices())
                .writing(folder -> writeMisfits(folder.resolve("misfit.csv"), minimum))
                .writing(folder -> Exports.model(folder, quantities(), nodes))
                .writing(review()::writeWavelets)
                .reporting(page -> SearchReport.addTo(page, this));
    }

    FitReview review() {
        return new FitReview(offline.setup(), observed, found.start(), found.best());
    }

    /** J at each point of a search, with a column for each direction. */
    private static void writeMisfits(Path file, Minimum minimum) {
        int directions = minimum.alpha().length;
        List<String> header = Stream.concat(
                        IntStream.rangeClosed(1, directions).mapToObj(k -> directions == 1 ? "alpha" : "alpha_" + k),
                        Stream.of("misfit"))
                .toList();
        List<List<Double>> rows = IntStream.range(0, minimum.misfits().length)
                .mapToObj(k ->
                        Doubles.asList(Doubles.concat(minimum.points().get(k), new double[] {minimum.misfits()[k]})))
                .toList();
        Csv.write(file, header, rows);
    }
}
