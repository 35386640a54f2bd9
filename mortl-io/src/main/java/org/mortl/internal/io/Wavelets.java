package org.mortl.internal.io;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.table.TextTable;
import org.mortl.internal.io.table.TextTableReader;
import org.mortl.internal.io.table.TimeColumn;
import org.mortl.internal.io.table.TraceTables;

/** Finds the one time series in a file: values alone, or times beside values. */
final class Wavelets {
    private Wavelets() {}

    static TraceData read(InputFile file, Format format, Monitor monitor) {
        if (format == Format.TEXT) {
            TextTable table = TextTableReader.read(file);
            Optional<TimeColumn> time = TimeColumn.find(file, table);
            return time.isPresent() ? single(file, TraceTables.columns(table, time)) : of(file, table.array());
        }
        return format == Format.NPY
                ? of(file, NpyFile.of(file).read())
                : single(file, TraceFiles.load(file, format, OptionalInt.empty(), monitor));
    }

    private static TraceData of(InputFile file, NumberArray array) {
        int[] axes = Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
        if (axes.length <= 1) {
            return TraceData.ofArray(new NumberArray(new int[] {array.values().length}, array.values()));
        }
        if (axes.length > 2 || (axes[0] != 2 && axes[1] != 2)) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape())
                    + "; expected a wavelet: one column, one row, or times beside values");
        }
        NumberArray pairs = new NumberArray(axes, array.values());
        double[][] series = (axes[1] == 2 ? pairs.transposed() : pairs).rows();
        Sampling times = TextTable.axis(series[0]).orElseThrow(() -> TimeColumn.uneven(file, "1", series[0]));
        if (times.step() == 1) {
            throw file.refusal("its first column rises by 1, which may be a count, seconds or milliseconds;"
                    + " name it t_s, t_ms or sample in a header line of a text file, or leave it out");
        }
        return TraceData.of(List.of(new Traces(times, new double[][] {series[1]})));
    }

    private static TraceData single(InputFile file, TraceData traces) {
        if (traces.values().length != 1) {
            throw file.refusal("it holds " + traces.values().length + " traces; expected one, the wavelet");
        }
        return traces;
    }
}
