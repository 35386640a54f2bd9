package org.mortl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class TimeSeriesTest {
    @Test
    void interpolatesACubicExactlyAndIsZeroOutside() {
        TimeSeries series = TimeSeries.of(t -> t * t * t - t, new Sampling(9, 0.5, 1));

        assertThat(series.at(1.2)).isCloseTo(1.728 - 1.2, within(1e-12));
        assertThat(series.at(4.9)).isCloseTo(117.649 - 4.9, within(1e-12));
        assertThat(series.at(5.1)).isZero();
    }

    @Test
    void findsThePeriodOfARickerWavelet() {
        Signal ricker = t -> {
            double squared = Math.pow(Math.PI * 8 * (t - 0.2), 2);
            return (1 - 2 * squared) * Math.exp(-squared);
        };

        assertThat(TimeSeries.of(ricker, new Sampling(1000, 0.001, 0)).period().orElseThrow())
                .isCloseTo(0.125, withinPercentage(0.1));
    }
}
