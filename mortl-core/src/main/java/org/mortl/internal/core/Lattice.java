package org.mortl.internal.core;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * Every combination of some values of α in each direction, the last direction fastest, and the polynomial through them.
 *
 * @param axes the values in each direction, all distinct
 */
public record Lattice(List<double[]> axes) implements PointSet {
    /** Evenly spaced values, from end to end. */
    public static Lattice even(Box box, int count) {
        int[] counts = new int[box.dimension()];
        Arrays.fill(counts, count);
        return of(box, counts, (j, n) -> 2 * j / (n - 1) - 1);
    }

    /** Chebyshev points of the first kind: the roots of Tₙ, in increasing order. */
    public static Lattice chebyshev(Box box, int[] counts) {
        return of(box, counts, (j, n) -> Math.sin(Math.PI * (2 * j + 1 - n) / (2 * n)));
    }

    /** Chebyshev points of the second kind: the extrema of Tₙ₋₁, from end to end. */
    public static Lattice extrema(Box box, int[] counts) {
        return of(box, counts, (j, n) -> Math.sin(Math.PI * (2 * j + 1 - n) / (2 * (n - 1))));
    }

    private static Lattice of(Box box, int[] counts, DoubleBinaryOperator place) {
        return new Lattice(IntStream.range(0, counts.length)
                .mapToObj(axis -> box.halfWidth(axis) == 0 || counts[axis] == 1
                        ? new double[] {box.alpha(axis, 0)}
                        : IntStream.range(0, counts[axis])
                                .mapToDouble(j -> box.alpha(axis, place.applyAsDouble(j, counts[axis])))
                                .toArray())
                .toList());
    }

    /** The number of values in each direction. */
    public int[] counts() {
        return axes.stream().mapToInt(axis -> axis.length).toArray();
    }

    @Override
    public int size() {
        return Arrays.stream(counts()).reduce(1, Math::multiplyExact);
    }

    /** A point's position along each axis. */
    public int[] indices(int point) {
        int[] indices = new int[axes.size()];
        int rest = point;
        for (int axis = indices.length - 1; axis >= 0; axis--) {
            indices[axis] = rest % axes.get(axis).length;
            rest /= axes.get(axis).length;
        }
        return indices;
    }

    /** One point. */
    public double[] point(int point) {
        int[] indices = indices(point);
        return IntStream.range(0, indices.length)
                .mapToDouble(axis -> axes.get(axis)[indices[axis]])
                .toArray();
    }

    @Override
    public List<double[]> points() {
        return IntStream.range(0, size()).mapToObj(this::point).toList();
    }

    @Override
    public Lattice spreadOver(Box box) {
        return chebyshev(box, counts());
    }

    @Override
    public double[] lagrange(double[] alpha) {
        return outer(axis -> {
            double[] nodes = axes.get(axis);
            if (Arrays.stream(nodes).anyMatch(node -> node == alpha[axis])) {
                return Arrays.stream(nodes)
                        .map(node -> node == alpha[axis] ? 1 : 0)
                        .toArray();
            }
            double[] weights = Vectors.filled(nodes.length, 1);
            for (int i = 0; i < nodes.length; i++) {
                for (int j = 0; j < nodes.length; j++) {
                    weights[i] *= j == i ? 1 : (alpha[axis] - nodes[j]) / (nodes[i] - nodes[j]);
                }
            }
            return weights;
        });
    }

    /** On a Chebyshev lattice, the weight of each point's value in the coefficient of Πₖ T_degrees[k]. */
    public double[] chebyshevWeights(int[] degrees) {
        return outer(axis -> {
            int count = axes.get(axis).length;
            double scale = (degrees[axis] == 0 ? 1.0 : 2.0) / count;
            return IntStream.range(0, count)
                    .mapToDouble(j -> scale * Math.cos(degrees[axis] * Math.PI * (count - j - 0.5) / count))
                    .toArray();
        });
    }

    private double[] outer(IntFunction<double[]> alongAxis) {
        return outer(IntStream.range(0, axes.size()).mapToObj(alongAxis).toList());
    }

    /** The product of one factor from each direction, for every point. */
    public static double[] outer(List<double[]> directions) {
        double[] product = {1};
        for (double[] factors : directions) {
            double[] wider = new double[product.length * factors.length];
            for (int i = 0; i < wider.length; i++) {
                wider[i] = product[i / factors.length] * factors[i % factors.length];
            }
            product = wider;
        }
        return product;
    }
}
