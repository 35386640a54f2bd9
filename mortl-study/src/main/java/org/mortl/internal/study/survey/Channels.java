package org.mortl.internal.study.survey;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.internal.io.data.Component;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.SeismicOptions;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/**
 * The rows that each receiver records, as a seismic file holds them: x is the in-line component and z the vertical one,
 * positive downwards. A file may hold them in any order.
 *
 * @param names as the equation gives them
 */
public record Channels(List<String> names) {
    private static final Map<String, List<Component>> SENSORS = Map.of(
            "x", List.of(Component.IN_LINE, Component.RADIAL),
            "z", List.of(Component.VERTICAL, Component.ROTATED_VERTICAL));

    /**
     * One receiver's traces.
     *
     * @param at its place and its source's
     * @param traces for each channel, the trace's place in its shot; −1 if there is none
     */
    record Station(Optional<Geometry> at, int[] traces) {}

    /** The sensor that records a channel. */
    public Component sensor(int channel) {
        return sensors(channel).get(0);
    }

    /** Whether the channels are components of a vector. */
    boolean areComponents() {
        return SENSORS.keySet().containsAll(names);
    }

    /** The trace identification codes that count as data. */
    List<Integer> codes() {
        return areComponents()
                ? Stream.concat(
                                Stream.of(Component.UNSTATED),
                                IntStream.range(0, names.size()).boxed().flatMap(k -> sensors(k).stream()))
                        .map(Component::code)
                        .toList()
                : SeismicOptions.SCALAR_CODES;
    }

    /** Whether only the headers tell which row a trace is. Otherwise the file's order does. */
    boolean needSorting(TraceData file) {
        List<TraceHeader> headers = file.headers();
        return areComponents()
                && IntStream.range(0, headers.size()).anyMatch(trace -> {
                    TraceHeader header = headers.get(trace);
                    return header.geometry().isPresent()
                            || (!header.dead() && !fits(header.component(), trace % names.size()));
                });
    }

    /**
     * A shot's receivers, in the order in which it first has each. A trace that names no component takes the first that
     * is open.
     */
    List<Station> stations(TraceData shot) {
        List<Station> stations = new ArrayList<>();
        Map<Optional<Geometry>, List<Station>> byPlace = new HashMap<>();
        for (int trace = 0; trace < shot.headers().size(); trace++) {
            TraceHeader header = shot.headers().get(trace);
            if (header.dead()) {
                continue;
            }
            List<Station> here = byPlace.computeIfAbsent(header.geometry(), unused -> new ArrayList<>());
            if (!place(trace, header.component(), here)) {
                Station station = new Station(
                        header.geometry(),
                        IntStream.generate(() -> -1).limit(names.size()).toArray());
                if (!place(trace, header.component(), List.of(station))) {
                    throw new InputException("observed.trace_codes lists "
                            + header.component().code() + ", which is none of the receivers' components, " + names
                            + "; expected codes among " + codes());
                }
                here.add(station);
                stations.add(station);
            }
        }
        // Where the file names no components, nothing tells which of them an incomplete receiver has.
        stations.stream()
                .map(Station::traces)
                .filter(traces -> Ints.contains(traces, -1)
                        && Arrays.stream(traces)
                                .anyMatch(trace ->
                                        trace >= 0 && shot.headers().get(trace).component() == Component.UNSTATED))
                .forEach(traces -> Arrays.fill(traces, -1));
        return stations;
    }

    /**
     * A shot's traces, station by station. A component that is missing is a dead trace, and a radial one is turned to
     * x.
     */
    TraceData rows(TraceData shot, List<Station> stations) {
        List<double[]> values = new ArrayList<>();
        List<TraceHeader> headers = new ArrayList<>();
        for (Station station : stations) {
            for (int trace : station.traces()) {
                TraceHeader header = trace < 0
                        ? new TraceHeader(shot.headers().get(0).shot(), 0, true, Optional.empty())
                        : shot.headers().get(trace);
                double[] samples = trace < 0 ? new double[shot.samples()] : shot.values()[trace];
                boolean turned = header.component() == Component.RADIAL
                        && header.geometry()
                                .filter(at -> at.receiverX() < at.sourceX())
                                .isPresent();
                values.add(
                        turned ? Arrays.stream(samples).map(sample -> -sample).toArray() : samples);
                headers.add(header);
            }
        }
        return new TraceData(values.toArray(double[][]::new), shot.step(), headers);
    }

    /** Refuses a file that has nothing of some channel. */
    void requireEach(List<Station> stations) {
        for (int channel = 0; channel < names.size(); channel++) {
            int own = channel;
            if (stations.stream().allMatch(station -> station.traces()[own] < 0)) {
                throw new InputException("observed.file has no trace for the component " + names.get(own) + " (code "
                        + sensor(own).code() + " in trace bytes 29-30); expected a trace for each of " + names
                        + " at a receiver, or receivers.components to list just what was recorded");
            }
        }
    }

    private boolean place(int trace, Component component, List<Station> stations) {
        for (Station station : stations) {
            for (int channel = 0; channel < names.size(); channel++) {
                if (station.traces()[channel] < 0 && fits(component, channel)) {
                    station.traces()[channel] = trace;
                    return true;
                }
            }
        }
        return false;
    }

    private boolean fits(Component component, int channel) {
        return component == Component.UNSTATED || sensors(channel).contains(component);
    }

    private List<Component> sensors(int channel) {
        return SENSORS.getOrDefault(names.get(channel), List.of(Component.UNSTATED));
    }
}
