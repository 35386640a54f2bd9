package org.mortl.internal.fem;

import com.google.common.collect.Collections2;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.mesh.Element;
import org.mortl.mesh.Mesh;
import org.mortl.mesh.MeshBuilder;

/** The unit cube in any kind of cell, bent smoothly. Cells turn both ways; region 1 is the first half, 2 the rest. */
final class Meshes {
    private Meshes() {}

    static Mesh bent(Element element, int n, double bend) {
        int dimension = element.shape().dimension();
        boolean simplex = element.shape().isSimplex();
        List<List<Integer>> orders = new ArrayList<>(Collections2.orderedPermutations(
                IntStream.range(0, dimension).boxed().toList()));
        MeshBuilder mesh = new MeshBuilder("the cube");
        Map<String, Integer> known = new HashMap<>();
        for (int box = 0; box < Math.pow(n, dimension); box++) {
            int[] corner = {box % n, box / n % n, box / n / n};
            for (List<Integer> order : simplex ? orders : List.of(orders.get(box % orders.size()))) {
                int[] nodes = new int[element.nodeCount()];
                for (int k = 0; k < nodes.length; k++) {
                    double[] x = new double[dimension];
                    for (int along = 0; along < dimension; along++) {
                        double offset = Arrays.stream(element.node(k), along, simplex ? dimension : along + 1)
                                .sum();
                        x[order.get(along)] = (corner[order.get(along)] + offset) / n;
                    }
                    double[] y = Arrays.copyOf(place(x, bend), 3);
                    nodes[k] = known.computeIfAbsent(Arrays.toString(x), key -> mesh.node(y[0], y[1], y[2]));
                }
                mesh.element(element, box, nodes, 2 * corner[0] < n ? 1 : 2);
            }
        }
        return mesh.build();
    }

    static double[] place(double[] x, double bend) {
        return IntStream.range(0, x.length)
                .mapToDouble(axis -> x[axis] + bend * Math.sin(2 * x[(axis + 1) % x.length] + x[axis] + axis))
                .toArray();
    }
}
