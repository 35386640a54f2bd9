package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import org.mortl.api.Form;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;
import org.mortl.linalg.Operators;

/**
 * ∫ c u v over some sides.
 *
 * @param size the number of unknowns in the space
 * @param nodes the free nodes on those sides
 * @param weights by unknown, the length that each stands for; a corner counts on both of its sides
 */
record BoundaryMass(int size, int[] nodes, SparseVector weights) implements Form {
    static BoundaryMass on(Rectangle space, Set<String> sides) {
        Map<Integer, Double> lengths = new TreeMap<>();
        for (String side : sides) {
            boolean horizontal = side.equals("top") || side.equals("bottom");
            boolean far = side.equals("bottom") || side.equals("right");
            Axis along = horizontal ? space.x() : space.z();
            int across = far ? (horizontal ? space.z() : space.x()).count() - 1 : 0;
            for (int i = 0; i < along.count(); i++) {
                lengths.merge(
                        horizontal ? space.node(i, across) : space.node(across, i), along.weights()[i], Double::sum);
            }
        }
        lengths.keySet().removeIf(node -> !space.isFree(node));
        int[] nodes = lengths.keySet().stream().mapToInt(Integer::intValue).toArray();
        return new BoundaryMass(
                space.unknownCount(),
                nodes,
                new SparseVector(
                        Arrays.stream(nodes).map(space::unknown).toArray(),
                        lengths.values().stream()
                                .mapToDouble(Double::doubleValue)
                                .toArray()));
    }

    @Override
    public Operator assemble(IntToDoubleFunction coefficient) {
        double[] values = new double[nodes.length];
        Arrays.setAll(values, k -> weights.values()[k] * coefficient.applyAsDouble(nodes[k]));
        return Operators.diagonal(size, new SparseVector(weights.indices(), values));
    }

    @Override
    public void addSensitivity(double[] u, double[] v, double[] nodal) {
        for (int k = 0; k < nodes.length; k++) {
            int unknown = weights.indices()[k];
            nodal[nodes[k]] += weights.values()[k] * u[unknown] * v[unknown];
        }
    }
}
