package org.mortl.internal.study.calibrate;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mortl.api.Traces;
import org.mortl.internal.analysis.Shots;
import org.mortl.internal.analysis.calibration.Records;
import org.mortl.internal.inversion.Agreement;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.LowPass;
import org.mortl.internal.inversion.Match;
import org.mortl.internal.inversion.Misfit;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;

/**
 * A case's observations under its misfit: with their mutes, and with the wavelets that fit best if those are unknown.
 */
final class CaseRecords implements Records {
    /** The share of the traces by which a difference moves them. */
    private static final double NUDGE = 1e-4;

    private final Misfit misfit;
    private final List<Observation> observed;
    private final OptionalDouble noise;
    private final double norm;
    private final double count;

    CaseRecords(Misfit misfit, List<Observation> observed, OptionalDouble noise) {
        this.misfit = misfit;
        this.observed = observed;
        this.noise = noise;
        List<Traces> records = observed.stream().map(Observation::traces).toList();
        norm = Vectors.norm(joined(shot -> observed.get(shot).weighted()));
        List<Match> matches = agreement(records).matches();
        double[] weights =
                joined(shot -> matches.get(shot).window(observed.get(shot)).weighted(ones(records.get(shot))));
        int taps = misfit instanceof FittedWavelet fitted ? fitted.lags().count() : 0;
        count = Vectors.dot(weights, weights)
                - (misfit.couplesShots() ? taps + observed.size() - 1 : taps * observed.size());
    }

    /** Each shot's filter and J. */
    Agreement agreement(List<Traces> computed) {
        return misfit.agreement(IntStream.range(0, observed.size())
                .mapToObj(shot -> misfit.sums(computed.get(shot), observed.get(shot), LowPass.NONE))
                .toList());
    }

    @Override
    public double[] residual(List<Traces> computed) {
        if (!(misfit instanceof FittedWavelet)) {
            return joined(shot -> observed.get(shot).residual(computed.get(shot)));
        }
        List<Match> matches = agreement(computed).matches();
        return joined(shot -> matches.get(shot)
                .window(observed.get(shot))
                .residual(matches.get(shot).apply(computed.get(shot))));
    }

    /** Fitted wavelets follow the traces, and a central difference takes that in. */
    @Override
    public double[] slope(List<Traces> computed, List<Traces> change) {
        if (!(misfit instanceof FittedWavelet)) {
            return joined(shot -> observed.get(shot).weighted(change.get(shot)));
        }
        double size = Vectors.norm(Shots.joined(change));
        double step = NUDGE * Vectors.norm(Shots.joined(computed)) / size;
        if (!(step > 0 && Double.isFinite(step))) {
            return new double[Shots.joined(computed).length];
        }
        double[] slope = residual(Shots.sum(computed, step, change));
        Vectors.addScaled(-1, residual(Shots.sum(computed, -step, change)), slope);
        Vectors.scale(0.5 / step, slope);
        return slope;
    }

    @Override
    public double norm() {
        return norm;
    }

    @Override
    public double count() {
        return count;
    }

    @Override
    public OptionalDouble noise() {
        return noise;
    }

    private double[] joined(IntFunction<Traces> ofShot) {
        return Shots.joined(IntStream.range(0, observed.size()).mapToObj(ofShot).toList());
    }

    private static Traces ones(Traces like) {
        double[][] values = new double[like.receiverCount()][];
        Arrays.fill(values, Vectors.filled(like.time().count(), 1));
        return new Traces(like.time(), values);
    }
}
