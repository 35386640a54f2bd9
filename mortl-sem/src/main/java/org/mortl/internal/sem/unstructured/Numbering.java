package org.mortl.internal.sem.unstructured;

import org.mortl.mesh.Faces;
import org.mortl.mesh.Mesh;

/**
 * Numbers the continuous functions front by front. Within a front, like points of the elements follow each other, so
 * that a batch finds them side by side.
 */
final class Numbering {
    /** Each cell's functions, in the order of its element's points. */
    final int[] functions;

    /** The first function of each front, with one more for the end. */
    final int[] starts;

    private final Mesh mesh;
    private final Faces edges;
    private final Fronts fronts;
    private final int degree;

    /** 1 + the function at each node of the mesh, and at each point inside each edge. */
    private final int[] atCorners;

    private final int[] onEdges;
    private int count;

    Numbering(Mesh mesh, Fronts fronts, int degree) {
        this.mesh = mesh;
        this.fronts = fronts;
        this.degree = degree;
        edges = mesh.faces(1);
        functions = new int[mesh.cellCount() * (degree + 1) * (degree + 1)];
        atCorners = new int[mesh.nodeCount()];
        onEdges = new int[edges.count() * (degree - 1)];
        starts = new int[fronts.starts.length];
        for (int front = 0; front + 1 < starts.length; front++) {
            for (int j = 0; j <= degree; j++) {
                for (int i = 0; i < degree; i++) {
                    numberAlong(front, i, j);
                }
            }
            starts[front + 1] = count;
        }
    }

    /** An element's last point along ξ is the next one's first, so the two go together. */
    private void numberAlong(int front, int i, int j) {
        int n = degree + 1;
        for (int at = fronts.starts[front]; at < fronts.starts[front + 1]; at++) {
            int cell = fronts.cells[at];
            functions[(cell * n + j) * n + i] = function(cell, i, j);
            if (i == 0) {
                functions[(cell * n + j) * n + degree] = function(cell, degree, j);
            }
        }
    }

    private int function(int cell, int i, int j) {
        Turn turn = fronts.turns[cell];
        boolean atSide = i == 0 || i == degree;
        boolean atEnd = j == 0 || j == degree;
        if (atSide && atEnd) {
            return shared(atCorners, mesh.node(cell, turn.corner(j == 0 ? i / degree : 3 - i / degree)));
        }
        if (!atSide && !atEnd) {
            return count++;
        }
        int side = atEnd ? 2 * j / degree : 3 - 2 * i / degree;
        int along = atEnd ? i : j;
        // Both neighbours count an edge's points from the end whose node has the lower number.
        boolean rising = mesh.node(cell, turn.corner(side)) < mesh.node(cell, turn.corner(side + 1));
        int place = rising == (side < 2) ? along : degree - along;
        return shared(onEdges, edges.of(cell, turn.edge(side)) * (degree - 1) + place - 1);
    }

    private int shared(int[] known, int slot) {
        known[slot] = known[slot] == 0 ? ++count : known[slot];
        return known[slot] - 1;
    }
}
