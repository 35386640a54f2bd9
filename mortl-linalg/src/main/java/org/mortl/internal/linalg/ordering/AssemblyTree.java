package org.mortl.internal.linalg.ordering;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.mortl.api.Operator;

/** All that a factorisation knows before it sees a value: the fronts, children before parents, and how they add up. */
public final class AssemblyTree {
    private static final int REMEMBERED = 2;

    /** A case is solved again and again with one pattern. */
    private static final Deque<SoftReference<AssemblyTree>> RECENT = new ArrayDeque<>();

    private final Graph graph;
    private final Pattern pattern;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Node> roots = new ArrayList<>();

    private final int[] frontRows;

    /**
     * One front: some consecutive unknowns, and the later ones that their elimination touches.
     *
     * @param index its place among the fronts
     * @param first the first unknown that it eliminates
     * @param width how many it eliminates
     * @param border the later unknowns, rising
     * @param inParent where each of those lies in the parent's front
     * @param children the fronts whose updates it takes
     * @param subtreeSize how many fronts its subtree has, which are those just before it
     * @param subtreeWork the operations of a symmetric factorisation of its subtree
     */
    public record Node(
            int index,
            int first,
            int width,
            int[] border,
            int[] inParent,
            List<Node> children,
            int subtreeSize,
            double subtreeWork) {
        /** The rows of the front. */
        public int height() {
            return width + border.length;
        }
    }

    private AssemblyTree(Graph graph) {
        this.graph = graph;
        Supernodes supernodes = Supernodes.of(Ordering.of(graph));
        pattern = Pattern.of(graph, supernodes.order());
        frontRows = new int[pattern.rows().length];
        int[] starts = supernodes.starts();
        int[] local = new int[graph.size()];
        int[] found = new int[graph.size()];
        Deque<Node> orphans = new ArrayDeque<>();
        for (int index = 0; index + 1 < starts.length; index++) {
            List<Node> children = new ArrayList<>();
            while (!orphans.isEmpty() && orphans.peek().border()[0] < starts[index + 1]) {
                children.add(orphans.pop());
            }
            Node node = node(starts[index], starts[index + 1], children, local, found);
            link(node, local);
            nodes.add(node);
            if (node.border().length == 0) {
                roots.add(node);
            } else {
                orphans.push(node);
            }
        }
    }

    /** The tree for any sum of the matrices, which is found anew unless it is one of the last few. */
    public static AssemblyTree of(List<? extends Operator> matrices) {
        Graph graph = Graph.of(matrices);
        // Under the lock, threads that come with one pattern order it once.
        synchronized (RECENT) {
            for (SoftReference<AssemblyTree> reference : RECENT) {
                AssemblyTree tree = reference.get();
                if (tree != null && tree.graph.hasEdgesOf(graph)) {
                    RECENT.remove(reference);
                    RECENT.addFirst(reference);
                    return tree;
                }
            }
            AssemblyTree tree = new AssemblyTree(graph);
            RECENT.addFirst(new SoftReference<>(tree));
            if (RECENT.size() > REMEMBERED) {
                RECENT.removeLast();
            }
            return tree;
        }
    }

    /** The additions and multiplications that eliminate {@code width} unknowns from a real symmetric front. */
    public static double operations(double width, double height) {
        double rest = height - width;
        return (height * height * height - rest * rest * rest) / 3;
    }

    /** Where the entries lie. */
    public Pattern pattern() {
        return pattern;
    }

    /** Every front, after its children. */
    public List<Node> nodes() {
        return nodes;
    }

    /** The fronts without a border. */
    public List<Node> roots() {
        return roots;
    }

    /** The row of each entry of the pattern within its column's front. */
    public int[] frontRows() {
        return frontRows;
    }

    private Node node(int first, int end, List<Node> children, int[] local, int[] found) {
        int count = collect(pattern.rows(), pattern.starts()[first], pattern.starts()[end], end, local, found, 0);
        int subtreeSize = 1;
        double work = 0;
        for (Node child : children) {
            count = collect(child.border(), 0, child.border().length, end, local, found, count);
            subtreeSize += child.subtreeSize();
            work += child.subtreeWork();
        }
        int[] border = Arrays.copyOf(found, count);
        Arrays.sort(border);
        work += operations(end - first, end - first + count);
        return new Node(
                nodes.size(), first, end - first, border, new int[count], List.copyOf(children), subtreeSize, work);
    }

    /** Appends the rows from {@code end} on that are not found yet; those that are have −end in {@code local}. */
    private static int collect(int[] rows, int from, int to, int end, int[] local, int[] found, int before) {
        int count = before;
        for (int k = from; k < to; k++) {
            if (rows[k] >= end && local[rows[k]] != -end) {
                local[rows[k]] = -end;
                found[count++] = rows[k];
            }
        }
        return count;
    }

    private void link(Node node, int[] local) {
        for (int k = 0; k < node.height(); k++) {
            local[k < node.width() ? node.first() + k : node.border()[k - node.width()]] = k;
        }
        for (int entry = pattern.starts()[node.first()];
                entry < pattern.starts()[node.first() + node.width()];
                entry++) {
            frontRows[entry] = local[pattern.rows()[entry]];
        }
        for (Node child : node.children()) {
            for (int k = 0; k < child.border().length; k++) {
                child.inParent()[k] = local[child.border()[k]];
            }
        }
    }
}
