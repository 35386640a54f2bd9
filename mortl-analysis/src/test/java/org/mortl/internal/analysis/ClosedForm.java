package org.mortl.internal.analysis;

import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.ParameterBox.Parameter;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A model of one trace that is a formula.
 *
 * @param error what it says of its error
 */
public record ClosedForm(ParameterBox parameters, UnaryOperator<double[]> formula, double error) implements BoxModel {
    /** An exact model whose parameters share a range. */
    public static ClosedForm on(int count, double lower, double upper, boolean log, UnaryOperator<double[]> formula) {
        return new ClosedForm(
                new ParameterBox(IntStream.range(0, count)
                        .mapToObj(k -> new Parameter("p" + k, lower, upper, log, (lower + upper) / 2))
                        .toList()),
                formula,
                0);
    }

    /** Values as one shot of one trace. */
    public static List<Traces> shot(double[] values) {
        return List.of(new Traces(new Sampling(values.length, 1, 0), new double[][] {values}));
    }

    @Override
    public List<Traces> traces(double[] point) {
        return shot(formula.apply(point));
    }

    @Override
    public Bounded evaluate(double[] point) {
        return new Bounded(traces(point), error * point[0], false);
    }

    @Override
    public List<List<Traces>> slopes(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(k -> {
                    double step = 1e-6 * Math.max(0.01, Math.abs(point[k]));
                    double[] moved = point.clone();
                    moved[k] = point[k] + step;
                    double[] slope = formula.apply(moved);
                    moved[k] = point[k] - step;
                    Vectors.addScaled(-1, formula.apply(moved), slope);
                    Vectors.scale(0.5 / step, slope);
                    return shot(slope);
                })
                .toList();
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] point, int shot, int stride) {
        return Optional.empty();
    }

    @Override
    public Quality quality() {
        return new Quality(1e-3, 0, 0, error, error, false, Map.of());
    }

    @Override
    public void save(Archive archive) {
        throw new UnsupportedOperationException();
    }
}
