package org.mortl.mesh;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mortl.internal.mesh.Twins;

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

        for (Element element : cells.elements()) {
            most = Math.max(most, element.shape().faceCount(dimension));
        }
        stride = most;
        if (stride == 1) {
            numbers = IntStream.range(0, cells.count()).toArray();
            owners = numbers;
            this.listed = numbers;
            return;
        }
        numbers = new int[Math.multiplyExact(stride, cells.count())];
        Twins twins = new Twins(Math.addExact(numbers.length, listed.count()));
        for (int cell = 0; cell < cells.count(); cell++) {
            for (int k = 0; k < cells.elements()[cell].shape().faceCount(dimension); k++) {
                cells.enter(cell, dimension, k, twins, stride * cell + k);
            }
        }
        for (int k = 0; k < listed.count(); k++) {
            listed.enter(k, dimension, 0, twins, numbers.length + k);
        }
        int[] first = twins.firstOfEach();
        this.listed = Arrays.copyOfRange(first, numbers.length, first.length);
        int count = 0;
        for (int at = 0; at < numbers.length; at++) {
            if (first[at] == at) {
                // The owners take the places that have been read.
                first[count] = at;
                numbers[at] = count++;
            } else if (first[at] >= 0) {
                numbers[at] = numbers[first[at]];
                shared.set(numbers[at]);
            }
        }
        owners = Arrays.copyOf(first, count);
        Arrays.setAll(this.listed, k -> this.listed[k] < numbers.length ? numbers[this.listed[k]] : -1);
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

    /** The faces that only one cell has, in increasing order. */
    int[] unshared() {
        BitSet alone = (BitSet) shared.clone();
        alone.flip(0, count());
        return alone.stream().toArray();
    }
}
