package org.mortl.internal.study.setup;

import com.google.common.base.Suppliers;
import com.google.common.primitives.Doubles;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.mortl.api.InputException;
import org.mortl.api.Monitor;
import org.mortl.api.Settings;
import org.mortl.api.Traces;
import org.mortl.internal.core.full.FullModel;
import org.mortl.internal.inversion.FittedWavelet;
import org.mortl.internal.inversion.Observation;
import org.mortl.internal.linalg.kernels.Vectors;
import org.mortl.internal.study.fields.DirectionTable;
import org.mortl.internal.study.fields.Material;
import org.mortl.internal.study.fields.Nodes;
import org.mortl.internal.study.fields.TableContext;
import org.mortl.internal.study.records.Mutes;
import org.mortl.internal.study.records.PlacedFile;
import org.mortl.internal.study.records.ScaleCheck;
import org.mortl.internal.study.records.Spreading;
import org.mortl.internal.study.survey.Observations;
import org.mortl.internal.study.survey.ObservedTable;
import org.mortl.internal.study.survey.Recordings;

/** A case's observations. They can take solves, so they are checked apart from being made, and each is done once. */
public final class ObservedData {
    private final CaseSetup setup;
    private final Supplier<Optional<PlacedFile>> observedFile;
    private final Supplier<Supplier<List<Observation>>> observer = Suppliers.memoize(this::prepare);
    private final Supplier<ResolvedCase> observing = Suppliers.memoize(this::observe);

    ObservedData(CaseSetup setup, Supplier<Optional<PlacedFile>> observedFile) {
        this.setup = setup;
        this.observedFile = observedFile;
    }

    /** Whether the case says where observations come from. */
    public boolean isGiven() {
        return !setup.input().observed().isEmpty() || ObservedTable.isGiven(setup.settings());
    }

    /** Refuses observations that are missing or will not do, without making them. */
    public void check() {
        Objects.requireNonNull(observer.get());
    }

    /** Refuses a gradient that cannot be had, without making the observations. */
    public void checkGradient() {
        setup.resolved().requireStable(setup.resolved().theta());
        check();
        Footprint footprint = new Footprint(setup.resolved());
        footprint.require(
                footprint.gradient()
                        + 2 * footprint.traces()
                        + setup.resolved().shots().size() * footprint.field(),
                "the gradient");
    }

    /** The case with its observations, noise included. */
    public ResolvedCase observing() {
        return observing.get();
    }

    /** The observed file, if the case's observations come from one. */
    public Optional<PlacedFile> file() {
        return setup.input().observed().isEmpty() ? observedFile.get() : Optional.empty();
    }

    /** The offsets and the times that count. */
    public Mutes mutes() {
        return new Mutes(
                setup.settings(),
                setup.resolved().survey(),
                setup.resolved().problem().time());
    }

    /** The observations without noise or mutes. */
    public List<Observation> clean() {
        return observer.get().get();
    }

    /** The named parameters at which the observations are made, if the case says so. */
    public Optional<double[]> truePoint() {
        return setup.settings()
                .find(ObservedTable.AT)
                .map(given -> setup.parameters().point(given, ObservedTable.AT.name()));
    }

    /** The σ of the observations' noise. It is known only if they are made at such a point. */
    public OptionalDouble knownNoise() {
        return truePoint().isPresent()
                ? OptionalDouble.of(ObservedTable.sigma(clean(), setup.settings()))
                : OptionalDouble.empty();
    }

    private Supplier<List<Observation>> prepare() {
        Settings settings = setup.settings();
        DiscreteProblem problem = setup.resolved().problem();
        mutes().check();
        if (!setup.input().observed().isEmpty()) {
            return Suppliers.ofInstance(Observations.fitting(
                    setup.input().observed(), setup.resolved().survey(), problem.time()));
        }
        Optional<List<Observation>> recorded =
                setup.log().time("reading the case", () -> observedFile.get().map(this::read));
        if (recorded.isPresent()) {
            return Suppliers.ofInstance(recorded.get());
        }
        ResolvedCase truth = truth(settings);
        String stage = "making the observations";
        return Suppliers.memoize(() -> setup.log()
                .time(
                        stage,
                        () -> truth.solve(truth.theta(), stage, setup.workers(), setup.log()).stream()
                                .map(Observation::whole)
                                .toList()));
    }

    /** The case in the model that makes the observations, in which its step is stable. */
    private ResolvedCase truth(Settings settings) {
        ObservedTable table = new ObservedTable(setup.resolved().problem().plugin());
        if (settings.has(ObservedTable.MODEL)) {
            ResolvedCase truth = setup.resolved().problem().medium().jumps()
                    ? onItsOwnNodes(table, settings)
                    : setup.resolved().in(table.model(setup.context()).orElseThrow(), settings, setup.plugins());
            if (truth.problem().propertyCount() < setup.resolved().problem().propertyCount()) {
                setup.log()
                        .note(ObservedTable.MODEL + " leaves out a property that model gives, and does not inherit it");
            }
            return TableContext.under(ObservedTable.MODEL, () -> {
                truth.requireStable(truth.theta());
                return truth;
            });
        }
        if (truePoint().isPresent()) {
            return at(truePoint().orElseThrow());
        }
        String key = ObservedTable.ALPHA.name();
        double[] given = settings.find(ObservedTable.ALPHA)
                .orElseThrow(() -> table.choices().get(0).missing("observations"));
        double[] alpha = setup.directions().alpha(given, key);
        if (DirectionTable.isDescent(settings) && Vectors.largest(alpha) > 0) {
            throw new InputException(key + " steps along direction.descent, which itself needs the observations;"
                    + " expected observed.file or observed.model");
        }
        return setup.resolved().withTheta(setup.directions().theta(alpha, key));
    }

    private ResolvedCase at(double[] point) {
        String key = ObservedTable.AT.name();
        setup.parameters().outside(point).ifPresent(words -> setup.log().warn(key + " gives " + words));
        double[] theta = setup.thetaAt(point, key);
        return TableContext.under(key, () -> {
            setup.resolved().requireStable(theta);
            return setup.resolved().withTheta(theta);
        });
    }

    /** The observed model jumps where it likes, and the case's own nodes know nothing of that. */
    private ResolvedCase onItsOwnNodes(ObservedTable table, Settings settings) {
        CaseMesh mesh = CaseMesh.of(settings, setup.plugins(), List.of(ObservedTable.MODEL));
        Material material = table.model(new TableContext(settings, new Nodes(mesh.whole()), setup.log()))
                .orElseThrow();
        DiscreteProblem problem = DiscreteProblem.of(settings, setup.plugins(), mesh, material, Monitor.SILENT);
        return ResolvedCase.of(
                settings, problem, problem.theta(material), setup.resolved().survey(), Monitor.SILENT);
    }

    private List<Observation> read(PlacedFile file) {
        ResolvedCase resolved = setup.resolved();
        DiscreteProblem problem = resolved.problem();
        List<Observation> records = Recordings.fit(file.local(), resolved.survey(), problem.time(), setup.log());
        return Spreading.of(
                        setup.settings(),
                        resolved.dynamics(),
                        resolved.shots().get(0),
                        problem.medium(),
                        () -> problem.model(resolved.theta()))
                .map(spreading -> spreading.apply(records, resolved.survey(), setup.workers()))
                .orElse(records);
    }

    private ResolvedCase observe() {
        ResolvedCase resolved = setup.resolved();
        List<Observation> counted = mutes().apply(ObservedTable.withNoise(clean(), setup.settings()));
        boolean fitted = resolved.misfit() instanceof FittedWavelet;
        if (fitted && counted.stream().allMatch(shot -> shot.energy() == 0)) {
            throw new InputException(
                    "every observed sample that counts is zero, so source.estimate has nothing to fit; expected"
                            + " records with data");
        }
        if (!fitted
                && file().isPresent()
                && !resolved.survey().sources().isEmpty()
                && resolved.problem().time().count() > 1) {
            setup.log().time("reading the case", this::scaleWarning).ifPresent(setup.log()::warn);
        }
        return resolved.observing(counted);
    }

    /** By one solve, of the strongest shot. A mute may leave nothing that the starting model has, so none applies. */
    private Optional<String> scaleWarning() {
        ResolvedCase resolved = setup.resolved();
        resolved.requireStable(resolved.theta());
        double[] energies = clean().stream().mapToDouble(Observation::energy).toArray();
        int shot = Doubles.indexOf(energies, Doubles.max(energies));
        Traces computed = new FullModel(resolved.dynamics(), resolved.theta())
                .solve(resolved.shots().get(shot), setup.workers());
        return ScaleCheck.of(clean().get(shot), computed, shot);
    }
}
