package org.mortl.internal.sem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.LinearForm;
import org.mortl.api.SparseVector;

/**
 * c(x) v(x) at one point, through the shape functions of one element that holds it.
 *
 * @param byNode the shape functions, which interpolate c
 * @param byUnknown those of free nodes, which interpolate v
 */
record Point(SparseVector byNode, SparseVector byUnknown) implements LinearForm {
    static Point at(Rectangle space, double x, double z) {
        SparseVector alongX = space.x().shapesAt(x);
        SparseVector alongZ = space.z().shapesAt(z);
        int side = alongX.indices().length;
        int[] nodes = new int[side * side];
        double[] shapes = new double[side * side];
        for (int k = 0; k < nodes.length; k++) {
            nodes[k] = space.node(alongX.indices()[k % side], alongZ.indices()[k / side]);
            shapes[k] = alongX.values()[k % side] * alongZ.values()[k / side];
        }
        int[] free = IntStream.range(0, nodes.length)
                .filter(k -> shapes[k] != 0 && space.isFree(nodes[k]))
                .toArray();
        return new Point(
                new SparseVector(nodes, shapes),
                new SparseVector(
                        Arrays.stream(free).map(k -> space.unknown(nodes[k])).toArray(),
                        Arrays.stream(free).mapToDouble(k -> shapes[k]).toArray()));
    }

    @Override
    public SparseVector assemble(IntToDoubleFunction coefficient) {
        double strength = 0;
        for (int k = 0; k < byNode.indices().length; k++) {
            strength += byNode.values()[k] * coefficient.applyAsDouble(byNode.indices()[k]);
        }
        double[] values = byUnknown.values().clone();
        for (int k = 0; k < values.length; k++) {
            values[k] *= strength;
        }
        return new SparseVector(byUnknown.indices(), values);
    }

    @Override
    public void addSensitivity(double[] v, double[] nodal) {
        double value = byUnknown.dot(v);
        for (int k = 0; k < byNode.indices().length; k++) {
            nodal[byNode.indices()[k]] += byNode.values()[k] * value;
        }
    }
}
