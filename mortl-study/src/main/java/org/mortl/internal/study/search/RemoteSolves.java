package org.mortl.internal.study.search;

import java.util.List;
import java.util.function.Function;
import org.mortl.api.Sampling;
import org.mortl.api.Traces;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.FullSolves;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.shots.AllShots;
import org.mortl.internal.study.shots.Recording;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotJob;
import org.mortl.internal.study.shots.ShotSums;

/**
 * A search's full solves, each where its shot runs.
 *
 * @param shots all of the case's
 * @param family θ(α)
 */
record RemoteSolves(AllShots shots, Family family) implements FullSolves {
    @Override
    public List<Traces> traces(double[] alpha, Workers workers) {
        Sampling time = shots.resolved().dynamics().time();
        return shots.collect("checking the models", new ShotTraces(family.at(alpha))).stream()
                .map(values -> new Traces(time, values))
                .toList();
    }

    @Override
    public List<double[]> sums(double[] alpha, Workers workers) {
        ShotSums job = new ShotSums(family.at(alpha), Double.POSITIVE_INFINITY);
        return shots.session().run(job, 0, shots.resolved().shots().size(), () -> {}).stream()
                .map(ShotSums.Sums::whole)
                .toList();
    }

    private record ShotTraces(double[] theta) implements ShotJob<double[][]> {
        @Override
        public Function<Recording, double[][]> prepare(ShotContext context, int threads) {
            FullModel model = new FullModel(context.resolved().dynamics(), theta);
            return recording -> model.solve(context.resolved().shots().get(recording.shot()), new Workers(threads))
                    .values();
        }
    }
}
