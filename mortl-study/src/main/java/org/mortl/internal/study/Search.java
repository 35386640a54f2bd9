package org.mortl.internal.study;

import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Grid;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.LineSearch;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.Workers;
import org.mortl.internal.study.input.DirectionTable;
import org.mortl.internal.study.input.SearchTable;

/**
 * A line search, with what it was run on.
 *
 * @param offline how the models were built
 * @param models one for each shot
 * @param observed one for each shot
 * @param found the minimum and its check
 */
public record Search(Offline offline, List<Model> models, List<Observation> observed, LineSearch found) {
    /** Checks all that a case's own search needs before any of its long work, and says how to build its models. */
    public static Offline prepare(Resolver resolver) {
        points(resolver);
        resolver.checkObservations();
        Offline offline = Offline.overRange(resolver, false);
        offline.requireRoom(1, 2);
        return offline;
    }

    /** Searches built models against any observations. */
    public static Search run(Offline offline, List<Model> models, List<Observation> observed, Journal journal) {
        Workers workers = offline.resolver().workers();
        int points = points(offline.resolver());
        List<Task> tasks = IntStream.range(0, models.size())
                .mapToObj(shot -> offline.task(shot, workers, journal))
                .toList();
        LineSearch found =
                journal.time("searching", () -> LineSearch.run(tasks, models, observed, points, workers, journal));
        return new Search(offline, models, observed, found);
    }

    /** The points in each direction, refused if the case has no direction or they are too many. */
    public static int points(Resolver resolver) {
        int directions = resolver.directionCount();
        if (directions == 0) {
            throw new DirectionTable(resolver.resolved().physics().quantity())
                    .choices()
                    .get(0)
                    .missing("direction to search along");
        }
        int points = SearchTable.points(resolver.keys().settings(), directions);
        LineSearch.requireAffordable(points, directions, resolver.keys().isFull());
        return points;
    }

    /** The quantity at the best step. */
    public Grid model() {
        Resolver resolver = offline.resolver();
        return resolver.resolved()
                .physics()
                .model(resolver.family().at(found.minimum().alpha()));
    }
}
