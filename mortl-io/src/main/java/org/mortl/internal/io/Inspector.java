package org.mortl.internal.io;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mortl.api.Monitor;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.GridData;
import org.mortl.internal.io.data.GridShape;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.io.file.InputFile;
import org.mortl.internal.io.file.NumberType;
import org.mortl.internal.io.numpy.NpyFile;
import org.mortl.internal.io.raw.RawGrids;
import org.mortl.internal.io.segy.SegyLayout;
import org.mortl.internal.io.segy.SeismicFile;
import org.mortl.internal.io.segy.TraceRun;
import org.mortl.internal.io.store.Store;
import org.mortl.internal.io.store.StoreReader;
import org.mortl.internal.io.table.TextTable;
import org.mortl.internal.io.table.TextTableReader;
import org.mortl.internal.io.table.TraceTables;

/** Describes a data file, as the members of one JSON object. */
public final class Inspector {
    private static final int HEAD_VALUES = 5;

    private final Map<String, @Nullable Object> facts = new LinkedHashMap<>();
    private final DoubleSummaryStatistics finite = new DoubleSummaryStatistics();
    private long notFinite;

    private Inspector() {}

    /**
     * The facts about a file, in order; values are numbers, strings, lists, maps or null.
     *
     * @param shape needed for a raw grid only
     */
    public static Map<String, @Nullable Object> inspect(Path path, Optional<GridShape> shape, Monitor monitor) {
        try (InputFile file = InputFile.open(path)) {
            Inspector inspector = new Inspector();
            Format format = Format.detect(file, shape);
            inspector.facts.put("file", path.toString());
            inspector.facts.put("type", format.label());
            switch (format) {
                case NPY -> inspector.npy(NpyFile.of(file));
                case TEXT -> inspector.text(file, monitor);
                case SEGY, SU -> inspector.seismic(SeismicFile.open(file, format, monitor));
                case RAW -> inspector.raw(RawGrids.read(file, shape, monitor));
                case STORE -> inspector.store(StoreReader.read(file));
            }
            return inspector.facts;
        }
    }

    private void npy(NpyFile npy) {
        int samples = npy.shape()[npy.shape().length - 1];
        npy.scan(this::add);
        facts.put("shape", Ints.asList(npy.shape()));
        summarise((finite.getCount() + notFinite) / samples, samples, 0);
        encoding(npy.type(), npy.order());
    }

    private void text(InputFile file, Monitor monitor) {
        TextTable table = TextTableReader.read(file);
        TraceData traces = TraceTables.read(file, table, OptionalInt.empty(), monitor);
        Arrays.stream(traces.values()).forEach(this::add);
        facts.put("rows", table.rows().length);
        facts.put("columns", table.width());
        summarise(
                traces.values().length,
                traces.samples(),
                TextTable.tidy(traces.step().orElse(0) * 1e6));
        facts.put("delay_s", traces.headers().get(0).delay());
    }

    private void seismic(SeismicFile seismic) {
        seismic.requireUniform();
        TraceRun run = seismic.run();
        IntStream.range(0, seismic.count()).mapToObj(run::values).forEach(this::add);
        summarise(seismic.count(), run.samples(), seismic.microseconds());
        facts.put("format", SegyLayout.TYPES.inverse().get(run.type()));
        encoding(run.type(), run.order());
        seismic.revision().ifPresent(revision -> facts.put("revision", revision));
        facts.put(
                "first_trace_head",
                Arrays.stream(run.values(0))
                        .limit(HEAD_VALUES)
                        .mapToObj(value -> Double.isFinite(value) ? value : Double.toString(value))
                        .toList());
        List<TraceHeader> headers = seismic.headers(Monitor.SILENT);
        facts.put("delay_s", headers.get(0).delay());
        facts.put(
                "records",
                headers.stream().mapToInt(TraceHeader::shot).distinct().count());
        facts.put("dead_traces", headers.stream().filter(TraceHeader::dead).count());
        extent("source_x_m", headers, Geometry::sourceX);
        extent("source_z_m", headers, Geometry::sourceZ);
        extent("receiver_x_m", headers, Geometry::receiverX);
        extent("receiver_z_m", headers, Geometry::receiverZ);
        seismic.spacing().ifPresent(spacing -> facts.put("spacing_m", List.of(spacing.x(), spacing.z())));
    }

    private void raw(GridData grid) {
        add(grid.values());
        facts.put("nx", grid.nx());
        facts.put("nz", grid.nz());
        summarise(grid.nx(), grid.nz(), 0);
        encoding(NumberType.FLOAT32, ByteOrder.LITTLE_ENDIAN);
    }

    private void store(Store store) {
        facts.put("kind", store.kind());
        facts.put("version", store.version());
        facts.put("arrays", ImmutableMap.copyOf(Maps.transformValues(store.arrays(), array -> array.length)));
        facts.put("texts", store.texts());
    }

    private void add(double[] values) {
        for (double value : values) {
            if (Double.isFinite(value)) {
                finite.accept(value);
            } else {
                notFinite++;
            }
        }
    }

    /** JSON has no NaN, so the statistics are of the finite values. */
    private void summarise(long traces, int samples, double microseconds) {
        facts.put("traces", traces);
        facts.put("samples", samples);
        facts.put("dt_us", microseconds == 0 ? null : plain(microseconds));
        facts.put("min", finiteOrNull(finite.getMin()));
        facts.put("max", finiteOrNull(finite.getMax()));
        facts.put("sum", finiteOrNull(finite.getSum()));
        facts.put("not_finite", notFinite);
    }

    private void encoding(NumberType type, ByteOrder order) {
        facts.put("sample_type", type.label());
        facts.put("byte_order", order.equals(ByteOrder.BIG_ENDIAN) ? "big" : "little");
    }

    private void extent(String key, List<TraceHeader> headers, ToDoubleFunction<Geometry> coordinate) {
        DoubleSummaryStatistics range = headers.stream()
                .flatMap(header -> header.geometry().stream())
                .mapToDouble(coordinate)
                .summaryStatistics();
        if (range.getCount() > 0) {
            facts.put(key, List.of(range.getMin(), range.getMax()));
        }
    }

    private static Number plain(double value) {
        if (value == (double) (long) value) {
            return (long) value;
        }
        return value;
    }

    private static @Nullable Double finiteOrNull(double value) {
        return Double.isFinite(value) ? value : null;
    }
}
