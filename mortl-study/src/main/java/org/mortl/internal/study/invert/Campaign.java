package org.mortl.internal.study.invert;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.internal.inversion.descent.Descent;
import org.mortl.internal.inversion.descent.Optimizer;
import org.mortl.internal.study.Footprint;
import org.mortl.internal.study.Journal;
import org.mortl.internal.study.Physics;
import org.mortl.internal.study.ResolvedCase;
import org.mortl.internal.study.Resolver;
import org.mortl.internal.study.input.InversionTable;
import org.mortl.internal.study.input.ObservedTable;
import org.mortl.internal.study.input.Reading;
import org.mortl.internal.study.shots.CurveJob;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.Site;
import org.mortl.internal.study.shots.ThreadService;

/**
 * An inversion as its case states it, checked before any solve.
 *
 * @param resolver the case
 * @param limits the bounds of the quantity
 * @param descent how one iteration goes
 * @param bands each stage's cutoff
 * @param iterations in each stage
 * @param truth θ of the model in which the observations are made, if they are
 */
record Campaign(
        Resolver resolver,
        Limits limits,
        Descent descent,
        List<Double> bands,
        int iterations,
        Optional<double[]> truth) {
    /** The optimizer's memory with its masked copy, and the trials of a search. */
    private static final int FIELDS = 2 * Optimizer.MOST_FIELDS + 20;

    static Campaign of(Resolver resolver, Journal journal) {
        Settings settings = resolver.keys().settings();
        ResolvedCase resolved = resolver.resolved();
        int iterations = settings.get(InversionTable.ITERATIONS);
        List<Double> bands = InversionTable.bands(settings, resolved.physics().time());
        boolean reduced = settings.get(InversionTable.STEP).equals("mor-t");
        if (reduced && resolver.keys().isFull()) {
            throw new InputException(
                    "inversion.step is \"mor-t\" and reduction.method is \"full\", which has no reduced"
                            + " model to search; expected another method, or inversion.step = \"wolfe\"");
        }
        Limits limits = Limits.of(resolved, settings);
        resolver.requireStable(resolved.theta());
        resolver.checkObservations();
        Footprint footprint = new Footprint(resolved);
        footprint.require(footprint.gradient() + 2 * footprint.traces() + FIELDS * footprint.field(), "the inversion");
        Descent descent = new Descent(
                journal.time("checking stability", () -> limits.region(settings, journal)),
                Optimizer.valueOf(settings.get(InversionTable.OPTIMIZER).toUpperCase(Locale.ROOT)),
                reduced,
                settings.get(InversionTable.FIRST_CHANGE));
        Optional<double[]> truth = new ObservedTable(resolved.physics().quantity())
                .model(new Reading(settings, resolved.physics().nodes(), Monitor.SILENT))
                .or(() -> settings.find(ObservedTable.ALPHA)
                        .map(alpha -> resolver.admissibleTheta(resolver.alpha(alpha, "α"), "α")));
        return new Campaign(resolver, limits, descent, bands, iterations, truth);
    }

    /** What a checkpoint must match. Observations that take solves to make count by their model. */
    Map<String, String> identity() {
        Stream<double[]> observations = truth.map(Stream::of)
                .orElseGet(() -> resolver.cleanObservations().stream()
                        .flatMap(shot -> Stream.concat(
                                Arrays.stream(shot.traces().values()),
                                Stream.of(shot.from(), shot.to())
                                        .map(ends -> Arrays.stream(ends)
                                                .asDoubleStream()
                                                .toArray()))));
        Settings settings = resolver.keys().resolved();
        return Identity.of(
                descent.reduced() ? settings : settings.without("reduction"), resolver.resolved(), observations);
    }

    /** The service on the class path, or else this machine's threads, with as many shots at once as fit. */
    ShotService service(Site site) {
        List<ShotService> found = site.plugins().all(ShotService.class);
        if (!found.isEmpty()) {
            return found.get(0);
        }
        Footprint footprint = new Footprint(resolver.resolved());
        double bytes = footprint.gradient();
        if (descent.reduced()) {
            double[] typical = Arrays.stream(descent.region().unit())
                    .map(unit -> 0.02 * unit)
                    .toArray();
            bytes = Math.max(
                    bytes, new CurveJob(site.resolved().theta(), typical, bands.get(0), Misfits.LOOSEST).bytes(site));
            footprint.require(bytes + footprint.traces(), "the reduced model of inversion.step");
        }
        return new ThreadService(footprint.team(resolver.workers(), bytes), resolver.workers());
    }

    /** ‖model − true‖/‖true‖ in the quantity, over the domain; 0 if the truth is not known. */
    double modelError(double[] theta) {
        if (truth.isEmpty()) {
            return 0;
        }
        Physics physics = resolver.resolved().physics();
        double[] weights = physics.nodes().space().nodeWeights();
        double[] found = limits.values(theta);
        double[] real = physics.model(truth.get()).values();
        double miss = 0;
        double size = 0;
        for (int node = 0; node < weights.length; node++) {
            miss += weights[node] * (found[node] - real[node]) * (found[node] - real[node]);
            size += weights[node] * real[node] * real[node];
        }
        return Math.sqrt(size > 0 ? miss / size : miss);
    }
}
