package org.mortl.internal.core.parametric;

import com.google.common.collect.Streams;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.Equation;
import org.mortl.api.Traces;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.core.model.BoxModel;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.core.model.Surrogate;
import org.mortl.internal.core.store.Surrogates;
import org.mortl.internal.linalg.dense.Dense;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A model of each shot along directions, of which each runs through one parameter's range as α goes from −1 to 1. Its
 * error is the one that its checks found.
 */
record SampledModel(ParameterBox parameters, List<Model> shots, Quality quality) implements BoxModel {
    /** The step in α of a difference. The models are smooth, and the rule is of second order. */
    private static final double STEP = 1e-5;

    static Family family(Equation equation, ParameterBox parameters, double[] fields) {
        Box box = parameters.box();
        List<double[]> directions = parameters.family(equation, fields).directions();
        IntStream.range(0, parameters.size()).forEach(k -> Vectors.scale(box.halfWidth(k), directions.get(k)));
        return new Family(parameters.theta(equation, fields, box.centre()), directions);
    }

    static SampledModel of(ParameterBox parameters, List<Model> shots, double tolerance) {
        double error = shots.stream()
                .flatMap(model -> model.check().stream())
                .mapToDouble(Model.Check::error)
                .max()
                .orElse(0);
        // A check sees a few points, and the method vouches only for the tolerance between them.
        double bound = shots.get(0) instanceof Surrogate ? tolerance : 0;
        return new SampledModel(
                parameters,
                shots,
                new Quality(
                        tolerance,
                        shots.stream().mapToInt(Model::basisSize).max().orElse(0),
                        0,
                        error,
                        bound,
                        false,
                        shots.get(0).choices()));
    }

    @Override
    public List<Traces> traces(double[] point) {
        return at(alpha(point));
    }

    @Override
    public Bounded evaluate(double[] point) {
        return new Bounded(traces(point), quality.errorBound(), false);
    }

    @Override
    public List<List<Traces>> slopes(double[] point) {
        return IntStream.range(0, point.length)
                .mapToObj(k -> {
                    double[] lower = alpha(point);
                    double[] upper = alpha(point);
                    lower[k] = Math.max(-1, lower[k] - STEP);
                    upper[k] = Math.min(1, upper[k] + STEP);
                    double scale = 1 / ((upper[k] - lower[k]) * parameters.box().halfWidth(k));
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
        return shots.get(shot).fields(alpha(point), stride);
    }

    @Override
    public void save(Archive archive) {
        archive.putList("shots", shots, Surrogates::save);
        quality.save(archive);
    }

    private List<Traces> at(double[] alpha) {
        return shots.stream().map(model -> model.traces(alpha)).toList();
    }

    private double[] alpha(double[] point) {
        Box box = parameters.box();
        return IntStream.range(0, point.length)
                .mapToDouble(k -> Math.max(-1, Math.min(1, box.place(k, point[k]))))
                .toArray();
    }
}
