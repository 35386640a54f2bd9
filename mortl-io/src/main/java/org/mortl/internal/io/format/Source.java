package org.mortl.internal.io.format;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.io.data.Axes;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.memory.Heap;

/**
 * An open file, and what the user has said of it.
 *
 * @param shape needed for a raw grid, and checked against any other
 * @param run the times of the case that reads it, if one does
 */
public record Source(
        InputFile file, Optional<GridShape> shape, SeismicOptions seismic, Optional<Sampling> run, Monitor monitor) {
    /** A file that is read for no case. */
    public Source(InputFile file, Optional<GridShape> shape, SeismicOptions seismic, Monitor monitor) {
        this(file, shape, seismic, Optional.empty(), monitor);
    }

    /** The same file, read for a case that runs at these times. */
    public Source during(Sampling times) {
        return new Source(file, shape, seismic, Optional.of(times), monitor);
    }

    /** A file within this one, of which the same has been said. */
    public Source of(InputFile member) {
        return new Source(member, shape, seismic, run, monitor);
    }

    /** Warns, in the file's name. */
    public void warn(String doubt) {
        monitor.warn(file.path() + ": " + doubt);
    }

    /** Whether the first bytes are {@code mark}, which has a character for each. */
    public boolean startsWith(String mark) {
        return new String(file.head(mark.length()), StandardCharsets.ISO_8859_1).equals(mark);
    }

    /** Whether the file has the size of a raw grid of the shape given. */
    public boolean fitsShape() {
        return shape.filter(raw -> raw.fitsRaw(file.size())).isPresent();
    }

    public InputException refusal(String cause) {
        return file.refusal(cause);
    }

    /** The grid in an array with two axes longer than 1. */
    public GridData grid(NumberArray array) {
        int[] shape = array.shape().length == 2
                ? array.shape()
                : Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
        if (shape.length != 2) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape()) + "; expected a grid, (nz, nx)");
        }
        return GridData.of(new NumberArray(shape, array.values()), Optional.empty());
    }

    /** The traces in an array whose last axis is time. */
    public TraceData traces(NumberArray array) {
        if (array.shape().length > 3) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape())
                    + "; expected (receivers, samples) or (shots, receivers, samples)");
        }
        // Each trace costs a header too, which tells when they are very short.
        Heap.require(
                (double) array.values().length / array.width() * (80 + 8.0 * array.width()), "reading " + file.path());
        return TraceData.ofArray(array);
    }

    /** The one signal in an array: values alone, or times beside values. */
    public TraceData signal(NumberArray array) {
        int[] axes = Arrays.stream(array.shape()).filter(length -> length > 1).toArray();
        if (axes.length <= 1) {
            return TraceData.ofArray(new NumberArray(new int[] {array.values().length}, array.values()));
        }
        if (axes.length > 2 || (axes[0] != 2 && axes[1] != 2)) {
            throw file.refusal("its shape is " + NumberArray.describe(array.shape())
                    + "; expected a signal: one column, one row, or times beside values");
        }
        NumberArray pairs = new NumberArray(axes, array.values());
        double[][] series = (axes[1] == 2 ? pairs.transposed() : pairs).rows();
        Sampling times = Axes.even(series[0]).orElseThrow(() -> Axes.uneven(file, "1", series[0]));
        if (times.step() == 1) {
            throw refusal("its times rise by 1, which may be a count, seconds or milliseconds; " + BareTimes.REMEDY);
        }
        return BareTimes.review(this, TraceData.of(List.of(new Traces(times, new double[][] {series[1]}))));
    }
}
