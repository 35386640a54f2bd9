package org.mortl.internal.inversion.minimum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Monitor;
import org.mortl.internal.core.Box;
import org.mortl.internal.linalg.threads.Workers;

class MinimumTest {
    private static final Box LINE = new Box(new double[] {0}, new double[] {2});
    private static final Box SQUARE = new Box(new double[] {-2, -1}, new double[] {1.7, 2});

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.3, 1, 1.234567, 1.9995})
    void aSkewMinimumIsFoundBetweenThePoints(double truth) {
        for (int count : new int[] {2, 5, 200}) {
            Minimum found = search(a -> Math.exp(3 * (a[0] - truth)) - 3 * a[0], LINE, count);
            assertThat(found.alpha()[0]).isCloseTo(truth, within(1e-7));
            assertThat(found.atRangeEnd()).isFalse();
        }
    }

    @Test
    void aCurvedValleyIsFollowedToItsBottom() {
        Minimum found = search(a -> 100 * Math.pow(a[1] - a[0] * a[0], 2) + Math.pow(1 - a[0], 2), SQUARE, 5);
        assertThat(found.alpha()).containsExactly(new double[] {1, 1}, within(1e-6));
    }

    @Test
    void aValleyThatLeavesTheBoxEndsOnItsEdge() {
        Minimum found = search(a -> 50 * Math.pow(a[1] - a[0] / 3, 2) + Math.pow(a[0] - 4, 2), SQUARE, 4);
        assertThat(found.alpha()).containsExactly(new double[] {1.7, 1.7 / 3}, within(1e-7));
        assertThat(found.atRangeEnd()).isTrue();
    }

    @Test
    void ofTwoEqualDirectionsTheSumIsFound() {
        Minimum found = search(a -> Math.cosh(a[0] + a[1] - 0.4321), SQUARE, 15);
        assertThat(found.alpha()[0] + found.alpha()[1]).isCloseTo(0.4321, within(1e-7));
    }

    private static Minimum search(ToDoubleFunction<double[]> misfit, Box box, int count) {
        ToDoubleFunction<double[]> inside = alpha -> {
            assertThat(box.contains(alpha)).isTrue();
            return misfit.applyAsDouble(alpha);
        };
        return Minimum.of(inside, box, count, 0, Workers.SERIAL, Monitor.SILENT);
    }
}
