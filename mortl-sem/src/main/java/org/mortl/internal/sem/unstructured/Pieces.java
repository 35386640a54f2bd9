package org.mortl.internal.sem.unstructured;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;
import org.mortl.mesh.CellNodes;
import org.mortl.mesh.Mesh;

/** Cuts elements into straight cells on their nodes. */
record Pieces(Elements elements, CellNodes nodes) {
    Drawing drawing() {
        Mesh mesh = elements.mesh;
        return new Drawing(
                List.of(ofCells(IntStream.range(0, mesh.cellCount()).toArray())),
                mesh.groups().stream()
                        .filter(mesh::isOnCells)
                        .map(group ->
                                new Drawing.Group(group.label(), List.of(of(group.dimension(), mesh.members(group)))))
                        .toList());
    }

    private Drawing.Cells of(int dimension, int[] faces) {
        if (dimension == 2) {
            return ofCells(faces);
        }
        int[][] byDimension = {{}, {}};
        byDimension[dimension] = faces;
        int[] along = elements.stations(byDimension).stream()
                .mapToInt(station -> nodes.of(station.cell(), station.point()))
                .toArray();
        return dimension == 0
                ? new Drawing.Cells(0, 1, along)
                : new Drawing.Cells(
                        1,
                        2,
                        IntStream.range(0, along.length)
                                .filter(k -> k % elements.n < elements.degree)
                                .flatMap(k -> IntStream.of(along[k], along[k + 1]))
                                .toArray(),
                        elements.degree);
    }

    private Drawing.Cells ofCells(int[] cells) {
        int n = elements.n;
        int[] corners = IntStream.range(0, n * elements.degree)
                .filter(point -> point % n < elements.degree)
                .flatMap(point -> IntStream.of(point, point + 1, point + 1 + n, point + n))
                .toArray();
        int[] all = new int[Math.multiplyExact(cells.length, corners.length)];
        Arrays.setAll(all, k -> nodes.of(cells[k / corners.length], corners[k % corners.length]));
        return new Drawing.Cells(2, 4, all, corners.length / 4);
    }
}
