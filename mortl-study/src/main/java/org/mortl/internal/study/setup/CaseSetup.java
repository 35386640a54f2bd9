package org.mortl.internal.study.setup;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.mortl.api.Equation;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.internal.core.Box;
import org.mortl.internal.core.Family;
import org.mortl.internal.core.Plugins;
import org.mortl.internal.core.full.Stability;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.io.data.TraceData;
import org.mortl.internal.linalg.kernels.Backend;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.linalg.threads.Workers;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.ModelTable;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.keys.CaseInput;
import org.mortl.internal.study.offline.SearchTable;
import org.mortl.internal.study.output.JobOutput;
import org.mortl.internal.study.survey.Observations;
import org.mortl.internal.study.survey.ObservedTable;
import org.mortl.internal.study.survey.PointsTable;
import org.mortl.internal.study.survey.Recordings;
import org.mortl.internal.study.survey.Survey;

/**
 * Resolves a case. The keys, the model and the shots are read at once; the directions and the observations, which can
 * take solves, when a job first needs them. Each of those makes its cheap checks before its long work.
 */
public final class CaseSetup {
    private final CaseInput input;
    private final Plugins plugins;
    private final Workers workers;
    private final JobLog log;
    private final CheckedKeys keys;
    private final TableContext context;
    private final ResolvedCase resolved;
    private final Supplier<Optional<TraceData>> observedFile;
    private final Supplier<Supplier<List<Observation>>> observer = Suppliers.memoize(this::prepareObservations);
    private final Supplier<ResolvedCase> observing = Suppliers.memoize(this::observe);
    private final Supplier<Family> family = Suppliers.memoize(this::findFamily);
    private final Supplier<Box> range = Suppliers.memoize(this::findRange);

    /** Reads and checks all that every job needs. */
    public CaseSetup(CaseInput input, Plugins plugins, Workers workers, Monitor monitor) {
        long start = System.nanoTime();
        this.input = input;
        this.plugins = plugins;
        this.workers = workers;
        JobLog told = new JobLog(monitor);
        log = told;
        keys = CheckedKeys.check(input, plugins, told);
        Settings settings = keys.settings();
        DiscreteProblem problem = DiscreteProblem.of(settings, plugins, Map.of(), told);
        TableContext source = new TableContext(settings, problem.nodes(), told);
        context = source;
        observedFile = Suppliers.memoize(() -> ObservedTable.file(source, problem.time()));
        Equation equation = problem.dynamics().equation();
        Survey survey = Survey.read(settings, equation.hasSources(), observedFile);
        Footprint.requireTraces(survey, problem.time());
        ModelTable model = new ModelTable("model", problem.quantity());
        double[] theta = input.model()
                .map(grid -> model.toTheta("the model", grid, 1, problem.nodes()))
                .orElseGet(() -> model.read(source));
        resolved = new ResolvedCase(problem, theta, survey, problem.place(survey, told), List.of());
        if (!equation.hasSources() && !PointsTable.SOURCES.given(settings).isEmpty()) {
            told.warn(PointsTable.SOURCES.given(settings) + " is not used: the equation has no source to place");
        }
        problem.plugin().review(equation, theta, problem.time()).forEach(told::warn);
        Backend.warning().ifPresent(told::warn);
        if (Set.copyOf(survey.receiverCounts()).size() > 1) {
            told.note("the shots differ in their number of receivers; traces.npy fills the shorter ones with zeros");
        }
        told.spent("reading the case", (System.nanoTime() - start) / 1e9);
    }

    /** The case without its observations. */
    public ResolvedCase resolved() {
        return resolved;
    }

    /** The case with its observations, noise included. */
    public ResolvedCase observing() {
        return observing.get();
    }

    /** The observations without noise. */
    public List<Observation> cleanObservations() {
        return observer.get().get();
    }

    /** θ₀ and the directions. */
    public Family family() {
        return family.get();
    }

    /** The case's range of α, or the default; admissible and stable. */
    public Box range() {
        return range.get();
    }

    /** The case's keys. */
    public CheckedKeys keys() {
        return keys;
    }

    /** The plugins that the case chose from. */
    public Plugins plugins() {
        return plugins;
    }

    /** The threads. */
    public Workers workers() {
        return workers;
    }

    /** What resolving has said and taken so far. */
    public JobLog log() {
        return log;
    }

    /** The case's name. */
    public String name() {
        return input.name();
    }

    /** What a job with this journal ran on. */
    public JobOutput.Origin origin(JobLog job) {
        return new JobOutput.Origin(name(), keys.resolved(), workers.threads(), job);
    }

    /** α with one entry for each direction. */
    public double[] alpha(double[] given, String what) {
        return StepBounds.complete(given, directionCount(), what);
    }

    /** θ(α), refused unless admissible. The directions are not needed for α = 0. */
    public double[] admissibleTheta(double[] alpha, String what) {
        if (Vectors.largest(alpha) == 0) {
            return resolved.theta();
        }
        new StepBounds(resolved.problem(), family()).requireAdmissible(alpha, what);
        return family().at(alpha);
    }

    /** θ(α), refused unless admissible and stable. */
    public double[] theta(double[] alpha, String what) {
        if (Vectors.largest(alpha) == 0) {
            requireStable(resolved.theta());
        } else {
            new StepBounds(resolved.problem(), family()).require(Box.at(alpha), what);
        }
        return admissibleTheta(alpha, what);
    }

    /** How many directions the case gives. */
    public int directionCount() {
        return input.directions().isEmpty()
                ? DirectionTable.count(keys.settings())
                : input.directions().size();
    }

    /** Whether the case says where observations come from. */
    public boolean hasObservations() {
        return !input.observed().isEmpty() || ObservedTable.isGiven(keys.settings());
    }

    /** Refuses observations that are missing or will not do, without making them. */
    public void checkObservations() {
        Objects.requireNonNull(observer.get());
    }

    /** Refuses a gradient that cannot be had, without making the observations. */
    public void checkGradient() {
        requireStable(resolved.theta());
        checkObservations();
        Footprint footprint = new Footprint(resolved);
        footprint.require(
                footprint.gradient() + 2 * footprint.traces() + resolved.shots().size() * footprint.field(),
                "the gradient");
    }

    /** Refuses a θ at which the time step is unstable. */
    public void requireStable(double[] theta) {
        Stability.require(resolved.dynamics(), new Family(theta, List.of()), Box.at(new double[0]));
    }

    private Supplier<List<Observation>> prepareObservations() {
        Settings settings = keys.settings();
        DiscreteProblem problem = resolved.problem();
        if (!input.observed().isEmpty()) {
            return Suppliers.ofInstance(Observations.fitting(input.observed(), resolved.survey(), problem.time()));
        }
        Optional<List<Observation>> recorded = log.time(
                "reading the case",
                () -> observedFile.get().map(file -> Recordings.fit(file, resolved.survey(), problem.time(), log)));
        if (recorded.isPresent()) {
            return Suppliers.ofInstance(recorded.get());
        }
        ObservedTable table = new ObservedTable(problem.quantity());
        Optional<double[]> model = table.model(context);
        model.ifPresent(theta -> TableContext.under(ObservedTable.MODEL, () -> {
            requireStable(theta);
            return theta;
        }));
        double[] theta = model.orElseGet(() -> {
            String key = ObservedTable.ALPHA.name();
            double[] given = settings.find(ObservedTable.ALPHA)
                    .orElseThrow(() -> table.choices().get(0).missing("observations"));
            double[] alpha = alpha(given, key);
            if (DirectionTable.isDescent(settings) && Vectors.largest(alpha) > 0) {
                throw new InputException(key + " steps along direction.descent, which itself needs the observations;"
                        + " expected observed.file or observed.model");
            }
            return theta(alpha, key);
        });
        String stage = "making the observations";
        return Suppliers.memoize(() -> log.time(
                stage,
                () -> resolved.solve(theta, stage, workers, log).stream()
                        .map(Observation::whole)
                        .toList()));
    }

    private ResolvedCase observe() {
        return resolved.observing(ObservedTable.withNoise(cleanObservations(), keys.settings()));
    }

    private Family findFamily() {
        double[] theta = resolved.theta();
        if (!DirectionTable.isDescent(keys.settings())) {
            return new Family(theta, log.time("reading the case", this::givenDirections));
        }
        DirectionTable.checkDescent(context);
        checkGradient();
        ResolvedCase observed = observing();
        double[] descent = log.time(
                "descent direction",
                () -> DirectionTable.descent(
                        observed.gradient(theta, workers, log).slope(), context));
        return new Family(theta, List.of(descent));
    }

    private List<double[]> givenDirections() {
        return input.directions().isEmpty()
                ? new DirectionTable(resolved.problem().quantity()).read(context, resolved.theta())
                : input.directions().stream()
                        .map(grid -> DirectionTable.toNodes(grid, context.nodes()))
                        .toList();
    }

    private Box findRange() {
        int count = directionCount();
        Optional<Box> given = count == 0 ? Optional.empty() : SearchTable.range(keys.settings(), count);
        requireStable(resolved.theta());
        StepBounds bounds = new StepBounds(resolved.problem(), family());
        return log.time("checking stability", () -> {
            Box box = given.orElseGet(() -> bounds.defaultRange(log));
            bounds.require(box, SearchTable.RANGE_KEY);
            return box;
        });
    }
}
