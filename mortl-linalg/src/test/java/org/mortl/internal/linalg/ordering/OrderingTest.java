package org.mortl.internal.linalg.ordering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.api.Operator;

class OrderingTest {
    @Test
    void aCubeTakesTheWorkOfADissection() {
        int side = 30;
        double work = work(side * side * side, (vertex, edges) -> {
            for (int stride = 1; stride <= side * side; stride *= side) {
                if (vertex / stride % side > 0) {
                    edges.accept(vertex, vertex - stride, 1);
                }
            }
        });
        // A band takes side⁷ operations, and minimum degree about 7 side⁶.
        assertThat(work).isLessThan(5 * Math.pow(side, 6));
    }

    @Test
    void aTreeHasNoFillHoweverWideItIs() {
        int size = 20_000;
        double work = work(size, (vertex, edges) -> edges.accept(vertex, vertex / 2, 1));
        assertThat(work).isEqualTo(4.0 * (size - 1) + 1);
    }

    private static double work(int size, BiConsumer<Integer, Operator.EntryConsumer> edges) {
        Operator matrix = new Operator() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public boolean isSymmetric() {
                return false;
            }

            @Override
            public void forEachEntry(EntryConsumer consumer) {
                IntStream.range(0, size).forEach(vertex -> edges.accept(vertex, consumer));
            }
        };
        Graph graph = Graph.of(List.of(matrix));
        return Ordering.of(graph).operations();
    }
}
