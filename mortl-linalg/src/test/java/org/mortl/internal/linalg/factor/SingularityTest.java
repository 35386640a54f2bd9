package org.mortl.internal.linalg.factor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.mortl.api.InputException;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.sparse.Diagonal;
import org.mortl.internal.linalg.sparse.Matrix;
import org.mortl.internal.linalg.sparse.Samples;
import org.mortl.internal.linalg.threads.Workers;

class SingularityTest {
    @Test
    void refusesAFloatingBodyWhateverItsCoefficients() {
        for (int side = 2; side < 30; side += 3) {
            for (double contrast : new double[] {1, Math.PI, 1.1e6, -1.3}) {
                int stiff = side * side / 2;
                Matrix matrix = Samples.grid(2, side, i -> (i < stiff ? contrast : 1) / (3 + i % 5), 0);
                assertRefused(() -> Solver.of(matrix), "no unique solution");
                assertRefused(
                        () -> Analysis.of(List.of(matrix))
                                .factor(new double[] {0.3}, new double[] {1.7}, Workers.SERIAL),
                        "singular");
            }
        }
    }

    @Test
    void refusesARowThatOthersAddUpTo() {
        for (int seed = 0; seed < 20; seed++) {
            Matrix full = Samples.scattered(60, 200, seed);
            Matrix dependent = Samples.of(
                    60,
                    false,
                    entries -> full.forEachEntry((row, column, value) -> {
                        entries.accept(row, column, row == 0 ? 0 : value);
                        entries.accept(0, column, row % 7 == 1 ? value * Math.cos(row) : 0);
                    }));
            assertRefused(() -> Solver.of(dependent), "singular");
        }
    }

    @Test
    void refusesAResonance() {
        Matrix resonant = Samples.grid(2, 12, i -> 1, -4 * (1 - Math.cos(5 * Math.PI / 12)));
        assertRefused(() -> Solver.of(resonant), "resonance");
    }

    @Test
    void namesTheCause() {
        Matrix held = Samples.grid(2, 3, i -> 1, 1);
        Matrix noRow = Samples.of(
                9, false, entries -> held.forEachEntry((i, j, value) -> entries.accept(i, j, i == 4 ? 0 : value)));
        assertRefused(() -> Solver.of(noRow), "equation 5 is empty");
        assertRefused(() -> Solver.of(noRow.transposed()), "unknown 5 is in no equation");
        assertRefused(() -> Solver.of(Diagonal.of(new double[] {1, 0})), "nothing determines unknown 2");
        assertRefused(() -> Solver.of(Samples.grid(2, 3, i -> i == 4 ? Double.NaN : 1, 1)), "an entry that is NaN");
    }

    @Test
    void takesAWideContrastAtAnyScale() {
        for (double scale : new double[] {1e-30, 1, -1, 1e30}) {
            Matrix matrix = Samples.grid(2, 30, i -> scale * (i < 300 ? 1e9 : 1), scale * 1e-2);
            double[] found = Vectors.filled(900, scale * 1e-2);
            Solver.of(matrix).solve(found);
            assertThat(found).containsExactly(Vectors.filled(900, 1), within(1e-4));
        }
    }

    private static void assertRefused(ThrowingCallable factorisation, String cause) {
        assertThatThrownBy(factorisation).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }
}
