package org.mortl.internal.study.records;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Grid;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.survey.Spread;
import org.mortl.internal.study.survey.Survey;
import org.mortl.internal.study.survey.TraceLayout;

/** Against the exact waves of a point and of a line in a uniform medium. */
class SpreadingTest {
    private static final double SPEED = 2000;
    private static final double FREQUENCY = 10;
    private static final double PEAK = 0.12;
    private static final Sampling TIME = new Sampling(900, 0.002, 0);

    /** A reflection from a mirror is the wave of the source's image, which has come further than the offset. */
    @ParameterizedTest
    @CsvSource({"600,600,0.03", "2400,2400,0.01", "200,2400,0.03"})
    void aPointSourcesWaveBecomesALineSources(double offset, double path, double allowed) {
        double[] point = Arrays.stream(TIME.values())
                .map(t -> ricker(t - path / SPEED) / (4 * Math.PI * path))
                .toArray();
        // With t = (r / c) cosh s, the line's response 1 / (2π √(t² − r²/c²)) dt is ds / 2π.
        double[] line = Arrays.stream(TIME.values())
                .map(t -> IntStream.range(0, 500)
                        .mapToDouble(k ->
                                0.005 * ricker(t - path / SPEED * Math.cosh(0.005 * (k + 0.5))) / (2 * Math.PI))
                        .sum())
                .toArray();
        Grid uniform = new Grid(new double[] {0, 3000}, new double[] {0, 3000}, Vectors.filled(4, SPEED));
        Survey survey = new Survey(
                List.of(new Spread(Optional.of(new double[] {0, 10}), List.of(new double[] {offset, 10}))),
                TraceLayout.PLAIN,
                "",
                "");
        double[] corrected = new Spreading(uniform, false, TIME, PEAK, 1 / FREQUENCY)
                .apply(List.of(Observation.whole(new Traces(TIME, new double[][] {point}))), survey, Workers.SERIAL)
                .get(0)
                .traces()
                .values()[0];
        assertThat(Math.sqrt(Vectors.squaredDistance(corrected, line)) / Vectors.norm(line))
                .isLessThan(allowed);
    }

    private static double ricker(double time) {
        double square = Math.pow(Math.PI * FREQUENCY * (time - PEAK), 2);
        return (1 - 2 * square) * Math.exp(-square);
    }
}
