package org.mortl.internal.linalg.sparse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.products.Gram;
import org.mortl.internal.linalg.threads.Workers;

class CompressedTest {
    @Test
    void repeatedEntriesAreSummedAndSorted() {
        Matrix matrix = Samples.of(3, false, entries -> {
            entries.accept(2, 2, 1);
            entries.accept(0, 1, 2);
            entries.accept(2, 0, 3);
            entries.accept(2, 2, 4);
        });
        List<String> listed = new ArrayList<>();
        matrix.forEachEntry((row, column, value) -> listed.add(row + " " + column + " " + value));
        assertThat(listed).containsExactly("0 1 2.0", "2 0 3.0", "2 2 5.0");
        assertThat(matrix.transposed().apply(new double[] {1, 10, 100})).containsExactly(300, 2, 500);
    }

    @Test
    void anUnsymmetricMatrixIsProjectedWhole() {
        Matrix symmetric = Samples.grid(2, 6, i -> 1 + i, 1);
        Matrix sum = Matrix.sum(List.of(symmetric, Samples.scattered(36, 50, 1)), new double[] {1, 2});
        List<Matrix> matrices = List.of(sum, symmetric, sum.transposed());
        List<double[]> basis =
                IntStream.range(0, 7).mapToObj(k -> Samples.vector(36, k)).toList();
        List<double[][]> products = Gram.project(basis, matrices, Workers.SERIAL);
        for (int k = 0; k < matrices.size(); k++) {
            for (int i = 0; i < basis.size(); i++) {
                for (int j = 0; j < basis.size(); j++) {
                    assertThat(products.get(k)[i][j])
                            .isCloseTo(Vectors.dot(basis.get(i), matrices.get(k).apply(basis.get(j))), within(1e-10));
                }
            }
        }
    }
}
