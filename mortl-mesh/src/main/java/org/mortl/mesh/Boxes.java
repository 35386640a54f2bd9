package org.mortl.mesh;

import java.util.Arrays;
import java.util.List;
import org.mortl.internal.mesh.GmshFile;

/** Makes the mesh of a box, with a group on each side. */
final class Boxes {
    private static final List<List<String>> SIDES = List.of(
            List.of("left", "right"),
            List.of("left", "right", "top", "bottom"),
            List.of("left", "right", "front", "back", "top", "bottom"));

    private Boxes() {}

    static Mesh of(double[] size, int[] counts) {
        int dimension = size.length;
        if (dimension < 1
                || dimension > 3
                || counts.length != dimension
                || Arrays.stream(counts).anyMatch(n -> n < 1)) {
            throw new IllegalArgumentException("a box of " + Arrays.toString(size) + " in " + Arrays.toString(counts));
        }
        String source = "the box of " + Arrays.toString(counts) + " elements";
        MeshBuilder mesh = new MeshBuilder(source);
        double nodes = Arrays.stream(counts).mapToDouble(n -> n + 1.0).reduce(1, (a, b) -> a * b);
        mesh.requireRoom(nodes, "nodes");
        GmshFile.requireHeap(nodes, source);
        Shape shape = List.of(Shape.LINE, Shape.QUADRILATERAL, Shape.HEXAHEDRON).get(dimension - 1);
        Element element = Element.of(shape, 1);
        int[] offsets = new int[shape.cornerCount()];
        for (int axis = 0, stride = 1; axis < dimension; stride *= counts[axis++] + 1) {
            for (int k = 0; k < offsets.length; k++) {
                offsets[k] += element.node(k)[axis] == 0 ? 0 : stride;
            }
        }
        for (int node = 0; node < nodes; node++) {
            int[] index = index(node, counts);
            double[] x = new double[3];
            for (int axis = 0; axis < dimension; axis++) {
                x[axis] = size[axis] * ((double) index[axis] / counts[axis]);
            }
            mesh.node(x[0], x[1], x[2]);
        }
        for (int node = 0; node < nodes; node++) {
            int[] index = index(node, counts);
            boolean begins = true;
            boolean outer = false;
            for (int axis = 0; axis < dimension; axis++) {
                begins &= index[axis] < counts[axis];
                outer |= index[axis] == 0 || index[axis] == counts[axis] - 1;
            }
            if (begins) {
                int first = node;
                int[] corners =
                        Arrays.stream(offsets).map(offset -> first + offset).toArray();
                mesh.element(element, node + 1L, corners);
                if (outer) {
                    addSides(mesh, shape, corners, index, counts);
                }
            }
        }
        for (int side = 0; side < 2 * dimension; side++) {
            mesh.name(dimension - 1, side + 1, SIDES.get(dimension - 1).get(side));
        }
        return mesh.build();
    }

    private static void addSides(MeshBuilder mesh, Shape shape, int[] corners, int[] index, int[] counts) {
        int dimension = shape.dimension() - 1;
        Element element = Element.of(shape.faceShape(dimension), 1);
        for (int facet = 0; facet < shape.faceCount(dimension); facet++) {
            double[] centre = shape.centre(dimension, facet);
            int[] nodes = new int[element.nodeCount()];
            for (int k = 0; k < nodes.length; k++) {
                nodes[k] = corners[shape.faceCorner(dimension, facet, k)];
            }
            for (int axis = 0; axis <= dimension; axis++) {
                double place = index[axis] + centre[axis];
                if (place == 0 || place == counts[axis]) {
                    mesh.element(element, 0, nodes, 2 * axis + (place == 0 ? 1 : 2));
                }
            }
        }
    }

    private static int[] index(int node, int[] counts) {
        int[] index = new int[counts.length];
        for (int axis = 0, rest = node; axis < counts.length; rest /= counts[axis++] + 1) {
            index[axis] = rest % (counts[axis] + 1);
        }
        return index;
    }
}
