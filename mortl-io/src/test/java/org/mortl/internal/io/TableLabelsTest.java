package org.mortl.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mortl.api.Sampling;
import org.mortl.api.TimeSeries;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.Spacing;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.table.NamedColumns;

/** A header or an axis is never read as data. In each table here a tilde ends a line. */
class TableLabelsTest extends FileTestBase {
    private static final Sampling RUN = new Sampling(3, 0.002, 0);

    private Path text(String lines) throws IOException {
        return scratch.file("a.csv", lines.replace("~", "\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0,1,2~7.0,5.0,6.0~4.0,9.0,8.0",
                ",0,1,2~0,7,5,6~1,4,9,8",
                "\t0\t1\t2~0\t7\t5\t6~1\t4\t9\t8",
                "0;1;2~7,0;5,0;6,0~4,0;9,0;8,0",
                "V1 V2 V3~\"1\" 7 5 6~\"2\" 4 9 8",
                ",Unnamed: 0,0,1,2~0,0,7,5,6~1,1,4,9,8",
                "z0,z1,z2~7,5,6~4,9,8"
            })
    void labelsThatOnlyCountAreSkipped(String lines) throws IOException {
        GridData grid = scratch.grid(text(lines));
        assertThat(grid.values()).containsExactly(7, 5, 6, 4, 9, 8);
        assertThat(grid.axes().isStated()).isFalse();
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",0,100,300~0,7,5,6~50,4,9,8",
                "z\\x,0,100,300~0,7,5,6~50,4,9,8",
                "  0 100 300~0 7 5 6~50 4 9 8",
                "depth_km;0;0,1;0,3~0;7;5;6~0,05;4;9;8",
                "Depth (m),x=0,x=100,x=300~50,4,9,8~0,7,5,6",
                "z,0 m,100 m,300 m~0,7,5,6~50,4,9,8",
                ",z,0.0,100.0,300.0~0,0,7,5,6~1,50,4,9,8"
            })
    void aGridKeepsItsAxes(String lines) throws IOException {
        GridData grid = scratch.grid(text(lines));
        assertThat(grid.values()).containsExactly(7, 5, 6, 4, 9, 8);
        assertThat(grid.axes().x().orElseThrow()).containsExactly(0, 100, 300);
        assertThat(grid.axes().z().orElseThrow()).containsExactly(0, 50);
        assertThat(scratch.warnings).isEmpty();
        assertThat(scratch.grid(scratch.convert(text(lines), "a.npy")).values()).isEqualTo(grid.values());
        assertThat(scratch.warnings).singleElement().asString().contains("without the positions");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "z,a,b~0,1,2~9,3,4~5,5,6|depths in column 1",
                "x,0,10~0,1,2~9,3,4|transpose",
                "x,z,vp,vs,rho~0,0,1,2,3|lists points",
                "t,a,b~0,1,2~0.1,3,4|is time"
            })
    void refusesAxesThatNoGridHas(String lines, String cause) throws IOException {
        Path file = text(lines);
        assertRefused(() -> scratch.grid(file), cause);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0,1,2~7,5,6~4,9,8|6|taken as a header",
                "0~0.5~0.25|3|taken as data",
                "0,10,20,30~7,5,6,1|8|first row rises",
                "50;7;7~100;8;8~200;9;9~300;9;9|12|first column rises",
                "elevation;a;b~400;7;7~300;8;8~200;9;9~100;9;9|12|first column rises or falls",
                "0;7~10;5~20;6~30;1|8|first column rises"
            })
    void warnsOfLabelsInDoubt(String lines, int values, String warning) throws IOException {
        assertThat(scratch.grid(text(lines)).values()).hasSize(values);
        assertThat(scratch.warnings).singleElement().asString().contains(warning);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0~1.0~0.5~-1.0",
                ",0~0,1.0~1,0.5~2,-1.0",
                "\t0~0\t1.0~1\t0.5~2\t-1.0",
                "0,1~0.0,1.0~0.002,0.5~0.004,-1.0",
                "0,1~0.002,0.5~0.004,-1",
                ",amp~0.0,1.0~0.002,0.5~0.004,-1.0",
                "sample,t_ms,amp~1,0,1~2,2,0.5~3,4,-1",
                "n,amp~0,1.0~1,0.5~2,-1",
                "Two-way time (ms),amp~0,1~2,0.5~4,-1.0",
                "Two-way time (ms) amp~0 1~2 0.5~4 -1",
                "# time in microseconds~0 1~2000 0.5~4000 -1",
                "amp;timeMs~1;0~0,5;2~-1;4",
                "lag (ms),amp~0,1~2,0.5~4,-1.0",
                "Time since trigger [ms],amp~0,1~2,0.5~4,-1.0",
                "msec,value~0,1~2,0.5~4,-1.0",
                "\tt\tw~0\t0\t1~1\t0.002\t0.5~2\t0.004\t-1",
                "t [ns] w~0 1~2e6 0.5~4e6 -1"
            })
    void everyLabellingGivesOneSignal(String lines) throws IOException {
        TimeSeries signal = TraceFiles.readSignal(text(lines), RUN, scratch);
        assertThat(signal.values()).containsExactly(1, 0.5, -1);
        assertThat(signal.time().values()).containsExactly(RUN.values(), within(1e-15));
        assertThat(scratch.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {",|0,|1,", "receiver,|120,|180,", "''|''|''"})
    void timesMayRunAcrossTheTop(String corner, String first, String second) throws IOException {
        String times = "0.0,0.5,1.0,1.5,2.0,2.5,3.0,3.5";
        TraceData traces = TraceFiles.read(
                text(corner + times + "~" + first + "1,0,0,0,0,0,0,2~" + second + "3,0,0,0,0,0,0,4"),
                new Sampling(8, 0.25, 0),
                scratch);
        assertThat(traces.values()).isDeepEqualTo(new double[][] {{1, 0, 0, 0, 0, 0, 0, 2}, {3, 0, 0, 0, 0, 0, 0, 4}});
        assertThat(traces.step()).hasValue(0.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"''|t_ms", "time,a|have no unit", ",a|have no unit", "depth,a|depths"})
    void tracesWithMillisecondsThatPassForSecondsAreRefused(String header, String cause) throws IOException {
        Path file = text(header + "~0,0.5~2,0~4,1~6,0~8,0~10,0~12,0~14,0");
        assertRefused(() -> TraceFiles.read(file, new Sampling(8, 0.002, 0), scratch), cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {"# dx = 10 m, dz = 0.01 km", "ncols 3~nrows 2~cellsize 10"})
    void aSpacingAboveAGridIsKept(String title) throws IOException {
        assertThat(scratch.grid(text(title + "~7 5 6~4 9 8")).spacing()).contains(new Spacing(10, 10));
    }

    @Test
    void columnsAreFoundByName() throws IOException {
        Map<String, double[]> columns = NamedColumns.read(text("# two points~;k;speed~0;0,5;3~1;2;4"), scratch);
        assertThat(columns.keySet()).containsExactly("k", "speed");
        assertThat(columns.get("k")).containsExactly(0.5, 2);
        Path twice = text("k,k~1.5,2");
        assertRefused(() -> NamedColumns.read(twice, scratch), "two columns");
        Path unnamed = text("1.5,2");
        assertRefused(() -> NamedColumns.read(unnamed, scratch), "header");
    }
}
