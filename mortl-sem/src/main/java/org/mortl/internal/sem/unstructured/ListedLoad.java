package org.mortl.internal.sem.unstructured;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.SparseVector;
import org.mortl.mesh.MeshSpace;

/**
 * A linear form that lists its terms: a weight, times the coefficient at one node, times a component of v at another.
 *
 * @param space of v
 * @param component of v
 * @param everywhere whether it has terms all over the domain
 * @param terms lists them
 */
record ListedLoad(MeshSpace space, int component, boolean everywhere, Consumer<Term> terms) implements LinearForm {
    @FunctionalInterface
    interface Term {
        void accept(double weight, int nodeOfCoefficient, int nodeOfV);
    }

    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        if (everywhere) {
            double[] sums = new double[space.unknownCount()];
            forEachFree((weight, node, unknown) -> sums[unknown] += weight * coefficient.applyAsDouble(node));
            int[] indices =
                    IntStream.range(0, sums.length).filter(k -> sums[k] != 0).toArray();
            return new SparseVector(
                    indices, Arrays.stream(indices).mapToDouble(k -> sums[k]).toArray());
        }
        Map<Integer, Double> sums = new TreeMap<>();
        forEachFree(
                (weight, node, unknown) -> sums.merge(unknown, weight * coefficient.applyAsDouble(node), Double::sum));
        return new SparseVector(
                sums.keySet().stream().mapToInt(Integer::intValue).toArray(),
                sums.values().stream().mapToDouble(Double::doubleValue).toArray());
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        forEachFree((weight, node, unknown) -> nodal[node] += weight * v[unknown]);
    }

    /** Lists the terms that count, with the unknown of v in place of its node. */
    private void forEachFree(Term action) {
        terms.accept((weight, node, nodeOfV) -> {
            int unknown = space.unknown(space.nodes().function(nodeOfV), component);
            if (unknown >= 0 && weight != 0) {
                action.accept(weight, node, unknown);
            }
        });
    }
}
