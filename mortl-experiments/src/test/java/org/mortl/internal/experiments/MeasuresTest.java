package org.mortl.internal.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.mortl.api.Monitor;

class MeasuresTest {
    @Test
    void aModelBreaksEvenWhereItsRatioFallsToOne() {
        SearchCost cost = new SearchCost(10, 0.25, 3, 1);
        assertThat(cost.ratio(10)).isEqualTo(1.25);
        assertThat(cost.breakEven()).hasValue(14);
        assertThat(cost.ratio(13)).isGreaterThan(1);
        assertThat(cost.ratio(14)).isLessThan(1);
        assertThat(cost.searchBreakEven()).isEqualTo(13);
        assertThat(cost.searchRatio(13)).isEqualTo(1);
    }

    @Test
    void aModelSlowerThanTheFullSolveNeverBreaksEven() {
        assertThat(new SearchCost(1, 2, 3, 1).breakEven()).isEmpty();
    }

    @Test
    void spacingIsInPeriodsAndIgnoresSnapshotsWhileTheSourceEmits() {
        assertThat(EpsilonSweep.spacing(List.of(0.1, 0.11, 0.12, 0.13, 1.0, 1.1, 1.4), Scale.PAPER)
                        .orElseThrow())
                .isCloseTo(0.5, within(1e-12));
        assertThat(EpsilonSweep.spacing(List.of(0.1, 1.0), Scale.PAPER)).isEmpty();
    }

    @Test
    void peakMemoryCountsWhatAJobHoldsAndNotItsGarbage() {
        Meter meter = new Meter("job", Monitor.SILENT);
        Meter.Measured<Integer> measured = meter.measure(() -> {
            List<byte[]> held = new ArrayList<>();
            for (int k = 1; k <= 3; k++) {
                held.add(new byte[60_000_000]);
                held.set(k - 1, Arrays.copyOf(held.get(k - 1), 20_000_000));
                meter.progress("holding", k / 3.0);
            }
            return held.size();
        });
        assertThat(measured.megabytes()).isBetween(55L, 70L);
    }
}
