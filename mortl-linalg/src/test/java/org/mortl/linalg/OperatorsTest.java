package org.mortl.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.mortl.api.Operator;
import org.mortl.api.SparseVector;

class OperatorsTest {
    @Test
    void entriesLieWhereTheyAreSaidTo() {
        assertThat(dense(Operators.banded(3, Map.of(0, new double[] {1, 2, 3}, 2, new double[] {4, 9, 9}))))
                .isEqualTo(new double[][] {{1, 0, 4}, {0, 2, 0}, {4, 0, 3}});
        assertThat(dense(Operators.kroneckerSum(
                        new double[] {1, 2}, new double[][] {{1, 1}, {-1, 9}},
                        new double[] {3, 4}, new double[][] {{10, 10}, {-10, 9}})))
                .isEqualTo(new double[][] {{13, -3, -10, 0}, {-3, 23, 0, -20}, {-10, 0, 14, -4}, {0, -20, -4, 24}});
    }

    @Test
    void arraysThatDoNotFitAreRefused() {
        double[] one = {1};
        assertThatIllegalArgumentException().isThrownBy(() -> Operators.banded(2, Map.of(0, one)));
        assertThatIllegalArgumentException().isThrownBy(() -> Operators.banded(1, Map.of(-1, one)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Operators.diagonal(1, new SparseVector(new int[] {1}, one)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Operators.kroneckerSum(one, new double[][] {one}, one, new double[][] {{1, 2}}));
    }

    private static double[][] dense(Operator operator) {
        double[][] entries = new double[operator.size()][operator.size()];
        operator.forEachEntry((row, column, value) -> entries[row][column] += value);
        return entries;
    }
}
