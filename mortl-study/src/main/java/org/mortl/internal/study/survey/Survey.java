package org.mortl.internal.study.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Settings;
import org.mortl.internal.core.Dynamics;
import org.mortl.internal.core.model.Archive;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;

/**
 * All shots of a case.
 *
 * @param shots where each is fired and recorded
 * @param layout what their traces' rows and samples stand for
 * @param sourceKeys the keys that placed the sources, for messages
 * @param receiverKeys the keys that placed the receivers
 */
public record Survey(List<Spread> shots, TraceLayout layout, String sourceKeys, String receiverKeys) {
    private static final String HEADERS = "the headers of observed.file";

    /** The positions that the case gives, and where it gives none, those in the observed file's headers. */
    public static Survey read(Settings settings, Dynamics dynamics, Supplier<Optional<TraceData>> observed) {
        Equation equation = dynamics.equation();
        boolean hasSources = equation.hasSources();
        Optional<List<double[]>> sources = hasSources ? PointsTable.SOURCES.read(settings) : Optional.empty();
        Optional<List<double[]>> receivers = PointsTable.RECEIVERS
                .read(settings)
                .or(() -> equation.outputs().isEmpty() ? Optional.empty() : Optional.of(List.of()));
        boolean lacksSources = hasSources && sources.isEmpty();
        List<List<Geometry>> recorded = lacksSources || receivers.isEmpty()
                ? observed.get()
                        .map(file -> geometry(file, new Channels(equation.channels())))
                        .orElse(List.of())
                : List.of();
        if (recorded.isEmpty() && (lacksSources || receivers.isEmpty())) {
            InputException missing = (lacksSources ? PointsTable.SOURCES : PointsTable.RECEIVERS)
                    .choices()
                    .get(0)
                    .missing(lacksSources ? "source position" : "receivers");
            throw new InputException(missing.getMessage() + ", or an observed.file with positions in its headers");
        }
        int count = hasSources
                ? sources.map(List::size).orElse(recorded.size())
                : Math.max(1, equation.shots().size());
        if (!recorded.isEmpty() && recorded.size() != count) {
            throw new InputException("observed.file has " + recorded.size() + " shots; expected the case's " + count);
        }
        List<Spread> shots = IntStream.range(0, count)
                .mapToObj(shot -> new Spread(
                        lacksSources
                                ? Optional.of(source(recorded.get(shot).get(0)))
                                : sources.map(positions -> positions.get(shot)),
                        receivers.orElseGet(() -> recorded.get(shot).stream()
                                .map(Survey::receiver)
                                .toList())))
                .toList();
        return new Survey(
                shots,
                TraceLayout.of(dynamics),
                lacksSources ? HEADERS : PointsTable.SOURCES.given(settings),
                receivers.isEmpty()
                        ? HEADERS
                        : receivers.get().isEmpty() ? "the outputs" : PointsTable.RECEIVERS.given(settings));
    }

    /** The number of traces in all shots. */
    public long traceCount() {
        return shots.stream()
                .mapToLong(shot -> layout.rows(shot.receivers().size()))
                .sum();
    }

    /** The number of traces of each shot. */
    public List<Integer> receiverCounts() {
        return shots.stream().map(shot -> layout.rows(shot.receivers().size())).toList();
    }

    /** Where each of a shot's traces is recorded. The equation's own outputs have no place, and count as at 0. */
    public List<double[]> tracePositions(Spread shot) {
        return Stream.concat(
                        layout.outputs().stream().map(name -> new double[2]),
                        shot.receivers().stream()
                                .flatMap(position -> layout.channels().stream().map(name -> position)))
                .toList();
    }

    /** The name of one row of a shot's traces, for people. */
    public String rowName(int shot, int row) {
        return layout.name(row, shots.get(shot).receivers());
    }

    /** Writes the positions. */
    public void save(Archive archive) {
        layout.save(archive.in("layout"));
        archive.putList("survey", shots, (shot, part) -> {
            shot.source().ifPresent(position -> part.put("source", position));
            part.putMatrix("receivers", shot.receivers().toArray(double[][]::new));
        });
    }

    /** Reads what {@link #save} wrote. */
    public static Survey restore(Archive archive) {
        List<Spread> shots = archive.list(
                "survey",
                part -> new Spread(
                        part.has("source") ? Optional.of(part.array("source")) : Optional.empty(),
                        List.of(part.matrix("receivers"))));
        return new Survey(shots, TraceLayout.restore(archive.in("layout")), "source", "receivers");
    }

    /** The positions of the sources. */
    public List<double[]> sources() {
        return shots.stream().flatMap(shot -> shot.source().stream()).toList();
    }

    static double[] source(Geometry trace) {
        return new double[] {trace.sourceX(), trace.sourceZ()};
    }

    static double[] receiver(Geometry trace) {
        return new double[] {trace.receiverX(), trace.receiverZ()};
    }

    private static List<List<Geometry>> geometry(TraceData file, Channels channels) {
        return file.live().shots().stream()
                .map(shot -> (channels.areComponents()
                                ? channels.stations(shot).stream().map(Channels.Station::at)
                                : shot.headers().stream().map(TraceHeader::geometry))
                        .flatMap(Optional::stream)
                        .toList())
                .filter(shot -> !shot.isEmpty())
                .toList();
    }
}
