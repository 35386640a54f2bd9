package org.mortl.internal.linalg.batches;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mortl.internal.linalg.kernels.Aligned;

/** Stores blocks of values, but only once those that are equal. A regular mesh then reads few. */
final class SharedBlocks {

    private final double[][] arrays;
    private final int length;
    private final int hashed;
    private final Map<Integer, Integer> byHash = new HashMap<>();
    private int end = Aligned.START;

    /**
     * For blocks with {@code length} values in each of {@code count} arrays, told apart by the first {@code hashed}.
     */
    SharedBlocks(int count, int length, int hashed) {
        this.length = length;
        this.hashed = hashed;
        arrays = new double[count][Aligned.START];
    }

    /** Takes the block that begins at {@code at} in each of the sources, and says where it begins here. */
    int add(List<double[]> sources, int at) {
        int hash = 0;
        for (double[] source : sources) {
            for (int k = at; k < at + hashed; k++) {
                hash = 31 * hash + Integer.rotateLeft(Double.hashCode(source[k]), k - at);
            }
        }
        int like = byHash.getOrDefault(hash, -1);
        if (like >= 0 && agrees(sources, at, like)) {
            return like;
        }
        for (int k = 0; k < arrays.length; k++) {
            if (arrays[k].length < end + length) {
                arrays[k] = Arrays.copyOf(arrays[k], Math.max(end + length, end + end / 2));
            }
            System.arraycopy(sources.get(k), at, arrays[k], end, length);
        }
        byHash.put(hash, end);
        end += length;
        return end - length;
    }

    /** All that was stored of one source. */
    double[] array(int index) {
        return arrays[index].length == end ? arrays[index] : Arrays.copyOf(arrays[index], end);
    }

    private boolean agrees(List<double[]> sources, int at, int like) {
        return IntStream.range(0, arrays.length)
                .allMatch(k -> Arrays.equals(sources.get(k), at, at + length, arrays[k], like, like + length));
    }
}
