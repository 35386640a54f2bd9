package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.internal.io.data.Signals;

class SignalFilesTest extends FileTestBase {
    private static final Sampling RUN = new Sampling(401, 0.001, 0);

    private static double ricker(double time) {
        double a = Math.pow(Math.PI * 15 * (time - 0.1), 2);
        return (1 - 2 * a) * Math.exp(-a);
    }

    /** The signal in a file whose times are printed in a unit of so many seconds. */
    private TimeSeries read(String header, Sampling times, double unit, DoubleUnaryOperator signal) throws IOException {
        String rows = Arrays.stream(times.values())
                .mapToObj(t -> t / unit + "," + signal.applyAsDouble(t))
                .collect(Collectors.joining("\n"));
        return Signals.onSteps(TraceFiles.readSignal(scratch.file("a.csv", header + "\n" + rows), RUN, scratch), RUN);
    }

    private static void assertFollows(TimeSeries read, DoubleUnaryOperator truth, double tolerance) {
        assertThat(TimeSeries.of(read, RUN).values())
                .containsExactly(Arrays.stream(RUN.values()).map(truth).toArray(), within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"0.00025,0,0.1", "0.008,0,0", "0.001,0.0004,0", "0.0017,-0.05,0"})
    void aWaveletKeepsItsBandAndNothingFoldsIntoIt(double step, double first, double tone) throws IOException {
        TimeSeries read = read(
                "",
                new Sampling((int) Math.round(0.4 / step) + 1, step, first),
                1,
                t -> ricker(t) + tone * Math.sin(2 * Math.PI * 985 * t) * Math.pow(Math.sin(Math.PI * t / 0.4), 2));
        assertFollows(read, SignalFilesTest::ricker, 3e-5);
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"2,0.4", "3,0.2", "11,0.04", "4001,0.0001"})
    void aHeatingThatIsOnAtBothEndsKeepsItsLevelAndSlope(int count, double step) throws IOException {
        assertFollows(read("t_s,s", new Sampling(count, step, 0), 1, t -> 1 + t), t -> 1 + t, 1e-5);
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'',0.001", "'time,w',0.001", "'t,w',1e-6"})
    void timesThatCannotBeSecondsAreRefusedWithARemedyThatWorks(String header, double unit) throws IOException {
        Sampling times = new Sampling(151, 0.002, 0);
        assertThatThrownBy(() -> read(header, times, unit, SignalFilesTest::ricker))
                .hasMessageContainingAll("no unit", "t_ms or t_us");
        assertFollows(
                read(unit == 0.001 ? "t_ms" : "t_us", times, unit, SignalFilesTest::ricker),
                SignalFilesTest::ricker,
                1e-5);
    }

    @ParameterizedTest
    @CsvSource({"-0.1,1,add 0.1 s to its times", "7,1,still quiet", "0,1000,changes too fast"})
    void whatTheRunMissesIsToldOf(double first, double unit, String warning) throws IOException {
        read("t_s,w", new Sampling(201, 0.001, first), unit, t -> ricker(t - first));
        assertThat(scratch.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @CsvSource({
        "dt = 1 ms,dt = 4 ms",
        "dt_ms: 1,dt_ms: 4",
        "fs = 1000,fs = 250",
        "sampling rate 1 kHz,sampling rate 250 Hz",
        "t0 = 0,t0 = -0.1"
    })
    void anAxisInACommentIsNotContradictedInSilence(String right, String wrong) throws IOException {
        TraceFiles.readSignal(scratch.file("a.txt", "# " + right + "\n0.5\n1.5"), RUN, scratch);
        assertThat(scratch.warnings).isEmpty();
        TraceFiles.readSignal(scratch.file("a.txt", "# " + wrong + "\n0.5\n1.5"), RUN, scratch);
        assertThat(scratch.warnings).singleElement().asString().contains(wrong);
    }
}
