package org.mortl.internal.linalg.lines;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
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
        if (length < LineKernels.SHORTEST || length > LineKernels.LONGEST || length % Aligned.LINE != 0) {
            throw new IllegalArgumentException("lines of " + length + " unknowns; expected a multiple of "
                    + Aligned.LINE + " from " + LineKernels.SHORTEST + " to " + LineKernels.LONGEST);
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

    /**
     * Sums of the lines, in an array that has each unknown at {@code index} and each line's own side by side.
     *
     * @param groups the first sum of each group, with one more for the end
     */
    LineKernels.Sums sums(List<SparseVector> sums, int[] groups, IntUnaryOperator index) {
        return sums(sums, groups, LineKernels.GROUP, index);
    }

    /** The same with room for {@code width} sums in a group. */
    LineKernels.Sums sums(List<SparseVector> sums, int[] groups, int width, IntUnaryOperator index) {
        int[] starts = new int[groups.length];
        int most = sums.stream().mapToInt(sum -> sum.indices().length).sum();
        int[] lines = new int[most];
        double[] weights = new double[width * most];
        // Each line's term, if that is not before the group's first.
        int[] terms = new int[count()];
        Arrays.fill(terms, -1);
        int count = 0;
        for (int group = 0; group + 1 < groups.length; group++) {
            for (int own = groups[group]; own < groups[group + 1]; own++) {
                SparseVector sum = sums.get(own);
                for (int k = 0; k < sum.indices().length; k++) {
                    int line = sum.indices()[k];
                    if (terms[line] < starts[group]) {
                        terms[line] = count;
                        lines[count++] = line;
                    }
                    weights[width * terms[line] + own - groups[group]] = sum.values()[k];
                }
            }
            starts[group + 1] = count;
        }
        return new LineKernels.Sums(
                starts,
                Arrays.copyOf(weights, width * count),
                Arrays.stream(lines, 0, count)
                        .map(line -> index.applyAsInt(unknown(line, 1)) - 1)
                        .toArray(),
                Arrays.stream(lines, 0, count)
                        .map(line -> index.applyAsInt(feet[line]))
                        .toArray(),
                count == most && sums.stream().allMatch(sum -> sum.indices().length == 1));
    }

    /** The first of each group, with one more for the end, where a group begins at each of some rising cuts. */
    static int[] groups(int... cuts) {
        return IntStream.concat(
                        IntStream.range(1, cuts.length)
                                .flatMap(k -> IntStream.iterate(
                                        cuts[k - 1], first -> first < cuts[k], first -> first + LineKernels.GROUP)),
                        IntStream.of(cuts[cuts.length - 1]))
                .toArray();
    }
}
