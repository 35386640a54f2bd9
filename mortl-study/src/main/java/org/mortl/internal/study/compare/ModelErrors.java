package org.mortl.internal.study.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mortl.api.Monitor;
import org.mortl.api.Sampling;
import org.mortl.api.Space;
import org.mortl.api.TimeSeries;
import org.mortl.api.Traces;
import org.mortl.internal.core.Stage;
import org.mortl.internal.core.TraceError;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.DiscreteProblem;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;

/**
 * A model beside the full equation, at one α.
 *
 * @param reduced the model's traces
 * @param full the full equation's
 * @param fields the fields' squared norms over time
 * @param basisSize of the largest window
 * @param choices what the method chose for the first shot
 * @param onlineSeconds the time that the model's traces took
 * @param fullSeconds the time that the full traces took
 */
public record ModelErrors(
        List<Traces> reduced,
        List<Traces> full,
        Norms fields,
        int basisSize,
        Map<String, Object> choices,
        double onlineSeconds,
        double fullSeconds) {
    private static final int FIELD_STRIDE = 10;

    /**
     * Squared norms of the nodal fields, summed over the shots.
     *
     * @param time when they were taken
     * @param misses of û − u
     * @param sizes of u
     */
    public record Norms(Sampling time, double[] misses, double[] sizes) {
        /** ‖û − u‖ / ‖u‖ over time; 0 where u is. */
        public TimeSeries relative() {
            double[] errors = new double[sizes.length];
            Arrays.setAll(errors, k -> sizes[k] > 0 ? Math.sqrt(misses[k] / sizes[k]) : 0);
            return new TimeSeries(time, errors);
        }

        /** Its mean where u ≠ 0. */
        public double mean() {
            long count = Arrays.stream(sizes).filter(size -> size > 0).count();
            return Arrays.stream(relative().values()).sum() / Math.max(1, count);
        }

        /** One ratio over all times. */
        public double global() {
            double miss = Arrays.stream(misses).sum();
            return miss == 0 ? 0 : Math.sqrt(miss / Arrays.stream(sizes).sum());
        }
    }

    /** Compares shot after shot, so that {@code models} may build each when it is asked for and keep only that one. */
    public static ModelErrors measure(
            CaseSetup setup, IntFunction<Model> models, double[] alpha, double[] theta, JobLog log) {
        ResolvedCase resolved = setup.resolved();
        Sampling time = resolved.problem().time();
        // Steps 10, 20, …; a record shorter than that is judged by its last sample, and a harmonic one at every
        // frequency.
        boolean harmonic = resolved.dynamics().isHarmonic();
        int stride = harmonic ? 1 : Math.max(1, Math.min(FIELD_STRIDE, time.count() - 1));
        int frames = harmonic ? time.count() / 2 : Math.max(1, (time.count() - 1) / stride);
        Sampling taken = new Sampling(frames, stride * time.step(), time.count() == 1 ? 0 : time.at(stride));
        Norms norms = new Norms(taken, new double[frames], new double[frames]);

        FullModel exact = new FullModel(resolved.dynamics(), theta);

        List<Traces> reduced = new ArrayList<>();
        Map<String, Object> choices = Map.of();
        int basisSize = 0;
        double online = 0;

        for (int shot = 0; shot < resolved.shots().size(); shot++) {
            Model model = models.apply(shot);
            choices = shot == 0 ? model.choices() : choices;
            basisSize = Math.max(basisSize, model.basisSize());
            double before = log.seconds();
            reduced.add(log.time("evaluating the model", () -> model.traces(alpha)));
            online += log.seconds() - before;
            Iterator<double[]> own = model.fields(alpha, stride).orElseThrow(Exports::noFields);
            Iterator<double[]> truth = exact.fields(resolved.shots().get(shot), stride, setup.workers());
            log.time("comparing fields", () -> add(own, truth, resolved.problem(), norms, log));
        }
        double before = log.seconds();
        List<Traces> full = log.time("full solve", () -> resolved.solve(theta, "full solve", setup.workers(), log));
        return new ModelErrors(List.copyOf(reduced), full, norms, basisSize, choices, online, log.seconds() - before);
    }

    /** ‖û − u‖ / ‖u‖ over all traces. */
    public double traceError() {
        return TraceError.of(reduced, full);
    }

    private static Norms add(
            Iterator<double[]> own, Iterator<double[]> truth, DiscreteProblem problem, Norms norms, Monitor monitor) {
        int parts = problem.dynamics().isHarmonic() ? 2 : 1;
        if (parts == 1 && problem.time().count() > 1) {
            own.next();
            truth.next();
        }
        Space space = problem.nodes().space();
        Stage stage = new Stage(monitor, "comparing fields", norms.sizes().length);
        for (int frame = 0; frame < norms.sizes().length; frame++) {
            for (int part = 0; part < parts; part++) {
                double[] exact = space.toNodes(truth.next());
                norms.misses()[frame] += Vectors.squaredDistance(space.toNodes(own.next()), exact);
                norms.sizes()[frame] += Vectors.dot(exact, exact);
            }
            stage.advance(1);
        }
        return norms;
    }
}
