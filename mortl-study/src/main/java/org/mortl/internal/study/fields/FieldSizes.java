package org.mortl.internal.study.fields;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mortl.api.Medium;
import org.mortl.internal.linalg.kernels.Vectors;

/** Measures θ and its changes. Fields in one unit are measured together, and those in different units apart. */
public record FieldSizes(Medium medium) {
    /** For each field, the 2-norm of all the fields that share its unit. */
    public double[] norms(double[] fields) {
        int nodes = fields.length / Math.max(1, medium.size());
        return medium.fields().stream()
                .mapToDouble(own -> Vectors.norm(Doubles.concat(IntStream.range(0, medium.size())
                        .filter(k -> medium.fields().get(k).unit().equals(own.unit()))
                        .mapToObj(k -> Arrays.copyOfRange(fields, k * nodes, (k + 1) * nodes))
                        .toArray(double[][]::new))))
                .toArray();
    }

    /** The step along a direction at which the fields of some unit have changed by a share of θ, and none by more. */
    public double step(double share, double[] theta, double[] direction) {
        double[] sizes = norms(theta);
        double[] changes = norms(direction);
        // Where θ is zero, as a logarithm can be, the change is that share a node.
        return IntStream.range(0, sizes.length)
                .mapToDouble(k -> share
                        * (sizes[k] > 0 ? sizes[k] : Math.sqrt((double) theta.length / sizes.length))
                        / changes[k])
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
