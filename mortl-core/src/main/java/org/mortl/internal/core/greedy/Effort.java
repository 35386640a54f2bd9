package org.mortl.internal.core.greedy;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.mortl.internal.core.affine.AffineSystem;
import org.mortl.internal.core.affine.Timing;
import org.mortl.internal.core.full.Chain;
import org.mortl.internal.linalg.ordering.AssemblyTree;

/**
 * What a point costs in operations, and so which order of Taylor vectors to take there and how many candidates to try.
 * Counts stand in for times so that a build repeats.
 *
 * @param factorization the operations of one
 * @param field those of one more trajectory: its substitutions, and making its snapshots orthogonal
 * @param directions the number of parameters, the frequency among them
 */
record Effort(double factorization, double field, int directions) {
    /** What a Taylor vector of each order adds to the basis, beside a snapshot at a new point (thermal blocks). */
    private static final double[] WORTH = {1, 0.7, 0.03};

    /** A snapshot passes twice over a basis of about 100 vectors, forth and back. */
    private static final double ORTHOGONALIZING = 800;

    /** Summing and scaling a matrix for its factorisation is slow work, worth so many operations an entry. */
    private static final double HANDLING = 300;

    /** A substitution waits for memory, so each of its operations takes so many of a factorisation's. */
    private static final double SUBSTITUTING = 6;

    private static final double CONFIRMING = 1.5e10;

    static Effort of(AffineSystem system) {
        Timing timing = system.skeleton().timing();
        AssemblyTree tree = AssemblyTree.of(system.matrices());
        double factor = tree.roots().stream()
                .mapToDouble(AssemblyTree.Node::subtreeWork)
                .sum();
        double solve = SUBSTITUTING
                * 4
                * tree.nodes().stream()
                        .mapToDouble(node -> node.width() * (node.height() - node.width() / 2.0))
                        .sum();
        double complex = timing.isHarmonic() ? 4 : 1;
        return new Effort(
                complex * factor * (system.skeleton().isSymmetric() && !timing.isHarmonic() ? 1 : 2)
                        + HANDLING * tree.pattern().slots(),
                system.skeleton().shots().size()
                        * (complex * solve * (timing.isTransient() ? timing.equations() : 1)
                                + ORTHOGONALIZING * system.size() * Enrichment.samples(timing, false).length),
                system.skeleton().parameters().size() + (timing.isHarmonic() ? 1 : 0));
    }

    /** The order that adds most to the basis for its cost. */
    int bestOrder() {
        return IntStream.range(0, WORTH.length)
                .boxed()
                .max(Comparator.comparingDouble(order -> worth(order) / point(order)))
                .orElseThrow();
    }

    /** As many candidates as cost what the point itself will. */
    int candidates(int order, double operationsEach) {
        return (int) Math.max(24, Math.min(1000, point(order) / operationsEach));
    }

    /** How many points confirm a result. */
    static int confirming(double operationsEach, int parameters) {
        return (int)
                Math.max(100, Math.min(Math.min(3000, 100 * parameters * parameters), CONFIRMING / operationsEach));
    }

    private double point(int order) {
        return factorization + Chain.fieldCount(directions, order) * field;
    }

    private double worth(int order) {
        return order == 0
                ? 1
                : worth(order - 1)
                        + WORTH[order]
                                * (Chain.fieldCount(directions, order) - Chain.fieldCount(directions, order - 1));
    }
}
