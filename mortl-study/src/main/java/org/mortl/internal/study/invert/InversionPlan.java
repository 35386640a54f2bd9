package org.mortl.internal.study.invert;

import java.util.Arrays;
import java.util.LinkedHashMap;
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
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.Footprint;
import org.mortl.internal.study.setup.JobLog;
import org.mortl.internal.study.setup.ResolvedCase;
import org.mortl.internal.study.shots.ShotContext;
import org.mortl.internal.study.shots.ShotCurve;
import org.mortl.internal.study.shots.ShotService;
import org.mortl.internal.study.shots.ThreadService;
import org.mortl.internal.study.survey.ObservedTable;

/**
 * An inversion as its case states it, checked before any solve.
 *
 * @param setup the case
 * @param bounds the bounds of the quantities
 * @param descent how one iteration goes
 * @param bands each stage's cutoff
 * @param iterations in each stage
 * @param truth θ of the model in which the observations are made, if they are
 */
record InversionPlan(
        CaseSetup setup,
        ModelBounds bounds,
        Descent descent,
        List<Double> bands,
        int iterations,
        Optional<double[]> truth) {
    /** The optimizer's memory with its masked copy, and the trials of a search. */
    private static final int FIELDS = 2 * Optimizer.MOST_FIELDS + 20;

    static InversionPlan of(CaseSetup setup, JobLog log) {
        setup.resolved().problem().requireModel("invert");
        if (setup.parameters().size() > 0) {
            throw new InputException(
                    "invert changes the model at every node, but the case has named parameters; to fit those,"
                            + " use calibrate");
        }
        Settings settings = setup.settings();
        ResolvedCase resolved = setup.resolved();
        int iterations = settings.get(InversionTable.ITERATIONS);
        List<Double> bands = InversionTable.bands(settings, resolved.problem().time());
        boolean reduced = settings.get(InversionTable.STEP).equals("mor-t");
        if (reduced && setup.keys().isFull()) {
            throw new InputException(
                    "inversion.step is \"mor-t\" and reduction.method is \"full\", which has no reduced"
                            + " model to search; expected another method, or inversion.step = \"wolfe\"");
        }
        ModelBounds bounds = ModelBounds.of(resolved, settings);
        setup.resolved().requireStable(resolved.theta());
        setup.observed().check();
        Footprint footprint = new Footprint(resolved);
        footprint.require(footprint.gradient() + 2 * footprint.traces() + FIELDS * footprint.field(), "the inversion");
        Descent descent = new Descent(
                log.time("checking stability", () -> bounds.region(settings, log)),
                Optimizer.valueOf(settings.get(InversionTable.OPTIMIZER).toUpperCase(Locale.ROOT)),
                reduced,
                settings.get(InversionTable.FIRST_CHANGE));
        Optional<double[]> truth = new ObservedTable(resolved.problem().plugin())
                .model(new TableContext(settings, resolved.problem().nodes(), Monitor.SILENT))
                .map(Material::theta)
                .or(() -> settings.find(ObservedTable.ALPHA)
                        .map(alpha -> setup.directions()
                                .admissibleTheta(setup.directions().alpha(alpha, "α"), "α")));
        return new InversionPlan(setup, bounds, descent, bands, iterations, truth);
    }

    /** What a checkpoint must match. Observations that take solves to make count by their model. */
    Map<String, String> fingerprint() {
        Stream<double[]> observations = truth.map(Stream::of)
                .orElseGet(() -> setup.observed().clean().stream()
                        .flatMap(shot -> Stream.concat(
                                Arrays.stream(shot.traces().values()),
                                Stream.of(shot.from(), shot.to())
                                        .map(ends -> Arrays.stream(ends)
                                                .asDoubleStream()
                                                .toArray()))));
        Settings settings = setup.keys().resolved();
        return Fingerprint.of(
                descent.reduced() ? settings : settings.without("reduction"), setup.resolved(), observations);
    }

    /** The service on the class path, or else this machine's threads, with as many shots at once as fit. */
    ShotService service(ShotContext context) {
        return ShotService.installed(context.plugins()).orElseGet(() -> threads(context));
    }

    private ShotService threads(ShotContext context) {
        Footprint footprint = new Footprint(setup.resolved());
        double bytes = footprint.gradient();
        if (descent.reduced()) {
            double[] further = bounds.start().clone();
            Vectors.addScaled(0.02, descent.region().unit(), further);
            double[] typical = bounds.theta(further);
            Vectors.addScaled(-1, context.resolved().theta(), typical);
            bytes = Math.max(
                    bytes,
                    new ShotCurve(context.resolved().theta(), typical, bands.get(0), Misfits.LOOSEST).bytes(context));
            footprint.require(bytes + footprint.traces(), "the reduced model of inversion.step");
        }
        return new ThreadService(footprint.team(setup.workers(), bytes), setup.workers());
    }

    /** The root mean square of {@link #modelErrors}; 0 if the truth is not known. */
    double modelError(double[] variables) {
        return Math.sqrt(modelErrors(variables).values().stream()
                .mapToDouble(error -> error * error)
                .average()
                .orElse(0));
    }

    /** ‖model − true‖/‖true‖ over the domain, for each quantity that changes; none if the truth is not known. */
    Map<String, Double> modelErrors(double[] variables) {
        Map<String, Double> errors = new LinkedHashMap<>();
        truth.map(setup.resolved().problem()::values).ifPresent(real -> {
            List<double[]> found = bounds.values(variables);
            bounds.ranges()
                    .forEach(range -> errors.put(
                            range.quantity().name(), error(found.get(range.index()), real.get(range.index()))));
        });
        return errors;
    }

    private double error(double[] found, double[] real) {
        double[] weights = setup.resolved().problem().nodes().space().nodeWeights();
        double miss = 0;
        double size = 0;
        for (int node = 0; node < weights.length; node++) {
            miss += weights[node] * (found[node] - real[node]) * (found[node] - real[node]);
            size += weights[node] * real[node] * real[node];
        }
        return Math.sqrt(size > 0 ? miss / size : miss);
    }
}
