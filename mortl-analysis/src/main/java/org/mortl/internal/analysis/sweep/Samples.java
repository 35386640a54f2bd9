package org.mortl.internal.analysis.sweep;

import java.io.Serializable;
import java.util.List;
import org.mortl.internal.analysis.EvenPoints;
import org.mortl.internal.core.ParameterBox;

/**
 * The points of a sweep, uniform on each parameter's scale.
 *
 * @param count how many
 * @param seed chooses among the sets of such points
 */
public record Samples(int count, long seed) implements Serializable {
    /** The points {@code from} to {@code to} − 1, or to the last. */
    List<double[]> points(ParameterBox parameters, int from, int to) {
        return new EvenPoints(parameters.size(), seed)
                .between(from, Math.min(count, to)).stream().map(parameters::at).toList();
    }
}
