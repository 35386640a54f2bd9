package org.mortl.internal.study.records;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Numbers;
import org.mortl.api.Sampling;
import org.mortl.api.Setting;
import org.mortl.api.Settings;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.survey.Spread;
import org.mortl.internal.study.survey.Survey;

/**
 * The offsets and the times that count. They weigh the residual, so they hold for computed and observed traces alike.
 *
 * @param settings the case's keys
 * @param survey where the shots are
 * @param time the solver's times
 */
public record Mutes(Settings settings, Survey survey, Sampling time) {
    private static final String MUTE = "observed.mute";
    private static final Setting<List<Double>> OFFSETS = Setting.number(
                    "observed.offsets_m",
                    "the least and the greatest offset that count; signed if the least is negative")
            .list(2, 2)
            .where(ends -> ends.get(0) <= ends.get(1), "two numbers, the smaller first");
    private static final Setting<Double> VELOCITY =
            Setting.positive(MUTE + ".velocity_m_s", "samples before offset / velocity + after_s do not count");
    private static final Setting<Double> AFTER =
            Setting.number(MUTE + ".after_s", "the mute's time at zero offset; 0 if not given");
    private static final Setting<Double> TAPER = Setting.nonNegative(
            MUTE + ".taper_s", "the time after the mute over which the weight rises to 1; 0 if not given");

    static final List<Setting<?>> KEYS = List.of(OFFSETS, VELOCITY, AFTER, TAPER);

    /** Headers hold centimetres at best, so an offset this close to a limit lies on it. */
    private static final double ON_LIMIT_M = 0.02;

    private static final double ROUNDING = 1e-6;

    /** Refuses limits that leave nothing, without the traces. */
    public void check() {
        if (!isGiven()) {
            return;
        }
        if (survey.sources().isEmpty() || (settings.has(MUTE) && time.count() == 1)) {
            throw new InputException(given()
                    + " needs a source to measure offsets from, and a mute needs times; expected the case without it");
        }
        double[] offsets = survey.shots().stream()
                .flatMapToDouble(shot -> Arrays.stream(offsets(shot)))
                .toArray();
        if (Arrays.stream(offsets).noneMatch(offset -> admits(offset) && onset(offset) < time.last())) {
            var range = Arrays.stream(offsets).map(Math::abs).summaryStatistics();
            throw new InputException(
                    "no sample counts under " + given() + "; expected limits that keep some of the offsets, from "
                            + Numbers.brief(range.getMin()) + " to " + Numbers.brief(range.getMax())
                            + " m, before the run ends at "
                            + Numbers.brief(time.last()) + " s");
        }
    }

    /** The observations of each shot, less what does not count. */
    public List<Observation> apply(List<Observation> observed) {
        if (!isGiven()) {
            return observed;
        }
        check();
        return IntStream.range(0, observed.size())
                .mapToObj(
                        shot -> apply(observed.get(shot), offsets(survey.shots().get(shot))))
                .toList();
    }

    /** Each receiver's horizontal distance from the source; negative where its x is the smaller. */
    private double[] offsets(Spread shot) {
        double[] source = shot.source().orElseThrow();
        int level = Math.max(1, source.length - 1);
        return survey.tracePositions(shot).stream()
                .mapToDouble(at -> Math.copySign(
                        Math.sqrt(Vectors.squaredDistance(Arrays.copyOf(at, level), Arrays.copyOf(source, level))),
                        at[0] - source[0]))
                .toArray();
    }

    private Observation apply(Observation shot, double[] offsets) {
        int[] from = shot.from().clone();
        double[][] tapers = new double[from.length][];
        double taper = settings.find(TAPER).orElse(0.0);
        for (int trace = 0; trace < from.length; trace++) {
            double onset = onset(offsets[trace]);
            int end = shot.to()[trace];
            int first = admits(offsets[trace]) ? Math.min(end, Math.max(from[trace], sampleAt(onset))) : end;
            from[trace] = first;
            tapers[trace] = IntStream.range(first, Math.min(end, sampleAt(onset + taper)))
                    .mapToDouble(sample -> Math.pow(Math.sin(Math.PI / 2 * (time.at(sample) - onset) / taper), 2))
                    .toArray();
        }
        return new Observation(shot.traces(), from, shot.to(), tapers);
    }

    private int sampleAt(double seconds) {
        return (int) Math.ceil(seconds / time.step() - ROUNDING);
    }

    private boolean admits(double offset) {
        return settings.find(OFFSETS)
                .map(ends -> {
                    double measured = ends.get(0) < 0 ? offset : Math.abs(offset);
                    return measured >= ends.get(0) - ON_LIMIT_M && measured <= ends.get(1) + ON_LIMIT_M;
                })
                .orElse(true);
    }

    private double onset(double offset) {
        return settings.has(MUTE)
                ? Math.abs(offset) / settings.get(VELOCITY)
                        + settings.find(AFTER).orElse(0.0)
                : Double.NEGATIVE_INFINITY;
    }

    private boolean isGiven() {
        return !given().isEmpty();
    }

    private String given() {
        return String.join(
                " and ", Stream.of(OFFSETS.name(), MUTE).filter(settings::has).toList());
    }
}
