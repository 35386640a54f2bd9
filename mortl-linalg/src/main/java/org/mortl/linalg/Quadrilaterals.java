package org.mortl.linalg;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.internal.memory.Heap;

/**
 * Quadrilaterals with n × n points each, which are both the nodes of their shape functions and the points of their
 * quadrature. An element's points go along ξ fastest, and arrays hold element after element.
 *
 * <p>Any numbering will do. Products are fastest where consecutive elements have consecutive unknowns at like points,
 * and threads share a step where each element's unknowns lie close together.
 *
 * @param slopes element [q][i] is the derivative of shape function i at point q of a line, whose points lie
 *     symmetrically about its middle
 * @param components the number that the solution has
 * @param size the number of unknowns
 * @param unknowns those at an element's points, component after component; negative where the solution is held at zero
 * @param nodes the node at which each point reads a coefficient
 * @param weights the area that each point stands for in its element
 * @param inverses ∂ξ/∂x, ∂ξ/∂z, ∂η/∂x and ∂η/∂z at each point
 */
public record Quadrilaterals(
        double[][] slopes,
        int components,
        int size,
        int[] unknowns,
        int[] nodes,
        double[] weights,
        double[][] inverses) {
    private static final double ROUNDING = 1e-10;

    /** For the numbering and the shape; and for the factors between two components, with the fields. */
    private static final double BYTES_AT_POINT = 120;

    private static final double BYTES_OF_PAIR = 70;

    /** Checks that the arrays fit each other. */
    public Quadrilaterals {
        int n = slopes.length;
        if (n < 2 || !Stream.of(slopes).allMatch(row -> row.length == n) || !isMirrored(slopes)) {
            throw new IllegalArgumentException("the slopes must be those of two or more symmetric points");
        }
        int points = nodes.length;
        if (components < 1
                || points % (n * n) != 0
                || unknowns.length != (long) components * points
                || weights.length != points
                || inverses.length != 4
                || !Stream.of(inverses).allMatch(row -> row.length == points)) {
            throw new IllegalArgumentException("the arrays do not all describe " + points + " points, " + n * n
                    + " to an element, with " + components + " components");
        }
        if (Arrays.stream(unknowns).max().orElse(-1) >= size
                || Arrays.stream(nodes).min().orElse(0) < 0) {
            throw new IllegalArgumentException("a node is negative, or an unknown is not below " + size);
        }
    }

    /**
     * Refuses {@code what} if the heap has no room for a solve on so many points, counted in each of their elements.
     *
     * @throws org.mortl.api.InputException with the size of a heap that would do
     */
    public static void requireRoom(long points, int components, String what) {
        Heap.require(points * (BYTES_AT_POINT + BYTES_OF_PAIR * components * components), what);
    }

    private static boolean isMirrored(double[][] slopes) {
        int n = slopes.length;
        return IntStream.range(0, n * n)
                .allMatch(k -> Math.abs(slopes[k / n][k % n] + slopes[n - 1 - k / n][n - 1 - k % n])
                        <= ROUNDING * Math.abs(slopes[0][0]));
    }
}
