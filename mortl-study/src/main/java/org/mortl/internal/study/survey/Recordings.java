package org.mortl.internal.study.survey;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.linalg.kernels.Vectors;

/** Fits a file of recorded traces to a case's shots and times. */
public final class Recordings {
    /** Headers often hold whole metres, so positions this close agree. */
    private static final double SAME_PLACE_M = 1;

    private static final double ROUNDING = 1e-6;

    /** A step of this many of the solver's, of which the run holds so few, is likely in the wrong unit. */
    private static final double COARSE = 20;

    private static final int FEW_SAMPLES = 8;

    private Recordings() {}

    /** The file's traces, shot by shot at the solver's times. */
    public static List<Observation> fit(TraceData file, Survey survey, Sampling time, Monitor monitor) {
        if (file.headers().stream().allMatch(TraceHeader::dead)) {
            throw new InputException(
                    "all " + file.values().length + " traces of observed.file are dead; expected one with data");
        }
        Channels channels = new Channels(survey.layout().channels());
        boolean sorted = channels.needSorting(file);
        List<TraceData> shots = sorted ? sort(file, channels, survey) : split(file, survey, time);
        List<TraceHeader> headers =
                sorted ? shots.stream().flatMap(shot -> shot.headers().stream()).toList() : file.headers();
        long dead = headers.stream().filter(TraceHeader::dead).count();
        List<Observation> observed =
                shots.stream().map(shot -> resampled(shot, time)).toList();
        if (dead > 0) {
            monitor.warn("observed.file has " + Numbers.count(dead, "dead trace") + " among " + headers.size()
                    + ", which the misfit leaves out");
        }
        misplaced(shots, survey).ifPresent(monitor::warn);
        double step = file.step().orElse(time.step());
        if (time.count() > 1
                && step > COARSE * time.step()
                && FEW_SAMPLES * step > time.last()
                && file.samples() > FEW_SAMPLES) {
            monitor.warn(
                    "the run ends at " + Numbers.brief(time.last()) + " s, within the first few of observed.file's "
                            + file.samples() + " samples. " + stepAdvice(step));
        }
        long blank = shots.stream().mapToLong(Recordings::blanks).sum();
        if (blank > 0) {
            monitor.warn("observed.file has " + Numbers.count(blank, "trace")
                    + " of zeros among traces with data. Zeros count in the misfit; to leave a trace out, give"
                    + " it code 2 in bytes 29-30 of SEG-Y or SU");
        }
        return observed;
    }

    private static String stepAdvice(double step) {
        return "If its step is not " + Numbers.brief(step) + " s, give the right one as observed.step_s";
    }

    /** The silent traces that are not at an end of the spread, where the wave may just not have arrived. */
    private static long blanks(TraceData shot) {
        double[][] live = shot.live().values();
        int[] heard = IntStream.range(0, live.length)
                .filter(trace -> Vectors.largest(live[trace]) > 0)
                .toArray();
        return heard.length == 0 || live[0].length == 1 ? 0 : heard[heard.length - 1] - heard[0] + 1 - heard.length;
    }

    /** Each shot's traces, receiver by receiver and then component by component. */
    private static List<TraceData> sort(TraceData file, Channels channels, Survey survey) {
        List<TraceData> shots = file.live().shots();
        if (shots.size() != survey.shots().size()) {
            throw new InputException("observed.file has " + Numbers.count(shots.size(), "shot")
                    + "; expected the case's " + survey.shots().size());
        }
        List<List<Channels.Station>> stations =
                shots.stream().map(channels::stations).toList();
        channels.requireEach(stations.stream().flatMap(List::stream).toList());
        return IntStream.range(0, shots.size())
                .mapToObj(shot -> channels.rows(
                        shots.get(shot),
                        matched(stations.get(shot), survey.shots().get(shot).receivers(), shot)))
                .toList();
    }

    /**
     * A station for each receiver: in order if they are as many, and else by position, with none for a receiver that is
     * dead.
     */
    private static List<Channels.Station> matched(List<Channels.Station> stations, List<double[]> receivers, int shot) {
        int channels = stations.get(0).traces().length;
        boolean placed = stations.get(0).at().isPresent();
        if (stations.size() == receivers.size()
                && (placed
                        || stations.stream()
                                .flatMapToInt(station -> Arrays.stream(station.traces()))
                                .allMatch(trace -> trace >= 0))) {
            return stations;
        }
        Channels.Station[] found = new Channels.Station[receivers.size()];
        Channels.Station none = new Channels.Station(
                Optional.empty(), IntStream.generate(() -> -1).limit(channels).toArray());
        Arrays.fill(found, none);
        for (Channels.Station station : stations) {
            int nearest = station.at()
                    .map(Survey::receiver)
                    .flatMap(at -> IntStream.range(0, found.length)
                            .filter(k -> found[k].equals(none) && !differ(at, receivers.get(k)))
                            .boxed()
                            .min(Comparator.comparingDouble(k -> Vectors.squaredDistance(at, receivers.get(k)))))
                    .orElseThrow(
                            () -> new InputException("observed.file has " + Numbers.count(stations.size(), "receiver")
                                    + " in shot " + (shot + 1) + "; expected the case's " + receivers.size() + " with "
                                    + Numbers.count(channels, "live trace")
                                    + " each, or some of them by the positions in its headers"));
            found[nearest] = station;
        }
        return List.of(found);
    }

    private static List<TraceData> split(TraceData file, Survey survey, Sampling time) {
        List<Integer> expected = survey.receiverCounts();
        boolean fitsTime = file.step().isPresent() || file.samples() == time.count();
        return file.shots(expected)
                .filter(shots -> fitsTime)
                .orElseThrow(() -> new InputException("observed.file has the wrong shape: " + file.values().length
                        + " traces of "
                        + file.samples() + " samples, in "
                        + Numbers.count(file.live().shots().size(), "shot") + "; expected "
                        + survey.traceCount()
                        + " traces" + (file.step().isPresent() ? "" : " of " + time.count() + " samples") + ", in "
                        + Numbers.count(expected.size(), "shot")
                        + (fitsTime ? "" : ". If it has another time step, give that as observed.step_s")));
    }

    /** Only the samples that were recorded count: none of a dead trace, and none before a trace's delay. */
    private static Observation resampled(TraceData shot, Sampling time) {
        int[] from = new int[shot.values().length];
        int[] to = new int[from.length];
        for (int trace = 0; trace < from.length; trace++) {
            if (shot.headers().get(trace).dead()) {
                continue;
            }
            Sampling own = shot.sampling(trace, time.step());
            from[trace] = (int) Math.max(0, Math.ceil(own.first() / time.step() - ROUNDING));
            to[trace] = (int) Math.min(time.count(), Math.floor(own.last() / time.step() + ROUNDING) + 1);
            if (time.last() > own.last() + own.step() * (1 + ROUNDING)) {
                throw new InputException("observed.file has " + own.count() + " samples and ends at "
                        + Numbers.brief(own.last()) + " s, but the run ends at " + Numbers.brief(time.last())
                        + " s; expected a longer record"
                        + (to[trace] > 1 ? ", or time.steps of at most " + (to[trace] - 1) : "") + ". "
                        + stepAdvice(own.step()));
            }
            if (from[trace] >= to[trace]) {
                throw new InputException("observed.file has a trace that starts at " + Numbers.brief(own.first())
                        + " s; expected it to start before the run ends, at " + Numbers.brief(time.last()) + " s");
            }
        }
        return new Observation(new Traces(time, shot.onto(time)), from, to);
    }

    private static Optional<String> misplaced(List<TraceData> shots, Survey survey) {
        for (int shot = 0; shot < shots.size(); shot++) {
            Spread spread = survey.shots().get(shot);
            List<double[]> positions = survey.tracePositions(spread);
            for (int trace = survey.layout().outputs().size(); trace < positions.size(); trace++) {
                Optional<Geometry> header = shots.get(shot).headers().get(trace).geometry();
                double[] receiver = positions.get(trace);
                if (header.isPresent()
                        && (differ(Survey.receiver(header.get()), receiver)
                                || spread.source().stream().anyMatch(at -> differ(Survey.source(header.get()), at)))) {
                    return Optional.of("observed.file puts trace " + (trace + 1) + " of shot " + (shot + 1) + " at "
                            + Numbers.brief(Survey.receiver(header.get())) + " m with its source at "
                            + Numbers.brief(Survey.source(header.get()))
                            + " m, which is not where the case puts them; the case's positions are used");
                }
            }
        }
        return Optional.empty();
    }

    private static boolean differ(double[] header, double[] given) {
        return given.length != 2 || Math.hypot(header[0] - given[0], header[1] - given[1]) > SAME_PLACE_M;
    }
}
