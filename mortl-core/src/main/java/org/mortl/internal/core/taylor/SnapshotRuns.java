package org.mortl.internal.core.taylor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.mortl.api.Snapshot;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;

/** The chains at all expansion points, advancing together from one snapshot time to the next. */
final class SnapshotRuns {
    private final Task task;
    private final Plan plan;
    private final List<Chain> chains;

    SnapshotRuns(Task task, Plan plan) {
        this.task = task;
        this.plan = plan;
        Dynamics dynamics = task.dynamics().at(plan.time());
        List<double[]> directions = plan.order() == 0 ? List.of() : scaledDirections(task);
        Workers each = task.workers().sharedBy(plan.points().size());
        chains = task.workers()
                .map(
                        plan.points().size(),
                        k -> new Chain(
                                new FullModel(
                                        dynamics, task.family().at(plan.points().get(k))),
                                task.shot(),
                                directions,
                                plan.order(),
                                each));
    }

    /** Each direction times a typical α, so that Taylor coefficients of high order stay in range. */
    private static List<double[]> scaledDirections(Task task) {
        Family family = task.family();
        Box box = task.box();
        return IntStream.range(0, box.dimension())
                .mapToObj(axis -> {
                    double[] direction = family.directions().get(axis).clone();
                    double typical = box.halfWidth(axis) > 0 ? box.halfWidth(axis) : Math.abs(box.lower()[axis]);
                    double size = Vectors.largest(direction);
                    double tenth = size == 0
                            ? 1
                            : 0.1 * Math.max(Vectors.largest(family.theta()), size * Math.ulp(1.0)) / size;
                    Vectors.scale(typical > 0 ? typical : tenth, direction);
                    return direction;
                })
                .toList();
    }

    /**
     * The snapshots at positions [from, to) of the plan's levels, a list for each, which must not have been passed.
     *
     * @param arrays gives an array to fill; it may be called from any thread
     * @param finish works on each snapshot while it is in cache, given the index of its expansion point
     */
    List<List<Snapshot>> take(int from, int to, Supplier<double[]> arrays, ObjIntConsumer<Snapshot> finish) {
        List<List<List<Snapshot>>> byPoint = task.workers().map(chains.size(), point -> {
            Chain chain = chains.get(point);
            List<List<Snapshot>> byTime = new ArrayList<>();
            for (int position = from; position < to; position++) {
                int level = plan.level(position, point);
                chain.advanceTo(level);
                List<Snapshot> fields = new ArrayList<>();
                for (int field = 0; field < chain.indices().size(); field++) {
                    fields.add(
                            new Snapshot(plan.time().at(level), chain.order(field), chain.read(field, arrays.get())));
                    finish.accept(fields.get(field), point);
                }
                byTime.add(fields);
            }
            return byTime;
        });
        return IntStream.range(0, to - from)
                .mapToObj(k -> byPoint.stream()
                        .flatMap(byTime -> byTime.get(k).stream())
                        .toList())
                .toList();
    }
}
