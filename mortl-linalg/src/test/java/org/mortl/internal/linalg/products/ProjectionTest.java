package org.mortl.internal.linalg.products;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.sparse.Samples;
import org.mortl.internal.linalg.threads.Workers;

class ProjectionTest {
    @Test
    void anUnsymmetricMatrixKeepsBothTrianglesBesideASymmetricOne() {
        List<Matrix> matrices = List.of(Samples.scattered(625, 900, 1), Samples.grid(2, 25, i -> 1, 0));
        List<double[]> basis =
                IntStream.range(0, 7).mapToObj(k -> Samples.vector(625, k)).toList();
        List<double[][]> found = Gram.project(basis, matrices, new Workers(2));
        for (int k = 0; k < matrices.size(); k++) {
            for (int i = 0; i < basis.size(); i++) {
                for (int j = 0; j < basis.size(); j++) {
                    assertThat(found.get(k)[i][j])
                            .isCloseTo(Vectors.dot(basis.get(i), matrices.get(k).apply(basis.get(j))), within(1e-9));
                }
            }
        }
    }
}
