package org.mortl.internal.linalg.factor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.mortl.internal.linalg.ordering.AssemblyTree;
import org.mortl.internal.linalg.ordering.AssemblyTree.Node;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.memory.Heap;

/**
 * Duff and Reid's method: each front sums its children's updates, eliminates what it can, and leaves an update for its
 * parent. Threads take whole subtrees, and then share the large fronts above those. No sum depends on who does it.
 */
final class Multifrontal {
    private static final int SUBTREES_FOR_A_THREAD = 4;
    private static final double LEAST_WORK_TO_SHARE = 1e6;

    private final AssemblyTree tree;
    private final ScaledMatrix matrix;
    private final List<Front.@Nullable Update> updates;
    private final List<List<Pivoting.Step>> steps;
    private volatile boolean indefinite;

    private Multifrontal(AssemblyTree tree, ScaledMatrix matrix) {
        this.tree = tree;
        this.matrix = matrix;
        updates = new ArrayList<>(Collections.nCopies(tree.nodes().size(), null));
        steps = new ArrayList<>(Collections.nCopies(tree.nodes().size(), List.of()));
    }

    /** The factors; empty if the matrix was to be positive definite and is not. */
    static Optional<Factors> factor(AssemblyTree tree, ScaledMatrix matrix, Workers workers) {
        Heap.require(
                Memory.bytes(tree, matrix.parts().length, matrix.symmetric()),
                "factoring a matrix of " + tree.pattern().size() + " unknowns");
        Multifrontal state = new Multifrontal(tree, matrix);
        state.eliminateAll(workers);
        if (state.indefinite) {
            return Optional.empty();
        }
        Factors factors =
                Factors.of(matrix, state.steps.stream().flatMap(List::stream).toList());
        Singularity.check(matrix, factors);
        return Optional.of(factors);
    }

    private void eliminateAll(Workers workers) {
        double work = tree.roots().stream().mapToDouble(Node::subtreeWork).sum();
        if (workers.threads() == 1 || work < LEAST_WORK_TO_SHARE) {
            eliminate(tree.nodes(), Workers.SERIAL);
            return;
        }
        Comparator<Node> largestFirst = Comparator.comparingDouble(node -> -node.subtreeWork());
        PriorityQueue<Node> queue = new PriorityQueue<>(largestFirst);
        queue.addAll(tree.roots());
        List<Node> above = new ArrayList<>();
        while (!queue.isEmpty() && queue.element().subtreeWork() > work / SUBTREES_FOR_A_THREAD / workers.threads()) {
            above.add(queue.element());
            queue.addAll(queue.remove().children());
        }
        List<Node> subtrees = queue.stream().sorted(largestFirst).toList();
        workers.forEach(subtrees.size(), k -> {
            int end = subtrees.get(k).index() + 1;
            eliminate(tree.nodes().subList(end - subtrees.get(k).subtreeSize(), end), Workers.SERIAL);
        });
        above.sort(Comparator.comparingInt(Node::index));
        eliminate(above, workers);
    }

    private void eliminate(List<Node> nodes, Workers workers) {
        Front front = new Front(tree, matrix);
        Pivoting pivoting = new Pivoting(front, workers);
        for (int k = 0; k < nodes.size() && !indefinite; k++) {
            eliminate(nodes.get(k), front, pivoting);
        }
    }

    private void eliminate(Node node, Front front, Pivoting pivoting) {
        List<Front.Update> taken = new ArrayList<>(node.children().size());
        for (Node child : node.children()) {
            taken.add(Objects.requireNonNull(updates.set(child.index(), null)));
        }
        front.assemble(node, taken);
        taken.clear();
        steps.set(node.index(), pivoting.eliminate());
        boolean delays = pivoting.done() < front.summed;
        if (delays && matrix.symmetric()) {
            indefinite = true;
        } else if (node.border().length > 0) {
            updates.set(node.index(), front.update(pivoting.done()));
        } else if (delays) {
            throw Singularity.undetermined(tree.pattern().order()[front.columns[pivoting.done()]]);
        }
    }
}
