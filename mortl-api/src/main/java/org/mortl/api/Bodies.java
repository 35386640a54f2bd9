package org.mortl.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.util.MathArrays;

/** Finds a body that could move as a whole, before a factorisation fails on it. */
final class Bodies {
    /** Points this near a line, relative to their distance, lie on it. */
    private static final double STRAIGHT = 1e-9;

    private Bodies() {}

    /** Refuses a body with fewer than {@code points} nodes among {@code held} that are distinct and not on one line. */
    static void requireHeld(Space space, BitSet held, int points, String expected) {
        int[] bodies = space.bodies();
        int count = Arrays.stream(bodies).max().orElse(0) + 1;
        List<List<double[]>> anchors =
                Stream.<List<double[]>>generate(ArrayList::new).limit(count).toList();
        held.stream().filter(node -> anchors.get(bodies[node]).size() < points).forEach(node -> {
            double[] position = new double[3];
            IntStream.range(0, space.dimension()).forEach(axis -> position[axis] = space.coordinate(node, axis));
            if (widens(anchors.get(bodies[node]), position)) {
                anchors.get(bodies[node]).add(position);
            }
        });
        for (int node = 0; node < bodies.length; node++) {
            int found = anchors.get(bodies[node]).size();
            if (found < points) {
                int inside = node;
                String regions = space.regions().stream()
                        .filter(name -> space.region(name)[inside] != 0)
                        .collect(Collectors.joining(", "));
                String body = count == 1
                        ? "the body"
                        : "one of the mesh's " + count + " separate bodies, that at " + Formulas.place(space, node)
                                + (regions.isEmpty() ? "" : " in " + regions);
                throw new InputException((found == 0
                                ? "nothing holds " + body
                                : "only " + (found == 1 ? "a point" : "a line") + " holds " + body
                                        + ", about which it can turn")
                        + ", so the solution is not unique; expected " + expected
                        + (count == 1 ? "" : ", or a mesh whose parts share their nodes (in Gmsh, Coherence)"));
            }
        }
    }

    private static boolean widens(List<double[]> anchors, double[] position) {
        if (anchors.size() < 2) {
            return anchors.isEmpty() || !Arrays.equals(anchors.get(0), position);
        }
        double[] along = MathArrays.ebeSubtract(anchors.get(1), anchors.get(0));
        double[] towards = MathArrays.ebeSubtract(position, anchors.get(0));
        double share = MathArrays.linearCombination(along, towards) / MathArrays.linearCombination(along, along);
        return MathArrays.distance(towards, MathArrays.scale(share, along)) > STRAIGHT * MathArrays.safeNorm(towards);
    }
}
