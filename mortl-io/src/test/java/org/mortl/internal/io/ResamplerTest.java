package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Sampling;
import org.mortl.internal.io.data.Resampler;

class ResamplerTest {
    private static final Sampling RECORD = new Sampling(2001, 0.001, 0.1);

    private static double[] tone(double hertz, Sampling times) {
        return Arrays.stream(times.values())
                .map(t -> Math.cos(2 * Math.PI * hertz * t + 0.3))
                .toArray();
    }

    @Test
    void theSameStepKeepsEverySampleAndHonoursTheDelay() {
        double[] values = {3, -1, 4};
        Sampling times = new Sampling(3, 0.1, 0.2);
        assertThat(Resampler.resample(values, times, times)).containsExactly(values);
        assertThat(Resampler.resample(values, times, new Sampling(6, 0.1, 0))).containsExactly(0, 0, 3, -1, 4, 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.00037, 0.001, 0.0011, 0.00212, 0.008})
    void tonesInTheBandPass(double step) {
        Sampling times = new Sampling(100, step, 0.7003);
        for (double share = 0; share < 0.81; share += 0.05) {
            double hertz = share * 0.5 / Math.max(step, RECORD.step());
            assertThat(Resampler.resample(tone(hertz, RECORD), RECORD, times))
                    .containsExactly(tone(hertz, times), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {125, 128, 140, 250, 499})
    void tonesAboveTheNewNyquistFrequencyDoNotAlias(double hertz) {
        assertThat(Resampler.resample(tone(hertz, RECORD), RECORD, new Sampling(100, 0.004, 0.7)))
                .containsExactly(new double[100], within(1e-5));
    }

    @Test
    void aRecordThatStopsMidWaveDoesNotRing() {
        Sampling times = new Sampling(5001, 0.0004, 0.1);
        assertThat(Resampler.resample(tone(10, RECORD), RECORD, times)).containsExactly(tone(10, times), within(1e-3));
    }
}
