package org.mortl.internal.study.parametric;

import com.google.common.collect.Maps;
import com.google.common.primitives.Doubles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.io.numpy.Npy;
import org.mortl.internal.io.table.NamedColumns;
import org.mortl.internal.memory.Heap;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.output.TraceOutput;
import org.mortl.internal.study.survey.Survey;

/**
 * The model at many points.
 *
 * @param output its summary, {@code traces.npy} and {@code errors.npy}
 * @param found one for each point
 */
public record PointsJob(JobOutput output, List<BoxModel.Bounded> found) {
    /** What an array takes beside its values. */
    private static final int ARRAY_BYTES = 128;

    /** At the points of a table, whose header names the parameters that it gives. */
    public static PointsJob run(BuiltModel built, Path table) {
        JobOutput.Origin origin = built.fork();
        Map<String, double[]> columns = TableContext.under("--points", () -> NamedColumns.read(table, origin.log()));
        int count = columns.values().iterator().next().length;
        return run(
                built,
                origin,
                IntStream.range(0, count)
                        .mapToObj(row -> Maps.transformValues(columns, column -> column[row]))
                        .toList(),
                table.toString());
    }

    /** At points that each give some parameters by name. */
    public static PointsJob run(BuiltModel built, List<Map<String, Double>> points) {
        return run(built, built.fork(), points, "the list");
    }

    private static PointsJob run(
            BuiltModel built, JobOutput.Origin origin, List<Map<String, Double>> given, String source) {
        if (given.isEmpty()) {
            throw new InputException(source + " holds no point; expected one or more");
        }
        BoxModel model = built.model();
        ParameterBox parameters = model.parameters();
        List<double[]> points = IntStream.range(0, given.size())
                .mapToObj(k -> parameters.requireInside(
                        parameters.point(given.get(k), source), "point " + (k + 1) + " of " + source))
                .toList();
        if (given.get(0).size() < parameters.size()) {
            origin.log()
                    .note(source + " gives " + given.get(0).size() + " of " + parameters.size()
                            + " parameters; the others keep their own values");
        }
        Survey survey = built.file().survey();
        int samples = model.traces(points.get(0)).get(0).time().count();
        Heap.require(
                points.size() * (double) survey.traceCount() * (Double.BYTES * (double) samples + ARRAY_BYTES),
                "the traces of " + points.size() + " points (sweep takes any number)");
        String name = "evaluating the model";
        Stage stage = new Stage(origin.log(), name, points.size());
        List<BoxModel.Bounded> found = origin.log()
                .time(
                        name,
                        () -> built.workers().map(points.size(), k -> {
                            BoxModel.Bounded one = model.evaluate(points.get(k));
                            stage.advance(1);
                            return one;
                        }));
        double[] bounds = found.stream().mapToDouble(BoxModel.Bounded::bound).toArray();
        int worst = Doubles.indexOf(bounds, Doubles.max(bounds));
        long beyond = Arrays.stream(bounds)
                .filter(bound -> bound > model.quality().tolerance())
                .count();
        built.doubt(bounds[worst], points.get(worst))
                .ifPresent(words -> origin.log()
                        .warn(words
                                + (beyond > 1
                                        ? " (errors.npy shows " + Numbers.count(beyond - 1, "more such point") + ")"
                                        : "")));
        Map<String, Object> figures = TraceOutput.figures(
                Map.of("points", points.size()), found.get(0).traces(), survey);
        figures.putAll(built.figures(bounds[worst], found.stream().allMatch(BoxModel.Bounded::certified)));
        return new PointsJob(
                new JobOutput(origin, "evaluate", figures)
                        .writing(folder -> Exports.arrays(
                                folder.resolve("traces.npy"),
                                found.stream().map(BoxModel.Bounded::traces).toList(),
                                survey))
                        .writing(folder -> Npy.write(folder.resolve("errors.npy"), bounds)),
                found);
    }
}
