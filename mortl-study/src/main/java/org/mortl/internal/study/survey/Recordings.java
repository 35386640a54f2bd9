package org.mortl.internal.study.survey;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.data.Geometry;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.io.data.TraceHeader;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.text.Numbers;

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
        List<TraceData> shots = split(file, survey, time);
        long dead = file.headers().stream().filter(TraceHeader::dead).count();
        if (dead == file.values().length) {
            throw new InputException("all " + dead + " traces of observed.file are dead; expected one with data");
        }
        List<Observation> observed =
                shots.stream().map(shot -> resampled(shot, time)).toList();
        if (dead > 0) {
            monitor.warn("observed.file has " + Numbers.count(dead, "dead trace") + " among " + file.values().length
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
