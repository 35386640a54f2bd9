package org.mortl.internal.study.output;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * The whole solution at one time or frequency, on the nodes, with the data on fixed sides.
 *
 * @param at in seconds or in hertz
 * @param parts the field, component after component; or its real and its imaginary part
 */
public record FieldFrame(double at, List<double[]> parts) {
    /** From a sample's unknowns at θ. */
    public static FieldFrame of(Dynamics dynamics, double[] theta, int sample, List<double[]> unknowns) {
        return new FieldFrame(
                dynamics.isHarmonic()
                        ? dynamics.frequencies()[sample / 2]
                        : dynamics.time().at(sample),
                IntStream.range(0, unknowns.size())
                        .mapToObj(part -> dynamics.atNodes(unknowns.get(part), sample + part, theta))
                        .toList());
    }

    /** The parts, by their names in files. */
    public Map<String, double[]> named() {
        return parts.size() == 1
                ? Map.of("u", parts.get(0))
                : ImmutableMap.of("u_real", parts.get(0), "u_imag", parts.get(1));
    }

    /** The 2-norm of all its values. */
    public double norm() {
        return parts.stream().mapToDouble(Vectors::norm).reduce(0, Math::hypot);
    }

    /** At each of so many nodes, the length of the vector of all components and parts. */
    public double[] magnitude(int nodes) {
        double[] lengths = new double[nodes];
        for (double[] part : parts) {
            for (int k = 0; k < part.length; k++) {
                lengths[k % nodes] = Math.hypot(lengths[k % nodes], part[k]);
            }
        }
        return lengths;
    }
}
