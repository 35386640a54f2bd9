package org.mortl.internal.sem.unstructured;

/**
 * One of the eight ways to lay an element's ξ and η on a cell. The element's corners go round from its origin, along ξ
 * first.
 *
 * @param origin the cell's corner at which both begin
 * @param step 1 if the element's corners follow the cell's, and −1 if they go the other way
 */
record Turn(int origin, int step) {
    private static final int[][] CORNERS = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};

    /** The cell's corner that is the element's {@code k}th. */
    int corner(int k) {
        return (origin + step * k) & 3;
    }

    /** The cell's edge that leads from that corner to the next. */
    int edge(int k) {
        return step > 0 ? corner(k) : corner(k + 1);
    }

    /** This turn with ξ reversed. */
    Turn reversed() {
        return new Turn(corner(1), -step);
    }

    /** This turn with η reversed. */
    Turn upsideDown() {
        return new Turn(corner(3), -step);
    }

    /** How the cell's reference coordinate {@code axis} changes along ξ (0) or η (1): by −1, 0 or 1. */
    int direction(int along, int axis) {
        return CORNERS[corner(along == 0 ? 1 : 3)][axis] - CORNERS[origin][axis];
    }

    /** The index along the cell's own {@code axis} of the element's point (i, j). */
    int index(int axis, int i, int j, int degree) {
        return degree * CORNERS[origin][axis] + i * direction(0, axis) + j * direction(1, axis);
    }
}
