package org.mortl.internal.linalg.ordering;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A vertex separator by the multilevel method of Karypis and Kumar: strongly joined vertices merge in pairs until few
 * are left, the small graph is cut, and the cut is improved at each level on the way back.
 */
final class Bisection {
    private static final int COARSEST = 60;
    private static final int SEEDS = 4;

    /** A large graph's cut decides most of the work, so it is sought several times from a graph this much smaller. */
    private static final int RETRY_SHRINKAGE = 20;

    private static final int FEWEST_TO_RETRY = 100;
    private static final int RETRIES = 4;

    /** Vertices are matched in a random order within runs of this length, which stay in the cache. */
    private static final int SHUFFLED_RUN = 256;

    private Bisection() {}

    /** Each vertex's side: 0, 1 or {@link Separator#CUT}. */
    static byte[] of(Graph graph, SplittableRandom random) {
        int retryAt = graph.size() / RETRY_SHRINKAGE;
        return cut(graph, retryAt < FEWEST_TO_RETRY ? 0 : retryAt, random).sides();
    }

    private static Separator cut(Graph graph, int retryAt, SplittableRandom random) {
        if (graph.size() <= retryAt) {
            Separator best = cut(graph, 0, random);
            for (int trial = 1; trial < RETRIES; trial++) {
                best = best.orBetter(cut(graph, 0, random));
            }
            return best;
        }
        int[] groups = new int[graph.size()];
        int count = graph.size() <= COARSEST ? graph.size() : match(graph, groups, random);
        if (count >= 0.9 * graph.size()) {
            Separator best = grow(graph, random.nextInt(graph.size()));
            for (int trial = 1; trial < SEEDS; trial++) {
                best = best.orBetter(grow(graph, random.nextInt(graph.size())));
            }
            return best;
        }
        byte[] coarse = cut(graph.contracted(groups, count), retryAt, random).sides();
        byte[] sides = new byte[graph.size()];
        for (int vertex = 0; vertex < sides.length; vertex++) {
            sides[vertex] = coarse[groups[vertex]];
        }
        return Separator.improved(graph, sides);
    }

    /** Pairs vertices along their strongest edges, and returns the number of groups. */
    private static int match(Graph graph, int[] groups, SplittableRandom random) {
        int[] starts = graph.starts();
        int[] weights = graph.weights();
        int heaviest = 2 * (graph.totalWeight() / COARSEST + 1);
        int[] mates = Graph.filled(groups.length, -1);
        for (int vertex : shuffled(groups.length, random)) {
            if (mates[vertex] >= 0) {
                continue;
            }
            int mate = vertex;
            int strongest = 0;
            for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
                int other = graph.neighbours()[edge];
                if (mates[other] < 0
                        && graph.strengths()[edge] > strongest
                        && weights[vertex] + weights[other] <= heaviest) {
                    strongest = graph.strengths()[edge];
                    mate = other;
                }
            }
            mates[vertex] = mate;
            mates[mate] = vertex;
        }
        int count = 0;
        for (int vertex = 0; vertex < groups.length; vertex++) {
            groups[vertex] = mates[vertex] < vertex ? groups[mates[vertex]] : count++;
        }
        return count;
    }

    private static int[] shuffled(int size, SplittableRandom random) {
        int[] sequence = new int[size];
        for (int k = 0; k < size; k++) {
            int other = k - random.nextInt(k % SHUFFLED_RUN + 1);
            sequence[k] = sequence[other];
            sequence[other] = k;
        }
        return sequence;
    }

    /** Side 0 grows breadth first, with its rim for the cut, until it weighs as much as what lies beyond. */
    private static Separator grow(Graph graph, int seed) {
        byte[] sides = new byte[graph.size()];
        Arrays.fill(sides, (byte) 1);
        int[] queue = new int[sides.length];
        int excess = graph.totalWeight();
        int unreached = seed;
        int count = 0;
        for (int head = 0; head < sides.length && excess > 0; head++) {
            if (head == count) {
                while (sides[unreached] != 1) {
                    unreached = (unreached + 1) % sides.length;
                }
                queue[count++] = unreached;
                excess -= graph.weights()[unreached];
            }
            int vertex = queue[head];
            sides[vertex] = 0;
            excess -= graph.weights()[vertex];
            for (int edge = graph.starts()[vertex]; edge < graph.starts()[vertex + 1]; edge++) {
                int other = graph.neighbours()[edge];
                if (sides[other] == 1) {
                    sides[other] = Separator.CUT;
                    queue[count++] = other;
                    excess -= graph.weights()[other];
                }
            }
        }
        return Separator.improved(graph, sides);
    }
}
