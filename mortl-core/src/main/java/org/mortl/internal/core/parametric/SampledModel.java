package org.mortl.internal.core.parametric;

import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Cost;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.dense.Dense;

/**
 * A model of each shot along directions, of which each runs through one parameter's range as α goes from −1 to 1. Its
 * error is the one that its checks found.
 */
record SampledModel(ParameterBox parameters, Axes axes, List<Model> shots, Quality quality) implements BoxModel {
    /** The step in α of a difference. The models are smooth, and the rule is of second order. */
    private static final double STEP = 1e-5;

    /** The checks seek the error's peak, and may miss it by this factor. */
    private static final double DOUBT = 3;

    private static final double ROUNDING = 1e-13;

    /** The models with what they are worth; each of their full solves took so many {@code factorizations}. */
    static SampledModel of(
            ParameterBox parameters, Axes axes, List<Model> shots, double tolerance, int factorizations) {
        OptionalDouble checked = shots.stream()
                .flatMap(model -> model.check().stream())
                .mapToDouble(Model.Check::error)
                .max();
        int solves = shots.stream()
                .mapToInt(model -> model.choices().get(Cost.SOLVES) instanceof Number count ? count.intValue() : 0)
                .sum();
        Map<String, Object> choices = new LinkedHashMap<>(shots.get(0).choices());
        choices.replace(Cost.SOLVES, solves);
        return new SampledModel(
                parameters,
                axes,
                shots,
                new Quality(
                        tolerance,
                        shots.stream().mapToInt(Model::basisSize).max().orElse(0),
                        factorizations * solves,
                        checked.orElse(0),
                        checked.isPresent() ? Math.min(tolerance, DOUBT * checked.getAsDouble() + ROUNDING) : 0,
                        false,
                        choices));
    }

    static SampledModel restore(ParameterBox parameters, Archive archive) {
        return new SampledModel(
                parameters,
                Axes.restore(parameters, archive),
                archive.list("shots", PackedTraces::restore),
                Quality.restore(archive));
    }

    @Override
    public List<Traces> traces(double[] point) {
        return at(axes.alpha(point));
    }

    @Override
    public Bounded evaluate(double[] point) {
        return new Bounded(traces(point), quality.errorBound(), false);
    }

    @Override
    public List<List<Traces>> slopes(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(k -> {
                    double[] lower = axes.alpha(point);
                    double[] upper = axes.alpha(point);
                    lower[k] = Math.max(-1, lower[k] - STEP);
                    upper[k] = Math.min(1, upper[k] + STEP);
                    double scale = axes.rate(k, point[k]) / (upper[k] - lower[k]);
                    return Streams.zip(at(upper).stream(), at(lower).stream(), (high, low) -> {
                                double[][] slope = new double[high.receiverCount()]
                                        [high.time().count()];
                                Dense.addScaled(scale, high.values(), slope);
                                Dense.addScaled(-scale, low.values(), slope);
                                return new Traces(high.time(), slope);
                            })
                            .toList();
                })
                .toList();
    }

    @Override
    public Optional<Iterator<double[]>> fields(double[] point, int shot, int stride) {
        return shots.get(shot).fields(axes.alpha(point), stride);
    }

    @Override
    public void save(Archive archive) {
        archive.putList("shots", shots, PackedTraces::save);
        axes.save(archive);
        quality.save(archive);
    }

    private List<Traces> at(double[] alpha) {
        return shots.stream().map(model -> model.traces(alpha)).toList();
    }
}
