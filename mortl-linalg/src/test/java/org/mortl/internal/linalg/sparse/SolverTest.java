package org.mortl.internal.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.mortl.api.InputException;
import org.mortl.api.Operator;
import org.mortl.internal.linalg.kernels.Vectors;

class SolverTest {
    @Property(tries = 100, seed = "1")
    void invertsAnyPatternWithRepeatsAndLooseParts(
            @ForAll @IntRange(min = 1, max = 80) int size, @ForAll @IntRange(max = 300) int springs) {
        int[] ends = new Random(springs).ints(2L * springs, 0, size).toArray();
        Matrix matrix = springs(size, ends, spring -> 1 + spring % 7, 0.1);
        assertThat(error(matrix, Solver.of(matrix), 0)).isLessThan(1e-11);
    }

    @Test
    void threadsShareOneFactor() {
        Matrix matrix = grid(60, spring -> 1 + spring % 3, 1e-3);
        Solver solver = Solver.of(matrix);
        assertThat(IntStream.range(0, 200).parallel().mapToDouble(seed -> error(matrix, solver, seed)))
                .allMatch(error -> error < 1e-10);
    }

    @Test
    void refusesAFloatingBodyWhateverItsCoefficients() {
        for (int side = 2; side < 40; side++) {
            for (double contrast : new double[] {1, Math.PI, 1.1e6}) {
                int stiff = side * side / 2;
                Matrix matrix = grid(side, spring -> (spring < stiff ? contrast : 1) / (3 + spring % 5), 0);
                assertThatThrownBy(() -> Solver.of(matrix))
                        .isInstanceOf(InputException.class)
                        .hasMessageContaining("no unique solution");
            }
        }
    }

    @Test
    void refusesAnIndefiniteMatrixWithAPositiveDiagonal() {
        assertThatThrownBy(() -> Solver.of(grid(10, spring -> 1, -0.5))).isInstanceOf(InputException.class);
    }

    @Test
    void takesAWideContrastAtAnyScale() {
        for (double scale : new double[] {1e-30, 1, 1e30}) {
            Matrix matrix = grid(30, spring -> scale * (spring < 500 ? 1e6 : 1), scale * 1e-2);
            assertThat(error(matrix, Solver.of(matrix), 0)).isLessThan(1e-6);
        }
    }

    @Test
    void theOrderLeavesFarLessFillThanABand() {
        int side = 100;
        Graph graph = Graph.of(grid(side, spring -> 1, 1));
        int[] order = Dissection.order(graph);
        assertThat(IntStream.of(order).sorted().toArray())
                .isEqualTo(IntStream.range(0, side * side).toArray());
        assertThat(fill(graph, order)).isLessThan(side * side * side / 4);
    }

    /** Counts the factor's entries by walking up the elimination tree from each entry of the matrix. */
    private static int fill(Graph graph, int[] order) {
        int[] place = new int[order.length];
        IntStream.range(0, order.length).forEach(k -> place[order[k]] = k);
        int[] parent = new int[order.length];
        int[] visited = new int[order.length];
        int fill = 0;
        for (int row = 1; row < order.length; row++) {
            for (int edge = graph.starts()[order[row]]; edge < graph.starts()[order[row] + 1]; edge++) {
                for (int k = place[graph.neighbours()[edge]]; k < row && visited[k] != row; k = parent[k]) {
                    parent[k] = parent[k] == 0 ? row : parent[k];
                    visited[k] = row;
                    fill++;
                }
            }
        }
        return fill;
    }

    private static double error(Matrix matrix, Solver solver, int seed) {
        double[] solution = new Random(seed).doubles(matrix.size(), -1, 1).toArray();
        double[] found = matrix.apply(solution);
        solver.solve(found);
        return Math.sqrt(Vectors.squaredDistance(found, solution)) / Vectors.norm(solution);
    }

    private static Matrix grid(int side, IntToDoubleFunction stiffness, double ground) {
        int size = side * side;
        int[] ends = IntStream.range(0, size)
                .flatMap(i -> IntStream.of(i, (i + 1) % side == 0 ? i : i + 1, i, i + side < size ? i + side : i))
                .toArray();
        return springs(size, ends, stiffness, ground);
    }

    /** Springs between pairs of {@code ends}, and one from each unknown to the ground. */
    private static Matrix springs(int size, int[] ends, IntToDoubleFunction stiffness, double ground) {
        return Matrix.of(new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                for (int end = 0; end < ends.length; end++) {
                    if (ends[end] != ends[end ^ 1]) {
                        consumer.accept(ends[end], ends[end], stiffness.applyAsDouble(end / 2));
                        consumer.accept(ends[end], ends[end ^ 1], -stiffness.applyAsDouble(end / 2));
                    }
                }
                IntStream.range(0, size).forEach(i -> consumer.accept(i, i, ground));
            }
        });
    }
}
