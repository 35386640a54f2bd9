package org.mortl.internal.linalg.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DenseLuTest {
    @ParameterizedTest
    @CsvSource({"1,general", "5,general", "16,definite", "37,general", "37,definite", "37,indefinite"})
    void findsTheWeightsOfTheRows(int size, String kind) {
        SplittableRandom random = new SplittableRandom(size);
        double[][] matrix = new double[size][size];
        Arrays.setAll(matrix, row -> random.doubles(size, -1, 1).toArray());
        if (!kind.equals("general")) {
            Dense.addScaled(1, Dense.transpose(matrix, size), matrix);
            IntStream.range(0, size).forEach(k -> matrix[k][k] = kind.equals("definite") ? size : 0);
        }
        Rows rows = Rows.of(List.of(matrix), size);
        DenseLu factors = DenseLu.of(rows, !kind.equals("general"));
        double[] x = random.doubles(size, -1, 1).toArray();

        double[] combined = rows.combination(x);
        assertThat(Arrays.copyOf(combined, size))
                .containsExactly(Dense.times(Dense.transpose(matrix, size), x), within(1e-13));
        factors.solve(combined);
        assertThat(Arrays.copyOf(combined, size)).containsExactly(x, within(1e-11));
    }
}
