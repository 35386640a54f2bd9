package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.api.Traces;
import org.mortl.internal.core.model.Model;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.Workers;
import org.mortl.internal.study.Journal;
import org.mortl.internal.study.Offline;
import org.mortl.internal.study.Physics;
import org.mortl.internal.study.PluginPath;
import org.mortl.internal.study.ResolvedCase;
import org.mortl.internal.study.Resolver;
import org.mortl.internal.study.Search;
import org.mortl.internal.study.Timings;
import org.mortl.internal.study.input.Observations;
import org.mortl.internal.study.invert.Inverter;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.Version;

/**
 * A case, read and checked, on which jobs run. It keeps the directions and observations that it has made, so further
 * jobs reuse them. Use it from one thread at a time; its jobs use as many as the {@link Options} allow.
 *
 * <p>A step α has one number for each direction, in θ = θ₀ + Σ αₖ δθₖ. No number at all stands for α = 0. Fields come
 * as grids on the mesh's nodes; if those form no grid, as a single row of nodes.
 */
public final class Study {
    private static final String ALPHA = "--alpha";

    private final Resolver resolver;

    private Study(Resolver resolver) {
        this.resolver = resolver;
    }

    /** A study with the default options. */
    public static Study of(Case given) {
        return of(given, Options.defaults());
    }

    /** Reads and checks the case's keys, model and shots. It runs no solve. */
    public static Study of(Case given, Options options) {
        return new Study(new Resolver(
                given.input(),
                PluginPath.load(options.pluginPath()),
                new Workers(options.threads()),
                options.monitor()));
    }

    /** The release of mortl. */
    public static String version() {
        return Version.NUMBER;
    }

    /** One full-order solve of every shot. */
    public Solution solve(double... alpha) {
        double[] step = resolver.alpha(alpha, ALPHA);
        double[] theta = resolver.theta(step, ALPHA);
        Journal journal = resolver.journal().fork();
        List<Traces> traces =
                journal.time("solving", () -> resolver.resolved().solve(theta, "solving", resolver.workers(), journal));
        return Solution.full(resolver.origin(journal), resolver, step, theta, traces);
    }

    /** The case's method beside a full solve. To compare at several α, use {@link #buildWithBases}. */
    public Comparison compare(double... alpha) {
        double[] step = resolver.alpha(alpha, ALPHA);
        Offline offline = Offline.reaching(resolver, step);
        offline.requireRoom(1, 2);
        Journal journal = resolver.journal().fork();
        return Comparison.of(offline, offline.oneAtATime(journal), step, journal);
    }

    /** The misfit and its gradient at θ₀, by the adjoint method. */
    public Gradient gradient() {
        resolver.checkGradient();
        ResolvedCase observed = resolver.observing();
        Journal journal = resolver.journal().fork();
        var found = journal.time("gradient", () -> observed.gradient(observed.theta(), resolver.workers(), journal));
        return new Gradient(
                resolver.origin(journal),
                found.misfit(),
                found.slope(),
                observed.physics().nodes());
    }

    /** Builds the case's model, and minimises the misfit over the range. */
    public LineSearch lineSearch() {
        Offline offline = Search.prepare(resolver);
        List<Observation> observed = resolver.observing().observed();
        Journal journal = resolver.journal().fork();
        return new LineSearch(Search.run(offline, offline.build(journal), observed, journal), journal);
    }

    /**
     * Inverts the observations from θ₀, as the {@code inversion} table says, with a checkpoint in {@code folder} after
     * each iteration. A folder that holds an unfinished run is refused; a run is finished once its result is saved.
     */
    public Inversion invert(Path folder) {
        return new Inversion(Inverter.run(resolver, folder, false));
    }

    /** Goes on from the checkpoint in {@code folder} to the model of an unbroken run. A changed case is refused. */
    public Inversion resumeInversion(Path folder) {
        return new Inversion(Inverter.run(resolver, folder, true));
    }

    /** The offline stage alone: a model that gives traces for any α in the range. */
    public ReducedModel build() {
        return build(false);
    }

    /** The same, keeping its bases, so that it gives fields too. They take far more memory. */
    public ReducedModel buildWithBases() {
        return build(true);
    }

    /** The best times of {@code runs} warm runs of a solve and, if the case has one, of its line search. */
    public Benchmark bench(int runs) {
        Timings timings = Timings.prepare(resolver, runs);
        Journal journal = resolver.journal().fork();
        Map<String, Object> figures = timings.measure(journal);
        return new Benchmark(timings.origin(journal), figures);
    }

    /** Refuses now, before any solve, a file that a {@link Solution} could not save its traces or its fields in. */
    public void requireSavable(Path file) {
        Exports.requireWritable(file, resolver.resolved());
    }

    /** The problem's quantity, such as the velocity, at α. */
    public Grid model(double... alpha) {
        return physics().model(resolver.admissibleTheta(resolver.alpha(alpha, "α"), "α"));
    }

    /** θ₀. */
    public Grid theta() {
        return physics().nodes().grid(resolver.resolved().theta());
    }

    /** Each direction δθ. A descent direction takes a gradient, the first time. */
    public List<Grid> directions() {
        return resolver.family().directions().stream()
                .map(physics().nodes()::grid)
                .toList();
    }

    /** The measure (in 2D, the area) that each node stands for. */
    public Grid nodeWeights() {
        return physics().nodes().grid(physics().nodes().space().nodeWeights());
    }

    /** The observed traces of each shot, with the case's noise. */
    public List<Traces> observed() {
        return resolver.observing().observed().stream().map(Observation::traces).toList();
    }

    /** The same with other noise, as {@code observed.noise} and {@code observed.seed} would give it. */
    public List<Traces> observed(double noise, long seed) {
        return Observations.withNoise(resolver.cleanObservations(), noise, seed).stream()
                .map(Observation::traces)
                .toList();
    }

    /** The position of each shot's source; none if the equation has no source to place. */
    public List<double[]> sources() {
        return resolver.resolved().survey().sources();
    }

    /** The positions of one shot's receivers; shots count from 0. */
    public List<double[]> receivers(int shot) {
        return resolver.resolved().survey().shots().get(shot).receivers();
    }

    private ReducedModel build(boolean keepFields) {
        Offline offline = Offline.overRange(resolver, keepFields);
        offline.requireRoom(resolver.resolved().shots().size(), 0);
        Journal journal = resolver.journal().fork();
        List<Model> models = offline.build(journal);
        return new ReducedModel(offline, models, journal);
    }

    private Physics physics() {
        return resolver.resolved().physics();
    }
}
