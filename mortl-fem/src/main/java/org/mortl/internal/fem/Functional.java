package org.mortl.internal.fem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.SparseVector;

/** ∫ c (a partial of v) over a support. */
record Functional(Basis basis, Unknowns unknowns, Support support, Partial test) implements LinearForm {
    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        Sample sample = Sample.with(coefficient, basis, List.of(List.of(test)));
        double[] sums = new double[unknowns.count()];
        support.sweep(sample, () -> {
            for (int k = 0; k < sample.size(); k++) {
                int unknown = unknowns.of(sample.function(k), test.component());
                for (int q = 0; unknown >= 0 && q < sample.points(); q++) {
                    sums[unknown] += sample.weight(q) * sample.partial(q, test)[k];
                }
            }
        });
        int[] indices =
                IntStream.range(0, sums.length).filter(k -> sums[k] != 0).toArray();
        return new SparseVector(
                indices, Arrays.stream(indices).mapToDouble(k -> sums[k]).toArray());
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        Sample sample = Sample.forSensitivity(basis, List.of(List.of(test)));
        support.sweep(sample, () -> {
            for (int q = 0; q < sample.points(); q++) {
                sample.spread(q, sample.evaluate(q, test, unknowns, v), nodal);
            }
        });
    }
}
