package org.mortl.internal.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * Finds the boxes that hold a point. Boxes are halved at the median, again and again, so graded meshes cost no more.
 */
public final class BoxTree {
    private static final int LEAF = 8;

    private final int dimension;
    private final double[] boxes;
    private final int[] order;
    private final Branch root;

    private record Branch(double[] box, int from, int to, List<Branch> halves) {}

    /** For boxes given one after another, each by its least and greatest coordinate along each axis in turn. */
    public BoxTree(int dimension, double[] boxes) {
        this.dimension = dimension;
        this.boxes = boxes;
        order = new int[boxes.length / (2 * dimension)];
        Arrays.setAll(order, k -> k);
        root = branch(0, order.length);
    }

    /** Lists the boxes that hold a point. */
    public void forEachAround(double[] point, IntConsumer action) {
        List<Branch> open = new ArrayList<>(List.of(root));
        while (!open.isEmpty()) {
            Branch branch = open.remove(open.size() - 1);
            if (holds(branch.box, 0, point)) {
                open.addAll(branch.halves);
                for (int k = branch.from; branch.halves.isEmpty() && k < branch.to; k++) {
                    if (holds(boxes, 2 * dimension * order[k], point)) {
                        action.accept(order[k]);
                    }
                }
            }
        }
    }

    private Branch branch(int from, int to) {
        double[] box = new double[2 * dimension];
        int longest = 0;
        for (int at = 0; at < box.length; at += 2) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int k = from; k < to; k++) {
                least = Math.min(least, boxes[box.length * order[k] + at]);
                most = Math.max(most, boxes[box.length * order[k] + at + 1]);
            }
            box[at] = least;
            box[at + 1] = most;
            longest = most - least > box[longest + 1] - box[longest] ? at : longest;
        }
        if (to - from <= LEAF) {
            return new Branch(box, from, to, List.of());
        }
        int middle = (from + to) >>> 1;
        select(from, to - 1, middle, longest);
        return new Branch(box, from, to, List.of(branch(from, middle), branch(middle, to)));
    }

    /** Hoare's selection: puts the box of rank {@code middle} along an axis in its place, with lesser ones before. */
    private void select(int first, int last, int middle, int at) {
        while (first < last) {
            double pivot = centre(middle, at);
            int i = first;
            int j = last;
            while (i <= j) {
                while (centre(i, at) < pivot) {
                    i++;
                }
                while (centre(j, at) > pivot) {
                    j--;
                }
                if (i <= j) {
                    int swapped = order[i];
                    order[i++] = order[j];
                    order[j--] = swapped;
                }
            }
            first = j < middle ? i : first;
            last = middle < i ? j : last;
        }
    }

    private double centre(int k, int at) {
        int box = 2 * dimension * order[k] + at;
        return boxes[box] + boxes[box + 1];
    }

    private boolean holds(double[] limits, int start, double[] point) {
        for (int axis = 0; axis < dimension; axis++) {
            if (!(point[axis] >= limits[start + 2 * axis] && point[axis] <= limits[start + 2 * axis + 1])) {
                return false;
            }
        }
        return true;
    }
}
