package org.mortl.internal.linalg.ordering;

import java.util.Arrays;

/**
 * A set of vertices that parts the rest into sides 0 and 1, improved in the manner of Fiduccia and Mattheyses. A vertex
 * that leaves the cut for one side pulls its neighbours on the other into it. A pass makes the best such moves towards
 * one side, through worse cuts too, and goes back to the best cut that it met.
 */
final class Separator {
    /** The side of the separator's own vertices. */
    static final byte CUT = 2;

    private static final int MOST_PASSES = 20;
    private static final int MOST_IDLE_MOVES = 300;
    private static final double LARGEST_SHARE = 0.7;

    private final Graph graph;
    private final byte[] sides;
    private final int[] sideWeights = new int[CUT + 1];

    /** For a vertex of the cut, what its move would add to the cut's weight. */
    private final int[] losses;

    /** Losses are queued within this distance of zero. */
    private final int reach;

    private final Buckets queue;

    /** The vertices that changed sides in this pass: v for one that left the cut, and ~v for one that joined it. */
    private final int[] changes;

    private int changed;

    private Separator(Graph graph, byte[] sides) {
        this.graph = graph;
        this.sides = sides;
        int heaviest = 0;
        for (int vertex = 0; vertex < sides.length; vertex++) {
            sideWeights[sides[vertex]] += graph.weights()[vertex];
            heaviest = Math.max(heaviest, graph.weights()[vertex]);
        }
        losses = new int[sides.length];
        reach = 4 * heaviest + 16;
        queue = new Buckets(sides.length, 2 * reach);
        changes = new int[2 * sides.length];
    }

    /** Improves the given sides, in place. */
    static Separator improved(Graph graph, byte[] sides) {
        Separator separator = new Separator(graph, sides);
        int side = separator.sideWeights[0] < separator.sideWeights[1] ? 0 : 1;
        int failures = 0;
        for (int pass = 0; pass < MOST_PASSES && failures < 2; pass++) {
            failures = separator.pass((side + pass) % 2) ? 0 : failures + 1;
        }
        return separator;
    }

    byte[] sides() {
        return sides;
    }

    Separator orBetter(Separator other) {
        return other.cost() < cost() ? other : this;
    }

    /** The cut's weight over the product of the sides', so that a smaller cut may pay for some imbalance. */
    private double cost() {
        return (sideWeights[CUT] + 1.0) / ((sideWeights[0] + 1.0) * (sideWeights[1] + 1.0));
    }

    /** Whether moves towards this side found a better cut. */
    private boolean pass(int side) {
        int inCut = 0;
        for (int vertex = 0; vertex < sides.length; vertex++) {
            if (sides[vertex] == CUT) {
                enqueue(vertex, 1 - side);
                inCut++;
            }
        }
        double heaviest = LARGEST_SHARE * Arrays.stream(sideWeights).sum();
        int patience = Math.min(3 * inCut, MOST_IDLE_MOVES);
        double best = cost();
        int kept = 0;
        changed = 0;
        for (int idle = 0; idle < patience && !queue.isEmpty(); idle++) {
            int vertex = queue.first();
            if (sideWeights[side] + graph.weights()[vertex] > heaviest) {
                break;
            }
            move(vertex, side);
            if (cost() < best) {
                best = cost();
                kept = changed;
                idle = -1;
            }
        }
        queue.clear();
        while (changed > kept) {
            int change = changes[--changed];
            place(change < 0 ? ~change : change, change < 0 ? 1 - side : CUT);
        }
        return kept > 0;
    }

    private void move(int vertex, int side) {
        int[] starts = graph.starts();
        int[] neighbours = graph.neighbours();
        queue.remove(vertex);
        place(vertex, side);
        changes[changed++] = vertex;
        for (int edge = starts[vertex]; edge < starts[vertex + 1]; edge++) {
            int pulled = neighbours[edge];
            if (sides[pulled] == 1 - side) {
                place(pulled, CUT);
                changes[changed++] = ~pulled;
                enqueue(pulled, 1 - side);
                for (int next = starts[pulled]; next < starts[pulled + 1]; next++) {
                    if (sides[neighbours[next]] == CUT) {
                        setLoss(neighbours[next], losses[neighbours[next]] - graph.weights()[pulled]);
                    }
                }
            }
        }
    }

    private void enqueue(int vertex, int farSide) {
        int loss = -graph.weights()[vertex];
        for (int edge = graph.starts()[vertex]; edge < graph.starts()[vertex + 1]; edge++) {
            int other = graph.neighbours()[edge];
            loss += sides[other] == farSide ? graph.weights()[other] : 0;
        }
        setLoss(vertex, loss);
    }

    private void setLoss(int vertex, int loss) {
        losses[vertex] = loss;
        queue.put(vertex, reach + Math.min(loss, reach));
    }

    private void place(int vertex, int side) {
        sideWeights[sides[vertex]] -= graph.weights()[vertex];
        sideWeights[side] += graph.weights()[vertex];
        sides[vertex] = (byte) side;
    }
}
