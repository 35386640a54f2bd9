package org.mortl.internal.linalg.batches;

import java.util.Arrays;

/**
 * How one component of a batch is fetched from the unknowns, and added back to them.
 *
 * @param runs pairs of an unknown and its place in the batch, where {@link BatchKernels#RUN} of both are consecutive
 * @param singles such pairs for the other unknowns
 * @param zeros the places that have no unknown
 */
record Moves(int[] runs, int[] singles, int[] zeros) {
    /** From the unknown at each place, which is negative where there is none, with n points along a line. */
    static Moves of(int[] unknowns, int n) {
        int[] runs = new int[2 * unknowns.length / BatchKernels.RUN];
        int[] singles = new int[2 * unknowns.length];
        int[] zeros = new int[unknowns.length];
        int inRuns = 0;
        int inSingles = 0;
        int inZeros = 0;
        int width = unknowns.length / (n * n);
        // Along η first: runs at the two ends of ξ overlap, and a load must wait long for a store that it overlaps.
        for (int k = 0; k < unknowns.length; k += BatchKernels.RUN) {
            int start = (k / width % n * n + k / width / n) * width + k % width;
            if (isRun(unknowns, start)) {
                runs[inRuns++] = unknowns[start];
                runs[inRuns++] = start;
                continue;
            }
            for (int place = start; place < start + BatchKernels.RUN; place++) {
                if (unknowns[place] < 0) {
                    zeros[inZeros++] = place;
                } else {
                    singles[inSingles++] = unknowns[place];
                    singles[inSingles++] = place;
                }
            }
        }
        return new Moves(Arrays.copyOf(runs, inRuns), Arrays.copyOf(singles, inSingles), Arrays.copyOf(zeros, inZeros));
    }

    void gather(double[] x, int origin, double[] work, int at) {
        for (int k = 0; k < singles.length - 1; k += 2) {
            work[at + singles[k + 1]] = x[origin + singles[k]];
        }
        for (int place : zeros) {
            work[at + place] = 0;
        }
        BatchKernels.ACTIVE.gather(runs, x, origin, work, at);
    }

    void scatter(double[] work, int at, double[] sum, int origin) {
        BatchKernels.ACTIVE.scatter(runs, work, at, sum, origin);
        for (int k = 0; k < singles.length - 1; k += 2) {
            sum[origin + singles[k]] += work[at + singles[k + 1]];
        }
    }

    private static boolean isRun(int[] unknowns, int start) {
        for (int lane = 1; lane < BatchKernels.RUN; lane++) {
            if (unknowns[start + lane] != unknowns[start] + lane) {
                return false;
            }
        }
        return unknowns[start] >= 0;
    }
}
