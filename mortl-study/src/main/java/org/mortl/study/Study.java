package org.mortl.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mortl.api.Grid;
import org.mortl.api.Traces;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.JobTables;
import org.mortl.internal.study.bench.BenchJob;
import org.mortl.internal.study.build.BuildJob;
import org.mortl.internal.study.calibrate.CalibrateJob;
import org.mortl.internal.study.compare.CompareJob;
import org.mortl.internal.study.gradient.GradientJob;
import org.mortl.internal.study.invert.InvertJob;
import org.mortl.internal.study.output.Exports;
import org.mortl.internal.study.output.Version;
import org.mortl.internal.study.parametric.BoxBuildJob;
import org.mortl.internal.study.plugins.PluginPath;
import org.mortl.internal.study.search.SearchJob;
import org.mortl.internal.study.setup.CaseSetup;
import org.mortl.internal.study.setup.DiscreteProblem;
import org.mortl.internal.study.solve.SolveJob;
import org.mortl.internal.study.survey.Observations;
import org.mortl.internal.study.sweep.SweepJob;

/**
 * A case, read and checked, on which jobs run. It keeps the directions and observations that it has made, so further
 * jobs reuse them. Use it from one thread at a time; its jobs use as many as the {@link Options} allow.
 *
 * <p>A step α has one number for each direction, in θ = θ₀ + Σ αₖ δθₖ. No number at all stands for α = 0. Fields come
 * as grids on the mesh's nodes; if those form no grid, as a single row of nodes. Of a problem with several quantities
 * and fields, a method that gives one grid gives the first.
 */
public final class Study {

    private final CaseSetup setup;

    private Study(CaseSetup setup) {
        this.setup = setup;
    }

    /** A study with the default options. */
    public static Study of(Case given) {
        return of(given, Options.defaults());
    }

    /** Reads and checks the case's keys, model and shots. It runs no solve. */
    public static Study of(Case given, Options options) {
        return new Study(new CaseSetup(
                given.input(),
                JobTables::of,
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
        return new Solution(SolveJob.run(setup, alpha));
    }

    /** One full-order solve where some named parameters have these values, and the others their own. */
    public Solution solveAt(Map<String, Double> parameters) {
        return new Solution(SolveJob.run(setup, parameters));
    }

    /** The case's method beside a full solve. To compare at several α, use {@link #buildWithBases}. */
    public Comparison compare(double... alpha) {
        return new Comparison(CompareJob.run(setup, alpha));
    }

    /** The model over named parameters beside a full solve, where some have these values and the others their own. */
    public Comparison compareAt(Map<String, Double> parameters) {
        return new Comparison(CompareJob.run(setup, parameters));
    }

    /** The misfit and its gradient at θ₀, by the adjoint method. */
    public Gradient gradient() {
        return new Gradient(GradientJob.run(setup));
    }

    /** Builds the case's model, and minimises the misfit over the range. */
    public LineSearch lineSearch() {
        return new LineSearch(SearchJob.run(setup));
    }

    /**
     * Inverts the observations from θ₀, as the {@code inversion} table says, with a checkpoint in {@code folder} after
     * each iteration. A folder that holds an unfinished run is refused; a run is finished once its result is saved.
     */
    public Inversion invert(Path folder) {
        return new Inversion(InvertJob.run(setup, folder, false));
    }

    /** Goes on from the checkpoint in {@code folder} to the model of an unbroken run. A changed case is refused. */
    public Inversion resumeInversion(Path folder) {
        return new Inversion(InvertJob.run(setup, folder, true));
    }

    /**
     * The offline stage alone: a model that gives traces for any α in the range, or for the whole box of parameters.
     */
    public ReducedModel build() {
        return build(false);
    }

    /** The same, keeping its bases, so that it gives fields too. They take far more memory. */
    public ReducedModel buildWithBases() {
        return build(true);
    }

    /** Builds the model over the named parameters, and gives the statistics of its traces over their box. */
    public Sweep sweep() {
        return new Sweep(SweepJob.run(setup));
    }

    /** Builds the model over the named parameters, and fits them to the observations. */
    public Calibration calibrate() {
        return new Calibration(CalibrateJob.run(setup));
    }

    /**
     * The best times of {@code runs} warm runs of a solve and, if the case has them, of its line search and gradient.
     */
    public Benchmark bench(int runs) {
        return new Benchmark(BenchJob.run(setup, runs));
    }

    /** Refuses now, before any solve, a file that a {@link Solution} could not save its traces or its fields in. */
    public void requireSavable(Path file) {
        Exports.requireWritable(file, setup.resolved());
    }

    /** The problem's quantity, such as the velocity, at α. */
    public Grid model(double... alpha) {
        return quantities(alpha).values().iterator().next();
    }

    /** Each of the problem's quantities at α, by its name. */
    public Map<String, Grid> quantities(double... alpha) {
        return problem()
                .grids(problem()
                        .values(setup.directions()
                                .admissibleTheta(setup.directions().alpha(alpha, "α"), "α")));
    }

    /** θ₀. */
    public Grid theta() {
        return firstField(problem().wholeFields(setup.resolved().theta()));
    }

    /** Each direction δθ. A descent direction takes a gradient, the first time. */
    public List<Grid> directions() {
        return setup.directions().family().directions().stream()
                .map(this::firstField)
                .toList();
    }

    /** The measure (in 2D, the area) that each node stands for. */
    public Grid nodeWeights() {
        return problem().nodes().totals(problem().nodes().space().nodeWeights());
    }

    /** The observed traces of each shot, with the case's noise. */
    public List<Traces> observed() {
        return setup.observed().observing().observed().stream()
                .map(Observation::traces)
                .toList();
    }

    /** The same with other noise, as {@code observed.noise} and {@code observed.seed} would give it. */
    public List<Traces> observed(double noise, long seed) {
        return Observations.withNoise(setup.observed().clean(), noise, seed).stream()
                .map(Observation::traces)
                .toList();
    }

    /** The position of each shot's source; none if the equation has no source to place. */
    public List<double[]> sources() {
        return setup.resolved().survey().sources();
    }

    /** The positions of one shot's receivers; shots count from 0. */
    public List<double[]> receivers(int shot) {
        return setup.resolved().survey().shots().get(shot).receivers();
    }

    private ReducedModel build(boolean keepFields) {
        return setup.keys().overBox().isPresent()
                ? new ReducedModel(BoxBuildJob.run(setup, keepFields, "build"))
                : new ReducedModel(BuildJob.run(setup, keepFields));
    }

    private DiscreteProblem problem() {
        return setup.resolved().problem();
    }

    private Grid firstField(double[] theta) {
        problem().requireModel("θ");
        return problem().nodes().grid(problem().nodes().split(theta, 1).get(0));
    }
}
