package org.mortl.internal.fem;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.mesh.Element;
import org.mortl.mesh.Faces;
import org.mortl.mesh.Mesh;

/** Cuts elements into straight cells on their nodes. */
final class Subdivision {
    private Subdivision() {}

    static Drawing of(Basis basis) {
        Mesh mesh = basis.mesh();
        List<Drawing.Group> groups = mesh.groups().stream()
                .filter(mesh::isOnCells)
                .map(group -> new Drawing.Group(group.label(), cut(basis, group.dimension(), mesh.members(group))))
                .toList();
        return new Drawing(
                cut(
                        basis,
                        mesh.dimension(),
                        IntStream.range(0, mesh.cellCount()).toArray()),
                groups);
    }

    private static List<Drawing.Cells> cut(Basis basis, int dimension, int[] members) {
        Faces faces = basis.mesh().faces(dimension);
        Map<Element, int[]> pieces = new EnumMap<>(Element.class);
        Map<Element, ImmutableIntArray.Builder> nodes = new EnumMap<>(Element.class);
        ReferenceFace face = ReferenceFace.of(basis, 0, dimension, 0);
        for (int member : members) {
            int cell = faces.cell(member);
            if (!face.is(basis.mesh().element(cell), dimension, faces.local(member))) {
                face = ReferenceFace.of(basis, cell, dimension, faces.local(member));
            }
            ImmutableIntArray.Builder own = nodes.computeIfAbsent(
                    face.element(), element -> ImmutableIntArray.builder(members.length * element.nodeCount()));
            for (int k : pieces.computeIfAbsent(face.element(), Subdivision::pieces)) {
                own.add(basis.node(cell, face.nodes()[k]));
            }
        }
        List<Drawing.Cells> cells = new ArrayList<>();
        nodes.forEach((element, own) -> cells.add(new Drawing.Cells(
                dimension,
                element.shape().cornerCount(),
                own.build().toArray(),
                element.degree() == 1 ? 1 : 1 << dimension)));
        return cells;
    }

    /** At degree 2, a copy at half the size in each corner, and what these leave in the middle of a simplex. */
    private static int[] pieces(Element element) {
        int corners = element.shape().cornerCount();
        if (element.degree() == 1) {
            return IntStream.range(0, corners).toArray();
        }
        IntStream middle = switch (element) {
            case TRIANGLE_6 -> IntStream.of(3, 4, 5);
            case TETRAHEDRON_10 -> IntStream.of(6, 9, 4, 5, 6, 9, 5, 8, 6, 9, 8, 7, 6, 9, 7, 4);
            default -> IntStream.empty();
        };
        IntStream copies = IntStream.range(0, corners * corners).map(k -> {
            double[] between = element.node(k / corners);
            Arrays.setAll(between, axis -> (between[axis] + element.node(k % corners)[axis]) / 2);
            return ReferenceFace.nodeAt(element, between);
        });
        return IntStream.concat(copies, middle).toArray();
    }
}
