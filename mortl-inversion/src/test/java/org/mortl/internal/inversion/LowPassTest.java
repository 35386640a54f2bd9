package org.mortl.internal.inversion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.internal.linalg.kernels.Vectors;

class LowPassTest {
    private static final double STEP = 0.004;
    private static final double CUTOFF = 5;
    private static final LowPass FILTER = LowPass.of(CUTOFF, STEP);

    @ParameterizedTest
    @ValueSource(doubles = {0, 2.5, 5, 10})
    void hasButterworthsGain(double frequency) {
        double[] impulse = new double[4000];
        impulse[0] = 1;
        FILTER.apply(impulse);
        double real = 0;
        double imaginary = 0;
        for (int n = 0; n < impulse.length; n++) {
            real += impulse[n] * Math.cos(2 * Math.PI * frequency * n * STEP);
            imaginary += impulse[n] * Math.sin(2 * Math.PI * frequency * n * STEP);
        }
        double ratio = Math.tan(Math.PI * frequency * STEP) / Math.tan(Math.PI * CUTOFF * STEP);
        assertThat(Math.hypot(real, imaginary)).isCloseTo(1 / Math.sqrt(1 + Math.pow(ratio, 12)), within(1e-10));
    }

    @Test
    void passesTheDotProductTest() {
        double[] x = new Random(1).doubles(300, -1, 1).toArray();
        double[] y = new Random(2).doubles(300, -1, 1).toArray();
        double[] forward = x.clone();
        double[] backward = y.clone();
        FILTER.apply(forward);
        FILTER.applyTransposed(backward);
        assertThat(Vectors.dot(forward, y)).isCloseTo(Vectors.dot(x, backward), within(1e-12));
    }

    @Test
    void filtersInPiecesAsInOne() {
        double[] whole = new Random(3).doubles(300).toArray();
        double[] head = Arrays.copyOf(whole, 110);
        double[] tail = Arrays.copyOfRange(whole, 110, 300);
        double[] state = FILTER.atRest();
        FILTER.applyNext(head, head.length, state);
        FILTER.applyNext(tail, tail.length, state);
        FILTER.apply(whole);
        assertThat(tail).containsExactly(Arrays.copyOfRange(whole, 110, 300));
    }
}
