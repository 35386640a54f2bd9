package org.mortl.internal.io.data;

import com.google.common.base.Preconditions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.memory.Heap;

/**
 * The traces of a file, all of one length.
 *
 * @param values indexed by trace, then by sample
 * @param step the seconds between samples; empty if the file does not say
 * @param headers one for each trace
 */
public record TraceData(double[][] values, OptionalDouble step, List<TraceHeader> headers) {
    /** Checks that there is a trace, and that each has a header and the same length. */
    public TraceData {
        headers = List.copyOf(headers);
        Preconditions.checkArgument(values.length > 0 && values.length == headers.size(), "one header a trace");
        for (double[] trace : values) {
            Preconditions.checkArgument(trace.length == values[0].length, "traces differ in length");
        }
    }

    /** The traces of one or more shots, with no positions. */
    public static TraceData of(List<Traces> shots) {
        return of(shots, List.of(), List.of());
    }

    /** The traces of shots at {@code sources} that share {@code receivers}; each position is [x, z]. */
    public static TraceData of(List<Traces> shots, List<double[]> sources, List<double[]> receivers) {
        List<TraceHeader> headers = new ArrayList<>();
        for (int shot = 0; shot < shots.size(); shot++) {
            for (int receiver = 0; receiver < shots.get(shot).receiverCount(); receiver++) {
                Optional<Geometry> geometry = sources.isEmpty()
                        ? Optional.empty()
                        : Optional.of(between(sources.get(shot), receivers.get(receiver)));
                headers.add(new TraceHeader(shot + 1, shots.get(shot).time().first(), false, geometry));
            }
        }
        double[][] values =
                shots.stream().flatMap(shot -> Arrays.stream(shot.values())).toArray(double[][]::new);
        return new TraceData(values, OptionalDouble.of(shots.get(0).time().step()), headers);
    }

    /** An array of shape (samples), (traces, samples) or (shots, traces, samples). */
    public static TraceData ofArray(NumberArray array) {
        double[][] rows = array.rows();
        int perShot = array.shape().length == 3 ? array.shape()[1] : rows.length;
        List<TraceHeader> headers = IntStream.range(0, rows.length)
                .mapToObj(trace -> TraceHeader.plain(trace / perShot + 1, 0))
                .toList();
        return new TraceData(rows, OptionalDouble.empty(), headers);
    }

    /** The length of each trace. */
    public int samples() {
        return values[0].length;
    }

    /** The traces grouped by record number and source position, in the order in which the file first has each. */
    public List<TraceData> shots() {
        return Gathers.of(headers).stream().map(this::only).toList();
    }

    /** The traces as shots with these numbers of receivers, which may count the dead traces or leave them all out. */
    public Optional<List<TraceData>> shots(List<Integer> receiverCounts) {
        return Stream.of(this, live())
                .flatMap(data -> Gathers.sized(data.headers, receiverCounts).stream()
                        .map(gathers -> gathers.stream().map(data::only).toList()))
                .findFirst();
    }

    /** The traces that are not dead; all of them if there is none. */
    public TraceData live() {
        List<Integer> live = IntStream.range(0, values.length)
                .filter(trace -> !headers.get(trace).dead())
                .boxed()
                .toList();
        return live.isEmpty() ? this : only(live);
    }

    /** The times of one trace, taking {@code fallbackStep} if the file has no step of its own. */
    public Sampling sampling(int trace, double fallbackStep) {
        return new Sampling(
                samples(), step.orElse(fallbackStep), headers.get(trace).delay());
    }

    /** Every trace at other times; zero outside what was recorded, and zero throughout if it is dead. */
    public double[][] onto(Sampling times) {
        Heap.require((double) values.length * times.count() * Double.BYTES, "resampling " + values.length + " traces");
        double[][] result = new double[values.length][];
        Arrays.setAll(
                result,
                trace -> headers.get(trace).dead()
                        ? new double[times.count()]
                        : Resampler.resample(values[trace], sampling(trace, times.step()), times));
        return result;
    }

    /** The shape as an array, which has an axis for shots if they follow each other from 1 and are of one size. */
    public int[] shape() {
        int shots = headers.get(values.length - 1).shot();
        int size = shots > 1 && values.length % shots == 0 ? values.length / shots : 0;
        // Stacked sections often number each trace as a record of its own, but place no source apart from it.
        boolean gathers = size > 1
                || headers.get(0)
                        .geometry()
                        .filter(at -> at.receiverX() != at.sourceX())
                        .isPresent();
        return size > 0
                        && gathers
                        && IntStream.range(0, values.length)
                                .allMatch(i -> headers.get(i).shot() == i / size + 1)
                ? new int[] {shots, size, samples()}
                : new int[] {values.length, samples()};
    }

    private TraceData only(List<Integer> traces) {
        return new TraceData(
                traces.stream().map(trace -> values[trace]).toArray(double[][]::new),
                step,
                traces.stream().map(headers::get).toList());
    }

    private static Geometry between(double[] source, double[] receiver) {
        return new Geometry(source[0], source[1], receiver[0], receiver[1]);
    }
}
