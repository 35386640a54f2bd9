package org.mortl.internal.study.search;

import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.offline.OfflineStage;
import org.mortl.internal.study.offline.SearchTable;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.JobLog;

/**
 * A line search, with what it was run on.
 *
 * @param offline how the models were built
 * @param models one for each shot
 * @param observed one for each shot
 * @param found the minimum and its check
 */
public record SearchJob(OfflineStage offline, List<Model> models, List<Observation> observed, LineSearch found) {
    /** Checks all that a case's own search needs before any of its long work, and says how to build its models. */
    public static OfflineStage prepare(CaseSetup setup) {
        points(setup);
        setup.checkObservations();
        OfflineStage offline = OfflineStage.overRange(setup, false);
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
        LineSearch found = log.time("searching", () -> LineSearch.run(tasks, models, observed, points, workers, log));
        return new SearchJob(offline, models, observed, found);
    }

    /** The points in each direction, refused if the case has no direction or they are too many. */
    public static int points(CaseSetup setup) {
        int directions = setup.directionCount();
        if (directions == 0) {
            throw new DirectionTable(setup.resolved().problem().quantity())
                    .choices()
                    .get(0)
                    .missing("direction to search along");
        }
        int points = SearchTable.points(setup.keys().settings(), directions);
        LineSearch.requireAffordable(points, directions, setup.keys().isFull());
        return points;
    }

    /** The quantity at the best step. */
    public Grid model() {
        CaseSetup setup = offline.setup();
        return setup.resolved()
                .problem()
                .model(setup.family().at(found.minimum().alpha()));
    }
}
