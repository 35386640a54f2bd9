package org.mortl.internal.study.offline;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Task;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.CheckedKeys;
import org.mortl.internal.study.setup.Footprint;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.setup.SearchTable;
import org.mortl.internal.study.setup.ShotRunner;
import org.mortl.internal.study.setup.StepBounds;

/**
 * The offline stage: a model of each shot over one box of α.
 *
 * @param setup the case
 * @param box the α that the models take
 * @param range the case's own range, inside that
 * @param keepFields whether they keep their bases
 * @param searchOnly whether they serve one search and are then dropped
 */
public record OfflineStage(CaseSetup setup, Box box, Box range, boolean keepFields, boolean searchOnly) {
    /** The stage's name among a job's times. */
    public static final String STAGE = "building the model";

    /** The stage for the case's own range. */
    public static OfflineStage overRange(CaseSetup setup, boolean keepFields) {
        return new OfflineStage(
                setup, setup.directions().range(), setup.directions().range(), keepFields, false);
    }

    /** The stage for the case's own search. */
    public static OfflineStage forSearch(CaseSetup setup) {
        return new OfflineStage(
                setup, setup.directions().range(), setup.directions().range(), false, true);
    }

    /** The stage for a model that takes α and keeps its bases. Only a tolerance ties α to a range that was given. */
    public static OfflineStage reaching(CaseSetup setup, double[] alpha) {
        CheckedKeys keys = setup.keys();
        if (keys.promisesTolerance() && alpha.length > 0) {
            SearchTable.range(keys.settings(), alpha.length)
                    .filter(given -> !given.contains(alpha))
                    .ifPresent(given -> {
                        throw new InputException("α is " + Numbers.brief(alpha) + ", outside the range " + given
                                + " on which the tolerance is checked; expected an α inside, or a wider search.range");
                    });
        }
        StepBounds bounds = setup.directions().bounds();
        bounds.require(Box.at(alpha), "--alpha");
        Box range = keys.isFull() ? Box.at(alpha) : setup.directions().range();
        Box box = range.including(alpha);
        if (alpha.length > 1) {
            bounds.require(box, "the box that holds search.range and --alpha");
        }
        return new OfflineStage(setup, box, range, true, false);
    }

    /** What one shot's model is built from. */
    public Task task(int shot, Workers workers, Monitor monitor) {
        ResolvedCase resolved = setup.resolved();
        return new Task(
                resolved.dynamics(),
                resolved.shots().get(shot),
                setup.directions().family(),
                box,
                range,
                keepFields,
                searchOnly,
                workers,
                monitor);
    }

    /** Refuses the stage unless it fits, with {@code models} alive at once and so many copies of all traces. */
    public void requireRoom(int models, int traceCopies) {
        Footprint footprint = new Footprint(setup.resolved());
        footprint.require(
                bytesEach() * (keepFields ? models : 1) + traceCopies * footprint.traces(),
                "the model of the reduction table" + (keepFields ? ", with its bases," : ""));
    }

    /** Builds every shot's model. */
    public List<Model> build(JobLog log) {
        Workers workers = setup.workers();
        Workers team = new Footprint(setup.resolved()).team(workers, bytesEach());
        return log.time(
                STAGE,
                () -> new ShotRunner(team, workers, log)
                        .run(STAGE, setup.resolved().shots().size(), this::build));
    }

    /** Builds each shot's model when it is asked for, and keeps only the last: bases are large. */
    public IntFunction<Model> oneAtATime(JobLog log) {
        Map<Integer, Model> last = new HashMap<>();
        return shot -> {
            last.keySet().retainAll(Set.of(shot));
            return last.computeIfAbsent(shot, missing -> log.time(STAGE, () -> build(missing, setup.workers(), log)));
        };
    }

    /** What a job with this log ran on: the case, with the range and the points filled in. */
    public JobOutput.Origin origin(JobLog log) {
        Settings settings = setup.keys().resolved();
        if (box.dimension() > 0 && box.halfWidth(0) > 0) {
            List<List<Double>> written = Lists.transform(pairs(box), Doubles::asList);
            settings = settings.with(SearchTable.RANGE_KEY, written.size() == 1 ? written.get(0) : written)
                    .with(SearchTable.POINTS.name(), SearchTable.points(settings, box.dimension()));
        }
        return new JobOutput.Origin(setup.name(), settings, setup.workers().threads(), log);
    }

    /** α with one entry for each direction, refused unless it lies in a built model's box. */
    public static double[] inside(Box box, double[] given) {
        double[] alpha = StepBounds.complete(given, box.dimension(), "--alpha");
        if (!box.contains(alpha)) {
            throw new InputException("--alpha is " + Numbers.brief(alpha) + ", outside the range " + box
                    + " that the model was built on; expected an α inside, or build it with a wider search.range");
        }
        return alpha;
    }

    /** The ends of a box in each direction. */
    public static List<double[]> pairs(Box box) {
        return IntStream.range(0, box.dimension())
                .mapToObj(axis -> new double[] {box.lower()[axis], box.upper()[axis]})
                .toList();
    }

    private Model build(int shot, Workers workers, Monitor monitor) {
        return setup.keys().method().build(task(shot, workers, monitor));
    }

    /** The figures that describe built models: their size and, if a tolerance was asked for, their error. */
    public static Map<String, Object> figures(List<Model> models) {
        Map<String, Object> figures = new LinkedHashMap<>();
        figures.put("basis_size", basisSize(models));
        checkedError(models).ifPresent(error -> figures.put("checked_error", error));
        return figures;
    }

    /** The largest basis of any shot and window. */
    public static int basisSize(List<Model> models) {
        return models.stream().mapToInt(Model::basisSize).max().orElse(0);
    }

    /** The largest error that any shot's own check found. */
    public static OptionalDouble checkedError(List<Model> models) {
        return models.stream()
                .flatMap(model -> model.check().stream())
                .mapToDouble(Model.Check::error)
                .max();
    }

    private double bytesEach() {
        return setup.keys().method().bytes(task(0, setup.workers(), Monitor.SILENT));
    }
}
