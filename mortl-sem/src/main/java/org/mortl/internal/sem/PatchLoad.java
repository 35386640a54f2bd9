package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.Partial;
import org.mortl.api.SparseVector;

/** ∫ c (a partial of v), by quadrature on patches. */
record PatchLoad(Iterable<Patch> patches, Partial test) implements LinearForm {
    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        IntStream.Builder unknowns = IntStream.builder();
        DoubleStream.Builder shares = DoubleStream.builder();
        for (Patch patch : patches) {
            double[] own = new double[patch.size()];
            for (int point = 0; point < patch.points(); point++) {
                double weight = patch.weight(point, coefficient);
                patch.forEachShape(point, test, (node, shape) -> own[node] += weight * shape);
            }
            for (int node = 0; node < own.length; node++) {
                int unknown = patch.unknown(node, test.component());
                if (unknown >= 0 && own[node] != 0) {
                    unknowns.add(unknown);
                    shares.add(own[node]);
                }
            }
        }
        return summed(unknowns.build().toArray(), shares.build().toArray());
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        for (Patch patch : patches) {
            double[] values = patch.gather(v, test.component());
            for (int point = 0; point < patch.points(); point++) {
                patch.spread(point, patch.evaluate(point, test, values), nodal);
            }
        }
    }

    private static SparseVector summed(int[] unknowns, double[] shares) {
        int[] indices = Arrays.stream(unknowns).sorted().distinct().toArray();
        double[] values = new double[indices.length];
        for (int k = 0; k < unknowns.length; k++) {
            values[Arrays.binarySearch(indices, unknowns[k])] += shares[k];
        }
        return new SparseVector(indices, values);
    }
}
