package org.mortl.mesh;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The nodes of a continuous basis on a mesh. Function i has node i. Where regions meet, each further side has a copy of
 * the node after those, so that a coefficient can jump.
 */
public final class CellNodes {
    /** A node this close to a cut, as a share of its cell's height, lies on it. */
    private static final double ON_CUT = 1e-7;

    private final Mesh mesh;
    private final int[] starts;
    private final int[] nodes;
    private final double[] coordinates;
    private final double[] cuts;
    private final int functionCount;
    private final int[] originals;
    private final byte[] sides;

    /**
     * The nodes of some functions.
     *
     * @param starts where each cell's functions begin, with one more for the end
     * @param functions those of each cell in turn
     * @param coordinates those of each function in turn
     */
    public CellNodes(Mesh mesh, int[] starts, int[] functions, double[] coordinates) {
        this(mesh, starts, functions.clone(), coordinates, new double[0]);
    }

    private CellNodes(Mesh mesh, int[] starts, int[] functions, double[] coordinates, double[] cuts) {
        this.mesh = mesh;
        this.starts = starts;
        this.coordinates = coordinates;
        this.cuts = cuts;
        nodes = functions;
        functionCount = coordinates.length / mesh.dimension();
        int[] parts = mesh.parts();
        // Cells share a node just if they are of one part and on one side of a cut through it.
        int[] firstKind = new int[functionCount];
        Map<Long, Integer> copies = new LinkedHashMap<>();
        for (int cell = 0; cell < parts.length; cell++) {
            double[] heights = cuts.length == 0 ? cuts : heights(cell);
            for (int at = starts[cell]; at < starts[cell + 1]; at++) {
                int function = nodes[at];
                int kind = 3 * (parts[cell] + 1) + 1 + (heights.length == 0 ? 0 : sideOfCut(heights, function));
                firstKind[function] = firstKind[function] == 0 ? kind : firstKind[function];
                if (firstKind[function] != kind) {
                    nodes[at] = copies.computeIfAbsent(
                            (long) kind * functionCount + function, key -> functionCount + copies.size());
                }
            }
        }
        originals = copies.keySet().stream()
                .mapToInt(key -> (int) (key % functionCount))
                .toArray();
        sides = new byte[count()];
        copies.forEach((key, node) -> {
            int function = function(node);
            sides[node] = (byte) (key / functionCount % 3 - 1);
            sides[function] = (byte) (firstKind[function] % 3 - 1);
        });
    }

    /** The same functions, with their nodes repeated also where cells meet at these values of the last coordinate. */
    public CellNodes cutAt(double... depths) {
        return new CellNodes(
                mesh,
                starts,
                Arrays.stream(nodes).map(this::function).toArray(),
                coordinates,
                DoubleStream.concat(Arrays.stream(cuts), Arrays.stream(depths))
                        .sorted()
                        .toArray());
    }

    /** The mesh. */
    public Mesh mesh() {
        return mesh;
    }

    /** The number of nodes. */
    public int count() {
        return functionCount + originals.length;
    }

    /** The number of functions. */
    public int functionCount() {
        return functionCount;
    }

    /** A cell's {@code k}th node. */
    public int of(int cell, int k) {
        return nodes[starts[cell] + k];
    }

    /** The function that is 1 at a node. */
    public int function(int node) {
        return node < functionCount ? node : originals[node - functionCount];
    }

    /** One coordinate of a node. */
    public double coordinate(int node, int axis) {
        return coordinates[mesh.dimension() * function(node) + Objects.checkIndex(axis, mesh.dimension())];
    }

    int side(int node) {
        return sides[node];
    }

    void forEachIn(int cell, IntConsumer action) {
        for (int at = starts[cell]; at < starts[cell + 1]; at++) {
            action.accept(nodes[at]);
        }
    }

    private IntStream in(int cell) {
        return Arrays.stream(nodes, starts[cell], starts[cell + 1]);
    }

    private double depth(int function) {
        return coordinates[mesh.dimension() * (function + 1) - 1];
    }

    /** The least and the greatest depth of a cell whose functions have no copies yet. */
    private double[] heights(int cell) {
        DoubleSummaryStatistics range = in(cell).mapToDouble(this::depth).summaryStatistics();
        return new double[] {range.getMin(), range.getMax()};
    }

    /** 1 if a cut runs through the function's node and the cell lies below it, −1 if above, and otherwise 0. */
    private int sideOfCut(double[] heights, int function) {
        double depth = depth(function);
        double hair = ON_CUT * (heights[1] - heights[0]);
        int found = Arrays.binarySearch(cuts, depth - hair);
        int next = found >= 0 ? found : -found - 1;
        if (next == cuts.length || cuts[next] > depth + hair) {
            return 0;
        }
        return depth < heights[0] + hair ? 1 : depth > heights[1] - hair ? -1 : 0;
    }
}
