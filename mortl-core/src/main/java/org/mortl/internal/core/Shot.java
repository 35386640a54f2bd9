package org.mortl.internal.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mortl.api.Coefficient;
import org.mortl.api.Equation;
import org.mortl.api.Output;
import org.mortl.api.Signal;
import org.mortl.api.Space;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * One experiment on the shared operators.
 *
 * @param loads the right-hand side
 * @param receivers what is read from the solution: without a readout, one trace each
 * @param readout makes the traces of those readings, if they are not the traces themselves
 */
public record Shot(List<Equation.Load> loads, List<SparseVector> receivers, Optional<Readout> readout) {
    /** The shot whose traces are just what the receivers read. */
    public Shot(List<Equation.Load> loads, List<SparseVector> receivers) {
        this(loads, receivers, Optional.empty());
    }

    /** The shot with point receivers at the given positions. */
    public static Shot of(Space space, List<Equation.Load> loads, List<double[]> receiverPositions) {
        return of(
                loads,
                receiverPositions.stream()
                        .map(position -> Output.of("", space.point(position)))
                        .toList());
    }

    /** The shot with one trace for each output. */
    public static Shot of(List<Equation.Load> loads, List<Output> outputs) {
        List<SparseVector> receivers = new ArrayList<>();
        List<Readout.Link> links = new ArrayList<>();
        for (int row = 0; row < outputs.size(); row++) {
            for (Output.Part part : outputs.get(row).parts()) {
                Coefficient factor = part.factor();
                SparseVector vector = part.form().assemble(node -> 1);
                if (factor.isConstant() && !factor.isImaginary()) {
                    vector = new SparseVector(vector.indices(), vector.values().clone());
                    Vectors.scale(factor.at(0), vector.values());
                    factor = Coefficient.constant(1);
                }
                links.add(new Readout.Link(row, receivers.size(), factor));
                receivers.add(vector);
            }
        }
        List<Signal> signals = new ArrayList<>();
        for (int row = 0; row < outputs.size(); row++) {
            for (Output.Direct direct : outputs.get(row).direct()) {
                links.add(new Readout.Link(row, receivers.size() + signals.size(), direct.factor()));
                signals.add(direct.signal());
            }
        }
        boolean plain = signals.isEmpty()
                && outputs.stream().allMatch(output -> output.parts().size() == 1)
                && links.stream()
                        .allMatch(link ->
                                link.factor().isConstant() && !link.factor().isImaginary());
        return new Shot(
                loads,
                List.copyOf(receivers),
                plain ? Optional.empty() : Optional.of(new Readout(outputs.size(), links, signals)));
    }

    /** The same receivers under other loads. */
    public Shot with(List<Equation.Load> others) {
        return new Shot(others, receivers, readout);
    }

    /** The number of traces. */
    public int traceCount() {
        return readout.map(Readout::rows).orElse(receivers.size());
    }
}
