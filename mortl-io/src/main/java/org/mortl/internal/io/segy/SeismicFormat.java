package org.mortl.internal.io.segy;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.format.Facts;
import org.mortl.internal.io.format.Format;
import org.mortl.internal.io.format.Source;
import org.mortl.internal.io.format.Target;
import org.mortl.internal.io.segy.layout.SegyLayout;
import org.mortl.internal.io.segy.layout.SuLayout;
import org.mortl.internal.io.segy.layout.TraceRun;

/** Traces and sections in SEG-Y, and in SU, which is SEG-Y with no file header. */
public enum SeismicFormat implements Format {
    SEGY,
    SU;

    private static final int HEAD_VALUES = 5;

    /** Slower than any rock, in km/s: traces cross zero, and velocities stay above this. */
    private static final double SLOWEST = 0.1;

    @Override
    public String label() {
        return this == SU ? "su" : "segy";
    }

    @Override
    public String description() {
        return this == SU ? "SU" : "SEG-Y";
    }

    @Override
    public List<String> extensions() {
        return this == SU ? List.of("su") : List.of("sgy", "segy");
    }

    @Override
    public boolean resembles(Source source, Optional<Format> named) {
        InputFile file = source.file();
        boolean segy = SegyLayout.isLikely(file);
        boolean whole = segy && SegyLayout.fits(file);
        boolean su = !whole && SuLayout.isLikely(file);
        return this == SU ? su : whole || (segy && !su && !named.equals(Optional.of(SU)));
    }

    @Override
    public boolean trustsName() {
        return true;
    }

    @Override
    public boolean holdsFloat64() {
        return this == SEGY;
    }

    @Override
    public void describe(Source source, Facts facts) {
        SeismicFile seismic = open(source);
        TraceRun run = seismic.run();
        IntStream.range(0, seismic.count())
                .filter(seismic::isAlike)
                .mapToObj(seismic::values)
                .forEach(facts::add);
        facts.summarise(
                seismic.count(),
                seismic.sampling().samples(),
                seismic.sampling().microseconds());
        facts.put("format", SegyLayout.TYPES.inverse().get(run.type()));
        facts.put("sample_type", run.type().label());
        facts.put("byte_order", run.header().endian().label());
        run.header().revision().ifPresent(revision -> facts.put("revision", revision));
        facts.put(
                "first_trace_head",
                Arrays.stream(seismic.values(seismic.first()))
                        .limit(HEAD_VALUES)
                        .mapToObj(value -> Double.isFinite(value) ? value : Double.toString(value))
                        .toList());
        List<TraceHeader> headers = seismic.headers(seismic.isGrid() ? Monitor.SILENT : source.monitor());
        facts.put("delay_s", headers.get(seismic.first()).delay());
        facts.put(
                "records",
                seismic.selection().live().stream()
                        .map(trace -> headers.get(trace).shot())
                        .distinct()
                        .count());
        facts.put("dead_traces", headers.stream().filter(TraceHeader::dead).count());
        Map<String, Integer> others = new LinkedHashMap<>();
        seismic.selection().others().forEach((code, count) -> others.put(code.toString(), count));
        facts.put("other_traces", others);
        extent(facts, "source_x_m", headers, Geometry::sourceX);
        extent(facts, "source_y_m", headers, Geometry::sourceY);
        extent(facts, "source_z_m", headers, Geometry::sourceZ);
        extent(facts, "receiver_x_m", headers, Geometry::receiverX);
        extent(facts, "receiver_y_m", headers, Geometry::receiverY);
        extent(facts, "receiver_z_m", headers, Geometry::receiverZ);
        seismic.layout().spacing().ifPresent(spacing -> facts.put("spacing_m", List.of(spacing.x(), spacing.z())));
    }

    @Override
    public GridData readGrid(Source source) {
        return open(source).grid(source.monitor());
    }

    @Override
    public TraceData readTraces(Source source) {
        return open(source).records(source.monitor());
    }

    @Override
    public TraceData readSignal(Source source) {
        TraceData signal = open(source).records(source.monitor()).live();
        if (signal.headers().get(0).dead()) {
            throw source.refusal("its traces are all marked as dead (trace bytes 29-30); expected one live trace");
        }
        return signal;
    }

    @Override
    public void convert(Source source, Target target) {
        SeismicFile file = open(source);
        if (target.format() instanceof SeismicFormat) {
            // The textual headers are not copied, and SU has no binary one.
            Caveats.ofText(file.layout())
                    .forEach(caveat -> source.monitor().warn(source.file().path() + ": " + caveat));
            if (target.format() == SU && !file.isGrid()) {
                Caveats.ofFile(file.run().header(), true)
                        .forEach(caveat -> source.monitor().warn(target.path() + " cannot say what " + caveat));
            }
            SeismicWriter.write(
                    target,
                    SeismicContent.of(
                            target.path(),
                            file,
                            target.step(source, file.sampling().step()),
                            target.monitor()));
        } else if (file.isGrid()) {
            target.grid(source, file.grid(source.monitor()));
        } else {
            TraceData traces = file.everything(source.monitor());
            if (Arrays.stream(traces.values()).flatMapToDouble(Arrays::stream).allMatch(value -> value > SLOWEST)) {
                source.monitor()
                        .note(source.file().path()
                                + " is converted as traces; if it is a model, give --grid to make a row a depth");
            }
            target.traces(source, traces);
        }
    }

    @Override
    public void writeGrid(Target target, GridData grid) {
        SeismicWriter.write(target, SeismicContent.of(grid));
    }

    @Override
    public void writeTraces(Target target, TraceData traces) {
        SeismicWriter.write(target, SeismicContent.of(target.path(), traces, target.monitor()));
    }

    @Override
    public void requireWritable(Target target, TraceData blank) {
        SeismicWriter.requireRoom(target, SeismicContent.of(target.path(), blank, Monitor.SILENT));
    }

    private SeismicFile open(Source source) {
        return SeismicFile.of(
                this == SEGY ? SegyLayout.of(source.file()) : SuLayout.of(source.file()),
                source.seismic(),
                source.monitor());
    }

    private static void extent(
            Facts facts, String key, List<TraceHeader> headers, ToDoubleFunction<Geometry> coordinate) {
        DoubleSummaryStatistics range = headers.stream()
                .flatMap(header -> header.geometry().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        if (range.getCount() > 0) {
            facts.put(key, List.of(range.getMin(), range.getMax()));
        }
    }
}
