package org.mortl.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mortl.internal.mesh.Tuples;

/**
 * A mesh's faces of one dimension, numbered from 0: its vertices, its edges, its facets or its cells. Cells that share
 * a face agree on its number, which is what joins their unknowns.
 */
public final class Faces {
    private final int stride;
    private final int[] numbers;
    private final int[] owners;
    private final BitSet shared = new BitSet();
    private final int[] listed;

    /** Numbers the faces of {@code cells}, and finds among them the cells {@code listed} for that dimension. */
    Faces(Cells cells, int dimension, Cells listed) {
        int most = 0;
        int corners = 0;
        for (Element element : cells.elements()) {
            most = Math.max(most, element.shape().faceCount(dimension));
            corners = Math.max(corners, element.shape().faceShape(dimension).cornerCount());
        }
        stride = most;
        if (stride == 1) {
            numbers = IntStream.range(0, cells.count()).toArray();
            owners = numbers;
            this.listed = numbers;
            return;
        }
        numbers = new int[stride * cells.count()];
        int[] first = new int[numbers.length];
        int[] key = new int[corners];
        Tuples known = new Tuples(corners, dimension == 0 ? 0 : cells.count() * corners);
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int k = 0; k < cells.elements()[cell].shape().faceCount(dimension); k++) {
                int next = known.size();
                int face = known.add(cells.key(cell, dimension, k, key));
                numbers[stride * cell + k] = face;
                if (face == next) {
                    first[face] = stride * cell + k;
                } else {
                    shared.set(face);
                }
            }
        }
        owners = Arrays.copyOf(first, known.size());
        this.listed = new int[listed.count()];
        Arrays.setAll(
                this.listed,
                k -> listed.elements()[k].shape().cornerCount() > key.length
                        ? -1
                        : known.find(listed.key(k, dimension, 0, key)));
    }

    /** The number of faces. */
    public int count() {
        return owners.length;
    }

    /** The number of the face that is the {@code k}th of this dimension in a cell's {@link Shape}. */
    public int of(int cell, int k) {
        return numbers[stride * cell + k];
    }

    /** The first cell that has a face. */
    public int cell(int face) {
        return owners[face] / stride;
    }

    /** Which of that cell's faces it is. */
    public int local(int face) {
        return owners[face] % stride;
    }

    /** Whether more than one cell has a face. A facet that is not shared lies on the boundary. */
    public boolean isShared(int face) {
        return shared.get(face);
    }

    /** The face that a listed cell of this dimension covers, or −1 if no cell has it. */
    int covered(int listedCell) {
        return listed[listedCell];
    }
}
