package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.mortl.api.SparseVector;
import org.mortl.internal.linalg.kernels.Aligned;
import org.mortl.internal.linalg.kernels.LineKernels;

/**
 * Lines of unknowns, each of which begins at its foot: an unknown with a lower number. Their own unknowns come last in
 * a vector, line after line.
 *
 * @param first the number of unknowns before them
 * @param feet that of each line
 * @param length of a line, with its foot
 */
public record LineSet(int first, int[] feet, int length) {
    /** Checks what the kernels do not. */
    public LineSet {
        if (length < 1 || length > LineKernels.LONGEST || length % Aligned.LINE != 0) {
            throw new IllegalArgumentException("lines of " + length + " unknowns; expected a multiple of "
                    + Aligned.LINE + " up to " + LineKernels.LONGEST);
        }
        for (int line = 0; line < feet.length; line++) {
            Objects.checkIndex(feet[line], first + line * (length - 1));
        }
    }

    /** The number of lines. */
    public int count() {
        return feet.length;
    }

    /** The number of all unknowns. */
    public int size() {
        return first + count() * (length - 1);
    }

    /** The unknown at one place of a line, where 0 is the foot. */
    public int unknown(int line, int place) {
        return place == 0 ? feet[line] : first + line * (length - 1) + place - 1;
    }

    /** The line to which an unknown from {@link #first} on belongs. */
    public int line(int unknown) {
        return (unknown - first) / (length - 1);
    }

    /** Sums of the lines, in an array that has each unknown at {@code index} and each line's own side by side. */
    LineKernels.Sums sums(List<SparseVector> weights, IntUnaryOperator index) {
        int[] starts = new int[weights.size() + 1];
        for (int k = 0; k < weights.size(); k++) {
            starts[k + 1] = starts[k] + weights.get(k).indices().length;
        }
        int[] lines = weights.stream()
                .flatMapToInt(sum -> Arrays.stream(sum.indices()))
                .toArray();
        return new LineKernels.Sums(
                starts,
                weights.stream()
                        .flatMapToDouble(sum -> Arrays.stream(sum.values()))
                        .toArray(),
                Arrays.stream(lines)
                        .map(line -> index.applyAsInt(unknown(line, 1)) - 1)
                        .toArray(),
                Arrays.stream(lines).map(line -> index.applyAsInt(feet[line])).toArray());
    }
}
