package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.TraceData;

class TextFilesTest extends FileTestBase {
    private Path text(String lines) throws IOException {
        return scratch.file("a.csv", lines.replace("~", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1500,1600.5~1700,-2~",
                "1500;1600,5\r~1700;-2\r~",
                "1500\t1600,5\r1700\t-2",
                " 1500   1600,5~~ 1.700  −2",
                "\uFEFFModel 3, in m/s~~a,b~1500, 1600.5,~,,~1700, -2,",
                "sep=|~1.5D3|1600.5~1700|-2 # slow",
                "\"1,500\",\"1,600.5\"~\"1,700\",\"-2\"",
                "1 500;1 600,5~1'700;-2",
                ";1.500;1.600,5~;1.700;-2",
                ",0,1~0,1500,1600.5~1,1700,-2",
                "depth_m,a,b~0,1500,1600.5~10,1700,-2",
                "% 2 2~1500 1600.5~1700\t-2"
            })
    void everySpellingGivesOneGrid(String lines) throws IOException {
        for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            GridData grid =
                    scratch.grid(scratch.file("grid", lines.replace("~", "\n").getBytes(charset)));
            assertThat(grid.nx()).isEqualTo(2);
            assertThat(grid.values()).containsExactly(1500, 1600.5, 1700, -2);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,500;2,000~2,500;3,000|line 1, column 1|decimal point",
                "15,5~16,5|line 1|semicolon",
                "1.5;2,5~1;2|line 1, column 2|one decimal mark",
                "1,2,3~~4,5|line 3 has 2 values|line 1 has 3",
                "1,2,3~4,,6|line 2, column 2|empty",
                "15o0,2,3~4,5,6~7,8,9|line 1, column 1|15o0",
                "15o0~1.5|line 1|15o0",
                "#N/A,2~3,4.5~5,6.5|line 1|#N/A",
                "1~#DIV/0!~2|line 2|#DIV/0!",
                "NA~1|line 1|NA",
                "1,2,3~4,5,6~total|line 3|total",
                "a,b~c,d|no line|numbers",
                "x,z,v~0,0,1.5|lists points|grid",
                "1,2,3~4,nan,6|row 1, column 1|NaN",
                ",2,3~4,5,6~7,8,9|line 2 has 3|line 1 has 2"
            })
    void refusesWithTheLineAndTheFix(String lines, String where, String why) throws IOException {
        Path file = text(lines);
        assertRefused(() -> scratch.grid(file), "a.csv", where, why);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t_s,a,b~0.5,1,4~0.502,2,5~0.504,3,6", "Time (ms);a;b~500;1;4~502;2;5~504;3;6",
                "# t [ms] a b~500 1 4~502 2 5~504 3 6", "a,b,TIME~Pa,Pa,ms~1,4,500~2,5,502~3,6,504",
                "t,100,200~0.5,1,4~0.502,2,5~0.504,3,6", ",t,a,b~0,0.5,1,4~1,0.502,2,5~2,0.504,3,6"
            })
    void findsTheTimeColumnAndItsUnit(String lines) throws IOException {
        TraceData traces = TraceFiles.read(text(lines), scratch);
        assertThat(traces.values()).isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
        assertThat(traces.sampling(1, 1)).isEqualTo(new Sampling(3, 0.002, 0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,2,3~4,5,6", "1 4~2 5~3 6", "a,b~1,4~2,5~3,6", "a,b,c~1,2,3~4,5,6"})
    void turnsATableWithNoTimesTheWayThatFits(String lines) throws IOException {
        assertThat(TraceFiles.read(text(lines), new Sampling(3, 1, 0), scratch).values())
                .isDeepEqualTo(new double[][] {{1, 2, 3}, {4, 5, 6}});
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0~0.05~-1|1",
                "0,0.05,-1|1",
                "0,0~0,05~-1,0|1",
                "value~0~0,05~-1|1",
                "0 0~0.1 0.05~0.2 -1|0.1",
                "0,0.1,0.2~0,0.05,-1|0.1",
                "t_ms;w~0;0~1;0,05~2;-1|0.001"
            })
    void readsAWaveletInAnyLayout(String lines, double step) throws IOException {
        TimeSeries wavelet = TraceFiles.readSignal(text(lines), new Sampling(3, 1, 0), scratch);
        assertThat(wavelet.values()).containsExactly(0, 0.05, -1);
        assertThat(wavelet.time().step()).isEqualTo(step);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "t,w~0,1~0.1,2~0.3,3~0.4,1|from 0.1 to 0.3",
                "1 2 3~4 5 6~7 8 9|(3, 3)",
                "t a b~0 1 2~1 3 4|2 traces",
                "t,w~0,~0.1,~0.2,|only the column",
                "0 5~1 6~2 7|t_ms"
            })
    void refusesWhatIsNoWavelet(String lines, String cause) throws IOException {
        Path file = text(lines);
        assertRefused(() -> TraceFiles.readSignal(file, new Sampling(3, 1, 0), scratch), cause);
    }
}
