package org.mortl.api;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A space as straight cells on its nodes, which is all that a picture or a viewer's file needs. An element of higher
 * degree is cut into several.
 *
 * @param cells those that fill the domain
 * @param groups the marked parts of the domain and of its boundary
 */
public record Drawing(List<Cells> cells, List<Group> groups) {
    /** Takes its own copies of the lists. */
    public Drawing {
        cells = List.copyOf(cells);
        groups = List.copyOf(groups);
    }

    /**
     * Cells of one shape: points, lines, triangles, quadrilaterals, tetrahedra or hexahedra. They may turn either way.
     *
     * @param dimension of each cell
     * @param corners the number that each has
     * @param nodes each cell's corners in turn, in VTK's order: round a polygon, and a hexahedron's base before its top
     * @param pieces how many cells in a row make up one element
     */
    public record Cells(int dimension, int corners, int[] nodes, int pieces) {
        /** Cells that are whole elements. */
        public Cells(int dimension, int corners, int[] nodes) {
            this(dimension, corners, nodes, 1);
        }

        /** The number of cells. */
        public int count() {
            return nodes.length / corners;
        }
    }

    /**
     * A region or a boundary.
     *
     * @param name what users call it
     * @param cells all of one dimension
     */
    public record Group(String name, List<Cells> cells) {}

    /** The rectangles between the nodes of a grid, which are numbered along its rows. */
    static Drawing ofGrid(int columns, int rows) {
        int[] nodes = IntStream.range(0, columns * (rows - 1))
                .filter(node -> node % columns < columns - 1)
                .flatMap(node -> IntStream.of(node, node + 1, node + 1 + columns, node + columns))
                .toArray();
        return new Drawing(List.of(new Cells(2, 4, nodes)), List.of());
    }
}
