package org.mortl.internal.io.segy;

import static org.mortl.internal.io.segy.layout.SegyFields.DEPTH;
import static org.mortl.internal.io.segy.layout.SegyFields.KIND;
import static org.mortl.internal.io.segy.layout.SegyFields.ROWS_TAG;
import static org.mortl.internal.io.segy.layout.SegyFields.TAG;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.NumberArray;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.NumberType;
import org.mortl.internal.io.segy.layout.Layout;
import org.mortl.internal.io.segy.layout.TraceFields;
import org.mortl.internal.io.segy.layout.TraceRun;

/** A SEG-Y or SU file, read one trace at a time. Only its live traces are checked, or decide anything. */
record SeismicFile(Layout layout, Selection selection, LiveSampling sampling, OptionalDouble datum) {
    /** What a header costs in memory, counted in values. */
    private static final int HEADER_VALUES = 16;

    static SeismicFile of(Layout stated, SeismicOptions options, Monitor monitor) {
        TraceRun run =
                options.floats().map(type -> overridden(stated.run(), type)).orElse(stated.run());
        run.file().requireRoom((double) run.count());
        Selection selection = Selection.of(run, options.codes());
        LiveSampling sampling = LiveSampling.of(run, selection.live(), monitor);
        run.file().requireRoom(sampling.samples());
        if (options.floats().isEmpty()) {
            FloatCheck.check(run, selection.live(), sampling.samples(), monitor);
        }
        return new SeismicFile(new Layout(run, stated.text(), stated.spacing()), selection, sampling, options.datum());
    }

    TraceRun run() {
        return layout.run();
    }

    int count() {
        return (int) run().count();
    }

    /** The first live trace, or the first of all if none is. */
    int first() {
        return Math.max(0, selection.live().nextSetBit(0));
    }

    /** Whether the headers say that the traces run down in depth. */
    boolean isGrid() {
        return layout.spacing().isPresent() || run().fields(first()).code(KIND) == DEPTH;
    }

    /** Whether a trace has the length and step of the live ones. */
    boolean isAlike(int trace) {
        if (selection.live().get(trace)) {
            return true;
        }
        double step = run().fields(trace).microseconds();
        return run().samples(trace) == sampling.samples()
                && (step == 0
                        || step == run().fields(first()).microseconds()
                        || Math.abs(step - sampling.microseconds()) < 1);
    }

    /** A trace's samples with its weighting and transduction; zeros if it is not sampled like the live ones. */
    double[] values(int trace) {
        if (!isAlike(trace)) {
            return new double[sampling.samples()];
        }
        double[] values = run().values(trace, sampling.samples());
        TraceFields fields = run().fields(trace);
        double scale = fields.isDead() ? 1 : fields.scale(run().type());
        for (int sample = 0; scale != 1 && sample < values.length; sample++) {
            values[sample] *= scale;
        }
        return values;
    }

    /** The live traces, with the dead ones in their places. */
    TraceData records(Monitor monitor) {
        selection.report(run().file(), monitor);
        return data(
                IntStream.range(0, count())
                        .filter(trace ->
                                selection.live().get(trace) || selection.dead().get(trace))
                        .toArray(),
                monitor);
    }

    /** Every trace, for a format that has no identification codes. */
    TraceData everything(Monitor monitor) {
        if (!selection.others().isEmpty()) {
            monitor.warn(run().file().path() + ": the converted file has, among the data and unmarked, "
                    + selection.describeOthers());
        }
        warnOfUnlike(monitor);
        return data(IntStream.range(0, count()).toArray(), monitor);
    }

    void warnOfUnlike(Monitor monitor) {
        long unlike = IntStream.range(0, count())
                .filter(trace -> !selection.dead().get(trace) && !isAlike(trace))
                .count();
        if (unlike > 0) {
            monitor.warn(run().file().path() + ": zeros are written for " + Numbers.count(unlike, "trace")
                    + " of another length or step than the data");
        }
    }

    /** A header for each trace of the file. Only a live trace has a position, or a delay of its own. */
    List<TraceHeader> headers(Monitor monitor) {
        run().file().requireRoom((double) count() * HEADER_VALUES);
        List<Geometry> places = Positions.of(run(), selection.live(), datum, monitor);
        Caveats.report(layout, selection.live(), !places.isEmpty(), monitor);
        double usualDelay = run().fields(first()).delay();
        List<TraceHeader> headers = new ArrayList<>();
        int next = 0;
        for (int trace = 0; trace < count(); trace++) {
            TraceFields fields = run().fields(trace);
            boolean live = selection.live().get(trace);
            headers.add(new TraceHeader(
                    fields.record(),
                    live ? fields.delay() : usualDelay,
                    selection.dead().get(trace),
                    live && !places.isEmpty() ? Optional.of(places.get(next++)) : Optional.empty(),
                    Component.of(fields.code(KIND))));
        }
        return headers;
    }

    /** A trace is a column, unless it is tagged as having been an array's row. A grid has no room for a gap. */
    GridData grid(Monitor monitor) {
        if (selection.live().cardinality() < count()) {
            monitor.warn(run().file().path() + ": the identification code or data use (trace bytes 29-30, 35-36) of "
                    + Numbers.count((long) count() - selection.live().cardinality(), "trace")
                    + " says dead, test or another kind of data;"
                    + " every trace is a column of the grid all the same");
        }
        requireRoom(count());
        NumberArray traces = NumberArray.ofRows(
                IntStream.range(0, count()).mapToObj(this::values).toArray(double[][]::new));
        return GridData.of(
                run().fields(first()).standard().getLong(TAG) == ROWS_TAG ? traces : traces.transposed(),
                layout.spacing());
    }

    private TraceData data(int[] traces, Monitor monitor) {
        requireRoom(traces.length);
        List<TraceHeader> headers = headers(monitor);
        return new TraceData(
                Arrays.stream(traces).mapToObj(this::values).toArray(double[][]::new),
                sampling.step(),
                Arrays.stream(traces).mapToObj(headers::get).toList());
    }

    private void requireRoom(int traces) {
        run().file().requireRoom(traces * (sampling.samples() + (double) HEADER_VALUES));
    }

    private static TraceRun overridden(TraceRun run, NumberType type) {
        if (run.type().bytes() != type.bytes()) {
            throw run.file()
                    .refusal("its samples are " + run.type().label() + ", so they cannot be read as " + type.label()
                            + "; the sample format can be set only for samples of 4 bytes");
        }
        return run.as(type);
    }
}
