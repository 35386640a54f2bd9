package org.mortl.internal.report.view;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mortl.api.Drawing;

/** Turns cells into the triangles that can be seen: polygons themselves, a solid's skin, or a cut through it. */
final class Triangles {
    private static final int[][] TETRAHEDRON_FACES = {{0, 1, 2}, {0, 1, 3}, {0, 2, 3}, {1, 2, 3}};
    private static final int[][] HEXAHEDRON_FACES = {
        {0, 1, 2, 3}, {4, 5, 6, 7}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}
    };
    private static final int[][] TETRAHEDRON_WHOLE = {{0, 1, 2, 3}};
    private static final int[][] HEXAHEDRON_PARTS = {
        {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
    };

    private Triangles() {}

    /** Takes triangles, as {@link Raster#add} does. It must not keep the arrays. */
    @FunctionalInterface
    interface Sink {
        void add(int element, int[] nodes, double[][] means);
    }

    @FunctionalInterface
    private interface Part {
        void visit(int element, int[] nodes, int count);
    }

    static void ofPolygons(List<Drawing.Cells> cells, Sink sink) {
        forEach(
                cells,
                block -> new int[][] {IntStream.range(0, block.corners()).toArray()},
                (element, nodes, count) -> fan(element, nodes, count, sink));
    }

    /**
     * The outer faces, and a few inner ones that those hide. Each face adds a hash of its nodes to them by exclusive
     * or, so that an inner face, which comes twice, leaves no trace.
     */
    static void ofSkin(List<Drawing.Cells> cells, int nodeCount, Sink sink) {
        Function<Drawing.Cells, int[][]> faces = block -> block.corners() == 4 ? TETRAHEDRON_FACES : HEXAHEDRON_FACES;
        long[] hashes = new SplittableRandom(0).longs(nodeCount).toArray();
        long[] traces = new long[nodeCount];
        forEach(cells, faces, (element, nodes, count) -> {
            long hash = 0;
            for (int k = 0; k < count; k++) {
                hash += hashes[nodes[k]];
            }
            for (int k = 0; k < count; k++) {
                traces[nodes[k]] ^= hash;
            }
        });
        forEach(cells, faces, (element, nodes, count) -> {
            if (traces[nodes[0]] != 0 && traces[nodes[1]] != 0 && traces[nodes[2]] != 0) {
                fan(element, nodes, count, sink);
            }
        });
    }

    /** Where a field that is linear in each tetrahedron passes a level. */
    static void ofCut(List<Drawing.Cells> cells, double[] field, double level, Sink sink) {
        forEach(
                crossed(cells, field, level),
                block -> block.corners() == 4 ? TETRAHEDRON_WHOLE : HEXAHEDRON_PARTS,
                (element, nodes, count) -> {
                    int above = 0;
                    for (int k = 0; k < count; k++) {
                        above |= field[nodes[k]] > level ? 1 << k : 0;
                    }
                    if (above == 0 || Integer.bitCount(above) == count) {
                        return;
                    }
                    double[][] crossings = new double[count][count];
                    int found = 0;
                    for (int pair = 0; pair < count * count; pair++) {
                        int high = pair / count;
                        int low = pair % count;
                        if ((above >> high & 1) == 1 && (above >> low & 1) == 0) {
                            crossings[found][high] =
                                    (level - field[nodes[low]]) / (field[nodes[high]] - field[nodes[low]]);
                            crossings[found][low] = 1 - crossings[found][high];
                            found++;
                        }
                    }
                    // Four crossings come in the order of a strip.
                    for (int first = 0; first + 3 <= found; first++) {
                        sink.add(element, nodes, Arrays.copyOfRange(crossings, first, first + 3));
                    }
                });
    }

    private static List<Drawing.Cells> crossed(List<Drawing.Cells> cells, double[] field, double level) {
        return cells.stream()
                .map(block -> {
                    int[] nodes = block.nodes();
                    int run = block.corners() * block.pieces();
                    ImmutableIntArray.Builder kept = ImmutableIntArray.builder();
                    for (int at = 0; at < nodes.length; at += run) {
                        int above = 0;
                        for (int k = at; k < at + run; k++) {
                            above += field[nodes[k]] > level ? 1 : 0;
                        }
                        if (above > 0 && above < run) {
                            kept.addAll(Arrays.copyOfRange(nodes, at, at + run));
                        }
                    }
                    return new Drawing.Cells(
                            block.dimension(), block.corners(), kept.build().toArray(), block.pieces());
                })
                .toList();
    }

    private static void fan(int element, int[] nodes, int count, Sink sink) {
        sink.add(element, nodes, Raster.CORNERS);
        if (count == 4) {
            sink.add(element, new int[] {nodes[0], nodes[2], nodes[3], nodes[1]}, Raster.CORNERS);
        }
    }

    /** Visits some sets of each cell's corners. The elements are numbered through all blocks. */
    private static void forEach(List<Drawing.Cells> cells, Function<Drawing.Cells, int[][]> sets, Part part) {
        int[] nodes = new int[Raster.NODES];
        int first = 0;
        for (Drawing.Cells block : cells) {
            int[][] own = sets.apply(block);
            for (int cell = 0, count = block.count(); cell < count; cell++) {
                int element = first + cell / block.pieces();
                for (int[] set : own) {
                    for (int k = 0; k < set.length; k++) {
                        nodes[k] = block.nodes()[cell * block.corners() + set[k]];
                    }
                    part.visit(element, nodes, set.length);
                }
            }
            first += block.count();
        }
    }
}
