package org.mortl.internal.study;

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
import org.mortl.internal.linalg.Vectors;
import org.mortl.internal.study.output.Exports;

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
public record Errors(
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
    public static Errors measure(Offline offline, IntFunction<Model> models, double[] alpha, Journal journal) {
        Resolver resolver = offline.resolver();
        ResolvedCase resolved = resolver.resolved();
        Sampling time = resolved.physics().time();
        // Steps 10, 20, …; a record shorter than that is judged by its last sample.
        int stride = Math.max(1, Math.min(FIELD_STRIDE, time.count() - 1));
        int frames = Math.max(1, (time.count() - 1) / stride);
        Sampling taken = new Sampling(frames, stride * time.step(), time.count() == 1 ? 0 : time.at(stride));
        Norms norms = new Norms(taken, new double[frames], new double[frames]);
        double[] theta = resolver.family().at(alpha);
        FullModel exact = new FullModel(resolved.dynamics(), theta);

        List<Traces> reduced = new ArrayList<>();
        Map<String, Object> choices = Map.of();
        int basisSize = 0;
        double online = 0;

        for (int shot = 0; shot < resolved.shots().size(); shot++) {
            Model model = models.apply(shot);
            choices = shot == 0 ? model.choices() : choices;
            basisSize = Math.max(basisSize, model.basisSize());
            double before = journal.seconds();
            reduced.add(journal.time("evaluating the model", () -> model.traces(alpha)));
            online += journal.seconds() - before;
            Iterator<double[]> own = model.fields(alpha, stride).orElseThrow(Exports::noFields);
            Iterator<double[]> truth = exact.fields(resolved.shots().get(shot), stride, resolver.workers());
            journal.time("comparing fields", () -> add(own, truth, resolved.physics(), norms, journal));
        }
        double before = journal.seconds();
        List<Traces> full =
                journal.time("full solve", () -> resolved.solve(theta, "full solve", resolver.workers(), journal));
        return new Errors(List.copyOf(reduced), full, norms, basisSize, choices, online, journal.seconds() - before);
    }

    /** ‖û − u‖ / ‖u‖ over all traces. */
    public double traceError() {
        return TraceError.of(reduced, full);
    }

    private static Norms add(
            Iterator<double[]> own, Iterator<double[]> truth, Physics physics, Norms norms, Monitor monitor) {
        if (physics.time().count() > 1) {
            own.next();
            truth.next();
        }
        Space space = physics.nodes().space();
        Stage stage = new Stage(monitor, "comparing fields", norms.sizes().length);
        for (int frame = 0; frame < norms.sizes().length; frame++) {
            double[] exact = space.toNodes(truth.next());
            norms.misses()[frame] += Vectors.squaredDistance(space.toNodes(own.next()), exact);
            norms.sizes()[frame] += Vectors.dot(exact, exact);
            stage.advance(1);
        }
        return norms;
    }
}
