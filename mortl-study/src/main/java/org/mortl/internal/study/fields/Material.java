package org.mortl.internal.study.fields;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.internal.core.ParameterBox;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.formula.Expression;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.formulas.FormulaFormat;
import org.mortl.internal.study.formulas.Patchwork;

/**
 * What a model table gives, at the nodes.
 *
 * @param start the problem's fields, with any named parameters at their own values
 * @param properties those that are given, in their main units, by their quantities' keys; likewise
 * @param fields the fields as formulas, if they follow the parameters
 * @param varying the same of each property that does
 */
public record Material(
        double[] start, Map<String, double[]> properties, Optional<Patchwork> fields, Map<String, Patchwork> varying) {
    /** The fields that θ holds: all that no named parameter changes. The equation's formulas add the rest. */
    public double[] theta() {
        return fields.map(Patchwork::fixed).orElse(start);
    }

    /** The fields at both extremes of the parameters' box; or just as they are, if they do not follow it. */
    public List<double[]> extremes() {
        return fields.map(Patchwork::extremes).orElse(List.of(start));
    }

    /** Refuses a point of the named parameters at which this is no material. */
    public void require(ParameterBox box, double[] point) {
        Stream.concat(fields.stream(), varying.values().stream()).forEach(own -> own.require(box, point));
    }

    /** Adds what {@link ProblemInputs} must hold for the equation to be stated in this material. */
    public void save(Archive held) {
        properties.forEach((key, values) -> held.put(ProblemInputs.nameOf(key), values));
        fields.ifPresent(own -> FormulaFormat.save(own.formulas(), held.in(ProblemInputs.FORMULAS)));
        varying.forEach((key, own) -> {
            Expression fixed =
                    Vectors.largest(own.fixed()) == 0 ? Expression.zero() : new Expression.Known(own.fixed());
            FormulaFormat.save(List.of(fixed.plus(own.formulas().get(0))), held.in(ProblemInputs.nameOf(key)));
        });
    }
}
